#include "command.h"
#include "hangup.h"
#include "portal.h"
#include "resources.h"
#include "suggestion.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <signal.h>
#include <stdio.h>

typedef enum {
    STATUS_DONE,
    STATUS_FAILED,
    STATUS_WRONG_INPUT,
    STATUS_NO_SOLUTION,
} ExitStatus;

static const Command *const commands[] = {
    &simulate_command,
    &steady_command,
    &optimize_command,
    &shell_command,
    &import_command,
    &export_command,
    &convert_command,
    &timeline_command,
    &check_command,
    &runs_command,
    NULL,
};

static char *describe_commands(void)
{
    GString *text = g_string_new(_("Usage: plenum COMMAND [OPTION...] FILE...\n\n"
                                   "Simulates gas networks under target-value control.\n"
                                   "FILE is a case (*.json) or a project (*.plenum).\n\n"));
    for (const Command *const *command = commands; *command; command++)
        g_string_append_printf(text, "  %-10s%s\n", (*command)->name, _((*command)->summary));
    g_string_append(text, _("\n“plenum COMMAND --help” lists a command's options, and "
                            "“plenum --version” the version.\n"
                            "Exit status: 0 done, 2 wrong call or input, 3 no solution, "
                            "1 anything else."));
    return g_string_free(text, FALSE);
}

static gboolean dispatch(GStrv arguments, GError **error)
{
    g_autofree char *help = describe_commands();
    const char *name = arguments[0];
    if (!name)
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("A command is missing.\n\n%s"), help);

    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (const Command *const *command = commands; *command; command++) {
        if (g_str_equal(name, (*command)->name))
            return (*command)->run(arguments, error);
        g_ptr_array_add(names, (gpointer)(*command)->name);
    }

    if (g_str_equal(name, "--version"))
        g_print("plenum %s\n", PLENUM_VERSION);
    else if (g_strv_contains((const char *const[]){"--help", "-h", "help", NULL}, name))
        g_print("%s\n", help);
    else
        return suggestion_fail(error, name, names,
                               _("“%s” is not a command; “plenum --help” lists them."), name);
    return TRUE;
}

static ExitStatus status_of(const GError *error)
{
    if (g_error_matches(error, PLENUM_ERROR, PLENUM_ERROR_INPUT))
        return STATUS_WRONG_INPUT;
    if (g_error_matches(error, PLENUM_ERROR, PLENUM_ERROR_NO_SOLUTION))
        return STATUS_NO_SOLUTION;
    return STATUS_FAILED;
}

static int output_errno;

/* GLib's own handlers turn ids into question marks in the C locale, where scripts often run. */
static void print_out(const char *text)
{
    if (fputs(text, stdout) == EOF || fflush(stdout) == EOF)
        output_errno = errno;
}

static void print_error(const char *text)
{
    fputs(text, stderr);
}

int main(int argc, char **argv)
{
    plenum_hangup_restore();
    plenum_i18n_init();
    plenum_portal_init();
    g_set_prgname("plenum");
    g_set_print_handler(print_out);
    g_set_printerr_handler(print_error);
    /* Only local files are used, which spares the start of GVfs. */
    g_setenv("GIO_USE_VFS", "local", TRUE);
    /* A closed pipe must not end the program before it has stored its run. */
    signal(SIGPIPE, SIG_IGN);

    g_autoptr(GError) error = NULL;
    if (dispatch(argv + MIN(argc, 1), &error) && output_errno && output_errno != EPIPE)
        plenum_fail(&error, PLENUM_ERROR_FAILED, "%s: %s", _("standard output"),
                    g_strerror(output_errno));
    if (!error)
        return STATUS_DONE;
    g_printerr("plenum: %s\n", error->message);
    return status_of(error);
}
