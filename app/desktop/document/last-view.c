/* A key file in the state folder. Unlike the settings, it needs no session bus. */
#include "last-view.h"

#define WINDOW_GROUP "Window"
#define SCENARIO_GROUP "Scenarios" /* by the checksums of the files' paths, the latest last */
#define MAX_FILES 100

static char *state_path(void)
{
    return g_build_filename(g_get_user_state_dir(), "plenum", "last-view", NULL);
}

static GKeyFile *load(void)
{
    g_autofree char *path = state_path();
    GKeyFile *keys = g_key_file_new();
    g_key_file_load_from_file(keys, path, G_KEY_FILE_NONE, NULL);
    return keys;
}

/* It is not worth a wait for the disk on the main thread. */
static void store(GKeyFile *keys)
{
    g_autofree char *path = state_path();
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *text = g_key_file_to_data(keys, NULL, NULL);
    g_mkdir_with_parents(folder, 0700);
    g_file_set_contents_full(path, text, -1, G_FILE_SET_CONTENTS_NONE, 0600, NULL);
}

void plenum_last_view_read_size(PlenumWindowSize *size)
{
    g_autoptr(GKeyFile) keys = load();
    PlenumWindowSize last = {g_key_file_get_integer(keys, WINDOW_GROUP, "Width", NULL),
                             g_key_file_get_integer(keys, WINDOW_GROUP, "Height", NULL),
                             g_key_file_get_boolean(keys, WINDOW_GROUP, "Maximized", NULL)};
    if (last.width > 0 && last.height > 0)
        *size = last;
}

void plenum_last_view_write_size(PlenumWindowSize size)
{
    g_autoptr(GKeyFile) keys = load();
    g_key_file_set_integer(keys, WINDOW_GROUP, "Width", size.width);
    g_key_file_set_integer(keys, WINDOW_GROUP, "Height", size.height);
    g_key_file_set_boolean(keys, WINDOW_GROUP, "Maximized", size.is_maximized);
    store(keys);
}

/* A path may hold characters that a key may not. */
static char *key_of(const char *path)
{
    return g_compute_checksum_for_string(G_CHECKSUM_SHA256, path, -1);
}

char *plenum_last_view_read_scenario(const char *path)
{
    g_autoptr(GKeyFile) keys = load();
    g_autofree char *key = key_of(path);
    return g_key_file_get_string(keys, SCENARIO_GROUP, key, NULL);
}

void plenum_last_view_write_scenario(const char *path, const char *scenario)
{
    g_autoptr(GKeyFile) keys = load();
    g_autofree char *key = key_of(path);
    g_key_file_remove_key(keys, SCENARIO_GROUP, key, NULL);
    g_key_file_set_string(keys, SCENARIO_GROUP, key, scenario);
    gsize count = 0;
    g_auto(GStrv) files = g_key_file_get_keys(keys, SCENARIO_GROUP, &count, NULL);
    for (gsize i = 0; i + MAX_FILES < count; i++)
        g_key_file_remove_key(keys, SCENARIO_GROUP, files[i], NULL);
    store(keys);
}
