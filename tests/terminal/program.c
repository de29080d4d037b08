#include "terminal/program.h"

#include "support/scratch.h"

#include <gio/gio.h>

GStrv program_command_line(const char *const *arguments)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add(builder, program_path());
    g_strv_builder_addv(builder, (const char **)arguments);
    return g_strv_builder_end(builder);
}

const char *program_path(void)
{
    return PLENUM_PROGRAM;
}

GSubprocess *start_process(const char *const *argv)
{
    GSubprocess *process =
        g_subprocess_newv(argv,
                          G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE |
                              G_SUBPROCESS_FLAGS_STDERR_PIPE,
                          NULL);
    g_assert_nonnull(process);
    return process;
}

Answer finish_process(GSubprocess *taken, const char *input)
{
    g_autoptr(GSubprocess) process = taken;
    char *out = NULL, *err = NULL;
    g_assert_true(g_subprocess_communicate_utf8(process, input, NULL, &out, &err, NULL));
    g_test_queue_free(out);
    g_test_queue_free(err);
    return (Answer){g_subprocess_get_if_exited(process) ? g_subprocess_get_exit_status(process)
                                                        : -1,
                    out ? out : "", err ? err : ""};
}

Answer run_program(const char *const *arguments, const char *input)
{
    g_auto(GStrv) argv = program_command_line(arguments);
    return finish_process(start_process((const char *const *)argv), input);
}

static gboolean catches_interrupts(GSubprocess *process)
{
    g_autofree char *path =
        g_strdup_printf("/proc/%s/status", g_subprocess_get_identifier(process));
    g_autofree char *status = NULL;
    g_assert_true(g_file_get_contents(path, &status, NULL, NULL));
    const char *mask = strstr(status, "SigCgt:") + strlen("SigCgt:");
    return (g_ascii_strtoull(mask, NULL, 16) >> (SIGINT - 1) & 1) != 0;
}

Answer signal_program(int number, const char *const *arguments)
{
    g_auto(GStrv) argv = program_command_line(arguments);
    GSubprocess *process = start_process((const char *const *)argv);
    while (!catches_interrupts(process))
        g_usleep(1000);
    g_subprocess_send_signal(process, number);
    return finish_process(process, "");
}

void assert_wrong(Answer answer, const char *message)
{
    assert_status(answer, 2);
    assert_contains(answer.err, message);
    g_assert_cmpstr(answer.out, ==, "");
}

const char *case_path(const char *name)
{
    return g_test_get_filename(G_TEST_DIST, "cases", name, NULL);
}

const char *one_regulator(void)
{
    return case_path("one-regulator.json");
}

const char *endless_case(void)
{
    return scratch_write("endless.json",
                         replaced(text_of_file(one_regulator()),
                                  "\"linear_storage\": \"constant_z\"",
                                  "\"time_step\": 0.01, \"cell_length\": 20"),
                         -1);
}

const char *project_of(const char *path)
{
    const char *project = scratch_path("a.plenum");
    assert_status(plenum("convert", path, project), 0);
    return project;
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
