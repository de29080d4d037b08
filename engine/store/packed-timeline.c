#include "store/packed-timeline-private.h"

#include "model/timeline.h"

#include <zlib.h>

/* The subjects (element, quantity, mode), then the rows. */
#define PACKED_TYPE G_VARIANT_TYPE("(a(sss)a(dduu))")

typedef enum {
    FLAG_RAMP = 1 << 0,
    FLAG_HIDDEN = 1 << 1,
} Flag;

typedef struct {
    double time;
    double value;
    guint32 subject;
    guint32 flags;
} PackedRow;

void plenum_packed_timeline_create_table(PlenumDatabase *db)
{
    plenum_database_execute(
        db, "CREATE TABLE packed_timeline (\n"
            "  id INTEGER PRIMARY KEY,\n"
            "  scenario INTEGER REFERENCES scenario ON DELETE CASCADE,\n"
            "  data BLOB NOT NULL\n"
            ");"
            "CREATE INDEX packed_timeline_by_scenario ON packed_timeline (scenario)");
}

/* Takes the reference. Files are little-endian. */
static GVariant *swap_if_big_endian(GVariant *packed)
{
    if (G_BYTE_ORDER == G_LITTLE_ENDIAN)
        return packed;
    g_autoptr(GVariant) original = packed;
    return g_variant_byteswap(original);
}

static guint hash_subject(gconstpointer key)
{
    const PlenumRow *row = key;
    return g_direct_hash(row->element) * 31 + row->quantity;
}

static gboolean same_subject(gconstpointer a, gconstpointer b)
{
    const PlenumRow *first = a, *second = b;
    return first->element == second->element && first->quantity == second->quantity &&
           first->mode == second->mode;
}

static GVariant *pack(const GArray *timeline)
{
    g_autoptr(GHashTable) numbers = g_hash_table_new(hash_subject, same_subject);
    g_autofree PackedRow *rows = g_new(PackedRow, timeline->len);
    GVariantBuilder subjects;
    g_variant_builder_init(&subjects, G_VARIANT_TYPE("a(sss)"));
    for (guint i = 0; i < timeline->len; i++) {
        PlenumRow *row = &g_array_index(timeline, PlenumRow, i);
        guint number = GPOINTER_TO_UINT(g_hash_table_lookup(numbers, row));
        if (!number) {
            g_autofree char *element = g_utf8_make_valid(row->element ? row->element : "", -1);
            g_variant_builder_add(&subjects, "(sss)", element,
                                  plenum_choice_key(&plenum_quantities, row->quantity),
                                  plenum_choice_key(&plenum_modes, row->mode));
            number = g_hash_table_size(numbers) + 1;
            g_hash_table_insert(numbers, row, GUINT_TO_POINTER(number));
        }
        rows[i] = (PackedRow){row->time, row->value, number - 1,
                              (row->ramp ? FLAG_RAMP : 0) | (row->hidden ? FLAG_HIDDEN : 0)};
    }
    GVariant *parts[] = {
        g_variant_builder_end(&subjects),
        g_variant_new_fixed_array(G_VARIANT_TYPE("(dduu)"), rows, timeline->len, sizeof *rows)};
    return swap_if_big_endian(g_variant_ref_sink(g_variant_new_tuple(parts, G_N_ELEMENTS(parts))));
}

void plenum_packed_timeline_write(PlenumDatabase *db, gint64 scenario, const GArray *timeline)
{
    sqlite3_stmt *insert = plenum_database_prepare(
        db, "INSERT INTO packed_timeline (scenario, data) VALUES (?, ?)", scenario);
    if (!insert)
        return;
    g_autoptr(GVariant) packed = pack(timeline);
    gconstpointer data = g_variant_get_data(packed);
    sqlite3_bind_blob64(insert, 2, data, g_variant_get_size(packed), SQLITE_STATIC);
    plenum_database_step(db, insert);
    sqlite3_clear_bindings(insert);
    db->sum += crc32_z(0, data, g_variant_get_size(packed));
}

/* PlenumRow with all but time, value and flags; NULL if a key is unknown. */
static GArray *unpack_subjects(GVariant *list)
{
    g_autoptr(GArray) subjects = g_array_new(FALSE, TRUE, sizeof(PlenumRow));
    GVariantIter next;
    g_variant_iter_init(&next, list);
    for (const char *element, *quantity_key, *mode_key;
         g_variant_iter_next(&next, "(&s&s&s)", &element, &quantity_key, &mode_key);) {
        int quantity = plenum_choice_find(&plenum_quantities, quantity_key);
        int mode = plenum_choice_find(&plenum_modes, mode_key);
        if (quantity < 0 || mode < 0)
            return NULL;
        PlenumRow subject = {0, g_intern_string(element), quantity, mode};
        g_array_append_val(subjects, subject);
    }
    return g_steal_pointer(&subjects);
}

static gboolean unpack(GBytes *data, GArray *timeline)
{
    g_autoptr(GVariant) packed =
        swap_if_big_endian(g_variant_ref_sink(g_variant_new_from_bytes(PACKED_TYPE, data, FALSE)));
    g_autoptr(GVariant) subject_list = g_variant_get_child_value(packed, 0);
    g_autoptr(GVariant) row_list = g_variant_get_child_value(packed, 1);
    g_autoptr(GArray) subjects = unpack_subjects(subject_list);
    gsize count;
    const PackedRow *rows = g_variant_get_fixed_array(row_list, &count, sizeof *rows);
    for (gsize i = 0; subjects && i < count; i++) {
        if (rows[i].subject >= subjects->len)
            return FALSE;
        PlenumRow row = g_array_index(subjects, PlenumRow, rows[i].subject);
        row.time = rows[i].time;
        row.value = rows[i].value;
        row.ramp = (rows[i].flags & FLAG_RAMP) != 0;
        row.hidden = (rows[i].flags & FLAG_HIDDEN) != 0;
        g_array_append_val(timeline, row);
    }
    return subjects && count;
}

void plenum_packed_timeline_read(PlenumDatabase *db, gint64 scenario, GArray *timeline)
{
    sqlite3_stmt *select = plenum_database_prepare(
        db, "SELECT data FROM packed_timeline WHERE scenario = ? ORDER BY id", scenario);
    while (plenum_database_step(db, select)) {
        gconstpointer blob = sqlite3_column_blob(select, 0);
        g_autoptr(GBytes) data = g_bytes_new(blob, sqlite3_column_bytes(select, 0));
        db->sum += crc32_z(0, blob, g_bytes_get_size(data));
        if (!unpack(data, timeline))
            plenum_database_report_damage(db, "packed_timeline");
    }
}
