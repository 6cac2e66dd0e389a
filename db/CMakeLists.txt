pkg_check_modules(SQLITE REQUIRED IMPORTED_TARGET sqlite3>=3.37)
pkg_check_modules(UUID REQUIRED IMPORTED_TARGET uuid)
lcdiqc_library(db LINKS lcdiqc_criteria PkgConfig::SQLITE PkgConfig::UUID)
