#pragma once

/* Gives SIGHUP back the handling that the program was started with. Call it first in main(). */
void plenum_hangup_restore(void);
