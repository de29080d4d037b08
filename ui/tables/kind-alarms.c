#include "physics/explain.h"
#include "table-kind-private.h"

#include <glib/gi18n-lib.h>

enum {
    TIME,
    TEXT,
};

static const PlenumColumn columns[] = {
    [TIME] = {N_("Time"), PLENUM_COLUMN_WORDS, 8},
    [TEXT] = {N_("Alarm"), PLENUM_COLUMN_PROSE, .expands = TRUE},
};

static char *format(PlenumViewState *state, const PlenumRecord *record, guint column,
                    PlenumTextForm form)
{
    return column == TIME ? plenum_time_format(record->alarm.from)
                          : plenum_alarm_describe(&record->alarm, plenum_view_state_units(state));
}

static PlenumPlace locate(const PlenumRecord *record)
{
    return (PlenumPlace){record->alarm.element, record->alarm.worst_time};
}

const PlenumTableKind plenum_alarms_kind = {
    .title = N_("Alarms"),
    .empty_text = N_("No alarms"),
    .columns = columns,
    .n_columns = G_N_ELEMENTS(columns),
    .record_size = sizeof(PlenumAlarm),
    .format = format,
    .locate = locate,
};
