#include "support/files.h"

char *shared_file(const char *relative)
{
    const char *root = g_getenv("PLENUM_SHARED");
    g_autofree char *path =
        root ? g_build_filename(root, relative, NULL)
             : g_test_build_filename(G_TEST_DIST, "..", "..", "shared", relative, NULL);
    if (g_file_test(path, G_FILE_TEST_EXISTS))
        return g_steal_pointer(&path);
    g_test_skip_printf("shared/%s is not beside the checkout", relative);
    return NULL;
}
