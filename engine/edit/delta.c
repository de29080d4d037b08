#include "edit/delta-private.h"
#include "model/scenario-private.h"

/* How many records at the start and at the end of an array are the base's too. */
typedef struct {
    guint head;
    guint tail;
} Shared;

struct PlenumDelta {
    PlenumCase *remainder; /* without the shared records, and without an index */
    GArray *shared;        /* Shared, for each array that the base has too */
    gsize size;
    gboolean is_empty;
};

static GPtrArray *arrays_of(const PlenumCase *input)
{
    GPtrArray *all = g_ptr_array_new();
    g_ptr_array_add(all, input->network->nodes);
    g_ptr_array_add(all, input->network->arcs);
    for (guint i = 0; i < input->scenarios->len; i++) {
        GArray **arrays[] = PLENUM_SCENARIO_ARRAYS(plenum_case_scenario(input, i));
        for (guint k = 0; k < G_N_ELEMENTS(arrays); k++)
            g_ptr_array_add(all, *arrays[k]);
    }
    return all;
}

/* Bytes tell that NAN equals NAN. Padding can only make equal records seem to differ. */
static gboolean same_bytes(gconstpointer a, gconstpointer b, gsize size)
{
    return memcmp(a, b, size) == 0;
}

static char *record(GArray *array, guint index)
{
    return array->data + (gsize)index * g_array_get_element_size(array);
}

static Shared find_shared(GArray *array, GArray *base)
{
    guint size = g_array_get_element_size(array), most = MIN(array->len, base->len);
    Shared shared = {0, 0};
    while (shared.head < most &&
           same_bytes(record(array, shared.head), record(base, shared.head), size))
        shared.head++;
    while (shared.head + shared.tail < most &&
           same_bytes(record(array, array->len - 1 - shared.tail),
                      record(base, base->len - 1 - shared.tail), size))
        shared.tail++;
    return shared;
}

static void drop_shared(GArray *array, Shared shared)
{
    g_array_set_size(array, array->len - shared.tail);
    if (shared.head)
        g_array_remove_range(array, 0, shared.head);
    /* An array never gives memory back by itself. */
    gsize count = 0;
    g_autofree char *records = g_array_steal(array, &count);
    g_array_append_vals(array, records, count);
}

static gboolean same_outside_arrays(const PlenumCase *a, const PlenumCase *b)
{
    if (g_strcmp0(a->name, b->name) != 0 || !same_bytes(&a->gas, &b->gas, sizeof a->gas) ||
        a->scenarios->len != b->scenarios->len)
        return FALSE;
    for (guint i = 0; i < a->scenarios->len; i++) {
        const PlenumScenario *one = plenum_case_scenario(a, i), *other = plenum_case_scenario(b, i);
        if (g_strcmp0(one->name, other->name) != 0 || one->horizon != other->horizon ||
            one->output_step != other->output_step ||
            g_strcmp0(one->exercise.briefing, other->exercise.briefing) != 0 ||
            !same_bytes(&one->settings, &other->settings, sizeof one->settings))
            return FALSE;
    }
    return TRUE;
}

PlenumDelta *plenum_delta_new(const PlenumCase *kept, const PlenumCase *base)
{
    PlenumDelta *self = g_new(PlenumDelta, 1);
    self->remainder = plenum_case_copy(kept);
    self->shared = g_array_new(FALSE, FALSE, sizeof(Shared));
    self->size = sizeof(PlenumCase) + kept->scenarios->len * sizeof(PlenumScenario);
    self->is_empty = same_outside_arrays(kept, base);
    g_hash_table_remove_all(self->remainder->network->index);

    g_autoptr(GPtrArray) arrays = arrays_of(self->remainder);
    g_autoptr(GPtrArray) bases = arrays_of(base);
    for (guint i = 0; i < arrays->len; i++) {
        GArray *array = g_ptr_array_index(arrays, i);
        if (i < bases->len) {
            GArray *other = g_ptr_array_index(bases, i);
            Shared shared = find_shared(array, other);
            self->is_empty &= shared.head == array->len && shared.head == other->len;
            g_array_append_val(self->shared, shared);
            drop_shared(array, shared);
        }
        /* GLib rounds what it allocates up to a power of two. */
        self->size +=
            (gsize)1 << g_bit_storage(64 + (gsize)array->len * g_array_get_element_size(array));
    }
    return self;
}

void plenum_delta_free(PlenumDelta *self)
{
    plenum_case_free(self->remainder);
    g_array_unref(self->shared);
    g_free(self);
}

gboolean plenum_delta_is_empty(const PlenumDelta *self)
{
    return self->is_empty;
}

gsize plenum_delta_size(const PlenumDelta *self)
{
    return self->size;
}

static void hold_shared_bends(PlenumNetwork *network, Shared shared)
{
    for (guint i = 0; i < network->arcs->len; i++)
        if ((i < shared.head || i >= network->arcs->len - shared.tail) &&
            plenum_network_arc(network, i)->bends)
            g_array_ref(plenum_network_arc(network, i)->bends);
}

PlenumCase *plenum_delta_restore(PlenumDelta *self, const PlenumCase *base)
{
    PlenumCase *kept = g_steal_pointer(&self->remainder);
    g_autoptr(GPtrArray) arrays = arrays_of(kept);
    g_autoptr(GPtrArray) bases = arrays_of(base);
    for (guint i = 0; i < self->shared->len; i++) {
        GArray *array = g_ptr_array_index(arrays, i), *other = g_ptr_array_index(bases, i);
        Shared shared = g_array_index(self->shared, Shared, i);
        g_array_prepend_vals(array, other->data, shared.head);
        if (shared.tail)
            g_array_append_vals(array, record(other, other->len - shared.tail), shared.tail);
        if (array == kept->network->arcs)
            hold_shared_bends(kept->network, shared);
    }
    plenum_network_reindex(kept->network);
    plenum_delta_free(self);
    return kept;
}
