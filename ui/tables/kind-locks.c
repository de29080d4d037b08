#include "cell-text-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define ALL N_("all")

enum {
    ELEMENT,
    TARGET,
    FROM,
    TO,
};

static const PlenumColumn columns[] = {
    [ELEMENT] = {N_("Element"), PLENUM_COLUMN_NAME, 8, TRUE},
    [TARGET] = {N_("Target"), PLENUM_COLUMN_WORDS, 12},
    [FROM] = {N_("From"), PLENUM_COLUMN_WORDS, 10},
    [TO] = {N_("To"), PLENUM_COLUMN_WORDS, 10},
};

static char *format(PlenumViewState *state, const PlenumRecord *record, guint column,
                    PlenumTextForm form)
{
    const PlenumLock *lock = &record->lock;
    const char *all = form == PLENUM_TEXT_SHOWN ? _(ALL) : "";
    switch (column) {
    case ELEMENT:
        return g_strdup(lock->element ? lock->element : all);
    case TARGET:
        return g_strdup(lock->target == PLENUM_QUANTITY_NONE
                            ? all
                            : plenum_choice_key(&plenum_quantities, lock->target));
    case FROM:
        return plenum_time_format(lock->from);
    default:
        return plenum_cell_format_end(lock->to, form);
    }
}

static PlenumPlace locate(const PlenumRecord *record)
{
    return (PlenumPlace){record->lock.element, record->lock.from};
}

static GArray *list(const PlenumScenario *scenario)
{
    return scenario->locks;
}

static gboolean is_station(PlenumViewState *state, const char *element)
{
    const PlenumArc *arc = plenum_cell_find_arc(state, element);
    return arc && plenum_arc_type_has_targets(arc->type);
}

static PlenumRecord create(PlenumViewState *state, const PlenumRecord *neighbour)
{
    const char *selection = plenum_view_state_selection(state);
    return (PlenumRecord){
        .lock = {is_station(state, selection) ? selection : NULL, PLENUM_QUANTITY_NONE, 0, NAN}};
}

static gboolean parse(PlenumViewState *state, PlenumRecord *record, guint column, const char *text,
                      GError **error)
{
    const PlenumChoices targets = {plenum_quantities.items, PLENUM_N_TARGETS};
    PlenumLock *lock = &record->lock;
    gboolean means_all = !*text || (plenum_cell_is_word(text, ALL) && !is_station(state, text));
    switch (column) {
    case ELEMENT:
        lock->element = NULL;
        return means_all || plenum_cell_parse_element(state, text, &lock->element, error);
    case TARGET:
        lock->target = PLENUM_QUANTITY_NONE;
        return means_all || plenum_cell_parse_choice(&targets, text, &lock->target, error);
    case FROM:
        return plenum_time_parse(*text ? text : "0", &lock->from, error);
    default:
        return plenum_cell_parse_end(text, &lock->to, error);
    }
}

static void check(PlenumViewState *state, const PlenumRecord *record, const PlenumRecord *replaced,
                  PlenumFaults *faults)
{
    const PlenumLock *lock = &record->lock;
    if (lock->element && !is_station(state, lock->element))
        plenum_faults_add(faults, ELEMENT, _("Only a regulator or compressor can be locked."));
    plenum_cell_check_span(lock->from, lock->to, TO, faults);
}

static void offer(PlenumViewState *state, const PlenumRecord *record, guint column, GArray *choices)
{
    if (column == ELEMENT) {
        plenum_cell_offer(choices, _(ALL), N_("every regulator and compressor"));
        plenum_cell_offer_elements(state, plenum_arc_type_has_targets, FALSE, choices);
    } else if (column == TARGET) {
        plenum_cell_offer(choices, _(ALL), N_("every target"));
        g_array_append_vals(choices, plenum_quantities.items, PLENUM_N_TARGETS);
    }
}

static gboolean shift(PlenumScenario *scenario, const guint *indices, guint count, double seconds,
                      GError **error)
{
    for (guint i = 0; i < count; i++) {
        PlenumLock *lock = &g_array_index(scenario->locks, PlenumLock, indices[i]);
        if (!plenum_cell_shift_span(&lock->from, &lock->to, seconds, error))
            return FALSE;
    }
    return TRUE;
}

const PlenumTableKind plenum_locks_kind = {
    .title = N_("Locks"),
    .empty_text = N_("No locks: the optimizer may change any target"),
    .columns = columns,
    .n_columns = G_N_ELEMENTS(columns),
    .record_size = sizeof(PlenumLock),
    .format = format,
    .locate = locate,
    .list = list,
    .least_width = FROM + 1,
    .create = create,
    .parse = parse,
    .check = check,
    .offer = offer,
    .shift = shift,
};
