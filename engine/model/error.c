/* The library's error domain. It is an extended one: each GError of it has room for a cause. */
#include "model/error.h"

#include <glib/gi18n-lib.h>

PLENUM_DEFINE_CHOICES(plenum_causes, {"", ""}, {"depletion", N_("lack of gas")},
                      {"overpressure", N_("overpressure")},
                      {"unlimited_flow", N_("unlimited flow")},
                      {"numerical", N_("numerical failure")});

typedef struct {
    PlenumCause cause;
} PlenumErrorPrivate;

static void plenum_error_private_init(PlenumErrorPrivate *own)
{
    own->cause = PLENUM_CAUSE_NONE;
}

static void plenum_error_private_copy(const PlenumErrorPrivate *from, PlenumErrorPrivate *to)
{
    *to = *from;
}

static void plenum_error_private_clear(PlenumErrorPrivate *own)
{
}

G_DEFINE_EXTENDED_ERROR(PlenumError, plenum_error)

gboolean plenum_cause_is_physical(PlenumCause cause)
{
    return cause != PLENUM_CAUSE_NONE && cause != PLENUM_CAUSE_NUMERICAL;
}

PlenumCause plenum_error_cause(const GError *error)
{
    return error && error->domain == PLENUM_ERROR ? plenum_error_get_private(error)->cause
                                                  : PLENUM_CAUSE_NONE;
}

gboolean plenum_fail_by(GError **error, PlenumCause cause, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    GError *failure = g_error_new_valist(PLENUM_ERROR, PLENUM_ERROR_NO_SOLUTION, format, arguments);
    va_end(arguments);
    plenum_error_get_private(failure)->cause = cause;
    g_propagate_error(error, failure);
    return FALSE;
}

gboolean plenum_fail(GError **error, PlenumError code, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(PLENUM_ERROR, code, format, arguments));
    va_end(arguments);
    return FALSE;
}
