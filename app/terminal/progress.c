#include "progress.h"

#include "style.h"

#include <unistd.h>

#define BAR_WIDTH 30
#define PAUSE_BETWEEN_DRAWINGS (100 * G_TIME_SPAN_MILLISECOND)
#define ERASE_REST_OF_LINE "\033[K"

Progress progress_start(void)
{
    return (Progress){style_is_terminal(STDERR_FILENO), FALSE,
                      g_get_monotonic_time() + PAUSE_BETWEEN_DRAWINGS};
}

void progress_say(Progress *self, const char *text)
{
    gint64 now = g_get_monotonic_time();
    if (!self->is_wanted || now < self->next_drawing)
        return;
    self->next_drawing = now + PAUSE_BETWEEN_DRAWINGS;
    self->is_drawn = TRUE;
    g_printerr("\r%s" ERASE_REST_OF_LINE, text);
}

void progress_show(Progress *self, double fraction, const char *label)
{
    g_autofree char *bar = g_strnfill((gsize)(CLAMP(fraction, 0, 1) * BAR_WIDTH), '#');
    g_autofree char *text =
        g_strdup_printf("[%-*s] %3.0f %%  %s", BAR_WIDTH, bar, 100 * fraction, label);
    progress_say(self, text);
}

void progress_clear(Progress *self)
{
    if (self->is_drawn)
        g_printerr("\r" ERASE_REST_OF_LINE);
    self->is_drawn = FALSE;
}
