#pragma once

/* Lets SQLite work on files that come through Flatpak's document portal, and find their journals
 * from outside. It does nothing for a user who has never run the Flatpak. Call it once in main(),
 * before any project is opened. */
void plenum_portal_init(void);
