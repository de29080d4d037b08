/* The fuzz targets without libFuzzer: their seeds, those cut short, and what fuzzing has found. */
#include "fuzz/targets.h"
#include "support/scratch.h"

#define CUTS 40

static void test_target(gconstpointer data)
{
    const FuzzTarget *target = data;
    const char *folder = scratch_path("");
    g_autoptr(GBytes) seed = fuzz_seed(target, g_test_get_dir(G_TEST_DIST));
    g_assert_true(fuzz_run(target, seed, folder));
    guint refused = 0;
    for (guint i = 0; i < CUTS; i++) {
        g_autoptr(GBytes) start =
            g_bytes_new_from_bytes(seed, 0, g_bytes_get_size(seed) * i / CUTS);
        refused += !fuzz_run(target, start, folder);
    }
    g_assert_cmpuint(refused, >, 0);

    g_autoptr(GDir) findings =
        g_dir_open(g_test_get_filename(G_TEST_DIST, "fuzz", "findings", NULL), 0, NULL);
    for (const char *name; (name = g_dir_read_name(findings));) {
        if (!g_str_has_prefix(name, target->name))
            continue;
        g_test_message("%s", name);
        g_autoptr(GMappedFile) file = g_mapped_file_new(
            g_test_get_filename(G_TEST_DIST, "fuzz", "findings", name, NULL), FALSE, NULL);
        g_autoptr(GBytes) finding = g_mapped_file_get_bytes(file);
        fuzz_run(target, finding, folder);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (const FuzzTarget *target = fuzz_targets; target->name; target++) {
        g_autofree char *path = g_strconcat("/fuzz/", target->name, NULL);
        g_test_add_data_func(path, target, test_target);
    }
    return g_test_run();
}
