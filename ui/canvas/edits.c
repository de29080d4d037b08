#include "edits.h"

#include "edit/operations.h"

#include <glib/gi18n-lib.h>

static PlenumCase *begin(PlenumViewState *state, const char *label)
{
    PlenumCase *draft;
    plenum_view_state_begin_edit(state, label, &draft);
    return draft;
}

/* Returns whether the edit was made. */
static gboolean finish(PlenumViewState *state, const GError *error)
{
    if (error) {
        plenum_view_state_abandon(state);
        plenum_view_state_notify(state, error->message);
    } else {
        plenum_view_state_commit(state);
    }
    return !error;
}

/* NULL on an error. */
static const char *make_end(PlenumCase *draft, PlenumEnd end, GError **error)
{
    if (end.arc)
        return plenum_edit_split_pipe(draft, end.arc, end.share, error);
    /* With a fresh id and a finite place, this cannot fail. */
    return end.node ? end.node
                    : plenum_edit_add_node(draft, NULL, end.place.x, end.place.y, NULL)->id;
}

void plenum_draw_node(PlenumViewState *state, PlenumPoint place)
{
    const char *id = make_end(begin(state, _("Add Node")), (PlenumEnd){.place = place}, NULL);
    plenum_view_state_commit(state);
    plenum_view_state_select(state, id);
}

/* Where an end lies once the other end has split the same pipe. */
static PlenumEnd after_split(const PlenumCase *draft, PlenumEnd end, PlenumEnd other)
{
    if (!end.arc || end.arc != other.arc)
        return end;
    if (end.share <= other.share) {
        end.share /= other.share;
    } else {
        end.arc = plenum_network_arc(draft->network, draft->network->arcs->len - 1)->id;
        end.share = (end.share - other.share) / (1 - other.share);
    }
    return end;
}

void plenum_draw_arc(PlenumViewState *state, PlenumArcType type, PlenumEnd from, PlenumEnd to,
                     GArray *bends)
{
    g_autoptr(GError) error = NULL;
    PlenumCase *draft = begin(state, _("Add Arc"));
    const char *first = make_end(draft, from, &error);
    const char *second = first ? make_end(draft, after_split(draft, to, from), &error) : NULL;
    PlenumArc *arc = second ? plenum_edit_add_arc(draft, NULL, type, first, second, &error) : NULL;
    const char *id = arc ? arc->id : NULL;
    if (arc && bends->len)
        arc->bends = g_array_copy(bends);
    if (finish(state, error))
        plenum_view_state_select(state, id);
}

void plenum_draw_split(PlenumViewState *state, const char *pipe, double share)
{
    g_autoptr(GError) error = NULL;
    const char *node = plenum_edit_split_pipe(begin(state, _("Split Pipe")), pipe, share, &error);
    if (finish(state, error))
        plenum_view_state_select(state, node);
}

void plenum_draw_paste(PlenumViewState *state, const char *label, const char *text,
                       PlenumPoint offset)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) ids = plenum_edit_paste(begin(state, label), text, offset, &error);
    if (finish(state, error))
        plenum_view_state_select_many(state, ids);
}

/* Copies of a network share their bends, so an arc gets its own before they change. */
static GArray *own_bends(PlenumArc *arc)
{
    g_autoptr(GArray) shared = arc->bends;
    arc->bends = shared ? g_array_copy(shared) : g_array_new(FALSE, FALSE, sizeof(PlenumPoint));
    return arc->bends;
}

void plenum_put_bend(PlenumNetwork *network, PlenumBend bend, const PlenumPoint *place)
{
    PlenumArc *arc = plenum_network_arc(network, plenum_network_find_arc(network, bend.arc));
    GArray *bends = own_bends(arc);
    if (!bend.is_new)
        g_array_remove_index(bends, bend.index);
    if (place)
        g_array_insert_vals(bends, bend.index, place, 1);
    if (!bends->len)
        g_clear_pointer(&arc->bends, g_array_unref);
}

void plenum_draw_bend(PlenumViewState *state, PlenumBend bend, const PlenumPoint *place)
{
    const char *label = !place ? _("Remove Bend") : bend.is_new ? _("Add Bend") : _("Move Bend");
    plenum_put_bend(begin(state, label)->network, bend, place);
    plenum_view_state_commit(state);
}

void plenum_shift_elements(PlenumNetwork *network, const GPtrArray *ids, PlenumPoint offset)
{
    g_autoptr(GHashTable) moved = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < ids->len; i++) {
        int arc = plenum_network_find_arc(network, ids->pdata[i]);
        g_hash_table_add(moved, arc < 0 ? ids->pdata[i]
                                        : (gpointer)plenum_network_arc(network, arc)->from);
        if (arc >= 0)
            g_hash_table_add(moved, (gpointer)plenum_network_arc(network, arc)->to);
    }
    for (guint i = 0; i < network->nodes->len; i++) {
        PlenumNode *node = plenum_network_node(network, i);
        if (g_hash_table_contains(moved, node->id)) {
            node->x += offset.x;
            node->y += offset.y;
        }
    }
    for (guint i = 0; i < network->arcs->len; i++) {
        PlenumArc *arc = plenum_network_arc(network, i);
        if (!arc->bends || !g_hash_table_contains(moved, arc->from) ||
            !g_hash_table_contains(moved, arc->to))
            continue;
        GArray *bends = own_bends(arc);
        for (guint bend = 0; bend < bends->len; bend++) {
            g_array_index(bends, PlenumPoint, bend).x += offset.x;
            g_array_index(bends, PlenumPoint, bend).y += offset.y;
        }
    }
}

void plenum_draw_move(PlenumViewState *state, PlenumPoint offset, const char *key)
{
    plenum_shift_elements(begin(state, _("Move"))->network, plenum_view_state_selected(state),
                          offset);
    if (key)
        plenum_view_state_commit_merged(state, key);
    else
        plenum_view_state_commit(state);
}

void plenum_draw_join(PlenumViewState *state, PlenumEnd junction)
{
    g_autoptr(GError) error = NULL;
    const char *node = plenum_view_state_selection(state);
    g_autofree char *news = g_strdup_printf(_("Joined “%s” to the pipe “%s”"), node, junction.arc);
    plenum_edit_join_pipe(begin(state, _("Join Pipe")), junction.arc, junction.share, node, &error);
    if (finish(state, error))
        plenum_view_state_notify(state, news);
}

void plenum_draw_delete(PlenumViewState *state, const char *label)
{
    plenum_edit_delete(begin(state, label), plenum_view_state_selected(state));
    plenum_view_state_commit(state);
}

void plenum_draw_reverse(PlenumViewState *state)
{
    g_autoptr(GError) error = NULL;
    const GPtrArray *ids = plenum_view_state_selected(state);
    PlenumCase *draft = begin(state, _("Reverse"));
    for (guint i = 0; i < ids->len && !error; i++)
        if (plenum_network_find_arc(draft->network, ids->pdata[i]) >= 0)
            plenum_edit_reverse(draft, ids->pdata[i], &error);
    finish(state, error);
}

void plenum_draw_straighten(PlenumViewState *state)
{
    PlenumNetwork *network = begin(state, _("Straighten"))->network;
    for (guint i = 0; i < network->arcs->len; i++)
        if (plenum_view_state_is_selected(state, plenum_network_arc(network, i)->id))
            g_clear_pointer(&plenum_network_arc(network, i)->bends, g_array_unref);
    plenum_view_state_commit(state);
}
