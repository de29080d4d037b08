/* What the terminal on standard output can show. */
#pragma once

#include <glib.h>

typedef enum {
    STYLE_PLAIN,
    STYLE_BOLD,
    STYLE_FAINT,
    STYLE_ALARM,
    STYLE_GOOD,
    STYLE_FIRST_CURVE,
} Style;

#define STYLE_N_CURVES 6

/* Whether this file descriptor is a terminal that understands escape sequences. */
gboolean style_is_terminal(int descriptor);

/* Only on a terminal, and not if NO_COLOR is set. */
gboolean style_has_colour(void);

/* The sequence that switches to this style, or "" without colour. */
const char *style_code(Style style);

/* In columns: the terminal's, or 80. */
guint style_screen_width(void);
guint style_text_width(const char *text);

/* Print a line, or paragraphs that are broken between words to fit the screen. */
void style_print_line(Style style, const char *text);
void style_print_wrapped(const char *text, guint indent);
