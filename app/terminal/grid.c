#include "grid.h"

#define GAP 2

typedef struct {
    Style style;
    GStrv cells;
} Line;

struct Grid {
    GArray *lines;
    GArray *widths; /* guint */
};

static void clear_line(gpointer line)
{
    g_strfreev(((Line *)line)->cells);
}

Grid *grid_new(void)
{
    Grid *self = g_new(Grid, 1);
    *self =
        (Grid){g_array_new(FALSE, FALSE, sizeof(Line)), g_array_new(FALSE, TRUE, sizeof(guint))};
    g_array_set_clear_func(self->lines, clear_line);
    return self;
}

void grid_free(Grid *self)
{
    g_array_unref(self->lines);
    g_array_unref(self->widths);
    g_free(self);
}

void grid_add_cells(Grid *self, Style style, const char *const *cells)
{
    Line line = {style, g_strdupv((GStrv)cells)};
    g_array_append_val(self->lines, line);
    g_array_set_size(self->widths, MAX(self->widths->len, g_strv_length(line.cells)));
    /* A row's last cell may run on, and widens no column. */
    for (guint i = 0; cells[i] && cells[i + 1]; i++) {
        guint *width = &g_array_index(self->widths, guint, i);
        *width = MAX(*width, style_text_width(cells[i]));
    }
}

guint grid_count(const Grid *self)
{
    return self->lines->len;
}

Style grid_style(const Grid *self, guint row)
{
    return g_array_index(self->lines, Line, row).style;
}

char *grid_format(const Grid *self, guint row)
{
    GStrv cells = g_array_index(self->lines, Line, row).cells;
    GString *text = g_string_new(NULL);
    for (guint i = 0; cells[i]; i++) {
        guint padding =
            i ? g_array_index(self->widths, guint, i - 1) - style_text_width(cells[i - 1]) : 0;
        g_string_append_printf(text, "%*s%s", (int)(padding + GAP), "", cells[i]);
    }
    return g_strchomp(g_string_free(text, FALSE));
}

void grid_print(const Grid *self)
{
    for (guint row = 0; row < grid_count(self); row++) {
        g_autofree char *text = grid_format(self, row);
        style_print_line(grid_style(self, row), text);
    }
}

void grid_print_or(const Grid *self, const char *text)
{
    if (grid_count(self) > 1)
        grid_print(self);
    else
        g_print("%s\n", text);
}
