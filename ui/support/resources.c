#include "resources.h"

#include "folders-private.h"

#include <libintl.h>
#include <locale.h>
#include <stdlib.h>

static gboolean runs_from_build_folder(void)
{
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *build = realpath(BUILD_FOLDER, NULL);
    if (!program || !build || !g_str_has_prefix(program, build))
        return FALSE;
    /* Other places in the build folder may be prefixes that Plenum was installed to. */
    const char *rest = program + strlen(build);
    return g_str_has_prefix(rest, "/app/") || g_str_has_prefix(rest, "/tests/");
}

void plenum_i18n_init(void)
{
    setlocale(LC_ALL, "");
    bindtextdomain(GETTEXT_PACKAGE, runs_from_build_folder() ? BUILD_FOLDER "/po" : LOCALE_FOLDER);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
}

char *plenum_data_path(const char *name)
{
    if (!runs_from_build_folder())
        return g_build_filename(DATA_FOLDER, "plenum", name, NULL);
    if (g_str_equal(name, "help"))
        return g_build_filename(SOURCE_FOLDER, "docs", NULL);
    return g_build_filename(SOURCE_FOLDER, "data", name, NULL);
}

GSettings *plenum_settings_new(void)
{
    const char *folder =
        runs_from_build_folder() ? BUILD_FOLDER "/data" : DATA_FOLDER "/glib-2.0/schemas";
    g_autoptr(GSettingsSchemaSource) source =
        g_settings_schema_source_new_from_directory(folder, NULL, FALSE, NULL);
    g_autoptr(GSettingsSchema) schema =
        source ? g_settings_schema_source_lookup(source, PLENUM_APP_ID, FALSE) : NULL;
    return schema ? g_settings_new_full(schema, NULL, NULL) : g_settings_new(PLENUM_APP_ID);
}
