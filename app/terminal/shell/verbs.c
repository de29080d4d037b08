#include "verbs.h"

#include "style.h"
#include "suggestion.h"

#include <glib/gi18n.h>

static const VerbGroup *const groups[] = {
    &file_verbs, &network_verbs, &timeline_verbs, &scenario_verbs, &limit_verbs, &run_verbs,
    &live_verbs, &view_verbs,    &training_verbs, &general_verbs,  NULL};

void verbs_add_names(GPtrArray *candidates)
{
    for (const VerbGroup *const *group = groups; *group; group++)
        for (guint i = 0; i < (*group)->count; i++)
            g_ptr_array_add(candidates, (gpointer)(*group)->verbs[i].name);
}

const Verb *verbs_find(const char *name, GError **error)
{
    const char *wanted = g_str_equal(name, "exit") ? "quit" : name;
    for (const VerbGroup *const *group = groups; *group; group++)
        for (guint i = 0; i < (*group)->count; i++)
            if (g_str_equal((*group)->verbs[i].name, wanted))
                return &(*group)->verbs[i];
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    verbs_add_names(names);
    suggestion_fail(error, name, names, _("“%s” is not a command; “help” lists them."), name);
    return NULL;
}

void verb_add_keywords(const Verb *verb, GPtrArray *candidates)
{
    g_auto(GStrv) keywords = g_strsplit(verb->keywords ? verb->keywords : "", " ", -1);
    for (GStrv keyword = keywords; *keyword; keyword++)
        g_ptr_array_add(candidates, (gpointer)g_intern_string(*keyword));
}

static gboolean run_words(Shell *shell, GStrv words, GError **error)
{
    const Verb *verb = verbs_find(words[0], error);
    if (!verb)
        return FALSE;
    if (!g_strcmp0(words[1], "--help")) {
        verb_print_help(verb);
        return TRUE;
    }
    g_autoptr(GPtrArray) keywords = g_ptr_array_new();
    verb_add_keywords(verb, keywords);
    g_autoptr(Call) call = call_new(words + 1, verb->fewest, keywords, error);
    if (!call)
        return FALSE;
    if (call->count < verb->fewest)
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("Something is missing. Usage: %s %s"),
                           verb->name, verb->usage);
    if (call->count > verb->most)
        return suggestion_fail(error, call->operands[verb->most], keywords,
                               _("“%s” does not belong here. Usage: %s %s."),
                               call->operands[verb->most], verb->name, verb->usage);
    return verb->run(shell, call, error);
}

gboolean verbs_run(Shell *shell, const char *line, GError **error)
{
    if (!g_utf8_validate(line, -1, NULL))
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("The line is not UTF-8 text."));
    g_autofree char *text = g_strstrip(g_strdup(line));
    if (!*text || *text == '#')
        return TRUE;
    shell->lines_done++;
    g_auto(GStrv) words = NULL;
    if (!g_shell_parse_argv(text, NULL, &words, NULL))
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("A quotation mark is not closed, or the line ends in a backslash."));

    shell->line = text;
    gboolean is_done = run_words(shell, words, error);
    shell_settle(shell, is_done);
    shell->line = NULL;
    return is_done;
}

void verbs_print_overview(void)
{
    for (const VerbGroup *const *group = groups; *group; group++) {
        style_print_line(STYLE_BOLD, _((*group)->title));
        for (guint i = 0; i < (*group)->count; i++) {
            const Verb *verb = &(*group)->verbs[i];
            const char *summary = _(verb->summary);
            g_print("  %-10s%.*s\n", verb->name, (int)strcspn(summary, "\n"), summary);
        }
    }
    g_print("\n");
    style_print_wrapped(_("“help COMMAND” gives examples, and Tab completes words. Times are "
                          "written as 6:30, 1d 06:30, 90 min or seconds. A number may carry a "
                          "unit, as in 50 barg or 12 km. Put a name that has spaces in quotes."),
                        0);
    g_print(
        "\n%s\n  lesson 1\n  advance 2:00\n  set station q_max 28\n  why station\n  plot town\n",
        _("To try it out:"));
}

void verb_print_help(const Verb *verb)
{
    g_autofree char *usage = g_strchomp(g_strdup_printf("%s %s", verb->name, verb->usage));
    g_auto(GStrv) examples = g_strsplit(verb->examples, "\n", -1);
    style_print_line(STYLE_BOLD, usage);
    style_print_wrapped(_(verb->summary), 2);
    g_print("%s\n", ngettext("Example:", "Examples:", g_strv_length(examples)));
    for (GStrv example = examples; *example; example++)
        g_print("  %s\n", *example);
}
