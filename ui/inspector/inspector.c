#include "inspector.h"

#include "initial-state.h"
#include "property-form.h"
#include "property.h"
#include "style.h"
#include "summary.h"

#include <glib/gi18n-lib.h>

struct _PlenumInspector {
    PlenumView parent_instance;
    GtkStack *pages;
};

G_DEFINE_FINAL_TYPE(PlenumInspector, plenum_inspector, PLENUM_TYPE_VIEW)

/* The second part may be NULL. */
static void add_page(PlenumInspector *self, const char *name, const char *title, GtkWidget *first,
                     GtkWidget *second)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 9);
    GtkWidget *viewport =
        g_object_new(GTK_TYPE_VIEWPORT, "child", box, "scroll-to-focus", TRUE, NULL);
    gtk_widget_add_css_class(box, "page");
    gtk_box_append(GTK_BOX(box), first);
    if (second)
        gtk_box_append(GTK_BOX(box), second);
    gtk_stack_add_titled(self->pages,
                         g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", viewport,
                                      "hscrollbar-policy", GTK_POLICY_NEVER, NULL),
                         name, title);
}

void plenum_inspector_show_page(PlenumInspector *self, const char *name)
{
    gtk_stack_set_visible_child_name(self->pages, name);
}

static void changed(PlenumView *view, PlenumChange change)
{
    PlenumInspector *self = PLENUM_INSPECTOR(view);
    PlenumViewState *state = plenum_view_get_state(view);
    if (!gtk_stack_get_visible_child(self->pages)) {
        add_page(self, "selection", _("Selection"),
                 g_object_new(PLENUM_TYPE_SUMMARY, "state", state, NULL),
                 plenum_property_form_new(state, plenum_element_sections()));
        add_page(self, "scenario", _("Scenario"),
                 plenum_property_form_new(state, plenum_scenario_sections()),
                 g_object_new(PLENUM_TYPE_INITIAL_STATE, "state", state, NULL));
        add_page(self, "gas", _("Gas"), plenum_property_form_new(state, plenum_gas_sections()),
                 NULL);
    }
    if (change & (PLENUM_CHANGE_SELECTION | PLENUM_CHANGE_REVEAL) &&
        plenum_view_state_selection(state))
        plenum_inspector_show_page(self, "selection");
}

static void plenum_inspector_class_init(PlenumInspectorClass *klass)
{
    PLENUM_VIEW_CLASS(klass)->changed = changed;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(klass), "plenuminspector");
    plenum_style_load("/org/plenum/Plenum/inspector.css");
}

static void plenum_inspector_init(PlenumInspector *self)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    self->pages = g_object_new(GTK_TYPE_STACK, "vexpand", TRUE, NULL);
    gtk_box_append(GTK_BOX(box), g_object_new(GTK_TYPE_STACK_SWITCHER, "stack", self->pages, NULL));
    gtk_box_append(GTK_BOX(box), GTK_WIDGET(self->pages));
    adw_bin_set_child(ADW_BIN(self), box);
    /* Its entries expand within it, but it leaves spare room to its neighbours. */
    gtk_widget_set_hexpand(GTK_WIDGET(self), FALSE);
}
