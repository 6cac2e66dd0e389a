#include "tests/db/frail_disk.h"

#include <sqlite3.h>
#include <stdlib.h>
#include <string.h>

enum { SECTOR = 512 };

struct image {
    unsigned char *bytes;
    size_t size;
    bool exists;
};

struct change {
    enum { WRITE, TRUNCATE, DELETE } kind;
    size_t offset;
    size_t size;
    unsigned char bytes[SECTOR];
};

struct watched_file {
    const char *suffix;
    struct image safe;
    struct change *unsafe;
    size_t unsafe_count;
};

/* It lies after the real VFS's own file object. */
struct opened {
    sqlite3_io_methods methods;
    const sqlite3_io_methods *real;
    struct watched_file *watched;
};

static struct {
    sqlite3_vfs vfs;
    sqlite3_vfs *real;
    struct frail_disk_hooks hooks;
    struct watched_file files[3];
    int writes_left;
} disk;

static struct opened *opened_of(sqlite3_file *file)
{
    return (struct opened *)((char *)file + disk.real->szOsFile);
}

static struct watched_file *watched_named(const char *path)
{
    const char *name = path ? strstr(path, "/test.db") : NULL;

    for (size_t i = 0; name && i < ARRAY_LENGTH(disk.files); i++) {
        if (strcmp(name + strlen("/test.db"), disk.files[i].suffix) == 0)
            return &disk.files[i];
    }
    return NULL;
}

static void resize(struct image *image, size_t size)
{
    image->bytes = xreallocarray(image->bytes, size + 1, 1);
    if (size > image->size)
        memset(image->bytes + image->size, 0, size - image->size);
    image->size = size;
}

static void apply(struct image *image, const struct change *change)
{
    image->exists = change->kind != DELETE;
    if (change->kind != WRITE || change->offset + change->size > image->size)
        resize(image, change->offset + change->size);
    memcpy(image->bytes + change->offset, change->bytes, change->size);
}

static void make_safe(struct watched_file *watched)
{
    for (size_t i = 0; i < watched->unsafe_count; i++)
        apply(&watched->safe, &watched->unsafe[i]);
    free(watched->unsafe);
    watched->unsafe = NULL;
    watched->unsafe_count = 0;
}

static int frail_write(sqlite3_file *file, const void *bytes, int size, sqlite3_int64 offset)
{
    struct watched_file *watched = opened_of(file)->watched;

    if (disk.writes_left == 0)
        return SQLITE_FULL;
    disk.writes_left -= disk.writes_left > 0;
    for (size_t done = 0; done < (size_t)size;) {
        struct change *change = ARRAY_APPEND(watched->unsafe, watched->unsafe_count);
        size_t in_sector = SECTOR - ((size_t)offset + done) % SECTOR;

        change->offset = (size_t)offset + done;
        change->size = (size_t)size - done < in_sector ? (size_t)size - done : in_sector;
        memcpy(change->bytes, (const char *)bytes + done, change->size);
        done += change->size;
    }
    return opened_of(file)->real->xWrite(file, bytes, size, offset);
}

static int frail_truncate(sqlite3_file *file, sqlite3_int64 size)
{
    struct watched_file *watched = opened_of(file)->watched;

    *ARRAY_APPEND(watched->unsafe, watched->unsafe_count) =
        (struct change){.kind = TRUNCATE, .offset = (size_t)size};
    return opened_of(file)->real->xTruncate(file, size);
}

/* The real disk need not be waited for, since only the model's is ever cut off. */
static int frail_sync(sqlite3_file *file, int flags)
{
    if (disk.hooks.before_sync)
        disk.hooks.before_sync(disk.hooks.context);
    make_safe(opened_of(file)->watched);
    return SQLITE_OK;
}

static int no_sync(sqlite3_file *file, int flags)
{
    return SQLITE_OK;
}

static int frail_open(sqlite3_vfs *vfs, const char *path, sqlite3_file *file, int flags,
                      int *granted)
{
    int code = disk.real->xOpen(disk.real, path, file, flags, granted);
    struct opened *opened = opened_of(file);

    if (code != SQLITE_OK)
        return code;
    *opened = (struct opened){*file->pMethods, file->pMethods, watched_named(path)};
    opened->methods.xSync = opened->watched ? frail_sync : no_sync;
    if (opened->watched) {
        opened->methods.xWrite = frail_write;
        opened->methods.xTruncate = frail_truncate;
    }
    file->pMethods = &opened->methods;
    return SQLITE_OK;
}

static int frail_delete(sqlite3_vfs *vfs, const char *path, int sync_folder)
{
    struct watched_file *watched = watched_named(path);

    if (watched) {
        ARRAY_APPEND(watched->unsafe, watched->unsafe_count)->kind = DELETE;
        if (sync_folder)
            make_safe(watched);
    }
    return disk.real->xDelete(disk.real, path, sync_folder);
}

void frail_disk_install(struct frail_disk_hooks hooks)
{
    disk.real = sqlite3_vfs_find(NULL);
    disk.vfs = *disk.real;
    disk.vfs.zName = "frail";
    disk.vfs.szOsFile += (int)sizeof(struct opened);
    disk.vfs.xOpen = frail_open;
    disk.vfs.xDelete = frail_delete;
    disk.hooks = hooks;
    disk.writes_left = -1;
    disk.files[0] = (struct watched_file){.suffix = ""};
    disk.files[1] = (struct watched_file){.suffix = "-wal"};
    disk.files[2] = (struct watched_file){.suffix = "-journal"};
    assert_int_equal(sqlite3_vfs_register(&disk.vfs, true), SQLITE_OK);
}

void frail_disk_remove(void)
{
    assert_int_equal(sqlite3_vfs_unregister(&disk.vfs), SQLITE_OK);
    assert_int_equal(sqlite3_vfs_register(disk.real, true), SQLITE_OK);
    for (size_t i = 0; i < ARRAY_LENGTH(disk.files); i++) {
        free(disk.files[i].safe.bytes);
        free(disk.files[i].unsafe);
    }
}

void frail_disk_cut(const char *path, int percent_stored, struct random *random)
{
    for (size_t i = 0; i < ARRAY_LENGTH(disk.files); i++) {
        const struct watched_file *watched = &disk.files[i];
        struct image image = {.exists = watched->safe.exists};

        resize(&image, watched->safe.size);
        if (image.size > 0)
            memcpy(image.bytes, watched->safe.bytes, image.size);
        for (size_t j = 0; percent_stored > 0 && j < watched->unsafe_count; j++) {
            const struct change *change = &watched->unsafe[j];

            /* Writes to a new file of the same name never land in the old one. */
            if (change->kind == DELETE || random_between(random, 1, 100) <= percent_stored)
                apply(&image, change);
        }
        if (image.exists)
            write_bytes(arena_printf(&test_arena, "%s%s", path, watched->suffix), image.bytes,
                        image.size);
        free(image.bytes);
    }
}

void frail_disk_fill_after(int writes)
{
    disk.writes_left = writes;
}
