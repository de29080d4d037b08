#pragma once

#include "model/linkage.h"

#include <gio/gio.h>

PLENUM_BEGIN_DECLS

#define PLENUM_ERROR (plenum_error_quark())

/* Cancelled work reports G_IO_ERROR_CANCELLED instead. Messages are written for users. */
typedef enum {
    PLENUM_ERROR_FAILED,      /* the program or the machine is at fault */
    PLENUM_ERROR_INPUT,       /* the call or a file is wrong */
    PLENUM_ERROR_NO_SOLUTION, /* the network cannot do what is asked of it */
    PLENUM_ERROR_CONFLICT,    /* somebody else changed the project meanwhile */
} PlenumError;

GQuark plenum_error_quark(void);

/* Sets *error and returns FALSE, for `return plenum_fail(...)`. */
gboolean plenum_fail(GError **error, PlenumError code, const char *format, ...) G_GNUC_PRINTF(3, 4);

PLENUM_END_DECLS
