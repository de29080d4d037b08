#include "focus-bin.h"

struct _PlenumFocusBin {
    AdwBin parent_instance;
};

G_DEFINE_FINAL_TYPE(PlenumFocusBin, plenum_focus_bin, ADW_TYPE_BIN)

static void plenum_focus_bin_class_init(PlenumFocusBinClass *klass)
{
    const GtkWidgetClass *plain = g_type_class_peek(GTK_TYPE_WIDGET);
    GTK_WIDGET_CLASS(klass)->focus = plain->focus;
}

static void plenum_focus_bin_init(PlenumFocusBin *self)
{
    gtk_widget_set_focusable(GTK_WIDGET(self), TRUE);
}
