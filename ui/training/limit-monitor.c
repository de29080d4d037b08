#include "limit-monitor.h"

#include "model/channel.h"
#include "parts-private.h"
#include "training/exercise.h"
#include "training/wording.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define MOST_ROWS 40 /* more cannot be watched; the alarms tell of them all */

typedef struct {
    PlenumLimit limit;
    GtkImage *icon;
    GtkLabel *value;
} Watch;

struct _PlenumLimitMonitor {
    PlenumView parent_instance;
    GtkListBox *list;
    GArray *watches;
};

G_DEFINE_FINAL_TYPE(PlenumLimitMonitor, plenum_limit_monitor, PLENUM_TYPE_VIEW)

static void add_watch(PlenumLimitMonitor *self, PlenumViewState *state, const PlenumLimit *limit)
{
    g_autofree char *bounds = plenum_limit_format(limit, plenum_view_state_horizon(state),
                                                  plenum_view_state_units(state));
    Watch watch = {*limit, GTK_IMAGE(gtk_image_new()), GTK_LABEL(gtk_label_new(NULL))};
    AdwActionRow *row = plenum_parts_row(limit->element, bounds);
    gtk_list_box_row_set_activatable(GTK_LIST_BOX_ROW(row), TRUE);
    adw_action_row_add_prefix(row, GTK_WIDGET(watch.icon));
    adw_action_row_add_suffix(row, GTK_WIDGET(watch.value));
    gtk_list_box_append(self->list, GTK_WIDGET(row));
    g_array_append_val(self->watches, watch);
}

static void fill(PlenumLimitMonitor *self, PlenumViewState *state)
{
    g_autoptr(GArray) limits = plenum_exercise_list_limits(plenum_view_state_network(state),
                                                           plenum_view_state_scenario(state));
    plenum_list_box_clear(self->list);
    g_array_set_size(self->watches, 0);
    for (guint i = 0; i < MIN(limits->len, MOST_ROWS); i++)
        add_watch(self, state, &g_array_index(limits, PlenumLimit, i));
    if (limits->len > MOST_ROWS) {
        guint rest = limits->len - MOST_ROWS;
        g_autofree char *text =
            g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%u more limit is watched under Alarms.",
                                        "%u more limits are watched under Alarms.", rest),
                            rest);
        plenum_parts_add_note(self->list, text);
    }
}

static double measure(PlenumViewState *state, const PlenumLimit *limit)
{
    int slot = plenum_limit_slot(plenum_view_state_result(state), limit->element, limit->quantity);
    return plenum_limit_value(plenum_view_state_sample(state), slot);
}

static gboolean is_broken(const PlenumLimit *limit, const GArray *alarms, double time)
{
    for (guint i = 0; i < alarms->len; i++) {
        const PlenumAlarm *alarm = &g_array_index(alarms, PlenumAlarm, i);
        if (alarm->element == limit->element && alarm->quantity == limit->quantity &&
            alarm->bound == (alarm->is_maximum ? limit->max : limit->min) && alarm->from <= time &&
            time <= alarm->to)
            return TRUE;
    }
    return FALSE;
}

static void show(const Watch *watch, const char *icon, const char *style, const char *meaning)
{
    if (g_strcmp0(gtk_image_get_icon_name(watch->icon), icon) == 0)
        return;
    gtk_image_set_from_icon_name(watch->icon, icon);
    gtk_widget_set_css_classes(GTK_WIDGET(watch->icon), (const char *[]){style, NULL});
    gtk_widget_set_css_classes(GTK_WIDGET(watch->value), (const char *[]){style, "numeric", NULL});
    gtk_widget_set_tooltip_text(GTK_WIDGET(watch->icon), meaning);
    gtk_accessible_update_property(GTK_ACCESSIBLE(watch->icon), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   meaning, -1);
}

static void changed(PlenumView *view, PlenumChange change)
{
    PlenumLimitMonitor *self = PLENUM_LIMIT_MONITOR(view);
    PlenumViewState *state = plenum_view_get_state(view);
    if (change & (PLENUM_CHANGE_CASE | PLENUM_CHANGE_UNITS))
        fill(self, state);
    if (!plenum_view_state_sample(state))
        return;

    double time = plenum_view_state_sample(state)->time;
    g_autoptr(GArray) alarms = plenum_result_dup_alarms(plenum_view_state_result(state));
    for (guint i = 0; i < self->watches->len; i++) {
        const Watch *watch = &g_array_index(self->watches, Watch, i);
        const PlenumLimit *limit = &watch->limit;
        g_autofree char *value =
            plenum_units_format(plenum_view_state_units(state),
                                plenum_limit_dimension(limit->quantity), measure(state, limit));
        gtk_label_set_text(watch->value, value);
        if (time < limit->from || time > limit->to)
            show(watch, "document-open-recent-symbolic", "dim-label", _("Not in force now"));
        else if (is_broken(limit, alarms, time))
            show(watch, "dialog-warning-symbolic", "error", _("Broken"));
        else
            show(watch, "object-select-symbolic", "success", _("Kept"));
    }
}

static void on_activated(PlenumLimitMonitor *self, GtkListBoxRow *row)
{
    const Watch *watch = &g_array_index(self->watches, Watch, gtk_list_box_row_get_index(row));
    plenum_view_state_reveal(plenum_view_get_state(PLENUM_VIEW(self)), watch->limit.element);
}

static void finalize(GObject *object)
{
    g_array_unref(PLENUM_LIMIT_MONITOR(object)->watches);
    G_OBJECT_CLASS(plenum_limit_monitor_parent_class)->finalize(object);
}

static void plenum_limit_monitor_class_init(PlenumLimitMonitorClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
    PLENUM_VIEW_CLASS(klass)->changed = changed;
}

static void plenum_limit_monitor_init(PlenumLimitMonitor *self)
{
    self->watches = g_array_new(FALSE, FALSE, sizeof(Watch));
    self->list = g_object_new(GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE,
                              "show-separators", TRUE, NULL);
    GtkWidget *placeholder = gtk_label_new(_("This scenario has no limits."));
    gtk_widget_add_css_class(placeholder, "dim-label");
    gtk_list_box_set_placeholder(self->list, placeholder);
    g_signal_connect_swapped(self->list, "row-activated", G_CALLBACK(on_activated), self);
    adw_bin_set_child(ADW_BIN(self), g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy",
                                                  GTK_POLICY_NEVER, "child", self->list, NULL));
}
