/*
 * A SQLite VFS that models what a disk has really stored. A write is safe only once its file has
 * been synced; until then a power cut may lose any of its sectors, in any order.
 */
#pragma once

#include "common/random.h"
#include "tests/support/test.h"

struct frail_disk_hooks {
    void (*before_sync)(void *context); /* may be NULL */
    void *context;
};

/* Becomes SQLite's default VFS, and watches test.db with its log and journal. None may exist. */
void frail_disk_install(struct frail_disk_hooks hooks);
void frail_disk_remove(void);

/*
 * Writes what a power cut at this instant would leave, as a database at `path`. Each sector that is
 * not yet safe has this chance of having been stored.
 */
void frail_disk_cut(const char *path, int percent_stored, struct random *random);

/* After this many more writes, the disk is full. -1 frees it again. */
void frail_disk_fill_after(int writes);
