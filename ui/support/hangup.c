/* Debian 13's SUNDIALS loads MPI's libraries, one of which takes SIGHUP for its own debugging. A
 * command would then outlive its terminal. */
#include "hangup.h"

#include <signal.h>
#include <stddef.h>

static struct sigaction inherited; /* the default, or to ignore it as under nohup */

static void note_inherited(void)
{
    sigaction(SIGHUP, NULL, &inherited);
}

/* The loader calls what this section lists before any library's constructor. */
__attribute__((section(".preinit_array"), used)) static void (*const first)(void) = note_inherited;

void plenum_hangup_restore(void)
{
    sigaction(SIGHUP, &inherited, NULL);
}
