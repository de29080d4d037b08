#include "desk.h"

#include "formats/case-json.h"
#include "time-bar.h"

static void on_message(GString *messages, const char *message)
{
    g_string_append(messages, message);
}

static void close_desk(gpointer data)
{
    g_autofree Desk *desk = data;
    /* Every view holds the state, so it goes last. */
    g_object_add_weak_pointer(G_OBJECT(desk->state), (gpointer *)&desk->state);
    g_object_unref(desk->state);
    wait_until(!desk->state);
    g_string_free(desk->messages, TRUE);
}

static Desk *show(PlenumViewState *state)
{
    Desk *desk = g_new(Desk, 1);
    *desk = (Desk){state,
                   NULL,
                   g_object_new(PLENUM_TYPE_CANVAS, "state", state, "vexpand", TRUE, NULL),
                   g_object_new(PLENUM_TYPE_TIME_BAR, "state", state, NULL),
                   g_object_new(PLENUM_TYPE_INSPECTOR, "state", state, "width-request", 340, NULL),
                   g_string_new(NULL)};
    g_test_queue_destroy(close_desk, desk);
    g_signal_connect_swapped(state, "message", G_CALLBACK(on_message), desk->messages);

    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0),
              *column = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_box_append(GTK_BOX(column), desk->canvas);
    gtk_box_append(GTK_BOX(column), desk->time_bar);
    gtk_box_append(GTK_BOX(row), column);
    gtk_box_append(GTK_BOX(row), desk->inspector);
    desk->window = GTK_WIDGET(driver_show(row, 1340, 400));
    return desk;
}

Desk *desk_open(PlenumCase *input)
{
    PlenumViewState *state = g_object_new(PLENUM_TYPE_VIEW_STATE, NULL);
    g_autoptr(PlenumEditor) editor = plenum_editor_new(input);
    plenum_view_state_set_editor(state, editor);
    return show(state);
}

Desk *desk_open_read_only(PlenumCase *input)
{
    PlenumViewState *state = g_object_new(PLENUM_TYPE_VIEW_STATE, NULL);
    plenum_view_state_set_input(state, input, plenum_case_scenario(input, 0));
    plenum_case_free(input);
    return show(state);
}

PlenumCase *build_line(void)
{
    PlenumCase *input = build_station(PLENUM_ARC_REGULATOR);
    for (guint i = 0; i < input->network->nodes->len; i++) {
        plenum_network_node(input->network, i)->x = 100.0 * i;
        plenum_network_node(input->network, i)->y = 0;
    }
    build_row(input, 0, "e", PLENUM_QUANTITY_P_OUT_MAX, 40);
    build_row(input, 0, "town", PLENUM_QUANTITY_INFLOW, -10);
    return input;
}

void desk_simulate(Desk *desk)
{
    g_autoptr(PlenumResult) result = simulate_first(plenum_view_state_case(desk->state));
    plenum_view_state_set_result(desk->state, result);
}

const PlenumNetwork *desk_network(Desk *desk)
{
    return plenum_view_state_case(desk->state)->network;
}

const PlenumNode *desk_node(Desk *desk, const char *id)
{
    int index = plenum_network_find_node(desk_network(desk), id);
    g_assert_cmpint(index, >=, 0);
    return plenum_network_node(desk_network(desk), index);
}

const PlenumArc *desk_arc(Desk *desk, const char *id)
{
    int index = plenum_network_find_arc(desk_network(desk), id);
    g_assert_cmpint(index, >=, 0);
    return plenum_network_arc(desk_network(desk), index);
}

static const char *keep_to_the_end(GString *text)
{
    g_test_queue_free(text->str);
    return g_string_free(text, FALSE);
}

const char *desk_selected(Desk *desk)
{
    const GPtrArray *ids = plenum_view_state_selected(desk->state);
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < ids->len; i++)
        g_string_append_printf(text, "%s%s", i ? " " : "", (const char *)ids->pdata[i]);
    return keep_to_the_end(text);
}

const char *desk_json(Desk *desk)
{
    return keep_to_the_end(plenum_case_to_json(plenum_view_state_case(desk->state)));
}

void desk_undo(Desk *desk, const char *label)
{
    PlenumEditor *editor = plenum_view_state_editor(desk->state);
    g_assert_cmpstr(plenum_editor_undo_label(editor), ==, label);
    plenum_editor_undo(editor);
}

void desk_assert_untouched(Desk *desk)
{
    g_assert_cmpstr(plenum_editor_undo_label(plenum_view_state_editor(desk->state)), ==, NULL);
}

PlenumPoint desk_point(Desk *desk, const char *id, double dx, double dy)
{
    PlenumPoint point = plenum_canvas_locate(PLENUM_CANVAS(desk->canvas), id);
    g_assert_true(isfinite(point.x));
    return (PlenumPoint){point.x + dx, point.y + dy};
}

void desk_click(Desk *desk, PlenumPoint point)
{
    driver_click_at(desk->canvas, point.x, point.y);
}

void desk_drag(Desk *desk, PlenumPoint from, PlenumPoint to)
{
    driver_drag(desk->canvas, from.x, from.y, to.x, to.y);
}

void desk_keys(Desk *desk, const char *keys)
{
    gtk_widget_grab_focus(desk->canvas);
    driver_keys(keys);
}
