#include "view-state.h"

#include "model/check.h"
#include "model/layout.h"

#include <glib/gi18n-lib.h>
#include <math.h>

struct _PlenumViewState {
    GObject parent_instance;
    PlenumEditor *editor; /* or NULL */
    guint scenario_index;
    PlenumCase *input; /* a snapshot with one scenario, made fit to be drawn */
    PlenumTracks *tracks;
    GPtrArray *problems; /* NULL until asked for */
    PlenumUnits units;
    PlenumResult *result;
    gboolean result_is_stale;
    gboolean result_fits;
    PlenumResult *overlay;
    char *overlay_name;
    GPtrArray *selected;
    GHashTable *selected_set;
    GHashTable *origins;       /* an added scenario's name → that of the one shown at the time */
    guint n_scenarios;         /* of the editor's case */
    const char *last_scenario; /* its name, interned; new scenarios are added after it */
    double time;
    double time_wanted; /* s; the cursor goes there once a result has. INFINITY follows the end */
    double time_reached;
};

G_DEFINE_FINAL_TYPE(PlenumViewState, plenum_view_state, G_TYPE_OBJECT)

static guint changed_signal;
static guint message_signal;

static void announce(PlenumViewState *self, PlenumChange change)
{
    g_signal_emit(self, changed_signal, 0, change);
}

static void drop_result(PlenumViewState *self)
{
    g_clear_pointer(&self->result, plenum_result_unref);
    self->result_is_stale = self->result_fits = FALSE;
    self->time = self->time_reached = 0;
}

static void drop_editor(PlenumViewState *self)
{
    if (self->editor)
        g_signal_handlers_disconnect_by_data(self->editor, self);
    g_clear_object(&self->editor);
    self->scenario_index = 0;
    g_hash_table_remove_all(self->origins);
}

static gboolean exists(PlenumViewState *self, const char *element)
{
    return element && (plenum_network_find_node(self->input->network, element) >= 0 ||
                       plenum_network_find_arc(self->input->network, element) >= 0);
}

/* Returns whether that changed anything. The elements may be the selection's own. */
static gboolean replace_selection(PlenumViewState *self, const gpointer *elements, guint count)
{
    g_autoptr(GPtrArray) former = g_steal_pointer(&self->selected);
    self->selected = g_ptr_array_new();
    g_hash_table_remove_all(self->selected_set);
    for (guint i = 0; i < count; i++) {
        gpointer element = (gpointer)g_intern_string(elements[i]);
        if (exists(self, element) && g_hash_table_add(self->selected_set, element))
            g_ptr_array_add(self->selected, element);
    }
    gboolean is_same = former->len == self->selected->len;
    for (guint i = 0; is_same && i < former->len; i++)
        is_same = former->pdata[i] == self->selected->pdata[i];
    if (is_same) {
        g_ptr_array_unref(self->selected);
        self->selected = g_steal_pointer(&former);
    }
    return !is_same;
}

static gboolean have_same_indices(const PlenumNetwork *a, const PlenumNetwork *b)
{
    if (a->nodes->len != b->nodes->len || a->arcs->len != b->arcs->len)
        return FALSE;
    for (guint i = 0; i < a->nodes->len; i++)
        if (plenum_network_node(a, i)->id != plenum_network_node(b, i)->id)
            return FALSE;
    for (guint i = 0; i < a->arcs->len; i++) {
        const PlenumArc *x = plenum_network_arc(a, i), *y = plenum_network_arc(b, i);
        if (x->id != y->id || x->type != y->type || x->from != y->from || x->to != y->to)
            return FALSE;
    }
    return TRUE;
}

static void judge_result(PlenumViewState *self)
{
    const PlenumCase *ran = self->result ? plenum_result_input(self->result) : NULL;
    self->result_fits = ran && have_same_indices(ran->network, self->input->network);
    self->result_is_stale =
        ran && self->editor &&
        !plenum_case_runs_alike(ran, plenum_case_scenario(ran, 0), plenum_editor_case(self->editor),
                                plenum_view_state_scenario(self));
}

/* Dispatchers care most for the stations. */
static const char *first_of_interest(const PlenumNetwork *network)
{
    for (guint i = 0; i < network->arcs->len; i++)
        if (plenum_arc_type_has_targets(plenum_network_arc(network, i)->type))
            return plenum_network_arc(network, i)->id;
    return network->arcs->len ? plenum_network_arc(network, 0)->id : NULL;
}

/* They cannot be drawn. Such a network has no result either, so the shifted indices do no harm. */
static void drop_loose_arcs(PlenumNetwork *network)
{
    for (guint i = network->arcs->len; i-- > 0;) {
        const PlenumArc *arc = plenum_network_arc(network, i);
        if (plenum_network_find_node(network, arc->from) < 0 ||
            plenum_network_find_node(network, arc->to) < 0)
            g_array_remove_index(network->arcs, i);
    }
    plenum_network_reindex(network);
}

static void follow_scenario(PlenumViewState *self)
{
    g_clear_pointer(&self->problems, g_ptr_array_unref);
    g_clear_pointer(&self->tracks, plenum_tracks_free);
    self->tracks = plenum_tracks_new(plenum_view_state_scenario(self)->timeline);
}

/* Returns what has changed. */
static PlenumChange take_snapshot(PlenumViewState *self, const PlenumCase *input,
                                  const PlenumScenario *scenario)
{
    g_autoptr(PlenumScenario) empty = plenum_scenario_new("");
    g_autoptr(PlenumCase) former G_GNUC_UNUSED = self->input;
    self->input = plenum_case_copy_with(input, scenario ? scenario : empty);
    follow_scenario(self);
    self->units.norm_density = plenum_gas_norm_density(&self->input->gas);
    drop_loose_arcs(self->input->network);
    plenum_network_lay_out(self->input->network);
    judge_result(self);
    gboolean lost_some = replace_selection(self, self->selected->pdata, self->selected->len);
    return PLENUM_CHANGE_INPUT | PLENUM_CHANGE_RESULT | (lost_some ? PLENUM_CHANGE_SELECTION : 0);
}

static const PlenumScenario *edited_scenario(PlenumViewState *self)
{
    const PlenumCase *input = plenum_editor_case(self->editor);
    return input->scenarios->len ? plenum_case_scenario(input, self->scenario_index) : NULL;
}

static void start_over(PlenumViewState *self, const PlenumCase *input,
                       const PlenumScenario *scenario)
{
    g_autoptr(PlenumResult) may_own_input G_GNUC_UNUSED = g_steal_pointer(&self->result);
    drop_result(self);
    self->time_wanted = INFINITY;
    take_snapshot(self, input, scenario);
    g_clear_pointer(&self->overlay, plenum_result_unref);
    if (!self->selected->len) {
        gpointer first = (gpointer)first_of_interest(self->input->network);
        replace_selection(self, &first, 1);
    }
    announce(self, PLENUM_CHANGE_ALL);
}

void plenum_view_state_set_input(PlenumViewState *self, const PlenumCase *input,
                                 const PlenumScenario *scenario)
{
    g_autoptr(PlenumEditor) may_own_input G_GNUC_UNUSED =
        self->editor ? g_object_ref(self->editor) : NULL;
    drop_editor(self);
    start_over(self, input, scenario);
}

void plenum_view_state_update_scenario(PlenumViewState *self, const PlenumScenario *scenario)
{
    g_return_if_fail(!self->editor);
    g_ptr_array_add(self->input->scenarios, plenum_scenario_copy(scenario));
    g_ptr_array_remove_index(self->input->scenarios, 0);
    follow_scenario(self);
    announce(self, PLENUM_CHANGE_INPUT);
}

static void show_scenario(PlenumViewState *self, guint index)
{
    /* A cursor at the end of a finished run stays at that time, for comparing. */
    if (isinf(self->time_wanted) && self->time > 0 &&
        plenum_result_outcome(self->result) != PLENUM_OUTCOME_UNFINISHED)
        self->time_wanted = self->time;
    self->scenario_index = index;
    drop_result(self);
    announce(self, take_snapshot(self, plenum_editor_case(self->editor), edited_scenario(self)) |
                       PLENUM_CHANGE_TIME | PLENUM_CHANGE_SCENARIO);
}

static const char *name_of_last(const PlenumCase *input)
{
    guint count = input->scenarios->len;
    return count ? g_intern_string(plenum_case_scenario(input, count - 1)->name) : NULL;
}

/* The scenario is followed by its name; one that was renamed, or has no origin, by its place. */
static void on_edited(PlenumViewState *self)
{
    const PlenumCase *input = plenum_editor_case(self->editor);
    const char *shown = plenum_view_state_scenario(self)->name;
    int found = plenum_case_find_scenario(input, shown);
    guint last = MAX(input->scenarios->len, 1) - 1;
    gboolean has_gone = found < 0 && input->scenarios->len < self->n_scenarios;
    const char *origin = has_gone ? g_hash_table_lookup(self->origins, shown) : NULL;
    if (origin)
        found = plenum_case_find_scenario(input, origin);
    if (input->scenarios->len > self->n_scenarios && name_of_last(input) != self->last_scenario)
        g_hash_table_insert(self->origins, g_strdup(name_of_last(input)), g_strdup(shown));
    self->n_scenarios = input->scenarios->len;
    self->last_scenario = name_of_last(input);

    guint index = found >= 0 ? (guint)found : MIN(self->scenario_index, last);
    if (has_gone) {
        show_scenario(self, index);
    } else {
        self->scenario_index = index;
        announce(self, take_snapshot(self, input, edited_scenario(self)));
    }
}

void plenum_view_state_set_editor(PlenumViewState *self, PlenumEditor *editor)
{
    g_object_ref(editor);
    drop_editor(self);
    self->editor = editor;
    self->n_scenarios = plenum_editor_case(editor)->scenarios->len;
    self->last_scenario = name_of_last(plenum_editor_case(editor));
    g_signal_connect_swapped(editor, "changed", G_CALLBACK(on_edited), self);
    start_over(self, plenum_editor_case(editor), edited_scenario(self));
}

PlenumEditor *plenum_view_state_editor(PlenumViewState *self)
{
    return self->editor;
}

guint plenum_view_state_scenario_index(PlenumViewState *self)
{
    return self->scenario_index;
}

void plenum_view_state_set_scenario_index(PlenumViewState *self, guint index)
{
    if (index != self->scenario_index && index < plenum_view_state_case(self)->scenarios->len)
        show_scenario(self, index);
}

const PlenumCase *plenum_view_state_case(PlenumViewState *self)
{
    return self->editor ? plenum_editor_case(self->editor) : self->input;
}

PlenumScenario *plenum_view_state_begin_edit(PlenumViewState *self, const char *label,
                                             PlenumCase **draft)
{
    PlenumCase *edited = plenum_editor_begin(self->editor, label);
    /* Nodes keep the places that they are shown at; else moving one would move the others. */
    plenum_network_lay_out(edited->network);
    if (!edited->scenarios->len)
        plenum_case_add_scenario(edited, _("Scenario"));
    if (draft)
        *draft = edited;
    return plenum_case_scenario(edited, self->scenario_index);
}

void plenum_view_state_commit(PlenumViewState *self)
{
    plenum_editor_commit(self->editor);
}

void plenum_view_state_commit_merged(PlenumViewState *self, const char *key)
{
    plenum_editor_commit_merged(self->editor, key);
}

void plenum_view_state_abandon(PlenumViewState *self)
{
    plenum_editor_abandon(self->editor);
}

const GPtrArray *plenum_view_state_problems(PlenumViewState *self)
{
    if (!self->problems) {
        self->problems = plenum_problems_new();
        plenum_check_scenario(plenum_view_state_case(self), plenum_view_state_scenario(self),
                              self->problems);
    }
    return self->problems;
}

const PlenumUnits *plenum_view_state_units(PlenumViewState *self)
{
    return &self->units;
}

void plenum_view_state_set_units(PlenumViewState *self, PlenumPressureUnit pressure,
                                 PlenumFlowUnit flow)
{
    self->units.pressure = pressure;
    self->units.flow = flow;
    announce(self, PLENUM_CHANGE_UNITS | PLENUM_CHANGE_INPUT | PLENUM_CHANGE_RESULT);
}

void plenum_view_state_notify(PlenumViewState *self, const char *message)
{
    g_signal_emit(self, message_signal, 0, message);
}

const PlenumNetwork *plenum_view_state_network(PlenumViewState *self)
{
    return self->input->network;
}

const PlenumScenario *plenum_view_state_scenario(PlenumViewState *self)
{
    return plenum_case_scenario(self->input, 0);
}

const PlenumTracks *plenum_view_state_tracks(PlenumViewState *self)
{
    return self->tracks;
}

void plenum_view_state_set_result(PlenumViewState *self, PlenumResult *result)
{
    g_autoptr(PlenumResult) former G_GNUC_UNUSED = self->result;
    const PlenumSample *last = result ? plenum_result_sample_at(result, G_MAXDOUBLE) : NULL;

    self->result = result ? plenum_result_ref(result) : NULL;
    if (result != former)
        judge_result(self);
    self->time_reached = last ? last->time : 0;
    self->time = MIN(self->time_wanted, self->time_reached);
    announce(self, PLENUM_CHANGE_RESULT | PLENUM_CHANGE_TIME);
}

PlenumResult *plenum_view_state_result(PlenumViewState *self)
{
    return self->result;
}

gboolean plenum_view_state_result_is_stale(PlenumViewState *self)
{
    return self->result_is_stale;
}

gboolean plenum_view_state_result_fits(PlenumViewState *self)
{
    return self->result_fits;
}

void plenum_view_state_set_overlay(PlenumViewState *self, PlenumResult *overlay, const char *name)
{
    g_autoptr(PlenumResult) former G_GNUC_UNUSED = self->overlay;
    g_autofree char *former_name G_GNUC_UNUSED = self->overlay_name;
    self->overlay = overlay ? plenum_result_ref(overlay) : NULL;
    self->overlay_name = g_strdup(name);
    announce(self, PLENUM_CHANGE_RESULT);
}

PlenumResult *plenum_view_state_overlay(PlenumViewState *self)
{
    return self->overlay;
}

const char *plenum_view_state_overlay_name(PlenumViewState *self)
{
    return self->overlay ? self->overlay_name : NULL;
}

double plenum_view_state_horizon(PlenumViewState *self)
{
    double horizon = plenum_view_state_scenario(self)->horizon;
    return isfinite(horizon) && horizon > 0 ? horizon : 1;
}

double plenum_view_state_time_reached(PlenumViewState *self)
{
    return self->time_reached;
}

void plenum_view_state_select(PlenumViewState *self, const char *element)
{
    if (replace_selection(self, &(gpointer){(gpointer)element}, 1))
        announce(self, PLENUM_CHANGE_SELECTION);
}

const char *plenum_view_state_selection(PlenumViewState *self)
{
    return self->selected->len ? self->selected->pdata[0] : NULL;
}

void plenum_view_state_select_many(PlenumViewState *self, const GPtrArray *elements)
{
    if (replace_selection(self, elements->pdata, elements->len))
        announce(self, PLENUM_CHANGE_SELECTION);
}

const GPtrArray *plenum_view_state_selected(PlenumViewState *self)
{
    return self->selected;
}

gboolean plenum_view_state_is_selected(PlenumViewState *self, const char *element)
{
    return element && g_hash_table_contains(self->selected_set, element);
}

void plenum_view_state_reveal(PlenumViewState *self, const char *element)
{
    plenum_view_state_select(self, element);
    announce(self, PLENUM_CHANGE_REVEAL);
}

int plenum_view_state_selected_node(PlenumViewState *self)
{
    const char *element = plenum_view_state_selection(self);
    return element ? plenum_network_find_node(self->input->network, element) : -1;
}

int plenum_view_state_selected_arc(PlenumViewState *self)
{
    const char *element = plenum_view_state_selection(self);
    return element ? plenum_network_find_arc(self->input->network, element) : -1;
}

void plenum_view_state_set_time(PlenumViewState *self, double time)
{
    self->time_wanted = time >= self->time_reached ? INFINITY : MAX(time, 0);
    time = MIN(self->time_wanted, self->time_reached);
    if (time == self->time)
        return;
    self->time = time;
    announce(self, PLENUM_CHANGE_TIME);
}

double plenum_view_state_time(PlenumViewState *self)
{
    return self->time;
}

const PlenumSample *plenum_view_state_sample(PlenumViewState *self)
{
    return self->result ? plenum_result_sample_at(self->result, self->time) : NULL;
}

static void finalize(GObject *object)
{
    PlenumViewState *self = PLENUM_VIEW_STATE(object);
    drop_editor(self);
    drop_result(self);
    plenum_case_free(self->input);
    plenum_tracks_free(self->tracks);
    g_clear_pointer(&self->problems, g_ptr_array_unref);
    g_clear_pointer(&self->overlay, plenum_result_unref);
    g_free(self->overlay_name);
    g_ptr_array_unref(self->selected);
    g_hash_table_unref(self->selected_set);
    g_hash_table_unref(self->origins);
    G_OBJECT_CLASS(plenum_view_state_parent_class)->finalize(object);
}

static void plenum_view_state_class_init(PlenumViewStateClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
    changed_signal = g_signal_new("changed", PLENUM_TYPE_VIEW_STATE, G_SIGNAL_RUN_LAST, 0, NULL,
                                  NULL, NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
    message_signal = g_signal_new("message", PLENUM_TYPE_VIEW_STATE, G_SIGNAL_RUN_LAST, 0, NULL,
                                  NULL, NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void plenum_view_state_init(PlenumViewState *self)
{
    g_autoptr(PlenumCase) empty = plenum_case_new("");
    self->selected = g_ptr_array_new();
    self->selected_set = g_hash_table_new(g_str_hash, g_str_equal);
    self->origins = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    plenum_view_state_set_input(self, empty, NULL);
}
