#include "progress.h"

#include <unistd.h>

#define BAR_WIDTH 30
#define PAUSE_BETWEEN_DRAWINGS (100 * G_TIME_SPAN_MILLISECOND)
#define ERASE_REST_OF_LINE "\033[K"

Progress progress_start(void)
{
    return (Progress){isatty(STDERR_FILENO) && g_strcmp0(g_getenv("TERM"), "dumb") != 0, FALSE,
                      g_get_monotonic_time() + PAUSE_BETWEEN_DRAWINGS};
}

void progress_show(Progress *self, double fraction, const char *label)
{
    gint64 now = g_get_monotonic_time();
    if (!self->is_wanted || now < self->next_drawing)
        return;
    self->next_drawing = now + PAUSE_BETWEEN_DRAWINGS;
    self->is_drawn = TRUE;
    g_autofree char *bar = g_strnfill((gsize)(CLAMP(fraction, 0, 1) * BAR_WIDTH), '#');
    g_printerr("\r[%-*s] %3.0f %%  %s" ERASE_REST_OF_LINE, BAR_WIDTH, bar, 100 * fraction, label);
}

void progress_clear(Progress *self)
{
    if (self->is_drawn)
        g_printerr("\r" ERASE_REST_OF_LINE);
    self->is_drawn = FALSE;
}
