#pragma once

#include <gio/gio.h>

/* Opens a window for each file that it is given. */
GApplication *plenum_application_new(void);
