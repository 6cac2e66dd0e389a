/* libFuzzer's way in. $LCDIQC_READER names the reader. */
#include <stdint.h>
#include <stdlib.h>

#include "tests/fuzz/readers.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    const char *reader = getenv("LCDIQC_READER");

    if (!reader)
        abort();
    reader_feed(reader, (const char *)bytes, size);
    return 0;
}
