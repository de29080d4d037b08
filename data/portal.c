/* Older document portals, such as Debian 12's, refuse O_NOFOLLOW and have no locks. SQLite needs
 * both, and lets a program replace its system calls. Nothing changes where the portal has them. */
#include "portal.h"

#include <errno.h>
#include <fcntl.h>
#include <glib.h>
#include <sqlite3.h>
#include <sys/stat.h>

/* SQLite locks up to 512 bytes at this offset of a database, or unlocks the whole file. */
#define FIRST_LOCK_BYTE 0x40000000
#define LOCK_BYTES 512
#define LOCK_SLOTS (1 << 21)

static int (*system_open)(const char *path, int flags, int mode);
static int (*system_fcntl)(int descriptor, int command, ...);

/* Shared by all instances of the Flatpak. It stays open, since closing it would drop the locks. */
static int lock_file;

static int open_in_portal(const char *path, int flags, int mode)
{
    int descriptor = system_open(path, flags, mode);
    if (descriptor >= 0 || errno != ELOOP || g_file_test(path, G_FILE_TEST_IS_SYMLINK))
        return descriptor;
    return system_open(path, flags & ~O_NOFOLLOW, mode);
}

/* Takes the lock in the database's slot of lock_file instead. */
static int lock_by_proxy(int descriptor, int command, struct flock *lock)
{
    struct stat status;
    if (fstat(descriptor, &status) != 0)
        return -1;
    struct flock proxy = *lock;
    proxy.l_start = (off_t)(status.st_ino % LOCK_SLOTS) * LOCK_BYTES;
    if (lock->l_len)
        proxy.l_start += lock->l_start - FIRST_LOCK_BYTE;
    else
        proxy.l_len = LOCK_BYTES;
    int result = fcntl(lock_file, command, &proxy);
    lock->l_type = proxy.l_type;
    return result;
}

static int fcntl_in_portal(int descriptor, int command, ...)
{
    va_list arguments;
    va_start(arguments, command);
    void *argument = va_arg(arguments, void *);
    va_end(arguments);

    int result = system_fcntl(descriptor, command, argument);
    if (result < 0 && errno == ENOSYS && (command == F_SETLK || command == F_GETLK))
        return lock_by_proxy(descriptor, command, argument);
    return result;
}

void plenum_portal_init(void)
{
    if (!g_getenv("FLATPAK_ID"))
        return;
    g_autofree char *path = g_build_filename(g_get_user_cache_dir(), "project-locks", NULL);
    lock_file = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);

    sqlite3_vfs *vfs = sqlite3_vfs_find(NULL);
    system_open = (int (*)(const char *, int, int))vfs->xGetSystemCall(vfs, "open");
    system_fcntl = (int (*)(int, int, ...))vfs->xGetSystemCall(vfs, "fcntl");
    vfs->xSetSystemCall(vfs, "open", (sqlite3_syscall_ptr)open_in_portal);
    vfs->xSetSystemCall(vfs, "fcntl", (sqlite3_syscall_ptr)fcntl_in_portal);
}
