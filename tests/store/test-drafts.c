/* What becomes of the draft that a file is written as, and of the folder that it lies in. */
#include "formats/text-file.h"
#include "store/projects.h"

#include <glib/gstdio.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <utime.h>

static const char *watched;        /* a file, or NULL */
static gboolean folder_is_flushed; /* since that file came to be */

/* Takes the place of the C library's, also for the engine. */
int fsync(int fd)
{
    struct stat status;
    if (watched && fstat(fd, &status) == 0 && S_ISDIR(status.st_mode))
        folder_is_flushed = g_file_test(watched, G_FILE_TEST_EXISTS);
    return (int)syscall(SYS_fsync, fd);
}

static void test_folder_is_flushed(void)
{
    g_autoptr(PlenumCase) input = build_case("x y");
    const char *names[] = {"a.json", "a.plenum"};
    for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
        watched = scratch_path(names[i]);
        folder_is_flushed = FALSE;
        g_assert_true(plenum_file_save(input, watched, NULL));
        g_assert_true(folder_is_flushed);
    }
    watched = NULL;
}

static guint count_drafts(void)
{
    guint count = 0;
    g_autoptr(GDir) files = g_dir_open(scratch_path(""), 0, NULL);
    for (const char *name; (name = g_dir_read_name(files));)
        count += g_str_has_prefix(name, ".plenum-");
    return count;
}

static gboolean write_and_die(GOutputStream *stream, gpointer unused, GError **error)
{
    g_output_stream_write(stream, "half", 4, NULL, error);
    return raise(SIGKILL);
}

static void test_draft_of_a_kill_goes(void)
{
    const char *path = scratch_path("a.csv");
    pid_t child = fork();
    if (!child)
        _exit(plenum_text_file_stream(path, write_and_die, NULL, NULL));
    waitpid(child, NULL, 0);
    g_assert_cmpuint(count_drafts(), ==, 1);
    new_project("other.plenum");
    g_assert_cmpuint(count_drafts(), ==, 0);
}

static gboolean write_around_another(GOutputStream *stream, gpointer unused, GError **error)
{
    g_output_stream_write(stream, "first ", 6, NULL, error);
    new_project("other.plenum");
    return g_output_stream_write(stream, "second", 6, NULL, error) > 0;
}

static void test_draft_in_use_stays(void)
{
    const char *path = scratch_path("a.csv");
    g_assert_true(plenum_text_file_stream(path, write_around_another, NULL, NULL));
    g_assert_cmpstr(text_of_file(path), ==, "first second");
}

static void test_other_files_stay(void)
{
    const char *own = scratch_write(".plenum-BACKUP", "mine", -1);
    const char *fresh = scratch_write(".plenum-draft-FRESH1", "", 0);
    const char *unlocked = scratch_write(".plenum-FRESH1", "of 0.1.0", -1);
    const char *old = scratch_write(".plenum-OLD123", "", 0);
    g_utime(own, &(struct utimbuf){0, 0});
    g_utime(old, &(struct utimbuf){0, 0});
    new_project("a.plenum");
    g_assert_true(g_file_test(own, G_FILE_TEST_EXISTS));
    g_assert_true(g_file_test(fresh, G_FILE_TEST_EXISTS));
    g_assert_true(g_file_test(unlocked, G_FILE_TEST_EXISTS));
    g_assert_false(g_file_test(old, G_FILE_TEST_EXISTS));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/drafts/folder-is-flushed", test_folder_is_flushed);
    g_test_add_func("/drafts/draft-of-a-kill-goes", test_draft_of_a_kill_goes);
    g_test_add_func("/drafts/draft-in-use-stays", test_draft_in_use_stays);
    g_test_add_func("/drafts/other-files-stay", test_other_files_stay);
    return g_test_run();
}
