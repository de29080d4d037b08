#include "time-bar.h"

#include <math.h>

#define FRAME_INTERVAL 80 /* ms */
#define MOST_FRAMES 240   /* for a whole run */

struct _PlenumTimeBar {
    PlenumView parent_instance;
    GtkButton *play;
    GtkRange *slider;
    GtkLabel *clock;
    guint timer;
};

G_DEFINE_FINAL_TYPE(PlenumTimeBar, plenum_time_bar, PLENUM_TYPE_VIEW)

static void stop(PlenumTimeBar *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    gtk_button_set_icon_name(self->play, "media-playback-start-symbolic");
}

static gboolean is_at_end(PlenumViewState *state)
{
    return plenum_view_state_time(state) >= plenum_view_state_time_reached(state);
}

/* The scenario that ran, since the one on show may have been edited. Needs a result. */
static const PlenumScenario *scenario_run(PlenumViewState *state)
{
    return plenum_case_scenario(plenum_result_input(plenum_view_state_result(state)), 0);
}

static double end_of_slider(PlenumViewState *state)
{
    return plenum_view_state_sample(state) ? scenario_run(state)->horizon
                                           : plenum_view_state_horizon(state);
}

static gboolean play_frame(gpointer view)
{
    PlenumViewState *state = plenum_view_get_state(view);
    double step = scenario_run(state)->output_step;
    double stride = step * ceil(end_of_slider(state) / step / MOST_FRAMES);
    plenum_view_state_set_time(state, plenum_view_state_time(state) + stride);
    if (is_at_end(state))
        stop(view);
    return G_SOURCE_CONTINUE;
}

void plenum_time_bar_toggle_play(PlenumTimeBar *self)
{
    PlenumViewState *state = plenum_view_get_state(PLENUM_VIEW(self));
    if (self->timer || !plenum_view_state_sample(state)) {
        stop(self);
        return;
    }
    if (is_at_end(state))
        plenum_view_state_set_time(state, 0);
    self->timer = g_timeout_add(FRAME_INTERVAL, play_frame, self);
    gtk_button_set_icon_name(self->play, "media-playback-pause-symbolic");
}

static gboolean on_slide(PlenumView *view, GtkScrollType scroll, double time)
{
    PlenumViewState *state = plenum_view_get_state(view);
    if (!plenum_view_state_sample(state))
        return GDK_EVENT_STOP;
    double step = scenario_run(state)->output_step;
    gboolean is_end = time >= end_of_slider(state);
    plenum_view_state_set_time(state, is_end ? time : step * round(time / step));
    return GDK_EVENT_STOP;
}

static void changed(PlenumView *view, PlenumChange change)
{
    PlenumTimeBar *self = PLENUM_TIME_BAR(view);
    PlenumViewState *state = plenum_view_get_state(view);
    gboolean has_samples = plenum_view_state_sample(state) != NULL;
    g_autofree char *clock = plenum_time_format(plenum_view_state_time(state));

    if (has_samples) {
        double step = scenario_run(state)->output_step;
        gtk_range_set_increments(self->slider, step, 10 * step);
    } else {
        stop(self);
    }
    gtk_widget_set_sensitive(GTK_WIDGET(self), has_samples);
    gtk_range_set_range(self->slider, 0, end_of_slider(state));
    gtk_range_set_fill_level(self->slider, plenum_view_state_time_reached(state));
    gtk_range_set_value(self->slider, plenum_view_state_time(state));
    gtk_label_set_text(self->clock, clock);
}

static void dispose(GObject *object)
{
    g_clear_handle_id(&PLENUM_TIME_BAR(object)->timer, g_source_remove);
    G_OBJECT_CLASS(plenum_time_bar_parent_class)->dispose(object);
}

static void plenum_time_bar_class_init(PlenumTimeBarClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = dispose;
    PLENUM_VIEW_CLASS(klass)->changed = changed;
    gtk_widget_class_set_template_from_resource(widget_class, "/org/plenum/Plenum/time-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, PlenumTimeBar, play);
    gtk_widget_class_bind_template_child(widget_class, PlenumTimeBar, slider);
    gtk_widget_class_bind_template_child(widget_class, PlenumTimeBar, clock);
    gtk_widget_class_bind_template_callback(widget_class, plenum_time_bar_toggle_play);
    gtk_widget_class_bind_template_callback(widget_class, on_slide);
}

static void plenum_time_bar_init(PlenumTimeBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
