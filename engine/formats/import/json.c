#include "formats/import/json-private.h"

#include <glib/gi18n-lib.h>

gboolean plenum_import_document(const PlenumImport *import, const PlenumDocument *document,
                                GError **error)
{
    const char *path = document->path;
    g_autofree char *text = plenum_import_text(path, document->encodings, error);
    if (!text)
        return FALSE;
    g_autoptr(GPtrArray) found = plenum_problems_new();
    g_autoptr(PlenumJson) json = document->parse(text, found);
    PlenumRecord root;
    if (json && !plenum_record_open_root(&root, json, document->kind))
        return plenum_fail(error, PLENUM_ERROR_INPUT,
                           _("%s:1: expected an object with named members"), path);
    if (json)
        document->read(&root, document->target);
    if (!plenum_problems_pass(found, path, error))
        return FALSE;
    for (guint i = 0; i < found->len; i++) {
        const PlenumProblem *problem = g_ptr_array_index(found, i);
        g_autofree char *message = plenum_problem_format(problem, path);
        plenum_problems_add(import->problems, problem->severity, NULL, 0, "%s", message);
    }
    return TRUE;
}

void plenum_record_each_member(PlenumRecord *parent, const char *key, PlenumRecordFunc read,
                               gpointer target)
{
    PlenumRecord table;
    if (!plenum_record_open(&table, parent, key, key))
        return;
    g_autoptr(GList) names = json_object_get_members(table.object);
    for (const GList *name = names; name; name = name->next) {
        PlenumRecord record;
        if (!plenum_record_open(&record, &table, name->data, key))
            continue;
        record.element = name->data;
        read(&record, target);
    }
}

void plenum_record_series(PlenumRecord *record, PlenumSeries series, PlenumScenario *scenario)
{
    JsonNode *values = plenum_record_member(record, series.values, PLENUM_KEY_REQUIRED);
    if (values && !JSON_NODE_HOLDS_ARRAY(values)) {
        double value = plenum_record_number(record, series.values, PLENUM_KEY_REQUIRED, 0);
        plenum_scenario_add_row(scenario, 0, series.element, series.quantity,
                                series.factor * value);
        return;
    }
    JsonNode *times = plenum_record_member(record, series.times, PLENUM_KEY_REQUIRED);
    if (!values || !times)
        return;
    guint count = json_array_get_length(json_node_get_array(values));
    g_autofree double *when = g_new0(double, count + 1);
    g_autofree double *what = g_new0(double, count + 1);
    if (!count || plenum_json_numbers(times, when, count) != count ||
        plenum_json_numbers(values, what, count) != count) {
        plenum_record_report(record, PLENUM_SEVERITY_ERROR, series.values,
                             _("“%s” and “%s” must be lists of equally many numbers."),
                             series.times, series.values);
        return;
    }
    for (guint i = 0; i < count; i++) {
        if (i ? when[i] <= when[i - 1] : when[i] != 0) {
            plenum_record_report(record, PLENUM_SEVERITY_ERROR, series.times,
                                 _("“%s” must rise from 0, which entry %u does not."), series.times,
                                 i + 1);
            return;
        }
        plenum_scenario_add_row(scenario, when[i], series.element, series.quantity,
                                series.factor * what[i])
            ->ramp = i > 0;
    }
}
