/* Times the main loop's turns: from the end of one wait for events to the start of the next. */
#pragma once

#include <glib.h>

/* In ms. Processor time is the main thread's, so other programs do not count in it. */
typedef struct {
    double processor;
    double wall;
} Duration;

typedef struct {
    Duration total;
    Duration longest;
} Turns;

/* Starts counting from zero. */
void turns_start(void);
Turns turns_so_far(void);
