lcdiqc_library(patterns LINKS lcdiqc_common)
lcdiqc_embed(lcdiqc_patterns builtin_fonts fonts/*.font)
