/* Every reader that the project wrote, as a function of any bytes. Each aborts on a broken rule. */
#pragma once

#include <stddef.h>

/* Runs the reader with this name. It may write files in the working folder. */
void reader_feed(const char *name, const char *bytes, size_t size);
