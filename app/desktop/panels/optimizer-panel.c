#include "optimizer-panel.h"

#include "optimization.h"
#include "plan-table.h"
#include "scenarios.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* In the order of the drop-downs' entries. */
static const PlenumGoal goals[] = {PLENUM_GOAL_PLAN, PLENUM_GOAL_SIMPLIFY, PLENUM_GOAL_REPLAY};
static const double time_limits[] = {0, 10, 30, 60, 300, 1800}; /* s */

typedef enum {
    CURVES_SIMULATED,
    CURVES_PREDICTED,
    CURVES_NONE,
} Curves;

struct _PlenumOptimizerPanel {
    PlenumView parent_instance;
    PlenumOptimization *search; /* or NULL */
    const PlenumPlan *plan;     /* the one on show, or NULL */
    PlenumResult *overlay;      /* the last that the panel has set, or NULL */
    gboolean has_chosen_goal;
    gboolean is_accepted; /* a plan of this search */

    GtkDropDown *goal;
    GtkDropDown *time_limit;
    GtkSpinButton *tolerance;
    GtkDropDown *curves;
    GtkWidget *start_button;
    GtkWidget *stop_button;
    GtkStack *pages;
    GtkImage *verdict_icon;
    GtkLabel *verdict;
    GtkLabel *subject;
    GtkLabel *clock;
    GtkProgressBar *progress;
    GtkLabel *present_count;
    GtkLabel *plan_count;
    GtkLabel *bound;
    GtkLabel *explanation;
    GtkWidget *stale;
    PlenumPlanTable *table;
};

G_DEFINE_FINAL_TYPE(PlenumOptimizerPanel, plenum_optimizer_panel, PLENUM_TYPE_VIEW)

static PlenumViewState *state_of(PlenumOptimizerPanel *self)
{
    return plenum_view_get_state(PLENUM_VIEW(self));
}

static const PlenumScenario *searched_scenario(PlenumOptimizerPanel *self)
{
    return plenum_case_scenario(plenum_optimization_input(self->search), 0);
}

gboolean plenum_optimizer_panel_is_running(PlenumOptimizerPanel *self)
{
    return self->search && plenum_optimization_is_running(self->search);
}

PlenumOptimizeOptions plenum_optimizer_panel_options(PlenumOptimizerPanel *self)
{
    gtk_spin_button_update(self->tolerance);
    return (PlenumOptimizeOptions){goals[gtk_drop_down_get_selected(self->goal)],
                                   time_limits[gtk_drop_down_get_selected(self->time_limit)],
                                   gtk_spin_button_get_value(self->tolerance)};
}

static void on_goal_chosen(PlenumOptimizerPanel *self)
{
    self->has_chosen_goal = TRUE;
    gtk_widget_set_visible(GTK_WIDGET(self->tolerance),
                           goals[gtk_drop_down_get_selected(self->goal)] == PLENUM_GOAL_SIMPLIFY);
}

void plenum_optimizer_panel_set_goal(PlenumOptimizerPanel *self, PlenumGoal goal)
{
    for (guint i = 0; i < G_N_ELEMENTS(goals); i++)
        if (goals[i] == goal)
            gtk_drop_down_set_selected(self->goal, i);
    on_goal_chosen(self);
}

/* A node's own bounds are limits too. */
static gboolean has_limits(PlenumViewState *state)
{
    const PlenumNetwork *network = plenum_view_state_network(state);
    for (guint i = 0; i < network->nodes->len; i++) {
        const PlenumNode *node = plenum_network_node(network, i);
        if (!isnan(node->pressure_min) || !isnan(node->pressure_max))
            return TRUE;
    }
    return plenum_view_state_scenario(state)->limits->len > 0;
}

static void suggest_goal(PlenumOptimizerPanel *self)
{
    if (self->has_chosen_goal)
        return;
    plenum_optimizer_panel_set_goal(self, has_limits(state_of(self)) ? PLENUM_GOAL_PLAN
                                                                     : PLENUM_GOAL_SIMPLIFY);
    self->has_chosen_goal = FALSE;
}

/* A run that the user has overlaid meanwhile is only ever replaced, never taken away. */
static void overlay_plan(PlenumOptimizerPanel *self)
{
    Curves curves = gtk_drop_down_get_selected(self->curves);
    PlenumResult *result = NULL;
    if (self->plan && curves != CURVES_NONE && gtk_widget_get_mapped(GTK_WIDGET(self)))
        result = curves == CURVES_SIMULATED ? self->plan->simulated : self->plan->predicted;
    if (result || (self->overlay && self->overlay == plenum_view_state_overlay(state_of(self))))
        plenum_view_state_set_overlay(state_of(self), result,
                                      curves == CURVES_SIMULATED ? C_("noun", "Plan")
                                                                 : _("Linear model"));
    g_clear_pointer(&self->overlay, plenum_result_unref);
    self->overlay = result ? plenum_result_ref(result) : NULL;
}

typedef struct {
    const char *title;
    const char *text;
    const char *style; /* "success", "warning", "error" or NULL */
} Verdict;

static Verdict judge(PlenumOptimizerPanel *self)
{
    const PlenumPlan *plan = self->plan;
    const GError *error = plenum_optimization_error(self->search);
    if (plenum_optimization_is_running(self->search))
        return (Verdict){plan && plan->scenario ? _("Improving the Plan…") : _("Searching…")};
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return (Verdict){_("Stopped"), NULL, "warning"};
    if (error)
        return (Verdict){_("The Optimizer Could Not Run"), error->message, "error"};
    if (plan->status == PLENUM_PLAN_INFEASIBLE)
        return (Verdict){_("No Plan Exists"), NULL, "error"};
    if (!plan->scenario)
        return (Verdict){_("No Plan Found"), _("A longer time limit may help."), "error"};
    if (plenum_optimization_options(self->search)->goal == PLENUM_GOAL_REPLAY)
        return (Verdict){_("Replayed"),
                         _("The plots lay the linear model over the simulation of the timeline."),
                         "success"};
    if (!plan->verified)
        return (Verdict){_("Plan Not Confirmed"),
                         _("The simulation of this plan does not keep every limit."), "warning"};
    if (plan->status == PLENUM_PLAN_OPTIMAL)
        return (Verdict){_("Best Plan Found"),
                         _("The simulation confirms it, and no plan has fewer changes."),
                         "success"};
    return (Verdict){_("Plan Found"),
                     _("The simulation confirms it. One with fewer changes may exist."), "success"};
}

static void show_verdict(PlenumOptimizerPanel *self)
{
    Verdict verdict = judge(self);
    g_autoptr(GString) text = g_string_new(verdict.text);
    if (self->plan && self->plan->reason && !plenum_optimization_is_running(self->search))
        g_string_append_printf(text, "\n%s", self->plan->reason);
    for (guint i = 0; self->plan && self->plan->notes[i]; i++)
        g_string_append_printf(text, "\n• %s", self->plan->notes[i]);
    g_autofree char *valid = g_strstrip(g_utf8_make_valid(text->str, -1));
    g_object_set(self->explanation, "label", valid, "visible", *valid != '\0', NULL);
    gtk_label_set_text(self->verdict, verdict.title);
    g_object_set(self->verdict_icon, "visible", verdict.style != NULL, "css-classes",
                 (const char *[]){verdict.style, NULL}, "icon-name",
                 g_strcmp0(verdict.style, "success") == 0 ? "object-select-symbolic"
                                                          : "dialog-warning-symbolic",
                 NULL);
}

static void show_count(GtkLabel *label, gboolean is_known, guint count)
{
    g_autofree char *text = is_known ? g_strdup_printf("%u", count) : g_strdup("–");
    gtk_label_set_text(label, text);
}

static void show_plan(PlenumOptimizerPanel *self)
{
    const PlenumPlan *plan = self->plan;
    gboolean has_plan = plan && plan->scenario;
    show_count(self->present_count, TRUE, plenum_scenario_count_changes(searched_scenario(self)));
    show_count(self->plan_count, has_plan, plan ? plan->changes : 0);
    show_count(self->bound, plan && plan->status != PLENUM_PLAN_INFEASIBLE,
               plan ? plan->lower_bound : 0);
    plenum_plan_table_show(self->table, searched_scenario(self), plan ? plan->scenario : NULL);
}

static gboolean can_accept(PlenumOptimizerPanel *self)
{
    return self->plan && self->plan->scenario &&
           plenum_optimization_options(self->search)->goal != PLENUM_GOAL_REPLAY;
}

gboolean plenum_optimizer_panel_has_unaccepted_plan(PlenumOptimizerPanel *self)
{
    if (!can_accept(self) || self->is_accepted || !gtk_widget_get_visible(GTK_WIDGET(self)))
        return FALSE;
    const PlenumCase *input = plenum_optimization_input(self->search);
    return !plenum_case_runs_alike(input, searched_scenario(self), input, self->plan->scenario);
}

static void update_buttons(PlenumOptimizerPanel *self)
{
    gboolean is_running = plenum_optimizer_panel_is_running(self);
    gtk_widget_set_visible(self->start_button, !is_running);
    gtk_widget_set_visible(self->stop_button, is_running);
    gtk_widget_set_visible(GTK_WIDGET(self->progress), is_running);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "optimizer.accept", can_accept(self));
}

static gboolean have_same_locks(const PlenumScenario *a, const PlenumScenario *b)
{
    return a->locks->len == b->locks->len &&
           (!a->locks->len ||
            memcmp(a->locks->data, b->locks->data, a->locks->len * sizeof(PlenumLock)) == 0);
}

static void mark_if_stale(PlenumOptimizerPanel *self)
{
    const PlenumCase *present = plenum_view_state_case(state_of(self));
    const PlenumScenario *searched = searched_scenario(self);
    int index = plenum_case_find_scenario(present, searched->name);
    const PlenumScenario *now = index < 0 ? NULL : plenum_case_scenario(present, index);
    gtk_widget_set_visible(self->stale,
                           !now || !have_same_locks(searched, now) ||
                               !plenum_case_runs_alike(plenum_optimization_input(self->search),
                                                       searched, present, now));
}

static void on_search_changed(PlenumOptimizerPanel *self)
{
    const PlenumPlan *plan = plenum_optimization_plan(self->search);
    if (plan != self->plan) {
        g_clear_pointer(&self->plan, plenum_plan_unref);
        self->plan = plan ? plenum_plan_ref(plan) : NULL;
        show_plan(self);
        overlay_plan(self);
    }
    double seconds = plenum_optimization_seconds(self->search);
    double limit = plenum_optimization_options(self->search)->time_limit;
    g_autofree char *clock = g_strdup_printf(_("%.0f s"), seconds);
    gtk_label_set_text(self->clock, clock);
    if (limit > 0)
        gtk_progress_bar_set_fraction(self->progress, MIN(seconds / limit, 1));
    else
        gtk_progress_bar_pulse(self->progress);
    show_verdict(self);
    update_buttons(self);
    g_object_notify(G_OBJECT(self), "running");
}

static void drop_search(PlenumOptimizerPanel *self)
{
    if (!self->search)
        return;
    plenum_optimization_stop(self->search);
    g_signal_handlers_disconnect_by_data(self->search, self);
    g_clear_object(&self->search);
}

void plenum_optimizer_panel_start(PlenumOptimizerPanel *self)
{
    PlenumOptimizeOptions options = plenum_optimizer_panel_options(self);
    drop_search(self);
    self->is_accepted = FALSE;
    self->search = plenum_optimization_start(plenum_view_state_case(state_of(self)),
                                             plenum_view_state_scenario(state_of(self)), &options);
    g_signal_connect_swapped(self->search, "changed", G_CALLBACK(on_search_changed), self);
    on_search_changed(self);
    show_plan(self);
    mark_if_stale(self);
    gtk_drop_down_set_selected(self->curves, options.goal == PLENUM_GOAL_REPLAY ? CURVES_PREDICTED
                                                                                : CURVES_SIMULATED);
    gtk_label_set_text(self->subject, searched_scenario(self)->name);
    gtk_stack_set_visible_child_name(self->pages, "plan");
}

void plenum_optimizer_panel_stop(PlenumOptimizerPanel *self)
{
    if (self->search)
        plenum_optimization_stop(self->search);
}

void plenum_optimizer_panel_accept(PlenumOptimizerPanel *self)
{
    self->is_accepted = TRUE;
    plenum_optimizer_panel_stop(self);
    gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
    plenum_scenarios_adopt(state_of(self), self->plan->scenario, _("Accept Plan"));
}

static void accept(GtkWidget *widget, const char *name, GVariant *parameter)
{
    plenum_optimizer_panel_accept(PLENUM_OPTIMIZER_PANEL(widget));
}

static void changed(PlenumView *view, PlenumChange change)
{
    PlenumOptimizerPanel *self = PLENUM_OPTIMIZER_PANEL(view);
    if (!(change & PLENUM_CHANGE_INPUT))
        return;
    if (!plenum_view_get_state(PLENUM_VIEW(self->table)))
        g_object_set(self->table, "state", state_of(self), NULL);
    suggest_goal(self);
    if (self->search)
        mark_if_stale(self);
    if (self->search && (change & PLENUM_CHANGE_UNITS))
        show_plan(self);
}

static void get_running(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    g_value_set_boolean(value, plenum_optimizer_panel_is_running(PLENUM_OPTIMIZER_PANEL(object)));
}

static void dispose(GObject *object)
{
    PlenumOptimizerPanel *self = PLENUM_OPTIMIZER_PANEL(object);
    drop_search(self);
    g_clear_pointer(&self->plan, plenum_plan_unref);
    g_clear_pointer(&self->overlay, plenum_result_unref);
    G_OBJECT_CLASS(plenum_optimizer_panel_parent_class)->dispose(object);
}

static void plenum_optimizer_panel_class_init(PlenumOptimizerPanelClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    object_class->get_property = get_running;
    object_class->dispose = dispose;
    PLENUM_VIEW_CLASS(klass)->changed = changed;
    g_object_class_install_property(
        object_class, 1,
        g_param_spec_boolean("running", NULL, NULL, FALSE,
                             G_PARAM_READABLE | G_PARAM_STATIC_STRINGS));
    gtk_widget_class_install_action(widget_class, "optimizer.accept", NULL, accept);

    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/org/plenum/Plenum/optimizer-panel.ui");
    gtk_widget_class_bind_template_child(widget_class, PlenumOptimizerPanel, goal);
    gtk_widget_class_bind_template_child(widget_class, PlenumOptimizerPanel, time_limit);
    gtk_widget_class_bind_template_child(widget_class, PlenumOptimizerPanel, tolerance);
    gtk_widget_class_bind_template_child(widget_class, PlenumOptimizerPanel, curves);
    gtk_widget_class_bind_template_child(widget_class, PlenumOptimizerPanel, start_button);
    gtk_widget_class_bind_template_child(widget_class, PlenumOptimizerPanel, stop_button);
    gtk_widget_class_bind_template_child(widget_class, PlenumOptimizerPanel, pages);
    gtk_widget_class_bind_template_child(widget_class, PlenumOptimizerPanel, verdict_icon);
    gtk_widget_class_bind_template_child(widget_class, PlenumOptimizerPanel, verdict);
    gtk_widget_class_bind_template_child(widget_class, PlenumOptimizerPanel, subject);
    gtk_widget_class_bind_template_child(widget_class, PlenumOptimizerPanel, clock);
    gtk_widget_class_bind_template_child(widget_class, PlenumOptimizerPanel, progress);
    gtk_widget_class_bind_template_child(widget_class, PlenumOptimizerPanel, present_count);
    gtk_widget_class_bind_template_child(widget_class, PlenumOptimizerPanel, plan_count);
    gtk_widget_class_bind_template_child(widget_class, PlenumOptimizerPanel, bound);
    gtk_widget_class_bind_template_child(widget_class, PlenumOptimizerPanel, explanation);
    gtk_widget_class_bind_template_child(widget_class, PlenumOptimizerPanel, stale);
    gtk_widget_class_bind_template_child(widget_class, PlenumOptimizerPanel, table);
    gtk_widget_class_bind_template_callback(widget_class, on_goal_chosen);
    gtk_widget_class_bind_template_callback(widget_class, overlay_plan);
    gtk_widget_class_bind_template_callback(widget_class, plenum_optimizer_panel_stop);
}

static void plenum_optimizer_panel_init(PlenumOptimizerPanel *self)
{
    g_type_ensure(PLENUM_TYPE_PLAN_TABLE);
    gtk_widget_init_template(GTK_WIDGET(self));
    update_buttons(self);
}
