#include "cell-text-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

enum {
    ELEMENT,
    QUANTITY,
    FROM,
    TO,
    LEAST,
    MOST,
};

static const PlenumColumn columns[] = {
    [ELEMENT] = {N_("Element"), PLENUM_COLUMN_NAME, 7, TRUE},
    [QUANTITY] = {N_("Quantity"), PLENUM_COLUMN_WORDS, 7},
    [FROM] = {N_("From"), PLENUM_COLUMN_WORDS, 7},
    [TO] = {N_("To"), PLENUM_COLUMN_WORDS, 7},
    [LEAST] = {N_("At Least"), PLENUM_COLUMN_NUMBER, 9},
    [MOST] = {N_("At Most"), PLENUM_COLUMN_NUMBER, 9},
};

static PlenumDimension dimension(const PlenumRecord *record)
{
    return plenum_limit_dimension(record->limit.quantity);
}

static char *format(PlenumViewState *state, const PlenumRecord *record, guint column,
                    PlenumTextForm form)
{
    const PlenumLimit *limit = &record->limit;
    switch (column) {
    case ELEMENT:
        return g_strdup(limit->element ? limit->element : "");
    case QUANTITY:
        return g_strdup(plenum_choice_label(&plenum_limit_quantities, limit->quantity));
    case FROM:
        return plenum_time_format(limit->from);
    case TO:
        return plenum_cell_format_end(limit->to, form);
    default:
        return plenum_cell_format_number(state, dimension(record),
                                         column == LEAST ? limit->min : limit->max, form);
    }
}

static PlenumPlace locate(const PlenumRecord *record)
{
    return (PlenumPlace){record->limit.element, record->limit.from};
}

static GArray *list(const PlenumScenario *scenario)
{
    return scenario->limits;
}

static PlenumRecord create(PlenumViewState *state, const PlenumRecord *neighbour)
{
    const char *element = plenum_view_state_selection(state);
    PlenumLimitQuantity quantity =
        plenum_cell_find_arc(state, element) ? PLENUM_LIMIT_FLOW : PLENUM_LIMIT_PRESSURE;
    return (PlenumRecord){.limit = {element, quantity, 0, NAN, NAN, NAN}};
}

static gboolean parse_element(PlenumViewState *state, PlenumLimit *limit, const char *text,
                              GError **error)
{
    if (!plenum_cell_parse_element(state, text, &limit->element, error))
        return FALSE;
    /* While there is no number to be misread, the usual quantity saves typing. */
    if (isnan(limit->min) && isnan(limit->max))
        limit->quantity =
            plenum_cell_find_arc(state, limit->element) ? PLENUM_LIMIT_FLOW : PLENUM_LIMIT_PRESSURE;
    return TRUE;
}

static gboolean parse(PlenumViewState *state, PlenumRecord *record, guint column, const char *text,
                      GError **error)
{
    PlenumLimit *limit = &record->limit;
    double *bound = column == LEAST ? &limit->min : &limit->max;
    switch (column) {
    case ELEMENT:
        return parse_element(state, limit, text, error);
    case QUANTITY:
        return plenum_cell_parse_choice(&plenum_limit_quantities, text, &limit->quantity, error);
    case FROM:
        return plenum_time_parse(*text ? text : "0", &limit->from, error);
    case TO:
        return plenum_cell_parse_end(text, &limit->to, error);
    default:
        *bound = NAN;
        return !*text || plenum_units_parse(plenum_view_state_units(state), dimension(record), text,
                                            bound, error);
    }
}

static void check(PlenumViewState *state, const PlenumRecord *record, const PlenumRecord *replaced,
                  PlenumFaults *faults)
{
    const PlenumLimit *limit = &record->limit;
    gboolean is_pressure = limit->quantity == PLENUM_LIMIT_PRESSURE;
    plenum_cell_check_element(state, limit->element, ELEMENT, faults);
    if (is_pressure && plenum_cell_find_arc(state, limit->element))
        plenum_faults_add(faults, QUANTITY, _("Only a node can have a pressure limit."));
    plenum_cell_check_span(limit->from, limit->to, TO, faults);
    if (isnan(limit->min) && isnan(limit->max) && !faults->reasons[MOST])
        plenum_faults_add(faults, LEAST, _("Type a least value, a greatest value or both."));
    if (is_pressure && (limit->min < 0 || limit->max < 0))
        plenum_faults_add(faults, limit->min < 0 ? LEAST : MOST,
                          _("A pressure cannot be below that of a vacuum."));
    if (limit->min > limit->max)
        plenum_faults_add(faults, MOST, _("The greatest value is below the least."));
}

static void offer(PlenumViewState *state, const PlenumRecord *record, guint column, GArray *choices)
{
    if (column == ELEMENT)
        plenum_cell_offer_elements(state, NULL, TRUE, choices);
    else if (column == QUANTITY)
        g_array_append_vals(choices, plenum_limit_quantities.items, plenum_limit_quantities.count);
}

static gboolean shift(PlenumScenario *scenario, const guint *indices, guint count, double seconds,
                      GError **error)
{
    for (guint i = 0; i < count; i++) {
        PlenumLimit *limit = &g_array_index(scenario->limits, PlenumLimit, indices[i]);
        if (!plenum_cell_shift_span(&limit->from, &limit->to, seconds, error))
            return FALSE;
    }
    return TRUE;
}

static int find_subject(const PlenumProblem *problem)
{
    return problem->limit;
}

const PlenumTableKind plenum_limits_kind = {
    .title = N_("Limits"),
    .empty_text = N_("This scenario has no limits"),
    .columns = columns,
    .n_columns = G_N_ELEMENTS(columns),
    .record_size = sizeof(PlenumLimit),
    .format = format,
    .locate = locate,
    .list = list,
    .least_width = LEAST + 1,
    .create = create,
    .parse = parse,
    .check = check,
    .offer = offer,
    .shift = shift,
    .dimension = dimension,
    .find_subject = find_subject,
};
