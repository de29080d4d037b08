#include "choose.h"

#include "driver.h"

void choose(GtkWidget *drop_down, const char *text)
{
    GtkStringList *list = GTK_STRING_LIST(gtk_drop_down_get_model(GTK_DROP_DOWN(drop_down)));
    driver_click(drop_down);
    wait_until(driver_find_type(drop_down, GTK_TYPE_POPOVER));
    driver_settle(drop_down);
    driver_keys("Home");
    for (guint i = 0; !g_str_equal(gtk_string_list_get_string(list, i), text); i++)
        driver_keys("Down");
    driver_keys("Return");
    leave_popover(drop_down);
}

void leave_popover(GtkWidget *widget)
{
    GtkWidget *root = GTK_WIDGET(gtk_widget_get_root(widget));
    wait_until(!driver_find_type(root, GTK_TYPE_POPOVER));
    driver_move(root, 1, 1);
}
