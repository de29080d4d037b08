/* A day of boundary values from TRR 154, for a GasLib network. */
#include "formats/import/json-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

typedef struct {
    PlenumCase *input;
    PlenumScenario *scenario;
} Day;

static void read_node(PlenumRecord *record, const Day *day, double flow_sign)
{
    if (plenum_network_find_node(day->input->network, record->element) < 0)
        plenum_record_report(record, PLENUM_SEVERITY_ERROR, NULL,
                             _("the network has no such node"));
    PlenumSeries pressure = {"timepoints", "pressure", record->element, PLENUM_QUANTITY_PRESSURE,
                             1};
    PlenumSeries flow = {"timepoints", "massflow", record->element, PLENUM_QUANTITY_INFLOW,
                         flow_sign};
    plenum_record_series(record,
                         json_object_has_member(record->object, "pressure") ? pressure : flow,
                         day->scenario);
}

static void read_source(PlenumRecord *record, gpointer day)
{
    read_node(record, day, 1);
}

static void read_sink(PlenumRecord *record, gpointer day)
{
    read_node(record, day, -1);
}

static void check_units(PlenumRecord *root)
{
    static const char *const expected[][2] = {{"sound_speed", "m_per_s"},
                                              {"time_interval", "s"},
                                              {"timepoints", "s"},
                                              {"pressure", "bar"},
                                              {"massflow", "kg_per_s"}};
    PlenumRecord units;
    if (!plenum_record_open(&units, root, "units", "units"))
        return;
    for (guint i = 0; i < G_N_ELEMENTS(expected); i++) {
        const char *unit = plenum_record_text(&units, expected[i][0], PLENUM_KEY_OPTIONAL);
        if (unit && g_ascii_strcasecmp(unit, expected[i][1]) != 0)
            plenum_record_report(&units, PLENUM_SEVERITY_ERROR, expected[i][0],
                                 _("“%s” must be %s, not %s."), expected[i][0], expected[i][1],
                                 unit);
    }
}

static void read_day(PlenumRecord *root, gpointer target)
{
    const Day *day = target;
    check_units(root);
    day->input->gas.z_model = PLENUM_Z_CONSTANT;
    day->input->gas.speed_of_sound =
        plenum_record_number(root, "sound_speed", PLENUM_KEY_REQUIRED, NAN);
    JsonNode *interval = plenum_record_member(root, "time_interval", PLENUM_KEY_REQUIRED);
    double ends[2];
    if (interval && plenum_json_numbers(interval, ends, 2) == 2 && ends[0] == 0)
        day->scenario->horizon = ends[1];
    else if (interval)
        plenum_record_report(root, PLENUM_SEVERITY_ERROR, "time_interval",
                             _("“time_interval” must be [0, end]."));
    plenum_record_each_member(root, "sources", read_source, target);
    plenum_record_each_member(root, "sinks", read_sink, target);
}

gboolean plenum_import_trr154(const PlenumImport *import, PlenumScenario *day, GError **error)
{
    PlenumDocument document = {import->nomination, plenum_json_parse, "TRR 154", read_day,
                               &(Day){import->input, day}};
    return plenum_import_document(import, &document, error);
}
