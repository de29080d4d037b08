#include "fuzz/targets.h"

#include "formats/case-json.h"
#include "formats/file.h"
#include "formats/import.h"
#include "formats/timeline-table.h"
#include "model/check.h"
#include "support/build.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gstdio.h>
#include <math.h>

/* What stands before the next form feed; that and the form feed are cut off the input. */
static GBytes *take_part(GBytes **rest)
{
    g_autoptr(GBytes) all = *rest;
    gsize size;
    const char *data = g_bytes_get_data(all, &size), *feed = size ? memchr(data, '\f', size) : NULL;
    gsize length = feed ? (gsize)(feed - data) : size, used = length + (feed != NULL);
    *rest = g_bytes_new_from_bytes(all, used, size - used);
    return g_bytes_new_from_bytes(all, 0, length);
}

static char *write_file(const char *folder, const char *seed, GBytes *bytes)
{
    g_autofree char *name = g_path_get_basename(seed);
    char *path = g_build_filename(folder, name, NULL);
    g_remove(path);
    gsize size;
    const char *data = g_bytes_get_data(bytes, &size);
    g_assert_true(g_file_set_contents_full(path, data ? data : "", (gssize)size,
                                           G_FILE_SET_CONTENTS_NONE, 0600, NULL));
    return path;
}

static char *text_of(GBytes *bytes)
{
    gsize size;
    const char *data = g_bytes_get_data(bytes, &size);
    return g_utf8_make_valid(data ? data : "", (gssize)size);
}

static gboolean survives_saving(const PlenumCase *input)
{
    if (!input)
        return FALSE;
    g_autoptr(GPtrArray) problems = plenum_problems_new();
    plenum_check_case(input, problems);
    if (!plenum_problems_pass(problems, NULL, NULL))
        return TRUE;
    g_autoptr(GString) first = plenum_case_to_json(input);
    g_autoptr(PlenumCase) again = plenum_case_from_json(first->str, problems);
    g_assert_nonnull(again);
    g_autoptr(GString) second = plenum_case_to_json(again);
    g_assert_cmpstr(first->str, ==, second->str);
    return TRUE;
}

static gboolean read_file(const FuzzTarget *target, GBytes *bytes, const char *folder,
                          GError **error)
{
    g_autofree char *path = write_file(folder, target->seeds[0], bytes);
    g_autoptr(PlenumCase) input = NULL;
    g_autoptr(PlenumFile) file = plenum_file_open(path, &input, NULL, error);
    if (!survives_saving(input))
        return FALSE;
    PlenumProject *project = plenum_file_project(file);
    g_autoptr(PlenumResult) run = project ? plenum_project_load_run(project, 1, error) : NULL;
    return !project || run;
}

/* The search for an operating point is cancelled, so that the time goes to reading. */
static gboolean read_import(const FuzzTarget *target, GBytes *bytes, const char *folder,
                            GError **error)
{
    g_autoptr(GBytes) rest = g_bytes_ref(bytes);
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
    for (const char *const *seed = target->seeds; *seed; seed++) {
        g_autoptr(GBytes) part = take_part(&rest);
        g_ptr_array_add(paths, write_file(folder, *seed, part));
    }
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    if (target->seeks_operating_point)
        g_cancellable_cancel(cancellable);
    g_autoptr(PlenumCase) input = plenum_import_cancellable(
        paths->pdata[0], target->has_nomination ? paths->pdata[1] : NULL, NULL, cancellable, error);
    if (!g_error_matches(*error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return survives_saving(input);
    g_clear_error(error);
    return TRUE;
}

static gboolean load_table(const char *path, GError **error)
{
    g_autoptr(PlenumCase) input = build_station(PLENUM_ARC_REGULATOR);
    const PlenumScenario *scenario = plenum_case_scenario(input, 0);
    g_autoptr(GArray) rows = plenum_timeline_table_load(
        path, input, scenario, &(PlenumTableOptions){"2026-01-31 06:00"}, NULL, NULL);
    if (!rows)
        rows = plenum_timeline_table_load(path, input, scenario, NULL, NULL, error);
    if (!rows)
        return FALSE;
    g_autoptr(GString) text = plenum_timeline_table_format(rows, NULL, ',');
    g_autoptr(GError) fault = NULL;
    g_autoptr(GArray) again =
        plenum_timeline_table_parse(text->str, "again", input, scenario, NULL, NULL, &fault);
    g_assert_no_error(fault);
    g_autoptr(GString) text_again = plenum_timeline_table_format(again, NULL, ',');
    g_assert_cmpstr(text->str, ==, text_again->str);
    return TRUE;
}

static gboolean read_table(const FuzzTarget *target, GBytes *bytes, const char *folder,
                           GError **error)
{
    g_autofree char *path = write_file(folder, target->seeds[0], bytes);
    return load_table(path, error);
}

/* Packs the parts, since changed bytes of a zip file would get no further than its checksums. */
static gboolean read_workbook(const FuzzTarget *target, GBytes *bytes, const char *folder,
                              GError **error)
{
    static const char *const names[] = {"xl/workbook.xml", "xl/_rels/workbook.xml.rels",
                                        "xl/strings.xml", "xl/styles.xml", "xl/sheet.xml"};
    g_autofree char *path = g_build_filename(folder, "book.xlsx", NULL);
    g_autoptr(GBytes) rest = g_bytes_ref(bytes);
    struct archive *zip = archive_write_new();
    archive_write_set_format_zip(zip);
    archive_write_zip_set_compression_store(zip);
    archive_write_open_filename(zip, path);
    for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autoptr(GBytes) part = take_part(&rest);
        struct archive_entry *entry = archive_entry_new();
        archive_entry_set_pathname(entry, names[i]);
        archive_entry_set_filetype(entry, AE_IFREG);
        archive_entry_set_size(entry, (gint64)g_bytes_get_size(part));
        archive_write_header(zip, entry);
        if (g_bytes_get_size(part))
            archive_write_data(zip, g_bytes_get_data(part, NULL), g_bytes_get_size(part));
        archive_entry_free(entry);
    }
    archive_write_free(zip);
    return load_table(path, error);
}

/* A time, and a number of each dimension. */
static gboolean read_typed(const FuzzTarget *target, GBytes *bytes, const char *folder,
                           GError **error)
{
    g_autofree char *text = text_of(bytes);
    PlenumUnits units = {PLENUM_PRESSURE_BARG, PLENUM_FLOW_1000_NM3_PER_H, 0.8};
    double value = 0;
    for (PlenumDimension dimension = 0; dimension <= PLENUM_DIMENSION_KV; dimension++)
        if (plenum_units_parse(&units, dimension, text, &value, NULL))
            g_assert_true(isfinite(value));
    return plenum_time_parse(text, &value, error);
}

#define SAMPLE "import/samples/"

const FuzzTarget fuzz_targets[] = {
    {"case", read_file, {"formats/every-key.json"}},
    {"project", read_file, {"store/format-1.plenum"}},
    {"long-table", read_table, {"fuzz/seeds/long.csv"}},
    {"wide-table", read_table, {"fuzz/seeds/wide.csv"}},
    {"workbook", read_workbook, {"fuzz/seeds/workbook.txt"}},
    {"typed", read_typed, {"fuzz/seeds/typed.txt"}},
    {"gaslib",
     read_import,
     {SAMPLE "valley.net", SAMPLE "valley.scn", SAMPLE "valley.cs", SAMPLE "valley.cdf"},
     TRUE,
     TRUE},
    {"trr154", read_import, {SAMPLE "valley.net", SAMPLE "valley-day.json"}, TRUE, TRUE},
    {"matgas", read_import, {SAMPLE "hill.m", SAMPLE "hill.csv"}, TRUE, TRUE},
    {"morgen", read_import, {SAMPLE "fork.net", SAMPLE "fork.ini"}, TRUE},
    {"gastransim",
     read_import,
     {SAMPLE "line/network.json", SAMPLE "line/bc.json", SAMPLE "line/params.json",
      SAMPLE "line/ic.json"}},
    {"pandapipes", read_import, {SAMPLE "street.json"}},
    {"streubel",
     read_import,
     {SAMPLE "gate.net.yaml", SAMPLE "gate.recom.csv", SAMPLE "gate.inic.csv"}},
    {NULL},
};

GBytes *fuzz_seed(const FuzzTarget *target, const char *tests_folder)
{
    GString *joined = g_string_new(NULL);
    for (const char *const *seed = target->seeds; *seed; seed++) {
        g_autofree char *path = g_build_filename(tests_folder, *seed, NULL), *bytes = NULL;
        gsize length;
        g_assert_true(g_file_get_contents(path, &bytes, &length, NULL));
        g_string_append(joined, seed == target->seeds ? "" : "\f");
        g_string_append_len(joined, bytes, (gssize)length);
    }
    return g_string_free_to_bytes(joined);
}

gboolean fuzz_run(const FuzzTarget *target, GBytes *input, const char *folder)
{
    g_autoptr(GError) error = NULL;
    if (target->read(target, input, folder, &error)) {
        g_assert_no_error(error);
        return TRUE;
    }
    g_assert_error(error, PLENUM_ERROR, PLENUM_ERROR_INPUT);
    g_assert_true(*error->message && g_utf8_validate(error->message, -1, NULL));
    return FALSE;
}
