lcdiqc_library(lcd LINKS lcdiqc_common)
