/* Flatpak's document portal shows a file alone in a folder of its own, and SQLite needs more.
 *
 * - Older portals, such as Debian 12's, refuse O_NOFOLLOW.
 * - They have no locks, and one file has several paths and inodes when it was both chosen in a
 *   dialog and named on the command line. So the locks are also taken on a local file of its name.
 * - The portal forgets a journal beside the file when the session ends, which would leave a project
 *   half written. So journals lie in Plenum's own data folder, and a mark in the project names its
 *   journal for the length of a transaction. The mark holds whatever path the project has next, and
 *   a file that is put in the project's place does not have it. A Plenum outside
 *   the Flatpak follows the mark too, or it would open such a project half written. */
#include "portal.h"

#include <errno.h>
#include <fcntl.h>
#include <glib.h>
#include <sqlite3.h>
#include <stddef.h>
#include <stdlib.h>

/* It lies in bytes of the header that SQLite reserves and ignores. They are zero at other times. */
typedef struct {
    guint32 journal[4]; /* a random number, whose first part is not zero */
    /* A program that knows no marks counts its changes in the header but not here. That voids the
     * mark, for the journal no longer fits the file. */
    guint32 n_changes;
} Mark;

/* SQLite's file header. */
typedef struct {
    guint8 before_n_changes[24];
    guint32 n_changes;
    guint8 before_mark[44];
    Mark mark;
} Header;

/* What follows the system's own structure for a database that is open in the portal. */
typedef struct {
    sqlite3_io_methods methods;
    const sqlite3_io_methods *system;
    gboolean has_locks;
    sqlite3_file *lock_file;
    char *lock_name;         /* from new_name() */
    char *journal_name;      /* from new_name(), or NULL */
    const char *journal_key; /* SQLite's own name for the journal */
} Extension;

static sqlite3_vfs *system_vfs;
static int (*system_open)(const char *path, int flags, int mode);
static char *portal_prefix;
static char *locks_folder;
static char *journals_folder;

/* From the address of a journal_key to its database. */
static GHashTable *databases;
G_LOCK_DEFINE_STATIC(databases);

static Extension *extension_of(sqlite3_file *database)
{
    return (Extension *)((char *)database + system_vfs->szOsFile);
}

static sqlite3_file *find_database(const char *journal_key)
{
    G_LOCK(databases);
    sqlite3_file *database = g_hash_table_lookup(databases, journal_key);
    G_UNLOCK(databases);
    return database;
}

/* A path in the form that xOpen wants. It must outlive the file. */
static char *new_name(const char *path)
{
    return (char *)sqlite3_create_filename(path, "", "", 0, NULL);
}

/* The locks */

static int lock(sqlite3_file *database, int level)
{
    Extension *self = extension_of(database);
    int status = self->lock_file->pMethods->xLock(self->lock_file, level);
    return status == SQLITE_OK && self->has_locks ? self->system->xLock(database, level) : status;
}

static int unlock(sqlite3_file *database, int level)
{
    Extension *self = extension_of(database);
    int status = self->has_locks ? self->system->xUnlock(database, level) : SQLITE_OK;
    int local_status = self->lock_file->pMethods->xUnlock(self->lock_file, level);
    return status == SQLITE_OK ? local_status : status;
}

static int check_reserved_lock(sqlite3_file *database, int *is_reserved)
{
    Extension *self = extension_of(database);
    int status = self->lock_file->pMethods->xCheckReservedLock(self->lock_file, is_reserved);
    if (status == SQLITE_OK && !*is_reserved && self->has_locks)
        return self->system->xCheckReservedLock(database, is_reserved);
    return status;
}

/* The journal */

/* Gives a mark of zeros unless the database has a valid one. */
static int read_mark(sqlite3_file *database, Mark *mark)
{
    Header header;
    int status = database->pMethods->xRead(database, &header, sizeof header, 0);
    gboolean is_valid = status == SQLITE_OK && header.mark.n_changes == header.n_changes;
    *mark = is_valid ? header.mark : (Mark){0};
    return status == SQLITE_IOERR_SHORT_READ ? SQLITE_OK : status;
}

static int write_mark(sqlite3_file *database, const Mark *mark)
{
    return extension_of(database)->system->xWrite(database, mark, sizeof *mark,
                                                  offsetof(Header, mark));
}

/* SQLite writes the header from its cache, which knows nothing of the mark. */
static int write_around_mark(sqlite3_file *database, const void *data, int size,
                             sqlite3_int64 offset)
{
    const sqlite3_io_methods *system = extension_of(database)->system;
    if (offset > 0 || size < (int)sizeof(Header))
        return system->xWrite(database, data, size, offset);
    g_autofree Header *page = g_memdup2(data, size);
    int status = read_mark(database, &page->mark);
    if (page->mark.journal[0])
        page->mark.n_changes = page->n_changes;
    return status == SQLITE_OK ? system->xWrite(database, page, size, 0) : status;
}

/* Gives the path of the journal that the database's mark names, or NULL. */
static int find_journal(sqlite3_file *database, char **path)
{
    Mark mark = {0};
    int status = database ? read_mark(database, &mark) : SQLITE_OK;
    *path = mark.journal[0]
                ? g_strdup_printf("%s/%08x%08x%08x%08x.journal", journals_folder, mark.journal[0],
                                  mark.journal[1], mark.journal[2], mark.journal[3])
                : NULL;
    return status;
}

/* The mark is on the disk before SQLite changes anything else. */
static int mark_anew(sqlite3_file *database)
{
    Header header;
    int status = database->pMethods->xRead(database, &header, sizeof header, 0);
    /* An empty file has no room for a mark, and nothing to lose. */
    if (status != SQLITE_OK)
        return status == SQLITE_IOERR_SHORT_READ ? SQLITE_OK : status;

    /* A kill before the first change leaves a journal that SQLite neither uses nor removes. */
    g_autofree char *unused = NULL;
    if (find_journal(database, &unused) == SQLITE_OK && unused)
        system_vfs->xDelete(system_vfs, unused, FALSE);

    Mark mark = {{g_random_int() | 1, g_random_int(), g_random_int(), g_random_int()},
                 header.n_changes};
    status = write_mark(database, &mark);
    return status == SQLITE_OK ? database->pMethods->xSync(database, SQLITE_SYNC_NORMAL) : status;
}

static int open_journal(sqlite3_file *database, const char *name, sqlite3_file *file, int flags,
                        int *out_flags)
{
    g_autofree char *path = NULL;
    int status = flags & SQLITE_OPEN_CREATE ? mark_anew(database) : SQLITE_OK;
    if (status == SQLITE_OK)
        status = find_journal(database, &path);
    if (status != SQLITE_OK)
        return status;
    if (path) {
        Extension *self = extension_of(database);
        sqlite3_free_filename(self->journal_name);
        name = self->journal_name = new_name(path);
    }
    return name ? system_vfs->xOpen(system_vfs, name, file, flags, out_flags) : SQLITE_NOMEM;
}

static int access_file(sqlite3_vfs *vfs, const char *name, int flags, int *answer)
{
    g_autofree char *journal = NULL;
    int status = find_journal(find_database(name), &journal);
    if (status != SQLITE_OK)
        return status;
    return system_vfs->xAccess(system_vfs, journal ? journal : name, flags, answer);
}

static int delete_file(sqlite3_vfs *vfs, const char *name, int syncs_folder)
{
    sqlite3_file *database = find_database(name);
    g_autofree char *journal = NULL;
    int status = find_journal(database, &journal);
    if (status == SQLITE_OK)
        status = system_vfs->xDelete(system_vfs, journal ? journal : name, syncs_folder);
    /* The transaction has ended even if this fails, since a mark with no journal means nothing. */
    if (status == SQLITE_OK && journal)
        write_mark(database, &(Mark){0});
    return status;
}

/* Opening and closing */

static int close_database(sqlite3_file *database)
{
    Extension *self = extension_of(database);
    G_LOCK(databases);
    g_hash_table_remove(databases, self->journal_key);
    G_UNLOCK(databases);
    int status = self->system->xClose(database);
    if (self->lock_file->pMethods)
        self->lock_file->pMethods->xClose(self->lock_file);
    g_free(self->lock_file);
    sqlite3_free_filename(self->lock_name);
    sqlite3_free_filename(self->journal_name);
    return status;
}

/* SQLite closes a file that has its methods, also after a failure. */
static int extend_database(sqlite3_file *database, const char *name)
{
    g_autofree char *lock_path = g_build_filename(locks_folder, strrchr(name, '/'), NULL);
    int is_reserved;
    Extension *self = extension_of(database);
    *self = (Extension){
        .methods = *database->pMethods,
        .system = database->pMethods,
        .has_locks = database->pMethods->xCheckReservedLock(database, &is_reserved) == SQLITE_OK,
        .lock_file = g_malloc0(system_vfs->szOsFile),
        .lock_name = new_name(lock_path),
        .journal_key = sqlite3_filename_journal(name),
    };
    self->methods.xClose = close_database;
    self->methods.xWrite = write_around_mark;
    self->methods.xLock = lock;
    self->methods.xUnlock = unlock;
    self->methods.xCheckReservedLock = check_reserved_lock;
    database->pMethods = &self->methods;
    G_LOCK(databases);
    g_hash_table_insert(databases, (gpointer)self->journal_key, database);
    G_UNLOCK(databases);

    if (!self->lock_name)
        return SQLITE_NOMEM;
    return system_vfs->xOpen(system_vfs, self->lock_name, self->lock_file,
                             SQLITE_OPEN_MAIN_DB | SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE,
                             NULL);
}

static int open_file(sqlite3_vfs *vfs, const char *name, sqlite3_file *file, int flags,
                     int *out_flags)
{
    file->pMethods = NULL;
    sqlite3_file *database = find_database(name);
    if (database)
        return open_journal(database, name, file, flags, out_flags);
    int status = system_vfs->xOpen(system_vfs, name, file, flags, out_flags);
    if (status != SQLITE_OK || !(flags & SQLITE_OPEN_MAIN_DB) || !name)
        return status;
    gboolean is_in_portal = portal_prefix && g_str_has_prefix(name, portal_prefix);
    Mark mark;
    if (is_in_portal || (read_mark(file, &mark) == SQLITE_OK && mark.journal[0]))
        return extend_database(file, name);
    return status;
}

static int open_in_old_portal(const char *path, int flags, int mode)
{
    int descriptor = system_open(path, flags, mode);
    if (descriptor >= 0 || errno != ELOOP || g_file_test(path, G_FILE_TEST_IS_SYMLINK))
        return descriptor;
    return system_open(path, flags & ~O_NOFOLLOW, mode);
}

void plenum_portal_init(void)
{
    const char *id = g_getenv("FLATPAK_ID");
    g_autofree char *data =
        id ? g_strdup(g_get_user_data_dir())
           : g_build_filename(g_get_home_dir(), ".var", "app", PLENUM_APP_ID, "data", NULL);
    journals_folder = g_build_filename(data, "plenum", "journals", NULL);
    if (!id && !g_file_test(journals_folder, G_FILE_TEST_IS_DIR))
        return;
    /* SQLite resolves the links in a path, and this folder can be one. */
    g_autofree char *link = g_build_filename(g_get_user_runtime_dir(), "doc", NULL);
    g_autofree char *portal = realpath(link, NULL);
    portal_prefix = portal ? g_strconcat(portal, "/", NULL) : NULL;
    /* All instances share these, in the Flatpak and outside. If one cannot be made, opening a file
     * says so. */
    locks_folder =
        g_build_filename(g_get_user_runtime_dir(), "app", id ? id : PLENUM_APP_ID, "locks", NULL);
    g_mkdir_with_parents(locks_folder, 0700);
    g_mkdir_with_parents(journals_folder, 0700);
    databases = g_hash_table_new(NULL, NULL);

    system_vfs = sqlite3_vfs_find(NULL);
    system_open = (int (*)(const char *, int, int))system_vfs->xGetSystemCall(system_vfs, "open");
    system_vfs->xSetSystemCall(system_vfs, "open", (sqlite3_syscall_ptr)open_in_old_portal);

    static sqlite3_vfs vfs;
    vfs = *system_vfs;
    vfs.zName = "portal";
    vfs.szOsFile += sizeof(Extension);
    vfs.xOpen = open_file;
    vfs.xAccess = access_file;
    vfs.xDelete = delete_file;
    sqlite3_vfs_register(&vfs, TRUE);
}
