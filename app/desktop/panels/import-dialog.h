/* Asks for another tool's network and, if there is one, its nomination. */
#pragma once

#include "window.h"

#define PLENUM_TYPE_IMPORT_DIALOG (plenum_import_dialog_get_type())
G_DECLARE_FINAL_TYPE(PlenumImportDialog, plenum_import_dialog, PLENUM, IMPORT_DIALOG, AdwWindow)

void plenum_import_dialog_show(PlenumWindow *parent);
