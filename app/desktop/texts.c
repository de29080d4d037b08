#include "texts.h"

#include <glib/gi18n-lib.h>
#include <sys/xattr.h>

#define MOST_LINES 50
#define MOST_CHARACTERS 40

char *plenum_problems_join(const GPtrArray *problems)
{
    GString *text = g_string_new(NULL);
    guint lines = 0;
    for (int severity = PLENUM_SEVERITY_ERROR; severity >= PLENUM_SEVERITY_NOTE; severity--)
        for (guint i = 0; i < problems->len && lines < MOST_LINES; i++) {
            const PlenumProblem *problem = problems->pdata[i];
            if ((int)problem->severity != severity)
                continue;
            g_autofree char *line = plenum_problem_format(problem, NULL);
            g_string_append_printf(text, "%s\n", line);
            lines++;
        }
    guint rest = problems->len - lines;
    if (rest)
        g_string_append_printf(
            text, g_dngettext(GETTEXT_PACKAGE, "There is %u more.", "There are %u more.", rest),
            rest);
    return g_strchomp(g_string_free(text, FALSE));
}

char *plenum_text_shorten(const char *text)
{
    g_autofree char *valid = g_strdelimit(g_utf8_make_valid(text, -1), "\r\n\t", ' ');
    if (g_utf8_strlen(valid, -1) <= MOST_CHARACTERS)
        return g_steal_pointer(&valid);
    *g_utf8_offset_to_pointer(valid, MOST_CHARACTERS - 1) = '\0';
    return g_strconcat(valid, "…", NULL);
}

static void translate(char **name)
{
    g_autofree char *english = *name;
    *name = g_strdup(english && *english ? _(english) : english);
}

void plenum_example_translate(PlenumCase *example)
{
    translate(&example->name);
    for (guint i = 0; i < example->scenarios->len; i++)
        translate(&plenum_case_scenario(example, i)->name);
}

/* The portal shows a file in a folder that means nothing to the user. Newer ones tell where the
 * file really lies; with an older one, this gives NULL. */
static char *real_folder(const char *path)
{
    g_autofree char *portal = g_build_filename(g_get_user_runtime_dir(), "doc", "/", NULL);
    if (!g_str_has_prefix(path, portal))
        return g_path_get_dirname(path);
    char host_path[PATH_MAX] = "";
    ssize_t length =
        getxattr(path, "user.document-portal.host-path", host_path, sizeof host_path - 1);
    return length > 0 ? g_path_get_dirname(host_path) : NULL;
}

char *plenum_folder_display_name(const char *path)
{
    g_autofree char *folder = real_folder(path);
    if (!folder)
        return g_strdup("");
    gsize length = strlen(g_get_home_dir());
    if (length <= 1 || !g_str_has_prefix(folder, g_get_home_dir()) ||
        (folder[length] && folder[length] != G_DIR_SEPARATOR))
        return g_filename_display_name(folder);
    g_autofree char *abridged = g_strconcat("~", folder + length, NULL);
    return g_filename_display_name(abridged);
}
