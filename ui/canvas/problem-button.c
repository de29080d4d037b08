#include "problem-button.h"

#include "element-list.h"

#include <glib/gi18n-lib.h>

#define MOST_ROWS 50

struct _PlenumProblemButton {
    PlenumView parent_instance;
    GtkMenuButton *button;
    GtkImage *icon;
    GtkLabel *count;
    GtkListBox *list;
};

G_DEFINE_FINAL_TYPE(PlenumProblemButton, plenum_problem_button, PLENUM_TYPE_VIEW)

static void show_severity(GtkWidget *icon, PlenumSeverity severity)
{
    gboolean is_error = severity == PLENUM_SEVERITY_ERROR;
    gtk_image_set_from_icon_name(GTK_IMAGE(icon),
                                 is_error ? "dialog-error-symbolic" : "dialog-warning-symbolic");
    gtk_widget_set_css_classes(icon, (const char *[]){is_error ? "error" : "warning", NULL});
}

static void fill_list(GtkMenuButton *button, gpointer view)
{
    PlenumProblemButton *self = view;
    PlenumViewState *state = plenum_view_get_state(PLENUM_VIEW(self));
    const GPtrArray *problems = plenum_view_state_problems(state);
    guint count = 0;
    plenum_list_box_clear(self->list);
    for (int severity = PLENUM_SEVERITY_ERROR; severity >= PLENUM_SEVERITY_WARNING; severity--) {
        for (guint i = 0; i < problems->len; i++) {
            const PlenumProblem *problem = problems->pdata[i];
            if ((int)problem->severity != severity || ++count > MOST_ROWS)
                continue;
            GtkWidget *icon = gtk_image_new();
            show_severity(icon, severity);
            plenum_element_list_add(self->list, problem->element, icon,
                                    g_object_new(GTK_TYPE_LABEL, "label", problem->message,
                                                 "xalign", 0.0, "wrap", TRUE, "wrap-mode",
                                                 PANGO_WRAP_WORD_CHAR, "width-chars", 50,
                                                 "max-width-chars", 50, NULL));
        }
    }
    plenum_element_list_add_rest(self->list, count - MIN(count, MOST_ROWS));
}

static void on_row_activated(PlenumProblemButton *self, GtkListBoxRow *row)
{
    gtk_menu_button_popdown(self->button);
    plenum_element_list_follow(row, plenum_view_get_state(PLENUM_VIEW(self)));
}

static void changed(PlenumView *view, PlenumChange change)
{
    PlenumProblemButton *self = PLENUM_PROBLEM_BUTTON(view);
    PlenumViewState *state = plenum_view_get_state(view);
    if (!(change & PLENUM_CHANGE_INPUT))
        return;
    /* An empty sheet is a beginning, not a fault. */
    gboolean is_checked =
        plenum_view_state_editor(state) && plenum_view_state_network(state)->nodes->len;
    const GPtrArray *problems = is_checked ? plenum_view_state_problems(state) : NULL;
    guint count = 0;
    PlenumSeverity worst = PLENUM_SEVERITY_WARNING;
    for (guint i = 0; problems && i < problems->len; i++) {
        const PlenumProblem *problem = problems->pdata[i];
        count += problem->severity >= PLENUM_SEVERITY_WARNING;
        worst = MAX(worst, problem->severity);
    }
    g_autofree char *text =
        g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%u Problem", "%u Problems", count), count);
    gtk_label_set_text(self->count, text);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   text, -1);
    show_severity(GTK_WIDGET(self->icon), worst);
    gtk_menu_button_popdown(self->button);
    gtk_widget_set_visible(GTK_WIDGET(self), count > 0);
}

static void plenum_problem_button_class_init(PlenumProblemButtonClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    PLENUM_VIEW_CLASS(klass)->changed = changed;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/org/plenum/Plenum/problem-button.ui");
    gtk_widget_class_bind_template_child(widget_class, PlenumProblemButton, button);
    gtk_widget_class_bind_template_child(widget_class, PlenumProblemButton, icon);
    gtk_widget_class_bind_template_child(widget_class, PlenumProblemButton, count);
    gtk_widget_class_bind_template_child(widget_class, PlenumProblemButton, list);
    gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
}

static void plenum_problem_button_init(PlenumProblemButton *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_menu_button_set_create_popup_func(self->button, fill_list, self, NULL);
}
