#include "recent.h"

#define KEY "recent-files" /* URIs, since a path need not be UTF-8 */
#define MOST_FILES 6

static void update(GSettings *settings, const char *path, gboolean is_kept)
{
    g_autofree char *uri = g_filename_to_uri(path, NULL, NULL);
    g_auto(GStrv) former = g_settings_get_strv(settings, KEY);
    const char *uris[MOST_FILES + 1] = {NULL};
    guint count = 0;
    if (uri && is_kept)
        uris[count++] = uri;
    for (GStrv other = former; *other && count < MOST_FILES; other++)
        if (g_strcmp0(*other, uri) != 0)
            uris[count++] = *other;
    g_settings_set_strv(settings, KEY, uris);
}

void plenum_recent_add(GSettings *settings, const char *path)
{
    update(settings, path, TRUE);
}

void plenum_recent_remove(GSettings *settings, const char *path)
{
    update(settings, path, FALSE);
}

GStrv plenum_recent_list(GSettings *settings)
{
    g_auto(GStrv) uris = g_settings_get_strv(settings, KEY);
    g_autoptr(GStrvBuilder) paths = g_strv_builder_new();
    for (GStrv uri = uris; *uri; uri++) {
        g_autofree char *path = g_filename_from_uri(*uri, NULL, NULL);
        if (path)
            g_strv_builder_add(paths, path);
    }
    return g_strv_builder_end(paths);
}
