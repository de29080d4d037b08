#include "view-state.h"

#include "model/layout.h"

#include <math.h>

struct _PlenumViewState {
    GObject parent_instance;
    PlenumCase *input;
    PlenumTracks *tracks;
    PlenumResult *result;
    const char *selection;
    double time;
    double time_reached;
};

G_DEFINE_FINAL_TYPE(PlenumViewState, plenum_view_state, G_TYPE_OBJECT)

static guint changed_signal;

static void announce(PlenumViewState *self, PlenumChange change)
{
    g_signal_emit(self, changed_signal, 0, change);
}

static void clear(PlenumViewState *self)
{
    g_clear_pointer(&self->input, plenum_case_free);
    g_clear_pointer(&self->tracks, plenum_tracks_free);
    g_clear_pointer(&self->result, plenum_result_unref);
    self->time = self->time_reached = 0;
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

void plenum_view_state_set_input(PlenumViewState *self, const PlenumCase *input,
                                 const PlenumScenario *scenario)
{
    g_autoptr(PlenumScenario) empty = plenum_scenario_new("");
    clear(self);
    self->input = plenum_case_copy_with(input, scenario ? scenario : empty);
    self->tracks = plenum_tracks_new(plenum_view_state_scenario(self)->timeline);
    drop_loose_arcs(self->input->network);
    plenum_network_lay_out(self->input->network);
    if (plenum_view_state_selected_node(self) < 0 && plenum_view_state_selected_arc(self) < 0)
        self->selection = first_of_interest(self->input->network);
    announce(self, PLENUM_CHANGE_INPUT | PLENUM_CHANGE_RESULT | PLENUM_CHANGE_SELECTION |
                       PLENUM_CHANGE_TIME);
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
    gboolean follows = self->time >= self->time_reached;
    const PlenumSample *last = result ? plenum_result_sample_at(result, G_MAXDOUBLE) : NULL;

    self->result = result ? plenum_result_ref(result) : NULL;
    self->time_reached = last ? last->time : 0;
    if (follows || self->time > self->time_reached)
        self->time = self->time_reached;
    announce(self, PLENUM_CHANGE_RESULT | PLENUM_CHANGE_TIME);
}

PlenumResult *plenum_view_state_result(PlenumViewState *self)
{
    return self->result;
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
    element = g_intern_string(element);
    if (element == self->selection)
        return;
    self->selection = element;
    announce(self, PLENUM_CHANGE_SELECTION);
}

const char *plenum_view_state_selection(PlenumViewState *self)
{
    return self->selection;
}

int plenum_view_state_selected_node(PlenumViewState *self)
{
    return self->selection ? plenum_network_find_node(self->input->network, self->selection) : -1;
}

int plenum_view_state_selected_arc(PlenumViewState *self)
{
    return self->selection ? plenum_network_find_arc(self->input->network, self->selection) : -1;
}

void plenum_view_state_set_time(PlenumViewState *self, double time)
{
    time = CLAMP(time, 0, self->time_reached);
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
    clear(PLENUM_VIEW_STATE(object));
    G_OBJECT_CLASS(plenum_view_state_parent_class)->finalize(object);
}

static void plenum_view_state_class_init(PlenumViewStateClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
    changed_signal = g_signal_new("changed", PLENUM_TYPE_VIEW_STATE, G_SIGNAL_RUN_LAST, 0, NULL,
                                  NULL, NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void plenum_view_state_init(PlenumViewState *self)
{
    g_autoptr(PlenumCase) empty = plenum_case_new("");
    plenum_view_state_set_input(self, empty, NULL);
}
