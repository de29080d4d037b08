#include "panel.h"

#include "model/network.h"

#define LABEL_WIDTH 9
#define DOTS_ACROSS 2
#define DOTS_DOWN 4
#define BRAILLE_BLANK 0x2800

static const char marks[PANEL_MOST_CURVES] = {'*', 'o', '+', 'x', '#', '@'};

typedef struct {
    guint8 dots;  /* as Braille numbers them */
    guint8 curve; /* the last that passed through */
} Cell;

/* The middles of the first and last cells stand for the ends of the spans. */
typedef struct {
    PlenumSpan times, values;
    double value_step;
    guint columns, rows, rows_per_step;
    gboolean is_unicode, uses_dots;
    Cell *cells;
} Panel;

/* Cuts a piece of a curve to the span; FALSE if it lies outside. */
static gboolean clip(PlenumSpan times, const Curve *curve, guint index, PlenumPoint *a,
                     PlenumPoint *b)
{
    PlenumPoint from = g_array_index(curve->points, PlenumPoint, index - 1),
                to = g_array_index(curve->points, PlenumPoint, index);
    if (to.x <= times.low || from.x >= times.high || to.x <= from.x || !isfinite(from.y + to.y))
        return FALSE;
    double slope = (to.y - from.y) / (to.x - from.x);
    a->x = MAX(from.x, times.low);
    b->x = MIN(to.x, times.high);
    a->y = from.y + slope * (a->x - from.x);
    b->y = from.y + slope * (b->x - from.x);
    return TRUE;
}

static void choose_scale(Panel *panel, const GArray *curves, guint height)
{
    PlenumSpan values = PLENUM_SPAN_EMPTY;
    PlenumPoint a, b;
    for (const Curve *curve = &g_array_index(curves, Curve, 0);
         curve < &g_array_index(curves, Curve, curves->len); curve++) {
        for (guint i = 1; i < curve->points->len; i++) {
            if (clip(panel->times, curve, i, &a, &b)) {
                plenum_span_include(&values, a.y);
                plenum_span_include(&values, b.y);
            }
        }
    }
    if (values.low > values.high)
        values = (PlenumSpan){0, 1};
    values = plenum_span_at_least(values, MAX(0.1, 1e-4 * fabs(values.high)));

    /* A hair beyond a tick is not worth a whole step more. */
    double step = plenum_axis_step(values.high - values.low, height / 2.0);
    double low = floor(values.low / step + 0.02), high = ceil(values.high / step - 0.02);
    panel->values = (PlenumSpan){low * step, high * step};
    panel->value_step = step;
    panel->rows_per_step = (guint)MAX(1, round(height / (high - low)));
    panel->rows = (guint)(high - low) * panel->rows_per_step + 1;
}

/* In cells from the top left corner. */
static PlenumPoint place(const Panel *panel, PlenumPoint point)
{
    return (PlenumPoint){0.5 + plenum_span_share(panel->times, point.x) * (panel->columns - 1),
                         0.5 + (1 - plenum_span_share(panel->values, point.y)) * (panel->rows - 1)};
}

static void draw_line(Panel *panel, PlenumPoint a, PlenumPoint b, guint curve)
{
    static const guint8 bits[DOTS_DOWN][DOTS_ACROSS] = {
        {0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
    guint steps = 1 + (guint)MAX(DOTS_ACROSS * fabs(b.x - a.x), DOTS_DOWN * fabs(b.y - a.y));
    for (guint i = 0; i <= steps; i++) {
        double across = DOTS_ACROSS * (a.x + (b.x - a.x) * i / steps),
               down = DOTS_DOWN * (a.y + (b.y - a.y) * i / steps);
        /* The nudge keeps rounding noise about a tick's value on one line of dots. */
        guint x = (guint)CLAMP(across, 0, panel->columns * DOTS_ACROSS - 1),
              y = (guint)CLAMP(down - 0.25, 0, panel->rows * DOTS_DOWN - 1);
        Cell *cell = &panel->cells[y / DOTS_DOWN * panel->columns + x / DOTS_ACROSS];
        cell->dots |= bits[y % DOTS_DOWN][x % DOTS_ACROSS];
        cell->curve = curve;
    }
}

static void print_legend(const Panel *panel, const char *title, const GArray *curves)
{
    g_print("%s%s%s", style_code(STYLE_BOLD), title, style_code(STYLE_PLAIN));
    for (guint i = 0; i < curves->len; i++) {
        char mark[] = {marks[i], '\0'};
        g_print("   %s%s %s%s", style_code(STYLE_FIRST_CURVE + i), panel->uses_dots ? "⠒⠒" : mark,
                g_array_index(curves, Curve, i).name, style_code(STYLE_PLAIN));
    }
    g_print("\n");
}

static void print_row(const Panel *panel, guint row)
{
    g_autoptr(GString) line = g_string_new(NULL);
    guint ticks_down = row / panel->rows_per_step;
    double value =
        (round(panel->values.high / panel->value_step) - ticks_down) * panel->value_step + 0.0;
    int decimals = (int)MAX(0, ceil(-log10(panel->value_step) - 1e-9));
    if (row % panel->rows_per_step)
        g_string_printf(line, "%*s %s", LABEL_WIDTH, "", panel->is_unicode ? "│" : "|");
    else
        g_string_printf(line, "%*.*f %s", LABEL_WIDTH, decimals, value,
                        panel->is_unicode ? "┤" : "+");

    int coloured = -1;
    for (guint column = 0; column < panel->columns; column++) {
        Cell cell = panel->cells[row * panel->columns + column];
        if (cell.dots && cell.curve != coloured) {
            coloured = cell.curve;
            g_string_append(line, style_code(STYLE_FIRST_CURVE + cell.curve));
        }
        g_string_append_unichar(line, !cell.dots         ? ' '
                                      : panel->uses_dots ? BRAILLE_BLANK + cell.dots
                                                         : marks[cell.curve]);
    }
    g_print("%s%s\n", g_strchomp(line->str), style_code(STYLE_PLAIN));
}

static void print_time_axis(const Panel *panel)
{
    const char *corner = panel->is_unicode ? "└" : "+", *dash = panel->is_unicode ? "─" : "-",
               *tick = panel->is_unicode ? "┬" : "+";
    double step = plenum_axis_time_step(panel->times.high - panel->times.low,
                                        panel->columns / (panel->times.high >= 86400 ? 10.0 : 9.0));
    double time = ceil(panel->times.low / step) * step;
    g_autoptr(GString) axis = g_string_new(NULL);
    g_autoptr(GString) labels = g_string_new(NULL);
    for (guint column = 0; column < panel->columns; column++) {
        gboolean is_tick =
            time <= panel->times.high && (guint)place(panel, (PlenumPoint){time, 0}).x <= column;
        g_string_append(axis, is_tick ? tick : dash);
        if (!is_tick)
            continue;
        g_autofree char *label = plenum_time_format(time);
        int gap = (int)(LABEL_WIDTH + 2 + column - strlen(label) / 2) - (int)labels->len;
        if (gap > 0)
            g_string_append_printf(labels, "%*s%s", gap, "", label);
        time += step;
    }
    g_print("%*s %s%s\n%s\n", LABEL_WIDTH, "", corner, axis->str, labels->str);
}

void panel_print(const char *title, const GArray *curves, PlenumSpan times, guint height)
{
    Panel panel = {.times = times,
                   .columns = CLAMP(style_screen_width(), 40, 160) - LABEL_WIDTH - 7,
                   .is_unicode = g_get_charset(NULL)};
    panel.uses_dots = panel.is_unicode && (curves->len == 1 || style_has_colour());
    choose_scale(&panel, curves, height);
    g_autofree Cell *cells = g_new0(Cell, panel.columns * panel.rows);
    panel.cells = cells;

    PlenumPoint a, b;
    for (guint i = 0; i < curves->len; i++)
        for (guint k = 1; k < g_array_index(curves, Curve, i).points->len; k++)
            if (clip(times, &g_array_index(curves, Curve, i), k, &a, &b))
                draw_line(&panel, place(&panel, a), place(&panel, b), i);

    print_legend(&panel, title, curves);
    for (guint row = 0; row < panel.rows; row++)
        print_row(&panel, row);
    print_time_axis(&panel);
}
