#pragma once

#include <glib.h>

/* A path under the `shared` folder beside the checkout, or under $PLENUM_SHARED. If it is absent,
 * marks the test as skipped and returns NULL. */
char *shared_file(const char *relative);
