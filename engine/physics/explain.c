#include "physics/explain.h"

#include "physics/targets.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* A target missed by less than the margin counts as met: a held value droops a little. */
static const struct {
    const char *name;
    double margin; /* in the engine's units */
} measures[] = {
    [PLENUM_MEASURE_INLET] = {N_("inlet"), 0.05},
    [PLENUM_MEASURE_OUTLET] = {N_("outlet"), 0.05},
    [PLENUM_MEASURE_FLOW] = {N_("flow"), 0.01},
    [PLENUM_MEASURE_DIFFERENCE] = {N_("pressure difference"), 0.05},
    [PLENUM_MEASURE_RATIO] = {N_("pressure ratio"), 0.002},
};

typedef struct {
    const PlenumArc *arc;
    const PlenumUnits *units;
    PlenumStatus status;
    PlenumOperatingPoint point;
    double targets[PLENUM_N_TARGETS]; /* NAN where not in use */
    PlenumMode mode;
    GString *text;
} Situation;

G_GNUC_PRINTF(2, 3) static void say(const Situation *self, const char *format, ...)
{
    if (self->text->len)
        g_string_append_c(self->text, ' ');
    va_list arguments;
    va_start(arguments, format);
    g_string_append_vprintf(self->text, format, arguments);
    va_end(arguments);
}

/* Only this arc's rows are sorted, since the window asks at every move of its time cursor. */
static void look_up_settings(Situation *self, const PlenumScenario *scenario, double time)
{
    const GArray *timeline = scenario->timeline;
    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(PlenumRow));
    for (guint i = 0; i < timeline->len; i++)
        if (g_array_index(timeline, PlenumRow, i).element == self->arc->id)
            g_array_append_val(rows, g_array_index(timeline, PlenumRow, i));
    g_autoptr(PlenumTracks) tracks = plenum_tracks_new(rows);
    for (guint quantity = 0; quantity < PLENUM_N_TARGETS; quantity++)
        self->targets[quantity] = plenum_track_value(
            plenum_tracks_find(tracks, self->arc->id, quantity), time, PLENUM_SIDE_BEFORE);

    self->mode =
        plenum_track_mode(plenum_tracks_find(tracks, self->arc->id, PLENUM_QUANTITY_MODE), time,
                          PLENUM_SIDE_BEFORE, plenum_arc_type_default_mode(self->arc->type));
    gboolean is_steady_start = time == 0 && !scenario->initial.state_pressures->len;
    for (guint i = 0; is_steady_start && i < scenario->initial.modes->len; i++)
        if (g_array_index(scenario->initial.modes, PlenumStartMode, i).arc == self->arc->id)
            self->mode = g_array_index(scenario->initial.modes, PlenumStartMode, i).mode;
}

static gboolean is_in_use(const Situation *self, PlenumQuantity quantity)
{
    return quantity < PLENUM_N_TARGETS && !isnan(self->targets[quantity]);
}

static char *format_value(const Situation *self, PlenumQuantity quantity, double value)
{
    return plenum_units_format(self->units, plenum_quantity_dimension(quantity), value);
}

/* The target that decides what the arc does, or PLENUM_QUANTITY_NONE. */
static PlenumQuantity ruling_target(const Situation *self)
{
    if (self->status.state == PLENUM_STATE_HOLDING)
        return self->status.holding;
    return self->status.state == PLENUM_STATE_CLOSED ? self->status.pushing : PLENUM_QUANTITY_NONE;
}

static void say_holding(const Situation *self)
{
    PlenumQuantity held = self->status.holding;
    g_autofree char *value = format_value(
        self, held,
        is_in_use(self, held) ? self->targets[held]
                              : plenum_target_measured(self->arc->type, held, self->point));
    say(self, _("Holding the %s at %s (%s)."),
        _(measures[plenum_target(self->arc->type, held).measure].name), value,
        plenum_choice_label(&plenum_quantities, held));
}

static void say_closed(const Situation *self)
{
    PlenumQuantity cause = self->status.pushing;
    if (!is_in_use(self, cause)) {
        say(self, cause == PLENUM_QUANTITY_NONE ? _("Closed by its mode.") : _("Closed."));
        return;
    }
    g_autofree char *target = format_value(self, cause, self->targets[cause]);
    g_autofree char *value =
        format_value(self, cause, plenum_target_measured(self->arc->type, cause, self->point));
    say(self, _("Closed by its %s of %s: the %s is at %s."),
        plenum_choice_label(&plenum_quantities, cause), target,
        _(measures[plenum_target(self->arc->type, cause).measure].name), value);
}

static void say_flow(const Situation *self)
{
    gboolean forwards = self->point.flow >= 0;
    PlenumOperatingPoint point = self->point;
    g_autofree char *flow =
        plenum_units_format(self->units, PLENUM_DIMENSION_FLOW, fabs(point.flow));
    g_autofree char *upstream = plenum_units_format(self->units, PLENUM_DIMENSION_PRESSURE,
                                                    forwards ? point.p_in : point.p_out);
    g_autofree char *downstream = plenum_units_format(self->units, PLENUM_DIMENSION_PRESSURE,
                                                      forwards ? point.p_out : point.p_in);
    say(self, _("Carrying %s from %s (%s) to %s (%s)."), flow,
        forwards ? self->arc->from : self->arc->to, upstream,
        forwards ? self->arc->to : self->arc->from, downstream);
}

static void say_state(const Situation *self)
{
    const PlenumUnits *units = self->units;
    g_autofree char *flow = plenum_units_format(units, PLENUM_DIMENSION_FLOW, self->point.flow);
    g_autofree char *in = plenum_units_format(units, PLENUM_DIMENSION_PRESSURE, self->point.p_in);
    g_autofree char *out = plenum_units_format(units, PLENUM_DIMENSION_PRESSURE, self->point.p_out);
    g_autofree char *power =
        plenum_units_format(units, PLENUM_DIMENSION_POWER, self->arc->power_max);

    switch (self->status.state) {
    case PLENUM_STATE_OPEN:
        if (self->arc->type == PLENUM_ARC_COMPRESSOR) {
            say(self, _("Letting %s pass without lifting the pressure."), flow);
        } else if (self->arc->type == PLENUM_ARC_REGULATOR) {
            say(self, _("Fully open, passing %s."), flow);
        } else {
            say(self, _("Open."));
            say_flow(self);
        }
        break;
    case PLENUM_STATE_HOLDING:
        say_holding(self);
        break;
    case PLENUM_STATE_IN_BAND:
        say(self, _("Keeping its opening: the flow of %s is within its band."), flow);
        break;
    case PLENUM_STATE_CLOSED:
        say_closed(self);
        break;
    case PLENUM_STATE_CHECK_VALVE:
        say(self, _("The check valve is shut: the outlet (%s) is above the inlet (%s)."), out, in);
        break;
    case PLENUM_STATE_BYPASS:
        say(self, _("Bypassed, so its targets have no effect."));
        say_flow(self);
        break;
    case PLENUM_STATE_CAPACITY:
        say(self, _("At its capacity, passing %s."), flow);
        break;
    case PLENUM_STATE_POWER_LIMIT:
        say(self, _("At its power limit of %s, lifting %s from %s to %s."), power, flow, in, out);
        break;
    }
}

static gboolean overrules(const Situation *self, PlenumQuantity quantity, PlenumTarget other)
{
    if (!is_in_use(self, quantity))
        return FALSE;
    PlenumTarget target = plenum_target(self->arc->type, quantity);
    return target.closes != other.closes && target.priority > other.priority;
}

static void say_if_missed(const Situation *self, PlenumQuantity quantity)
{
    PlenumTarget target = plenum_target(self->arc->type, quantity);
    double excess =
        plenum_target_measured(self->arc->type, quantity, self->point) - self->targets[quantity];
    if (quantity == ruling_target(self) ||
        !((target.is_maximum ? excess : -excess) > measures[target.measure].margin))
        return;

    const char *format = target.is_maximum ? _("The %s is above its maximum of %s.")
                                           : _("The %s is below its minimum of %s.");
    if (overrules(self, self->status.holding, target) ||
        overrules(self, self->status.pushing, target))
        format = target.is_maximum
                     ? _("The %s stays above its maximum of %s, which has lower priority.")
                     : _("The %s stays below its minimum of %s, which has lower priority.");
    g_autofree char *value = format_value(self, quantity, self->targets[quantity]);
    say(self, format, _(measures[target.measure].name), value);
}

char *plenum_explain(PlenumResult *result, const PlenumSample *sample, guint arc,
                     const PlenumUnits *units)
{
    const PlenumCase *input = plenum_result_input(result);
    const PlenumNetwork *network = input->network;
    g_return_val_if_fail(sample && arc < network->arcs->len, NULL);

    Situation self = {plenum_network_arc(network, arc), units, .text = g_string_new(NULL)};
    self.point = (PlenumOperatingPoint){
        sample->pressure[plenum_network_find_node(network, self.arc->from)],
        sample->pressure[plenum_network_find_node(network, self.arc->to)], sample->flow[arc]};
    int switch_index = plenum_result_layout(result)->switch_index[arc];
    if (switch_index < 0) {
        say_flow(&self);
        return g_string_free(self.text, FALSE);
    }

    self.status = sample->status[switch_index];
    look_up_settings(&self, plenum_case_scenario(input, 0), sample->time);
    say_state(&self);
    gboolean is_set_by_mode =
        self.status.state == PLENUM_STATE_BYPASS ||
        (self.status.state == PLENUM_STATE_CLOSED && self.status.pushing == PLENUM_QUANTITY_NONE);
    if (!is_set_by_mode && self.mode == PLENUM_MODE_OPEN && self.arc->type != PLENUM_ARC_VALVE) {
        say(&self, _("Its mode is “open”, so its targets have no effect."));
        is_set_by_mode = TRUE;
    }
    for (guint quantity = 0; !is_set_by_mode && quantity < PLENUM_N_TARGETS; quantity++)
        say_if_missed(&self, quantity);
    return g_string_free(self.text, FALSE);
}

char *plenum_alarm_describe(const PlenumAlarm *alarm, const PlenumUnits *units)
{
    PlenumDimension dimension = plenum_limit_dimension(alarm->quantity);
    g_autofree char *bound = plenum_units_format(units, dimension, alarm->bound);
    g_autofree char *worst = plenum_units_format(units, dimension, alarm->worst);
    g_autofree char *from = plenum_time_format(alarm->from);
    g_autofree char *to = plenum_time_format(alarm->to);
    g_autofree char *worst_time = plenum_time_format(alarm->worst_time);
    return g_strdup_printf(
        alarm->is_maximum ? _("%s: %s above its maximum of %s from %s to %s, highest %s at %s.")
                          : _("%s: %s below its minimum of %s from %s to %s, lowest %s at %s."),
        alarm->element, plenum_choice_label(&plenum_limit_quantities, alarm->quantity), bound, from,
        to, worst, worst_time);
}
