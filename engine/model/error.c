#include "model/error.h"

GQuark plenum_error_quark(void)
{
    return g_quark_from_static_string("plenum-error");
}

gboolean plenum_fail(GError **error, PlenumError code, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(PLENUM_ERROR, code, format, arguments));
    va_end(arguments);
    return FALSE;
}
