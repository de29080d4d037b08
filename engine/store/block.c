/* A sample is a row of 32-bit words. Each word is replaced by its change from the sample before,
 * which is mostly small, and the bytes are sorted by significance, which gives deflate long runs of
 * zeros and makes the block the same on every machine. */
#include "store/block-private.h"

#define ZLIB_CONST
#include <math.h>
#include <zlib.h>

#define BLOCK_WORDS (1 << 18)
#define BYTES_PER_WORD 4

void plenum_block_create_table(PlenumDatabase *db)
{
    plenum_database_execute(db, "CREATE TABLE block (\n"
                                "  id INTEGER PRIMARY KEY,\n"
                                "  run INTEGER REFERENCES run ON DELETE CASCADE,\n"
                                "  n_samples INTEGER NOT NULL,\n"
                                "  data BLOB NOT NULL\n"
                                ");"
                                "CREATE INDEX block_by_run ON block (run)");
}

static gsize words_per_sample(const PlenumLayout *layout, guint n_values)
{
    return (gsize)n_values + layout->n_switches;
}

guint plenum_block_capacity(const PlenumLayout *layout, guint n_values)
{
    return 1 + BLOCK_WORDS / (1 + words_per_sample(layout, n_values));
}

static void to_words(const PlenumLayout *layout, const PlenumSample *sample, guint32 *words)
{
    memcpy(words, sample->values, layout->n_values * sizeof(float));
    for (guint i = 0; i < layout->n_switches; i++) {
        PlenumStatus status = sample->status[i];
        words[layout->n_values + i] = status.state | status.holding << 8 | status.pushing << 16;
    }
}

static gboolean from_words(const PlenumLayout *layout, guint n_values, const guint32 *words,
                           PlenumSample *sample)
{
    memcpy(sample->values, words, n_values * sizeof(float));
    for (guint i = n_values; i < layout->n_values; i++)
        sample->values[i] = NAN;
    for (guint i = 0; i < layout->n_switches; i++) {
        guint32 word = words[n_values + i];
        PlenumStatus status = {word & 0xff, word >> 8 & 0xff, word >> 16 & 0xff};
        if (!plenum_status_is_sound(status))
            return FALSE;
        sample->status[i] = status;
    }
    return TRUE;
}

gboolean plenum_status_is_sound(PlenumStatus status)
{
    return status.state < plenum_states.count && status.pushing <= PLENUM_QUANTITY_NONE &&
           (status.holding < PLENUM_QUANTITY_NONE ||
            (status.holding == PLENUM_QUANTITY_NONE && status.state != PLENUM_STATE_HOLDING));
}

/* Changes of 0, -1, 1, -2 … become 0, 1, 2, 3 … */
static guint32 fold_sign(guint32 change)
{
    return change << 1 ^ -(change >> 31);
}

static guint32 unfold_sign(guint32 folded)
{
    return folded >> 1 ^ -(folded & 1);
}

static gboolean is_noise(const guint8 *bytes, gsize count)
{
    gsize zeros = 0;
    for (gsize i = 0; i < count; i++)
        zeros += !bytes[i];
    return zeros < count / 4;
}

/* Looking for runs alone is several times faster than a full search for repeats. The least
 * significant bytes are kept as they are where they would hardly shrink. */
static GBytes *deflate_planes(const guint8 *bytes, gsize plane)
{
    z_stream stream = {.next_in = bytes, .avail_in = plane};
    int level = is_noise(bytes, plane) ? Z_NO_COMPRESSION : Z_BEST_SPEED;
    if (deflateInit2(&stream, level, Z_DEFLATED, MAX_WBITS, MAX_MEM_LEVEL, Z_RLE) != Z_OK)
        return NULL;
    stream.avail_out = BYTES_PER_WORD * deflateBound(&stream, plane + 64);
    g_autofree guint8 *packed = stream.next_out = g_malloc(stream.avail_out);
    deflate(&stream, Z_BLOCK);
    deflateParams(&stream, Z_BEST_SPEED, Z_RLE);
    stream.avail_in += (BYTES_PER_WORD - 1) * plane;
    int status = deflate(&stream, Z_FINISH);
    deflateEnd(&stream);
    return status == Z_STREAM_END ? g_bytes_new(packed, stream.total_out) : NULL;
}

GBytes *plenum_block_pack(const PlenumLayout *layout, const PlenumSample *const *samples,
                          guint count)
{
    gsize width = words_per_sample(layout, layout->n_values), plane = width * count;
    g_autofree guint32 *words = g_new0(guint32, width + 1);
    g_autofree guint32 *before = g_new0(guint32, width + 1);
    g_autofree guint8 *bytes = g_malloc(BYTES_PER_WORD * plane + 1);
    for (guint row = 0; row < count; row++) {
        to_words(layout, samples[row], words);
        for (gsize i = 0; i < width; i++) {
            guint32 folded = fold_sign(words[i] - before[i]);
            before[i] = words[i];
            for (guint byte = 0; byte < BYTES_PER_WORD; byte++)
                bytes[byte * plane + row * width + i] = (guint8)(folded >> 8 * byte);
        }
    }
    return deflate_planes(bytes, plane);
}

static gboolean from_planes(const PlenumLayout *layout, guint n_values, const guint8 *bytes,
                            PlenumSample *const *samples, guint count)
{
    gsize width = words_per_sample(layout, n_values), plane = width * count;
    g_autofree guint32 *words = g_new0(guint32, width + 1);
    for (guint row = 0; row < count; row++) {
        for (gsize i = 0; i < width; i++) {
            guint32 folded = 0;
            for (guint byte = 0; byte < BYTES_PER_WORD; byte++)
                folded |= (guint32)bytes[byte * plane + row * width + i] << 8 * byte;
            words[i] += unfold_sign(folded);
        }
        if (!from_words(layout, n_values, words, samples[row]))
            return FALSE;
    }
    return TRUE;
}

void plenum_block_unpack(PlenumDatabase *db, const PlenumLayout *layout, guint n_values,
                         gconstpointer data, gsize size, PlenumSample *const *samples, guint count)
{
    uLongf expected = BYTES_PER_WORD * words_per_sample(layout, n_values) * count,
           length = expected;
    g_autofree guint8 *bytes = g_malloc(length + 1);
    int status = uncompress(bytes, &length, data, size);
    if (status == Z_MEM_ERROR || status == Z_VERSION_ERROR)
        plenum_database_report_library(db, "zlib", zlibVersion(), zError(status));
    else if (status != Z_OK || length != expected ||
             !from_planes(layout, n_values, bytes, samples, count))
        plenum_database_report_damage(db, "block");
}
