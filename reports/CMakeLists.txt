pkg_check_modules(JANSSON REQUIRED IMPORTED_TARGET jansson)
lcdiqc_library(reports LINKS lcdiqc_db lcdiqc_patterns PkgConfig::JANSSON m)
