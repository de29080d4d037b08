#include "watch.h"

#include "board.h"
#include "command.h"
#include "interrupt.h"
#include "physics/explain.h"

#include <curses.h>
#include <glib/gi18n.h>
#include <math.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define FRAME 100          /* ms */
#define LONGEST_FRAME 0.25 /* s: a network that cannot keep up slows the clock, not the keys */
#define REWIND_STEP 900    /* s */
#define MOST_ALARM_LINES 5
#define KEY_ESCAPE 27
#define KEY_CONTROL_D 4

enum {
    PAIR_ALARM = 1
};

typedef struct {
    Shell *shell;
    GPtrArray *ids;
    int first_shown;
    double speed;
    gboolean is_paused, is_over, has_colour;
    GError *fault;
} Watch;

gboolean watch_check_terminal(GError **error)
{
    return (isatty(STDIN_FILENO) && style_is_terminal(STDOUT_FILENO)) ||
           plenum_fail(error, PLENUM_ERROR_INPUT,
                       _("“watch” needs a terminal. In a script, use “advance” and “show”."));
}

static void put_line(int row, int attributes, const char *text)
{
    g_autoptr(GString) fitted = g_string_new(NULL);
    guint width = 0;
    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        g_autofree char *letter = g_strndup(at, g_utf8_next_char(at) - at);
        if (width + style_text_width(letter) >= (guint)COLS)
            break;
        width += style_text_width(letter);
        g_string_append(fitted, g_unichar_iscntrl(g_utf8_get_char(at)) ? " " : letter);
    }
    g_string_append_printf(fitted, "%*s", MAX(0, COLS - 1 - (int)width), "");
    g_autofree char *shown =
        g_get_charset(NULL) ? g_strdup(fitted->str) : g_str_to_ascii(fitted->str, NULL);
    attrset(attributes);
    mvaddstr(row, 0, shown);
}

static int attributes_of(const Watch *self, Style style)
{
    if (style == STYLE_ALARM)
        return (int)(A_BOLD | (self->has_colour ? COLOR_PAIR(PAIR_ALARM) : 0));
    return (int)(style == STYLE_BOLD ? A_BOLD : style == STYLE_FAINT ? A_DIM : A_NORMAL);
}

static void draw_clock(const Watch *self)
{
    const PlenumScenario *scenario = shell_scenario(self->shell);
    double now = live_time(self->shell->live);
    g_autofree char *minute = plenum_time_format(60 * floor(now / 60));
    g_autofree char *end = plenum_time_format(scenario->horizon);
    const char *state = self->fault                ? _("failed")
                        : now >= scenario->horizon ? _("finished")
                        : self->is_paused          ? _("paused")
                                                   : _("running");
    g_autofree char *text =
        g_strdup_printf(" %s:%02d / %s   %g×   %s   %s", minute, (int)fmod(now, 60), end,
                        self->speed, state, scenario->name);
    put_line(0, A_REVERSE, text);
    put_line(LINES - 1, A_REVERSE,
             _(" Space pause   + faster   - slower   ← back 15 min   ↑↓ scroll   q leave"));
}

/* The newest at the top. Returns the row of its heading. */
static int draw_alarms(const Watch *self, PlenumResult *result, double now)
{
    g_autoptr(GArray) alarms = plenum_result_dup_alarms(result);
    int count = (int)MIN(alarms->len, (guint)MIN(MOST_ALARM_LINES, LINES / 5));
    int top = LINES - 2 - count - (self->fault != NULL);
    g_autofree char *title =
        alarms->len ? g_strdup_printf(_("Alarms: %u"), alarms->len) : g_strdup(_("No alarms."));
    put_line(top, A_BOLD, title);
    for (int i = 0; i < count; i++) {
        const PlenumAlarm *alarm = &g_array_index(alarms, PlenumAlarm, alarms->len - 1 - i);
        g_autofree char *text = plenum_alarm_describe(alarm, shell_units(self->shell));
        put_line(top + 1 + i,
                 attributes_of(self, board_alarm_stands(alarm, now) ? STYLE_ALARM : STYLE_PLAIN),
                 text);
    }
    if (self->fault)
        put_line(LINES - 2, attributes_of(self, STYLE_ALARM), self->fault->message);
    return top;
}

static void draw(Watch *self)
{
    struct winsize size = {0};
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && is_term_resized(size.ws_row, size.ws_col))
        resizeterm(size.ws_row, size.ws_col);
    erase();
    PlenumResult *result = live_snapshot(self->shell->live);
    const PlenumSample *sample = plenum_result_sample_at(result, INFINITY);
    int room = MAX(0, draw_alarms(self, result, sample->time) - 3 - BOARD_HEADING_ROWS);
    int count = MIN(room, (int)self->ids->len);
    self->first_shown = CLAMP(self->first_shown, 0, (int)self->ids->len - count);

    g_autoptr(Grid) board =
        board_new(result, sample, (const char *const *)self->ids->pdata + self->first_shown, count,
                  shell_units(self->shell));
    for (guint row = 0; row < grid_count(board); row++) {
        g_autofree char *text = grid_format(board, row);
        put_line(2 + (int)row, attributes_of(self, grid_style(board, row)), text);
    }
    if (count < (int)self->ids->len) {
        g_autofree char *text =
            g_strdup_printf(_("  Elements %d to %d of %u"), self->first_shown + 1,
                            self->first_shown + count, self->ids->len);
        put_line(1, A_DIM, text);
    }
    draw_clock(self);
    refresh();
}

static double next_speed(double speed, gboolean is_faster)
{
    static const double speeds[] = {1, 10, 60, 300, 600, 1800, WATCH_TOP_SPEED};
    guint last = G_N_ELEMENTS(speeds) - 1;
    for (guint i = 0; i <= last; i++)
        if (is_faster ? speeds[i] > speed : speeds[last - i] < speed)
            return speeds[is_faster ? i : last - i];
    return speed;
}

static void go_back(Watch *self)
{
    g_clear_error(&self->fault);
    live_rewind(self->shell->live, MAX(0, live_time(self->shell->live) - REWIND_STEP));
    self->is_paused = TRUE;
    self->is_over = !shell_live(self->shell, &self->fault);
}

static void obey(Watch *self, int key)
{
    if (key == ' ' || key == 'p')
        self->is_paused = !self->is_paused;
    else if (key == '+' || key == '=' || key == '-')
        self->speed = next_speed(self->speed, key != '-');
    else if (key == KEY_LEFT)
        go_back(self);
    else if (key == KEY_UP || key == KEY_DOWN)
        self->first_shown += key == KEY_UP ? -1 : 1;
    else if (key == KEY_PPAGE || key == KEY_NPAGE)
        self->first_shown += key == KEY_PPAGE ? -LINES / 2 : LINES / 2;
    else if (key == 'q' || key == KEY_ESCAPE || key == KEY_CONTROL_D)
        self->is_over = TRUE;
}

static void follow_clock(Watch *self)
{
    g_autoptr(Interrupt) interrupt = interrupt_new();
    GCancellable *cancellable = interrupt_cancellable(interrupt);
    Live *live = self->shell->live;
    double goal = live_time(live);
    gint64 before = g_get_monotonic_time();
    while (!self->is_over && !g_cancellable_is_cancelled(cancellable) && isatty(STDIN_FILENO)) {
        draw(self);
        int key = getch();
        gint64 now = g_get_monotonic_time();
        if (self->is_paused || self->fault)
            goal = live_time(live);
        else
            goal += self->speed * MIN(LONGEST_FRAME, (double)(now - before) / G_TIME_SPAN_SECOND);
        before = now;
        /* Whole seconds, or whole minutes at speed, are times that a person can name. */
        double grain = self->speed >= 300 ? 60 : 1;
        if (!self->fault)
            live_advance(live, grain * floor(goal / grain), cancellable, &self->fault);
        obey(self, key);
    }
    if (g_cancellable_is_cancelled(cancellable))
        g_clear_error(&self->fault);
}

gboolean watch_run(Shell *shell, const char *const *ids, double speed, GError **error)
{
    SCREEN *screen = newterm(NULL, stdout, stdin);
    if (!screen)
        return plenum_fail(error, PLENUM_ERROR_FAILED,
                           _("This kind of terminal is not known. Check the variable TERM."));
    g_autoptr(GPtrArray) shown =
        *ids ? g_ptr_array_new() : board_list_elements(live_snapshot(shell->live));
    for (const char *const *id = ids; *id; id++)
        g_ptr_array_add(shown, (gpointer)*id);
    Watch self = {.shell = shell,
                  .ids = shown,
                  .speed = speed,
                  .has_colour = style_has_colour() && has_colors()};
    if (self.has_colour) {
        start_color();
        use_default_colors();
        init_pair(PAIR_ALARM, COLOR_RED, -1);
    }
    cbreak();
    noecho();
    keypad(stdscr, TRUE);
    curs_set(0);
    set_escdelay(FRAME);
    timeout(FRAME);

    follow_clock(&self);
    endwin();
    delscreen(screen);
    return command_conclude(self.fault, error);
}
