#include "cell-text-private.h"
#include "edit/operations.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static const PlenumColumn columns[] = {
    [PLENUM_ROW_TIME] = {N_("Time"), PLENUM_COLUMN_WORDS, 8},
    [PLENUM_ROW_ELEMENT] = {N_("Element"), PLENUM_COLUMN_NAME, 7, TRUE},
    [PLENUM_ROW_QUANTITY] = {N_("Quantity"), PLENUM_COLUMN_WORDS, 10},
    [PLENUM_ROW_VALUE] = {N_("Value"), PLENUM_COLUMN_NUMBER, 12},
    [PLENUM_ROW_CHANGE] = {N_("Change"), PLENUM_COLUMN_WORDS, 6},
    [PLENUM_ROW_HIDDEN] = {N_("Hidden"), PLENUM_COLUMN_WORDS, 3},
};

static const PlenumChoice change_items[] = {{"step", N_("step")}, {"ramp", N_("ramp")}};
static const PlenumChoices changes = {change_items, G_N_ELEMENTS(change_items)};
static const PlenumChoice answer_items[] = {{"no", N_("no")}, {"yes", N_("yes")}};
static const PlenumChoices answers = {answer_items, G_N_ELEMENTS(answer_items)};

static PlenumDimension dimension(const PlenumRecord *record)
{
    return plenum_quantity_dimension(record->row.quantity);
}

static char *format_value(PlenumViewState *state, const PlenumRecord *record, PlenumTextForm form)
{
    const PlenumRow *row = &record->row;
    if (row->quantity == PLENUM_QUANTITY_MODE)
        return g_strdup(plenum_choice_label(&plenum_modes, row->mode));
    if (isnan(row->value))
        return g_strdup(_("not in use"));
    return plenum_cell_format_number(state, dimension(record), row->value, form);
}

static char *format(PlenumViewState *state, const PlenumRecord *record, guint column,
                    PlenumTextForm form)
{
    const PlenumRow *row = &record->row;
    switch (column) {
    case PLENUM_ROW_TIME:
        return plenum_time_format(row->time);
    case PLENUM_ROW_ELEMENT:
        return g_strdup(row->element ? row->element : "");
    case PLENUM_ROW_QUANTITY:
        return g_strdup(plenum_quantity_exists(row->quantity)
                            ? plenum_choice_key(&plenum_quantities, row->quantity)
                            : "");
    case PLENUM_ROW_VALUE:
        return format_value(state, record, form);
    case PLENUM_ROW_CHANGE:
        return g_strdup(plenum_choice_label(&changes, row->ramp));
    default:
        return g_strdup(row->hidden ? plenum_choice_label(&answers, TRUE) : "");
    }
}

static PlenumPlace locate(const PlenumRecord *record)
{
    return (PlenumPlace){record->row.element, record->row.time};
}

static GArray *list(const PlenumScenario *scenario)
{
    return scenario->timeline;
}

static gboolean accepts(PlenumViewState *state, const char *element, PlenumQuantity quantity)
{
    return element &&
           plenum_network_accepts(plenum_view_state_case(state)->network, element, quantity);
}

static PlenumRecord create(PlenumViewState *state, const PlenumRecord *neighbour)
{
    static const PlenumQuantity usual[] = {PLENUM_QUANTITY_P_OUT_MAX, PLENUM_QUANTITY_MODE,
                                           PLENUM_QUANTITY_INFLOW};
    const char *selection = plenum_view_state_selection(state);
    PlenumRow row = {.quantity = PLENUM_QUANTITY_NONE};
    if (neighbour)
        row = (PlenumRow){neighbour->row.time, neighbour->row.element, neighbour->row.quantity};
    for (guint i = 0; i < G_N_ELEMENTS(usual) && row.element != selection; i++)
        if (accepts(state, selection, usual[i]))
            row = (PlenumRow){row.time, selection, usual[i]};
    return (PlenumRecord){.row = row};
}

static gboolean parse_value(PlenumViewState *state, PlenumRecord *record, const char *text,
                            GError **error)
{
    static const char *const words_for_none[] = {N_("not in use"), N_("off"), N_("none"), "null"};
    PlenumRow *row = &record->row;
    if (row->quantity == PLENUM_QUANTITY_MODE) {
        row->value = 0;
        return plenum_cell_parse_choice(&plenum_modes, text, &row->mode, error);
    }
    row->mode = 0;
    if (!*text)
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("Type a value, or “off” to take it out of use."));
    for (guint i = 0; i < G_N_ELEMENTS(words_for_none); i++) {
        if (plenum_cell_is_word(text, words_for_none[i])) {
            row->value = NAN;
            return TRUE;
        }
    }
    /* Until the quantity is known, nothing can be said about a unit or a mode. */
    return row->quantity == PLENUM_QUANTITY_NONE ||
           plenum_units_parse(plenum_view_state_units(state), dimension(record), text, &row->value,
                              error);
}

/* Spreadsheets write true and false. */
static gboolean parse_flag(const PlenumChoices *choices, const char *text, guint *flag,
                           GError **error)
{
    *flag = plenum_cell_is_word(text, N_("true"));
    return *flag || !*text || plenum_cell_is_word(text, N_("false")) ||
           plenum_cell_parse_choice(choices, text, flag, error);
}

static gboolean parse(PlenumViewState *state, PlenumRecord *record, guint column, const char *text,
                      GError **error)
{
    PlenumRow *row = &record->row;
    guint flag = FALSE;
    switch (column) {
    case PLENUM_ROW_TIME:
        return plenum_time_parse(text, &row->time, error);
    case PLENUM_ROW_ELEMENT:
        return plenum_cell_parse_element(state, text, &row->element, error);
    case PLENUM_ROW_QUANTITY:
        row->quantity = PLENUM_QUANTITY_NONE;
        return plenum_cell_parse_choice(&plenum_quantities, text, &row->quantity, error);
    case PLENUM_ROW_VALUE:
        return parse_value(state, record, text, error);
    default:
        if (!parse_flag(column == PLENUM_ROW_CHANGE ? &changes : &answers, text, &flag, error))
            return FALSE;
        if (column == PLENUM_ROW_CHANGE)
            row->ramp = flag;
        else
            row->hidden = flag;
        return TRUE;
    }
}

static void check_value(PlenumViewState *state, const PlenumRow *row, PlenumFaults *faults)
{
    PlenumDimension unit = plenum_quantity_dimension(row->quantity);
    if (row->quantity == PLENUM_QUANTITY_MODE) {
        if (!plenum_arc_type_takes_mode(plenum_cell_find_arc(state, row->element)->type, row->mode))
            plenum_faults_add(faults, PLENUM_ROW_VALUE, _("A valve is either open or closed."));
        return;
    }
    PlenumRange range = plenum_quantity_range(row->quantity);
    if (isnan(row->value) || !plenum_range_fault(range, row->value))
        return;
    g_autofree char *zero = plenum_units_format(plenum_view_state_units(state), unit, 0);
    plenum_faults_add(faults, PLENUM_ROW_VALUE,
                      range == PLENUM_RANGE_POSITIVE ? _("The value must be above %s.")
                                                     : _("The value must not be below %s."),
                      zero);
}

/* The rows of this quantity at the row's element and time, less the one that it replaces. */
static guint count_rivals(PlenumViewState *state, const PlenumRow *row, PlenumQuantity quantity,
                          const PlenumRow *replaced)
{
    PlenumTrack track = plenum_tracks_find(plenum_view_state_tracks(state), row->element, quantity);
    const PlenumRow *last = plenum_track_row(track, row->time, PLENUM_SIDE_AFTER);
    guint count = 0;
    for (guint i = last ? last - track.rows + 1 : 0; i-- > 0 && track.rows[i].time == row->time;)
        count += quantity == row->quantity || !isnan(track.rows[i].value);
    return count - (count && replaced && replaced->element == row->element &&
                    replaced->quantity == quantity && replaced->time == row->time);
}

static void check_time(PlenumViewState *state, const PlenumRow *row, const PlenumRow *replaced,
                       PlenumFaults *faults)
{
    gboolean is_inflow = row->quantity == PLENUM_QUANTITY_INFLOW;
    PlenumQuantity other = is_inflow ? PLENUM_QUANTITY_PRESSURE : PLENUM_QUANTITY_INFLOW;
    if (count_rivals(state, row, row->quantity, replaced))
        plenum_faults_add(faults, PLENUM_ROW_TIME, _("Another row sets %s of %s at this time."),
                          plenum_choice_key(&plenum_quantities, row->quantity), row->element);
    else if (!isnan(row->value) && count_rivals(state, row, other, replaced))
        plenum_faults_add(faults, PLENUM_ROW_TIME,
                          _("A node takes a pressure or an inflow, not both at one time."));
}

static void offer_quantities(PlenumViewState *state, const char *element, GArray *choices)
{
    for (PlenumQuantity quantity = 0; quantity < PLENUM_N_QUANTITIES; quantity++)
        if (accepts(state, element, quantity))
            g_array_append_val(choices, plenum_quantities.items[quantity]);
}

static void check(PlenumViewState *state, const PlenumRecord *record, const PlenumRecord *replaced,
                  PlenumFaults *faults)
{
    const PlenumRow *row = &record->row;
    if (!plenum_cell_check_element(state, row->element, PLENUM_ROW_ELEMENT, faults))
        return;
    if (accepts(state, row->element, row->quantity)) {
        check_value(state, row, faults);
        if (!faults->reasons[PLENUM_ROW_TIME])
            check_time(state, row, replaced ? &replaced->row : NULL, faults);
        return;
    }
    g_autoptr(GArray) offered = g_array_new(FALSE, FALSE, sizeof(PlenumChoice));
    offer_quantities(state, row->element, offered);
    g_autofree char *keys =
        plenum_choice_list(&(PlenumChoices){(const PlenumChoice *)offered->data, offered->len});
    if (offered->len)
        plenum_faults_add(faults, PLENUM_ROW_QUANTITY, _("%s takes only these: %s."), row->element,
                          keys);
    else
        plenum_faults_add(faults, PLENUM_ROW_ELEMENT,
                          _("Only nodes, valves, regulators and compressors have rows."));
}

static void offer(PlenumViewState *state, const PlenumRecord *record, guint column, GArray *choices)
{
    const PlenumRow *row = &record->row;
    const PlenumArc *arc = plenum_cell_find_arc(state, row->element);
    if (column == PLENUM_ROW_ELEMENT)
        plenum_cell_offer_elements(state, plenum_arc_type_has_mode, TRUE, choices);
    else if (column == PLENUM_ROW_QUANTITY)
        offer_quantities(state, row->element, choices);
    else if (column == PLENUM_ROW_CHANGE)
        g_array_append_vals(choices, changes.items, changes.count);
    else if (column == PLENUM_ROW_HIDDEN)
        g_array_append_vals(choices, answers.items, answers.count);
    else if (column == PLENUM_ROW_VALUE && row->quantity == PLENUM_QUANTITY_MODE)
        for (PlenumMode mode = 0; mode < plenum_modes.count; mode++)
            if (!arc || plenum_arc_type_takes_mode(arc->type, mode))
                g_array_append_val(choices, plenum_modes.items[mode]);
}

static int find_subject(const PlenumProblem *problem)
{
    return problem->row;
}

const PlenumTableKind plenum_timeline_kind = {
    .title = N_("Timeline"),
    .empty_text = N_("The timeline is empty"),
    .columns = columns,
    .n_columns = G_N_ELEMENTS(columns),
    .record_size = sizeof(PlenumRow),
    .is_sorted = TRUE,
    .format = format,
    .locate = locate,
    .list = list,
    .least_width = PLENUM_ROW_VALUE + 1,
    .required = 1 << PLENUM_ROW_VALUE,
    .create = create,
    .parse = parse,
    .check = check,
    .offer = offer,
    .shift = plenum_edit_shift_rows,
    .dimension = dimension,
    .find_subject = find_subject,
};
