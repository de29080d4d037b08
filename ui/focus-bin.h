/* A bin that takes the focus itself when Tab reaches it, which a newer AdwBin never does. */
#pragma once

#include <adwaita.h>

#define PLENUM_TYPE_FOCUS_BIN (plenum_focus_bin_get_type())
G_DECLARE_FINAL_TYPE(PlenumFocusBin, plenum_focus_bin, PLENUM, FOCUS_BIN, AdwBin)
