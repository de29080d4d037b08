#pragma once

/* Lets SQLite work on files that come through Flatpak's document portal, and does nothing outside
 * a Flatpak. Call it once in main(), before any project is opened. */
void plenum_portal_init(void);
