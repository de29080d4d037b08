#include "table-kinds.h"

#include "physics/explain.h"

#include <glib/gi18n-lib.h>
#include <math.h>

enum {
    ROW_TIME,
    ROW_ELEMENT,
    ROW_QUANTITY,
    ROW_VALUE,
    ROW_CHANGE
};
static const PlenumColumn row_columns[] = {{N_("Time")},           {N_("Element"), TRUE},
                                           {N_("Quantity"), TRUE}, {N_("Value"), TRUE},
                                           {N_("Change")},         {NULL}};

static int compare_rows(gconstpointer a, gconstpointer b)
{
    const PlenumRow *first = a, *second = b;
    return (first->time > second->time) - (first->time < second->time);
}

static GArray *dup_rows(PlenumViewState *state)
{
    GArray *rows = g_array_copy(plenum_view_state_scenario(state)->timeline);
    g_array_sort(rows, compare_rows);
    return rows;
}

static char *format_row(const GArray *records, guint index, guint column)
{
    const PlenumRow *row = &g_array_index(records, PlenumRow, index);
    switch (column) {
    case ROW_TIME:
        return plenum_time_format(row->time);
    case ROW_ELEMENT:
        return g_strdup(row->element);
    case ROW_QUANTITY:
        return g_strdup(plenum_choice_key(&plenum_quantities, row->quantity));
    case ROW_VALUE:
        if (row->quantity == PLENUM_QUANTITY_MODE)
            return g_strdup(plenum_choice_label(&plenum_modes, row->mode));
        if (isnan(row->value))
            return g_strdup(_("not in use"));
        return plenum_units_format(NULL, plenum_quantity_dimension(row->quantity), row->value);
    default:
        return g_strdup(row->ramp ? _("ramp") : _("step"));
    }
}

static PlenumPlace locate_row(const GArray *records, guint index)
{
    const PlenumRow *row = &g_array_index(records, PlenumRow, index);
    return (PlenumPlace){row->element, row->time};
}

enum {
    LIMIT_ELEMENT,
    LIMIT_FROM,
    LIMIT_TO,
    LIMIT_MIN,
    LIMIT_MAX
};
static const PlenumColumn limit_columns[] = {
    {N_("Element"), TRUE},  {N_("From")},          {N_("To")},
    {N_("At Least"), TRUE}, {N_("At Most"), TRUE}, {NULL}};

static GArray *dup_limits(PlenumViewState *state)
{
    return g_array_copy(plenum_view_state_scenario(state)->limits);
}

static char *format_limit(const GArray *records, guint index, guint column)
{
    const PlenumLimit *limit = &g_array_index(records, PlenumLimit, index);
    double bound = column == LIMIT_MIN ? limit->min : limit->max;
    PlenumDimension dimension =
        limit->quantity == PLENUM_LIMIT_FLOW ? PLENUM_DIMENSION_FLOW : PLENUM_DIMENSION_PRESSURE;
    switch (column) {
    case LIMIT_ELEMENT:
        return g_strdup(limit->element);
    case LIMIT_FROM:
        return plenum_time_format(limit->from);
    case LIMIT_TO:
        return isnan(limit->to) ? g_strdup(_("the end")) : plenum_time_format(limit->to);
    default:
        return isnan(bound) ? g_strdup("") : plenum_units_format(NULL, dimension, bound);
    }
}

static PlenumPlace locate_limit(const GArray *records, guint index)
{
    const PlenumLimit *limit = &g_array_index(records, PlenumLimit, index);
    return (PlenumPlace){limit->element, limit->from};
}

enum {
    ALARM_TIME,
    ALARM_TEXT
};
static const PlenumColumn alarm_columns[] = {{N_("Time")}, {N_("Alarm"), TRUE}, {NULL}};

static GArray *dup_alarms(PlenumViewState *state)
{
    PlenumResult *result = plenum_view_state_result(state);
    return result ? plenum_result_dup_alarms(result)
                  : g_array_new(FALSE, FALSE, sizeof(PlenumAlarm));
}

static char *format_alarm(const GArray *records, guint index, guint column)
{
    const PlenumAlarm *alarm = &g_array_index(records, PlenumAlarm, index);
    return column == ALARM_TIME ? plenum_time_format(alarm->from)
                                : plenum_alarm_describe(alarm, NULL);
}

static PlenumPlace locate_alarm(const GArray *records, guint index)
{
    const PlenumAlarm *alarm = &g_array_index(records, PlenumAlarm, index);
    return (PlenumPlace){alarm->element, alarm->worst_time};
}

const PlenumTableKind *plenum_table_kind_find(const char *name)
{
    static const PlenumTableKind kinds[] = {
        {"timeline", N_("The timeline is empty"), PLENUM_CHANGE_INPUT, row_columns, dup_rows,
         format_row, locate_row},
        {"limits", N_("This scenario has no limits"), PLENUM_CHANGE_INPUT, limit_columns,
         dup_limits, format_limit, locate_limit},
        {"alarms", N_("No alarms"), PLENUM_CHANGE_RESULT, alarm_columns, dup_alarms, format_alarm,
         locate_alarm},
    };
    for (guint i = 0; i < G_N_ELEMENTS(kinds); i++)
        if (g_str_equal(kinds[i].name, name))
            return &kinds[i];
    return NULL;
}
