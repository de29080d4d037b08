#include "style.h"

#include <sys/ioctl.h>
#include <unistd.h>

#define USUAL_WIDTH 80
#define WIDEST_PARAGRAPH 100

gboolean style_is_terminal(int descriptor)
{
    return isatty(descriptor) && g_strcmp0(g_getenv("TERM"), "dumb") != 0;
}

gboolean style_has_colour(void)
{
    const char *refusal = g_getenv("NO_COLOR");
    return style_is_terminal(STDOUT_FILENO) && !(refusal && *refusal);
}

const char *style_code(Style style)
{
    static const char *const codes[STYLE_FIRST_CURVE + STYLE_N_CURVES] = {
        "\033[0m",  "\033[1m",  "\033[2m",  "\033[1;31m", "\033[32m", "\033[36m",
        "\033[33m", "\033[35m", "\033[32m", "\033[34m",   "\033[31m"};
    return style_has_colour() ? codes[style] : "";
}

guint style_screen_width(void)
{
    struct winsize size = {0};
    return ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col ? size.ws_col : USUAL_WIDTH;
}

guint style_text_width(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    guint width = 0;
    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        gunichar letter = g_utf8_get_char(at);
        width += g_unichar_iszerowidth(letter) ? 0 : 1 + g_unichar_iswide(letter);
    }
    return width;
}

void style_print_line(Style style, const char *text)
{
    g_print("%s%s%s\n", style_code(style), text, style_code(STYLE_PLAIN));
}

void style_print_wrapped(const char *text, guint indent)
{
    guint width = MIN(style_screen_width() - 1, WIDEST_PARAGRAPH);
    g_auto(GStrv) paragraphs = g_strsplit(text, "\n", -1);
    g_autoptr(GString) out = g_string_new(NULL);
    for (GStrv paragraph = paragraphs; *paragraph; paragraph++) {
        g_auto(GStrv) words = g_strsplit(*paragraph, " ", -1);
        guint column = 0;
        for (GStrv word = words; *word; word++) {
            guint length = style_text_width(*word);
            if (column && column + 1 + length > width) {
                g_string_append_c(out, '\n');
                column = 0;
            }
            guint gap = column ? 1 : indent;
            g_string_append_printf(out, "%*s%s", (int)gap, "", *word);
            column += gap + length;
        }
        g_string_append_c(out, '\n');
    }
    g_print("%s", out->str);
}
