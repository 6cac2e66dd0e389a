lcdiqc_library(lots LINKS lcdiqc_db lcdiqc_sequence)
