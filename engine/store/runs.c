#include "store/runs-private.h"

#include "model/channel.h"
#include "store/block-private.h"
#include "store/format-1-private.h"
#include "store/input-private.h"
#include "store/seal-private.h"
#include "store/table-private.h"

#include <glib/gi18n-lib.h>

/* Beyond what model/check.h lets a run have, so a file that claims more is damaged. */
#define MOST_POINTS (1 << 26)
#define MOST_VALUES 2e9

/* Bit fields have no offset. */
typedef struct {
    double time;
    const char *element;
    PlenumState state;
    PlenumQuantity holding;
    PlenumQuantity pushing;
} StoredEvent;

static const PlenumTable run_table = {
    "run",
    NULL,
    sizeof(PlenumRunInfo),
    {PLENUM_COLUMN(PlenumRunInfo, scenario, TEXT),
     PLENUM_COLUMN(PlenumRunInfo, stored_at, TEXT),
     PLENUM_COLUMN(PlenumRunInfo, program_version, TEXT),
     {"outcome", PLENUM_COLUMN_CHOICE, offsetof(PlenumRunInfo, outcome), &plenum_outcomes},
     PLENUM_COLUMN(PlenumRunInfo, failure, TEXT_OR_NULL),
     PLENUM_COLUMN(PlenumRunInfo, end_time, REAL),
     PLENUM_COLUMN(PlenumRunInfo, n_samples, COUNT),
     PLENUM_COLUMN(PlenumRunInfo, n_alarms, COUNT),
     {"cause", PLENUM_COLUMN_CHOICE_OR_NULL, offsetof(PlenumRunInfo, cause), &plenum_causes}},
    .never_reuses_ids = TRUE};

/* A row per arc. */
static const PlenumTable profile_table = {
    "profile", "run", sizeof(guint), {{"points", PLENUM_COLUMN_COUNT}}};

static const PlenumTable sample_table = {
    "sample",
    "run",
    sizeof(PlenumSample),
    {PLENUM_COLUMN(PlenumSample, time, REAL), PLENUM_COLUMN(PlenumSample, linepack, REAL),
     PLENUM_COLUMN(PlenumSample, gas_moved, REAL), PLENUM_COLUMN(PlenumSample, mass_error, REAL)}};

static const PlenumTable event_table = {
    "event",
    "run",
    sizeof(StoredEvent),
    {PLENUM_COLUMN(StoredEvent, time, REAL),
     PLENUM_COLUMN(StoredEvent, element, ID),
     {"state", PLENUM_COLUMN_CHOICE, offsetof(StoredEvent, state), &plenum_states},
     {"holding", PLENUM_COLUMN_CHOICE_OR_NULL, offsetof(StoredEvent, holding), &plenum_quantities},
     {"pushing", PLENUM_COLUMN_CHOICE_OR_NULL, offsetof(StoredEvent, pushing),
      &plenum_quantities}}};

static const PlenumTable alarm_table = {
    "alarm",
    "run",
    sizeof(PlenumAlarm),
    {PLENUM_COLUMN(PlenumAlarm, element, ID),
     {"quantity", PLENUM_COLUMN_CHOICE, offsetof(PlenumAlarm, quantity), &plenum_limit_quantities},
     PLENUM_COLUMN(PlenumAlarm, is_maximum, COUNT),
     PLENUM_COLUMN(PlenumAlarm, bound, REAL),
     PLENUM_COLUMN(PlenumAlarm, from, REAL),
     PLENUM_COLUMN(PlenumAlarm, to, REAL),
     PLENUM_COLUMN(PlenumAlarm, worst, REAL),
     PLENUM_COLUMN(PlenumAlarm, worst_time, REAL)}};

static const PlenumTable warning_table = {
    "warning", "run", sizeof(char *), {{"message", PLENUM_COLUMN_TEXT}}};

/* A row per channel in the run's blocks, in their order. The list is not sealed, since migrating
 * adds it to sealed runs; a wrong one does not fit the blocks. */
static const PlenumTable channel_table = {
    "channel", "run", sizeof(PlenumChannel), {{"name", PLENUM_COLUMN_CHOICE, 0, &plenum_channels}}};

void plenum_runs_list_tables(GPtrArray *tables)
{
    const PlenumTable *own[] = {&run_table,   &channel_table, &profile_table, &sample_table,
                                &event_table, &alarm_table,   &warning_table};
    for (guint i = 0; i < G_N_ELEMENTS(own); i++)
        g_ptr_array_add(tables, (gpointer)own[i]);
}

static void write_channels(PlenumDatabase *db, gint64 run, guint count)
{
    g_autoptr(PlenumCursor) cursor = plenum_cursor_new(db, &channel_table);
    for (PlenumChannel channel = 0; channel < count; channel++)
        plenum_cursor_insert(cursor, run, &channel);
}

void plenum_runs_list_old_channels(PlenumDatabase *db)
{
    const char *find = "SELECT id FROM run WHERE id NOT IN (SELECT run FROM channel) ORDER BY id";
    for (gint64 run; (run = plenum_database_query(db, find, 0));)
        write_channels(db, run, PLENUM_FORMAT_1_CHANNELS);
}

/* Channels are only appended, so a run holds the first so many. */
static guint count_channels(PlenumDatabase *db, gint64 run)
{
    g_autoptr(PlenumCursor) cursor = plenum_cursor_new(db, &channel_table);
    plenum_cursor_select(cursor, run);
    guint count = 0;
    for (PlenumChannel channel; plenum_cursor_next(cursor, &channel); count++)
        if (channel != count)
            plenum_database_report_damage(db, channel_table.name);
    return count ? count : PLENUM_FORMAT_1_CHANNELS;
}

static void clear_info(gpointer data)
{
    PlenumRunInfo *info = data;
    g_free(info->scenario);
    g_free(info->stored_at);
    g_free(info->program_version);
    g_free(info->failure);
}

GArray *plenum_runs_list(PlenumDatabase *db)
{
    GArray *runs = g_array_new(FALSE, FALSE, sizeof(PlenumRunInfo));
    g_array_set_clear_func(runs, clear_info);
    g_autoptr(PlenumCursor) cursor = plenum_cursor_new(db, &run_table);
    plenum_cursor_select(cursor, 0);
    for (;;) {
        PlenumRunInfo info = {0};
        info.number = plenum_cursor_next(cursor, &info);
        if (!info.number) {
            clear_info(&info);
            return runs;
        }
        g_array_append_val(runs, info);
    }
}

static void write_samples(PlenumDatabase *db, gint64 run, PlenumResult *result, guint count)
{
    const PlenumLayout *layout = plenum_result_layout(result);
    g_autoptr(PlenumCursor) profiles = plenum_cursor_new(db, &profile_table);
    for (guint arc = 0; arc < layout->n_arcs; arc++)
        plenum_cursor_insert(profiles, run,
                             &(guint){layout->first_point[arc + 1] - layout->first_point[arc]});

    g_autoptr(PlenumCursor) totals = plenum_cursor_new(db, &sample_table);
    g_autofree const PlenumSample **samples = g_new(const PlenumSample *, count + 1);
    for (guint i = 0; i < count; i++) {
        samples[i] = plenum_result_sample(result, i);
        plenum_cursor_insert(totals, run, samples[i]);
    }

    guint capacity = plenum_block_capacity(layout, layout->n_values);
    for (guint first = 0; first < count && !db->fault; first += capacity) {
        guint length = MIN(capacity, count - first);
        g_autoptr(GBytes) data = plenum_block_pack(layout, samples + first, length);
        if (!data)
            plenum_database_fail(db, PLENUM_ERROR_FAILED, _("There is not enough memory."));
        sqlite3_stmt *insert = plenum_database_prepare(
            db, "INSERT INTO block (run, n_samples, data) VALUES (?, ?, ?)", run);
        if (!insert)
            return;
        sqlite3_bind_int64(insert, 2, length);
        sqlite3_bind_blob64(insert, 3, g_bytes_get_data(data, NULL), g_bytes_get_size(data),
                            SQLITE_TRANSIENT);
        plenum_database_step(db, insert);
    }
}

static void write_events(PlenumDatabase *db, gint64 run, PlenumResult *result)
{
    const PlenumNetwork *network = plenum_result_input(result)->network;
    g_autoptr(GArray) events = plenum_result_dup_events(result);
    g_autoptr(PlenumCursor) cursor = plenum_cursor_new(db, &event_table);
    for (guint i = 0; i < events->len; i++) {
        PlenumEvent event = g_array_index(events, PlenumEvent, i);
        StoredEvent stored = {event.time, plenum_network_arc(network, event.arc)->id,
                              event.status.state, event.status.holding, event.status.pushing};
        plenum_cursor_insert(cursor, run, &stored);
    }
}

gint64 plenum_runs_write(PlenumDatabase *db, PlenumResult *result)
{
    const PlenumCase *input = plenum_result_input(result);
    PlenumOutcome outcome = plenum_result_outcome(result);
    guint count = plenum_result_count(result);
    g_autoptr(GArray) alarms = plenum_result_dup_alarms(result);
    g_auto(GStrv) warnings = plenum_result_dup_warnings(result);
    g_autoptr(GDateTime) now = g_date_time_new_now_utc();
    g_autofree char *stored_at = g_date_time_format(now, "%Y-%m-%dT%H:%M:%SZ");
    char version[] = PLENUM_VERSION;

    PlenumRunInfo info = {.scenario = plenum_case_scenario(input, 0)->name,
                          .stored_at = stored_at,
                          .program_version = version,
                          .outcome = outcome,
                          .failure = (char *)plenum_result_failure(result),
                          .end_time = count ? plenum_result_sample(result, count - 1)->time : 0,
                          .n_samples = count,
                          .n_alarms = alarms->len,
                          .cause = plenum_result_cause(result)};
    g_autoptr(PlenumCursor) runs = plenum_cursor_new(db, &run_table);
    gint64 run = plenum_cursor_insert(runs, 0, &info);
    plenum_input_write(db, run, input);
    write_channels(db, run, plenum_channels.count);
    plenum_seal_begin(db);
    write_samples(db, run, result, count);
    write_events(db, run, result);
    plenum_table_write(db, &alarm_table, run, alarms->data, alarms->len);
    plenum_table_write(db, &warning_table, run, warnings, g_strv_length(warnings));
    plenum_seal_write(db, PLENUM_SEAL_RUN, run);
    return run;
}

/* What readers of a result take for granted. */
static gboolean is_sound(const PlenumCase *input, const GArray *points)
{
    const PlenumNetwork *network = input->network;
    if (input->scenarios->len != 1 || points->len != network->arcs->len)
        return FALSE;
    guint64 n_points = 0;
    for (guint i = 0; i < points->len; i++) {
        const PlenumArc *arc = plenum_network_arc(network, i);
        if (plenum_network_find_node(network, arc->from) < 0 ||
            plenum_network_find_node(network, arc->to) < 0)
            return FALSE;
        n_points += g_array_index(points, guint, i);
    }
    return n_points <= MOST_POINTS;
}

/* FALSE if the block does not fit the samples that the run lists. */
static gboolean read_block(PlenumDatabase *db, sqlite3_stmt *block, PlenumCursor *totals,
                           PlenumResult *result, guint n_values)
{
    const PlenumLayout *layout = plenum_result_layout(result);
    gint64 count = sqlite3_column_int64(block, 0);
    if (count < 1 || count > plenum_block_capacity(layout, n_values) ||
        (double)(plenum_result_count(result) + count) * layout->n_values > MOST_VALUES)
        return FALSE;

    g_autofree PlenumSample **samples = g_new(PlenumSample *, count);
    for (guint i = 0; i < count; i++) {
        samples[i] = plenum_sample_new(layout);
        plenum_result_add_sample(result, samples[i]);
        if (!plenum_cursor_next(totals, samples[i]))
            return FALSE;
    }
    gconstpointer data = sqlite3_column_blob(block, 1);
    plenum_block_unpack(db, layout, n_values, data, sqlite3_column_bytes(block, 1), samples, count);
    return TRUE;
}

static void read_samples(PlenumDatabase *db, const PlenumRunInfo *run, guint n_channels,
                         PlenumResult *result)
{
    guint n_values = plenum_channel_offset(plenum_result_layout(result), n_channels);
    g_autoptr(PlenumCursor) totals = plenum_cursor_new(db, &sample_table);
    plenum_cursor_select(totals, run->number);
    sqlite3_stmt *blocks = plenum_database_prepare(
        db, "SELECT n_samples, data FROM block WHERE run = ? ORDER BY id", run->number);
    while (plenum_database_step(db, blocks))
        if (!read_block(db, blocks, totals, result, n_values))
            plenum_database_report_damage(db, "block");
    if (plenum_result_count(result) != run->n_samples)
        plenum_database_report_damage(db, sample_table.name);
}

static void read_events(PlenumDatabase *db, gint64 run, PlenumResult *result)
{
    const PlenumNetwork *network = plenum_result_input(result)->network;
    g_autoptr(PlenumCursor) cursor = plenum_cursor_new(db, &event_table);
    plenum_cursor_select(cursor, run);
    for (StoredEvent stored; plenum_cursor_next(cursor, &stored);) {
        int arc = plenum_network_find_arc(network, stored.element);
        PlenumEvent event = {stored.time, arc, {stored.state, stored.holding, stored.pushing}};
        if (arc >= 0 && plenum_result_layout(result)->switch_index[arc] >= 0 &&
            plenum_status_is_sound(event.status))
            plenum_result_add_event(result, &event);
        else
            plenum_database_report_damage(db, event_table.name);
    }
}

static void read_messages(PlenumDatabase *db, gint64 run, PlenumResult *result)
{
    g_autoptr(PlenumCursor) alarms = plenum_cursor_new(db, &alarm_table);
    plenum_cursor_select(alarms, run);
    for (PlenumAlarm alarm; plenum_cursor_next(alarms, &alarm);)
        plenum_result_put_alarm(result, G_MAXUINT, &alarm);

    g_autoptr(PlenumCursor) warnings = plenum_cursor_new(db, &warning_table);
    g_autofree char *message = NULL;
    plenum_cursor_select(warnings, run);
    while (plenum_cursor_next(warnings, &message))
        plenum_result_add_warning(result, message);
}

PlenumResult *plenum_runs_read(PlenumDatabase *db, const PlenumRunInfo *run)
{
    g_autoptr(PlenumCase) input = plenum_input_read(db, run->number);
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(guint));
    guint n_channels = count_channels(db, run->number);
    plenum_seal_begin(db);
    plenum_table_read(db, &profile_table, run->number, points);
    if (db->fault || !is_sound(input, points)) {
        plenum_database_report_damage(db, profile_table.name);
        return NULL;
    }

    PlenumResult *result = plenum_result_new(g_steal_pointer(&input), (const guint *)points->data);
    read_samples(db, run, n_channels, result);
    read_events(db, run->number, result);
    read_messages(db, run->number, result);
    plenum_seal_check(db, PLENUM_SEAL_RUN, run->number);
    if (run->outcome == PLENUM_OUTCOME_FAILED)
        plenum_result_fail(result, run->cause, run->failure);
    else if (run->outcome == PLENUM_OUTCOME_COMPLETE)
        plenum_result_finish(result, run->outcome, run->failure);
    return result;
}
