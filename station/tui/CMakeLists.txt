pkg_check_modules(NCURSES REQUIRED IMPORTED_TARGET ncursesw)
lcdiqc_library(tui LINKS lcdiqc_lots lcdiqc_reports lcdiqc_sim lcdiqc_fixture PkgConfig::NCURSES)
