#include "bench/files/tiling.h"

/* Repeats what the element holds, each time with other ids. */
static void repeat_content(GString *xml, const char *name, guint copies)
{
    g_autofree char *opening = g_strconcat("<", name, NULL),
                    *closing = g_strconcat("</", name, ">", NULL);
    const char *start = strchr(strstr(xml->str, opening), '>') + 1, *end = strstr(start, closing);
    g_autofree char *content = g_strndup(start, end - start);
    g_autoptr(GRegex) ids = g_regex_new("\\b(id|from|to|drive)=\"", G_REGEX_RAW, 0, NULL);
    gssize place = end - xml->str;
    for (guint copy = 1; copy < copies; copy++) {
        g_autofree char *prefix = g_strdup_printf("\\0c%u_", copy);
        g_autofree char *renamed = g_regex_replace(ids, content, -1, 0, prefix, 0, NULL);
        g_string_insert(xml, place, renamed);
    }
}

void tile_gaslib_4197(const char *originals, const char *folder, guint copies)
{
    static const struct {
        const char *name;
        const char *lists[3];
    } files[] = {{"GasLib-4197.net", {"framework:nodes", "framework:connections"}},
                 {"GasLib-4197.cs", {"compressorStations"}},
                 {"GasLib-4197.cdf", {"combinedDecisions"}},
                 {"nomination_mild_0006.scn", {"scenario"}}};
    for (guint i = 0; i < G_N_ELEMENTS(files); i++) {
        g_autofree char *original = g_build_filename(originals, files[i].name, NULL), *text = NULL;
        g_assert_true(g_file_get_contents(original, &text, NULL, NULL));
        g_autoptr(GString) xml = g_string_new(text);
        for (const char *const *list = files[i].lists; *list; list++)
            repeat_content(xml, *list, copies);
        g_autofree char *path = g_strconcat(folder, "/tiled", strrchr(files[i].name, '.'), NULL);
        g_assert_true(g_file_set_contents(path, xml->str, (gssize)xml->len, NULL));
    }
}
