#include "prompt.h"

#include "completion.h"
#include "style.h"
#include "verbs.h"

#include <glib-unix.h>
#include <glib/gi18n.h>
#include <stdio.h>

#include <readline/history.h>
#include <readline/readline.h>

#define HISTORY_LENGTH 1000

/* Readline's callbacks take no data. */
static struct {
    Shell *shell;
    GPtrArray *candidates;
    guint next_candidate;
    gboolean has_line;
    char *line; /* NULL at the end of input */
} prompt;

static char *next_match(const char *start, int is_again)
{
    if (!is_again)
        prompt.next_candidate = 0;
    while (prompt.next_candidate < prompt.candidates->len) {
        const char *word = g_ptr_array_index(prompt.candidates, prompt.next_candidate++);
        if (!g_str_has_prefix(word, start))
            continue;
        g_autoptr(GString) match = g_string_new(NULL);
        for (const char *at = word; *at; at++)
            g_string_append_printf(
                match, "%s%c", !rl_completion_quote_character && strchr(" '\"\\#", *at) ? "\\" : "",
                *at);
        return strdup(match->str);
    }
    return NULL;
}

static char **complete(const char *text, int start, int end)
{
    g_autofree char *before =
        g_strndup(rl_line_buffer, start - (start && rl_completion_quote_character));
    g_autoptr(GPtrArray) candidates = completion_list(prompt.shell, before);
    if (!candidates)
        return NULL;
    g_autofree char *unquoted = g_shell_unquote(text, NULL);
    prompt.candidates = candidates;
    rl_attempted_completion_over = TRUE;
    return rl_completion_matches(unquoted ? unquoted : text, next_match);
}

/* NOLINTNEXTLINE(readability-non-const-parameter): Readline's type */
static int is_escaped(char *line, int index)
{
    return index > 0 && line[index - 1] == '\\';
}

static void on_line(char *line)
{
    rl_callback_handler_remove();
    prompt.has_line = TRUE;
    prompt.line = line;
}

static gboolean on_key(int descriptor, GIOCondition condition, gpointer unused)
{
    if (condition & (G_IO_HUP | G_IO_ERR)) {
        prompt.shell->is_over = TRUE;
        on_line(NULL);
    } else {
        rl_callback_read_char();
    }
    return G_SOURCE_CONTINUE;
}

/* It stays in place while commands run, so that no Ctrl-C ends the shell. */
static gboolean on_interrupt(gpointer unused)
{
    if (!prompt.has_line) {
        rl_free_line_state();
        rl_callback_sigcleanup();
        g_print("^C\n");
        rl_replace_line("", TRUE);
        rl_on_new_line();
        rl_redisplay();
    }
    return G_SOURCE_CONTINUE;
}

static gboolean on_resize(gpointer unused)
{
    rl_resize_terminal();
    return G_SOURCE_CONTINUE;
}

static gboolean on_termination(gpointer unused)
{
    rl_callback_handler_remove();
    signal(SIGTERM, SIG_DFL);
    raise(SIGTERM);
    return G_SOURCE_REMOVE;
}

static char *make_prompt(const Shell *shell)
{
    g_autofree char *time = shell->live ? plenum_time_format(live_time(shell->live)) : NULL;
    g_autofree char *text =
        g_strdup_printf("plenum%s%s%s>", shell_has_unsaved_changes(shell) ? "*" : "",
                        time ? " " : "", time ? time : "");
    if (!style_has_colour())
        return g_strconcat(text, " ", NULL);
    /* The bytes 1 and 2 enclose what takes no room. */
    return g_strdup_printf("\001%s\002%s\001%s\002 ", style_code(STYLE_BOLD), text,
                           style_code(STYLE_PLAIN));
}

static char *read_line(void)
{
    /* A Ctrl-C that was meant for the last command must not clear the next line. */
    while (g_main_context_iteration(NULL, FALSE))
        ;
    guint sources[] = {
        g_unix_fd_add(STDIN_FILENO, G_IO_IN | G_IO_HUP | G_IO_ERR, on_key, NULL),
        g_unix_signal_add(SIGWINCH, on_resize, NULL),
        g_unix_signal_add(SIGTERM, on_termination, NULL),
    };
    g_autofree char *text = make_prompt(prompt.shell);
    prompt.has_line = FALSE;
    rl_callback_handler_install(text, on_line);
    while (!prompt.has_line)
        g_main_context_iteration(NULL, TRUE);
    for (guint i = 0; i < G_N_ELEMENTS(sources); i++)
        g_source_remove(sources[i]);
    rl_reset_screen_size();
    return prompt.line;
}

/* Line by line, so that two shells do not undo each other's history. */
static void remember(const char *line, const char *path)
{
    const HIST_ENTRY *last = history_get(history_base + history_length - 1);
    if (!line[strspn(line, " \t")] || (last && g_str_equal(last->line, line)))
        return;
    add_history(line);
    if (append_history(1, path) != 0)
        write_history(path);
}

static char *load_history(void)
{
    g_autofree char *folder = g_build_filename(g_get_user_state_dir(), "plenum", NULL);
    char *path = g_build_filename(folder, "history", NULL);
    g_mkdir_with_parents(folder, 0700);
    history_truncate_file(path, HISTORY_LENGTH);
    read_history(path);
    return path;
}

/* Pasted text may hold several lines. Like a script, it stops at an error. */
static void carry_out(Shell *shell, const char *text, const char *history)
{
    g_auto(GStrv) lines = g_strsplit_set(text, "\r\n", -1);
    g_autoptr(GError) error = NULL;
    for (GStrv line = lines; *line && !error && !shell->is_over; line++) {
        if (history)
            remember(*line, history);
        verbs_run(shell, *line, &error);
    }
    if (error)
        g_printerr("%s: %s\n", _("error"), error->message);
}

void prompt_run(Shell *shell)
{
    prompt.shell = shell;
    prompt.has_line = TRUE;
    rl_readline_name = "plenum";
    rl_catch_signals = rl_catch_sigwinch = rl_change_environment = FALSE;
    rl_attempted_completion_function = complete;
    rl_completer_word_break_characters = " \t";
    rl_completer_quote_characters = "'\"";
    rl_filename_quote_characters = " \t#";
    rl_char_is_quoted_p = is_escaped;
    g_autofree char *history = load_history();
    guint interrupt = g_unix_signal_add(SIGINT, on_interrupt, NULL);

    while (!shell->is_over) {
        char *line = read_line();
        if (!line)
            g_print("quit\n");
        carry_out(shell, line ? line : "quit", line ? history : NULL);
        free(line);
    }
    g_source_remove(interrupt);
}
