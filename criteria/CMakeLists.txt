lcdiqc_library(criteria LINKS lcdiqc_common m)
lcdiqc_embed(lcdiqc_criteria shipped_modules modules/*.ini)
lcdiqc_embed(lcdiqc_criteria shipped_defects defects/*.csv)
