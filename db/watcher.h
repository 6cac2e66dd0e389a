/* Whoever wants to know how far long work on the database has come. Zeroed, it is nobody. */
#pragma once

#include <stdint.h>

struct watcher {
    void (*tell)(void *context, int64_t done, int64_t total);
    void *context;
};

static inline void watcher_tell(struct watcher watcher, int64_t done, int64_t total)
{
    if (watcher.tell)
        watcher.tell(watcher.context, done, total);
}
