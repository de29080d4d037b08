/* What a window shows until it has a document: work left by a crash, recent files, examples and
 * lessons. Its rows activate the window's actions. */
#pragma once

#include <adwaita.h>

#define PLENUM_TYPE_START_PAGE (plenum_start_page_get_type())
G_DECLARE_FINAL_TYPE(PlenumStartPage, plenum_start_page, PLENUM, START_PAGE, AdwBin)
