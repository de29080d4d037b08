#define _POSIX_C_SOURCE 200809L
#include "turns.h"

#include <time.h>

static Turns turns;
static Duration turn_began;

static Duration now(void)
{
    struct timespec used;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &used);
    return (Duration){used.tv_sec * 1e3 + used.tv_nsec / 1e6, g_get_monotonic_time() / 1e3};
}

static void end_turn(void)
{
    Duration end = now();
    Duration turn = {end.processor - turn_began.processor, end.wall - turn_began.wall};
    turns.total = (Duration){turns.total.processor + turn.processor, turns.total.wall + turn.wall};
    turns.longest = (Duration){MAX(turns.longest.processor, turn.processor),
                               MAX(turns.longest.wall, turn.wall)};
    turn_began = end;
}

static int poll_between_turns(GPollFD *files, guint count, int timeout)
{
    end_turn();
    int outcome = g_poll(files, count, timeout);
    turn_began = now();
    return outcome;
}

void turns_start(void)
{
    g_main_context_set_poll_func(NULL, poll_between_turns);
    turns = (Turns){0};
    turn_began = now();
}

Turns turns_so_far(void)
{
    end_turn();
    return turns;
}
