lcdiqc_library(criteria LINKS lcdiqc_common m)
