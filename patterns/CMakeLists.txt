lcdiqc_library(patterns LINKS lcdiqc_common)
