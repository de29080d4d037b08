#pragma once

#include <gtk/gtk.h>

void plenum_preferences_show(GtkWindow *parent);
