#pragma once

#include "model/choice.h"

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

/* Why a run stopped. All of these come as PLENUM_ERROR_NO_SOLUTION. */
typedef enum {
    PLENUM_CAUSE_NONE,           /* no run failed, or release 0.1.0 stored it */
    PLENUM_CAUSE_DEPLETION,      /* a pressure fell to nothing */
    PLENUM_CAUSE_OVERPRESSURE,   /* a pressure rose beyond the gas model */
    PLENUM_CAUSE_UNLIMITED_FLOW, /* nothing limits a flow between two held pressures */
    PLENUM_CAUSE_NUMERICAL, /* the solver found no step; the network may well have a solution */
} PlenumCause;
extern const PlenumChoices plenum_causes;

/* Whether the network, and not the solver, is what fails. */
gboolean plenum_cause_is_physical(PlenumCause cause);

GQuark plenum_error_quark(void);

/* Takes any error, and NULL. */
PlenumCause plenum_error_cause(const GError *error);

/* Sets *error and returns FALSE, for `return plenum_fail(...)`. */
gboolean plenum_fail(GError **error, PlenumError code, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* The same for a run that stops, with the code PLENUM_ERROR_NO_SOLUTION. */
gboolean plenum_fail_by(GError **error, PlenumCause cause, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

PLENUM_END_DECLS
