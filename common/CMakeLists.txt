pkg_check_modules(INIH REQUIRED IMPORTED_TARGET inih)
lcdiqc_library(common LINKS PkgConfig::INIH csv unistring)
