#include "model/problem.h"

#include <glib/gi18n-lib.h>

#define MOST_ERRORS_IN_A_MESSAGE 5

static void problem_free(gpointer data)
{
    PlenumProblem *problem = data;
    g_free(problem->message);
    g_free(problem);
}

GPtrArray *plenum_problems_new(void)
{
    return g_ptr_array_new_with_free_func(problem_free);
}

PlenumProblem *plenum_problems_add(GPtrArray *problems, PlenumSeverity severity,
                                   const char *element, guint line, const char *format, ...)
{
    PlenumProblem *problem = g_new(PlenumProblem, 1);
    va_list arguments;
    va_start(arguments, format);
    *problem = (PlenumProblem){
        severity, g_strdup_vprintf(format, arguments), g_intern_string(element), line, -1, -1};
    va_end(arguments);
    g_ptr_array_add(problems, problem);
    return problem;
}

char *plenum_problem_format(const PlenumProblem *problem, const char *file)
{
    if (!file)
        return g_strdup(problem->message);
    if (!problem->line)
        return g_strdup_printf("%s: %s", file, problem->message);
    return g_strdup_printf("%s:%u: %s", file, problem->line, problem->message);
}

gboolean plenum_problems_pass(const GPtrArray *problems, const char *file, GError **error)
{
    g_autoptr(GString) message = g_string_new(NULL);
    guint errors = 0;
    for (guint i = 0; i < problems->len; i++) {
        const PlenumProblem *problem = g_ptr_array_index(problems, i);
        if (problem->severity != PLENUM_SEVERITY_ERROR || ++errors > MOST_ERRORS_IN_A_MESSAGE)
            continue;
        g_autofree char *text = plenum_problem_format(problem, file);
        g_string_append_printf(message, "%s%s", errors > 1 ? "\n" : "", text);
    }
    if (errors > MOST_ERRORS_IN_A_MESSAGE) {
        g_string_append_c(message, '\n');
        g_string_append_printf(message, _("Further errors: %u."),
                               errors - MOST_ERRORS_IN_A_MESSAGE);
    }
    return !errors || plenum_fail(error, PLENUM_ERROR_INPUT, "%s", message->str);
}
