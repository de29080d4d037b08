/* A progress bar on standard error, if that is a terminal and the work takes a while. */
#pragma once

#include <glib.h>

typedef struct {
    gboolean is_wanted;
    gboolean is_drawn;
    gint64 next_drawing; /* µs, monotonic */
} Progress;

Progress progress_start(void);
void progress_show(Progress *self, double fraction, const char *label);

/* A line of text in the bar's place. */
void progress_say(Progress *self, const char *text);
void progress_clear(Progress *self);
