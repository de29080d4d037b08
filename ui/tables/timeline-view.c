/* What the timeline's table adds to the others. */
#include "edit/operations.h"
#include "formats/timeline-table.h"
#include "row-effects-private.h"
#include "table-private.h"
#include "tables.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define HOUR 3600 /* s */
#define MOST_MESSAGES 3

struct _PlenumTimelineTable {
    PlenumTable parent_instance;
    PlenumEffects *effects; /* of the state's result if that is complete, or NULL */
};

G_DEFINE_FINAL_TYPE(PlenumTimelineTable, plenum_timeline_table, PLENUM_TYPE_TABLE)

static const char *explain_idle(PlenumTable *table, guint index)
{
    PlenumEffects *effects = PLENUM_TIMELINE_TABLE(table)->effects;
    if (!effects)
        return NULL;
    PlenumRecord record = plenum_lines_record(plenum_table_get_private(table)->lines, index);
    return plenum_effect_explain(plenum_effects_judge(effects, &record.row));
}

static gboolean has_rival(const PlenumTracks *tracks, const PlenumRow *row, double shift)
{
    const PlenumRow *last =
        plenum_track_row(plenum_tracks_find(tracks, row->element, row->quantity), row->time + shift,
                         PLENUM_SIDE_AFTER);
    return last && last->time == row->time + shift;
}

/* After the originals, by whole hours, where their times are free. The rows are in order. */
static void place_copies(PlenumTable *table, GArray *records)
{
    const PlenumTracks *tracks =
        plenum_view_state_tracks(plenum_view_get_state(PLENUM_VIEW(table)));
    PlenumRow *rows = &g_array_index(records, PlenumRow, 0);
    double shift = HOUR * (floor((rows[records->len - 1].time - rows[0].time) / HOUR) + 1);
    /* An hour may vanish beside an absurdly late time. */
    for (guint i = 0; i < records->len && rows[i].time + shift + HOUR > rows[i].time + shift;) {
        if (has_rival(tracks, &rows[i++], shift)) {
            shift += HOUR;
            i = 0;
        }
    }
    for (guint i = 0; i < records->len; i++)
        rows[i].time += shift;
}

static void make_room(PlenumScenario *scenario, const GArray *records)
{
    g_autoptr(PlenumTracks) coming = plenum_tracks_new(records);
    g_autoptr(GArray) rivals = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < scenario->timeline->len; i++)
        if (has_rival(coming, &g_array_index(scenario->timeline, PlenumRow, i), 0))
            g_array_append_val(rivals, i);
    plenum_edit_delete_rows(scenario, (const guint *)rivals->data, rivals->len);
}

static char *copy(PlenumTable *table, const GArray *records)
{
    const PlenumUnits *units = plenum_view_state_units(plenum_view_get_state(PLENUM_VIEW(table)));
    return g_string_free(plenum_timeline_table_format(records, units, '\t'), FALSE);
}

static GStrv split_first_line(const char *text)
{
    text += strspn(text, "\r\n");
    g_autofree char *line = g_strndup(text, strcspn(text, "\r\n"));
    return g_strsplit(line, "\t", -1);
}

static gboolean has_headings(const char *text)
{
    g_auto(GStrv) cells = split_first_line(text);
    g_autofree char *line = g_strjoinv("\t", cells);
    double time;
    return strpbrk(line, "\t,;|") && !plenum_time_parse(cells[0], &time, NULL) &&
           (strcasestr(line, "time") || strcasestr(line, "date"));
}

/* Copied rows have their unit where the grid has the change. */
static gboolean has_unit_column(Table *self, const char *text)
{
    g_auto(GStrv) cells = split_first_line(text);
    guint width = g_strv_length(cells);
    const char *fifth = width > PLENUM_ROW_CHANGE ? cells[PLENUM_ROW_CHANGE] : NULL;
    PlenumRecord record = {0};
    return fifth &&
           (*fifth ? !self->kind->parse(self->state, &record, PLENUM_ROW_CHANGE, fifth, NULL)
                   : width > PLENUM_ROW_HIDDEN);
}

static char *move_units_last(const char *text)
{
    static const guint order[] = {0, 1, 2, 3, 5, 6, 4};
    GString *moved = g_string_new(NULL);
    g_auto(GStrv) lines = g_strsplit_set(text, "\r\n", -1);
    for (GStrv line = lines; *line; line++) {
        g_auto(GStrv) cells = g_strsplit(*line, "\t", -1);
        for (guint i = 0; i < G_N_ELEMENTS(order); i++)
            g_string_append_printf(moved, "%s%c",
                                   order[i] < g_strv_length(cells) ? cells[order[i]] : "",
                                   i + 1 < G_N_ELEMENTS(order) ? '\t' : '\n');
    }
    return g_string_free(moved, FALSE);
}

/* A table with headings is read as an import would be; rows without are left to the grid. */
static char *paste(PlenumTable *table, const char *text)
{
    Table *self = plenum_table_get_private(table);
    g_autoptr(GPtrArray) problems = plenum_problems_new();
    g_autoptr(GError) error = NULL;
    PlenumTableOptions options = {.units = plenum_view_state_units(self->state)};
    g_autoptr(GArray) rows = plenum_timeline_table_parse(
        text, _("Clipboard"), plenum_view_state_case(self->state),
        plenum_view_state_scenario(self->state), &options, problems, &error);
    if (rows)
        plenum_table_append(self, rows, _("Paste Rows"));
    else if (has_headings(text))
        plenum_table_refuse(self, error->message);
    else
        return has_unit_column(self, text) ? move_units_last(text) : g_strdup(text);
    for (guint i = 0; i < MIN(problems->len, MOST_MESSAGES); i++)
        plenum_view_state_notify(self->state, ((const PlenumProblem *)problems->pdata[i])->message);
    return NULL;
}

/* Sets the flag in all selected rows, or clears it if all have it. */
static void toggle(GSimpleAction *action, GVariant *unused, gpointer table)
{
    Table *self = table;
    gboolean is_ramp = g_str_equal(g_action_get_name(G_ACTION(action)), "ramp"), is_set = FALSE;
    plenum_table_end_edit(self, PLENUM_EXIT_AWAY);
    g_autoptr(GArray) indices = plenum_table_dup_selected_indices(self);
    GArray *timeline = plenum_view_state_begin_edit(
                           self->state, is_ramp ? _("Step or Ramp") : _("Hide or Show Rows"), NULL)
                           ->timeline;
    for (guint i = 0; i < indices->len; i++) {
        const PlenumRow *row =
            &g_array_index(timeline, PlenumRow, g_array_index(indices, guint, i));
        is_set |= is_ramp ? !row->ramp && row->quantity != PLENUM_QUANTITY_MODE : !row->hidden;
    }
    for (guint i = 0; i < indices->len; i++) {
        PlenumRow *row = &g_array_index(timeline, PlenumRow, g_array_index(indices, guint, i));
        if (is_ramp)
            row->ramp = is_set && row->quantity != PLENUM_QUANTITY_MODE;
        else
            row->hidden = is_set;
    }
    plenum_view_state_commit(self->state);
}

static gboolean is_exercise(const PlenumScenario *scenario)
{
    for (guint i = 0; i < scenario->timeline->len; i++)
        if (g_array_index(scenario->timeline, PlenumRow, i).hidden)
            return TRUE;
    return scenario->exercise.briefing != NULL;
}

/* Returns whether they have changed. */
static gboolean update_effects(PlenumTimelineTable *self, PlenumResult *result)
{
    if (result && plenum_result_outcome(result) != PLENUM_OUTCOME_COMPLETE)
        result = NULL;
    if (result == (self->effects ? plenum_effects_result(self->effects) : NULL))
        return FALSE;
    g_clear_pointer(&self->effects, plenum_effects_free);
    self->effects = result ? plenum_effects_new(result) : NULL;
    return TRUE;
}

static void changed(PlenumView *view, PlenumChange change)
{
    PlenumViewState *state = plenum_view_get_state(view);
    Table *table = plenum_table_get_private(PLENUM_TABLE(view));
    gboolean has_new_marks =
        update_effects(PLENUM_TIMELINE_TABLE(view), plenum_view_state_result(state));
    if (change & PLENUM_CHANGE_INPUT) {
        gboolean shows_hidden =
            plenum_view_state_editor(state) && is_exercise(plenum_view_state_scenario(state));
        gtk_column_view_column_set_visible(table->columns->pdata[PLENUM_ROW_HIDDEN], shows_hidden);
        if (!shows_hidden && table->column == PLENUM_ROW_HIDDEN) {
            plenum_table_close_editor(table);
            table->column = PLENUM_ROW_CHANGE;
        }
    }
    PLENUM_VIEW_CLASS(plenum_timeline_table_parent_class)->changed(view, change);
    if (has_new_marks)
        plenum_table_refresh(table);
}

static void finalize(GObject *object)
{
    g_clear_pointer(&PLENUM_TIMELINE_TABLE(object)->effects, plenum_effects_free);
    G_OBJECT_CLASS(plenum_timeline_table_parent_class)->finalize(object);
}

static void plenum_timeline_table_class_init(PlenumTimelineTableClass *klass)
{
    PlenumTableClass *table_class = PLENUM_TABLE_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    PLENUM_VIEW_CLASS(klass)->changed = changed;
    table_class->kind = &plenum_timeline_kind;
    table_class->explain_idle = explain_idle;
    table_class->place_copies = place_copies;
    table_class->make_room = make_room;
    table_class->copy = copy;
    table_class->paste = paste;
}

static void plenum_timeline_table_init(PlenumTimelineTable *self)
{
    static const GActionEntry entries[] = {{"ramp", toggle}, {"hide", toggle}};
    Table *table = plenum_table_get_private(PLENUM_TABLE(self));
    g_action_map_add_action_entries(G_ACTION_MAP(table->actions), entries, G_N_ELEMENTS(entries),
                                    table);
    plenum_table_add_shortcut(table, "<Control>r", "ramp");
    plenum_table_add_shortcut(table, "<Control>h", "hide");
}
