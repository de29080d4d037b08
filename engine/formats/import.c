#include "formats/import.h"

#include "formats/gaslib-private.h"

PlenumCase *plenum_import(const char *network, const char *nomination, GPtrArray *problems,
                          GError **error)
{
    g_autoptr(GPtrArray) notes = problems ? g_ptr_array_ref(problems) : plenum_problems_new();
    return plenum_gaslib_read(network, nomination, notes, error);
}
