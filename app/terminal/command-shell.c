#include "command.h"
#include "formats/text-file.h"
#include "options.h"
#include "resources.h"
#include "shell/prompt.h"
#include "shell/verbs.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <stdio.h>
#include <unistd.h>

#define LONGEST_LINE (1 << 16)
#define BYTE_ORDER_MARK "\xef\xbb\xbf"

static gboolean run_line(Shell *shell, const char *line, const char *source, guint number,
                         GError **error)
{
    if (verbs_run(shell, line, error))
        return TRUE;
    g_prefix_error(error, _("%s, line %u: "), source, number);
    return FALSE;
}

static gboolean run_script(Shell *shell, const char *path, GError **error)
{
    g_autofree char *text = plenum_text_file_read(path, error);
    char *rest = text;
    for (guint number = 1; rest && !shell->is_over; number++)
        if (!run_line(shell, strsep(&rest, "\n"), path, number, error))
            return FALSE;
    return text != NULL;
}

/* Each line is answered as it comes, so that another program can hold a dialogue. */
static gboolean run_pipe(Shell *shell, GError **error)
{
    const char *source = _("standard input");
    g_autoptr(GString) line = g_string_new(NULL);
    guint number = 1;
    for (int byte = 0; byte != EOF && !shell->is_over;) {
        byte = getchar();
        if (!byte || line->len > LONGEST_LINE)
            return plenum_fail(error, PLENUM_ERROR_INPUT,
                               _("%s, line %u: This is not a line of UTF-8 text with a command."),
                               source, number);
        if (byte != EOF && byte != '\n') {
            g_string_append_c(line, (char)byte);
            continue;
        }
        gsize skipped = number == 1 && g_str_has_prefix(line->str, BYTE_ORDER_MARK)
                            ? strlen(BYTE_ORDER_MARK)
                            : 0;
        if (!run_line(shell, line->str + skipped, source, number++, error))
            return FALSE;
        g_string_truncate(line, 0);
    }
    return !ferror(stdin) ||
           plenum_fail(error, PLENUM_ERROR_FAILED, "%s: %s", source, g_strerror(errno));
}

/* A script must mean the same for everyone, so only the keyboard gets the window's units. */
static void adopt_preferences(UnitKeys *keys)
{
    g_autoptr(GSettings) settings = plenum_settings_new();
    if (!keys->pressure)
        keys->pressure = g_settings_get_string(settings, "pressure-unit");
    if (!keys->flow)
        keys->flow = g_settings_get_string(settings, "flow-unit");
}

static void greet(Shell *shell)
{
    g_print(_("Plenum %s. “help” lists the commands, and “lessons” the lessons.\n"),
            PLENUM_VERSION);
    verbs_run(shell, "units", NULL);
    if (shell->file)
        shell_print_contents(shell);
}

static gboolean run_shell(GStrv arguments, GError **error)
{
    g_autofree char *name = NULL, *script = NULL;
    g_auto(UnitKeys) keys = {NULL};
    const GOptionEntry options[] = {
        option_scenario(&name),
        option_text("script", &script, N_("Take the commands from this file"), N_("SCRIPT")),
        option_pressure_unit(&keys),
        option_flow_unit(&keys),
        {NULL}};
    g_auto(GStrv) files = command_parse(&shell_command, arguments, options, 0, 1, error);
    if (!files)
        return FALSE;

    g_autoptr(Shell) shell = shell_new(!script && isatty(STDIN_FILENO));
    if (shell->is_interactive)
        adopt_preferences(&keys);
    if ((files[0] && !shell_open(shell, files[0], error)) ||
        !command_pick_scenario(shell_case(shell), name, error) ||
        !option_read_units(&keys, shell_case(shell), &shell->units, error))
        return FALSE;
    if (name)
        shell_choose_scenario(shell, plenum_case_find_scenario(shell_case(shell), name));

    if (!shell->is_interactive)
        return (script ? run_script(shell, script, error) : run_pipe(shell, error)) &&
               (shell->is_over || verbs_run(shell, "quit", error));
    greet(shell);
    prompt_run(shell);
    return TRUE;
}

const Command shell_command = {
    "shell", "[FILE]", N_("Edits, runs and trains at a prompt, or from a script"), run_shell};
