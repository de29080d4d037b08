/* Words the problems that the checks find, and checks a number against its range. */
#include "model/check/check-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static void append_word(GString *text, const char *separator, const char *word)
{
    if (word && *word)
        g_string_append_printf(text, "%s%s", text->len ? separator : "", word);
}

static char *describe(const PlenumSubject *subject)
{
    GString *text = g_string_new(NULL);
    if (subject->scenario)
        g_string_printf(text, _("Scenario “%s”"),
                        subject->scenario->name ? subject->scenario->name : "");
    append_word(text, ", ", subject->kind);
    append_word(text, subject->kind ? " " : ", ", subject->element);
    if (subject->row) {
        g_autofree char *time = plenum_time_format(subject->row->time);
        g_string_append_printf(text, _(" at %s"), time);
    }
    return g_string_free(text, FALSE);
}

/* The last word on a full list. It becomes an error with the first error that is left out. */
static void report_more(GPtrArray *problems, PlenumSeverity severity)
{
    PlenumProblem *last = g_ptr_array_index(problems, problems->len - 1);
    const char *message = _("There are more problems than can be listed.");
    if (g_str_equal(last->message, message))
        last->severity = MAX(last->severity, severity);
    else
        plenum_problems_add(problems, severity, NULL, 0, "%s", message);
}

static void report(const PlenumSubject *subject, PlenumSeverity severity, const char *format,
                   va_list arguments)
{
    if (subject->problems->len >= PLENUM_MOST_PROBLEMS) {
        report_more(subject->problems, severity);
        return;
    }
    g_autofree char *name = describe(subject);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    PlenumProblem *problem = plenum_problems_add(subject->problems, severity, subject->element,
                                                 subject->line, "%s: %s.", name, text);
    if (!subject->scenario)
        return;
    if (subject->row)
        problem->row = subject->row - &g_array_index(subject->scenario->timeline, PlenumRow, 0);
    if (subject->limit)
        problem->limit = subject->limit - &g_array_index(subject->scenario->limits, PlenumLimit, 0);
}

void plenum_subject_refuse(const PlenumSubject *subject, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report(subject, PLENUM_SEVERITY_ERROR, format, arguments);
    va_end(arguments);
}

void plenum_subject_warn(const PlenumSubject *subject, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report(subject, PLENUM_SEVERITY_WARNING, format, arguments);
    va_end(arguments);
}

gboolean plenum_check_value(const PlenumSubject *subject, const char *key, PlenumRange range,
                            double value)
{
    const char *fault = plenum_range_fault(range, value);
    if (isnan(value))
        plenum_subject_refuse(subject, _("%s is missing"), key);
    else if (fault)
        plenum_subject_refuse(subject, _("%s %s, but is %g"), key, fault, value);
    return !fault;
}

void plenum_check_fields(const PlenumSubject *subject, const PlenumFields *fields,
                         gconstpointer record, guint kind)
{
    for (guint i = 0; i < fields->count; i++) {
        const PlenumField *field = &fields->items[i];
        double value = plenum_field_get(field, record);
        if ((isnan(value) ? field->required_for : field->applies_to) & kind)
            plenum_check_value(subject, field->key, field->range, value);
    }
}

void plenum_check_mode(const PlenumSubject *subject, PlenumArcType type, PlenumMode mode)
{
    if (mode >= plenum_modes.count)
        plenum_subject_refuse(subject, _("the mode is not known"));
    else if (!plenum_arc_type_takes_mode(type, mode))
        plenum_subject_refuse(subject, _("a valve is open or closed, and has no mode “%s”"),
                              plenum_choice_key(&plenum_modes, mode));
}
