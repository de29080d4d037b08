#include "terminal/program.h"

#include <sys/wait.h>

Answer run_program(const char *const *arguments)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add(builder, PLENUM_PROGRAM);
    g_strv_builder_addv(builder, (const char **)arguments);
    g_auto(GStrv) argv = g_strv_builder_end(builder);

    char *out, *err;
    int status;
    g_assert_true(
        g_spawn_sync(NULL, argv, NULL, G_SPAWN_DEFAULT, NULL, NULL, &out, &err, &status, NULL));
    g_test_queue_free(out);
    g_test_queue_free(err);
    return (Answer){WIFEXITED(status) ? WEXITSTATUS(status) : -1, out, err};
}

double table_value(const char *table, double time, const char *column)
{
    g_auto(GStrv) lines = g_strsplit(table, "\n", -1);
    g_auto(GStrv) headings = g_strsplit(lines[0], ",", -1);
    for (GStrv line = lines + 1; *line && **line; line++) {
        if (g_ascii_strtod(*line, NULL) != time)
            continue;
        g_auto(GStrv) cells = g_strsplit(*line, ",", -1);
        g_assert_cmpuint(g_strv_length(cells), ==, g_strv_length(headings));
        for (guint i = 0; headings[i]; i++)
            if (g_str_equal(headings[i], column))
                return g_ascii_strtod(cells[i], NULL);
    }
    g_error("The table has no %s at %g s", column, time);
}
