#include "driver.h"

#include <gdk/x11/gdkx.h>
#include <math.h>

#define PATIENCE (60 * G_TIME_SPAN_SECOND)
#define KEYCODE_OF_F1 67 /* F2 to F10 follow it */
#define WAKE_INTERVAL 20 /* ms; a condition may come true with no event */

static gboolean wake(gpointer unused)
{
    return G_SOURCE_CONTINUE;
}

/* GTK 4.24 says this under X11 when a popover opens, also in a program with nothing else. */
static GLogWriterOutput write_log(GLogLevelFlags level, const GLogField *fields, gsize count,
                                  gpointer unused)
{
    for (gsize i = 0; i < count; i++)
        if (g_str_equal(fields[i].key, "MESSAGE") && fields[i].length < 0 &&
            g_str_equal(fields[i].value,
                        "gdk_frame_timings_submitted() called on submitted frame."))
            return G_LOG_WRITER_HANDLED;
    return g_log_writer_default(level, fields, count, NULL);
}

void driver_init(int *argc, char ***argv)
{
    /* GTK's list of recent files outlives each test's folders, so it needs one that stays. */
    const char *build_folder = g_getenv("G_TEST_BUILDDIR");
    g_setenv("XDG_DATA_HOME", build_folder ? build_folder : g_get_tmp_dir(), TRUE);
    gtk_recent_manager_get_default();
    /* Isolated folders hide the system's schemas, file types and icons. */
    g_settings_schema_source_get_default();
    g_content_type_set_mime_dirs(NULL);
    g_auto(GStrv) data_folders = g_strdupv((GStrv)g_get_system_data_dirs());
    g_test_init(argc, argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_log_set_writer_func(write_log, NULL, NULL);
    adw_init();
    for (GStrv folder = data_folders; *folder; folder++) {
        g_autofree char *icons = g_build_filename(*folder, "icons", NULL);
        gtk_icon_theme_add_search_path(gtk_icon_theme_get_for_display(gdk_display_get_default()),
                                       icons);
    }
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, "gtk-cursor-blink",
                 FALSE, "gtk-recent-files-enabled", FALSE, NULL);
    g_timeout_add(WAKE_INTERVAL, wake, NULL);
}

void driver_iterate(gint64 since, const char *condition, const char *place)
{
    if (g_get_monotonic_time() - since > PATIENCE)
        g_error("%s: waited in vain for %s", place, condition);
    g_main_context_iteration(NULL, TRUE);
}

static void destroy_if_alive(gpointer weak)
{
    g_autoptr(GtkWindow) window = g_weak_ref_get(weak);
    if (window && gtk_widget_get_realized(GTK_WIDGET(window)))
        gtk_window_destroy(window);
    g_weak_ref_clear(weak);
    g_free(weak);
}

void driver_present(GtkWindow *window)
{
    GWeakRef *weak = g_new(GWeakRef, 1);
    g_weak_ref_init(weak, window);
    g_test_queue_destroy(destroy_if_alive, weak);
    gtk_window_present(window);
    driver_settle(GTK_WIDGET(window));
    driver_focus(GTK_WIDGET(window));
}

GtkWindow *driver_show(GtkWidget *content, int width, int height)
{
    GtkWindow *window = g_object_new(ADW_TYPE_WINDOW, "content", content, "default-width", width,
                                     "default-height", height, NULL);
    driver_present(window);
    return window;
}

static void handle_pending(void)
{
    gdk_display_sync(gdk_display_get_default());
    /* Bounded, since an animation or a run may keep the loop busy. */
    for (int i = 0; i < 200 && g_main_context_iteration(NULL, FALSE); i++)
        continue;
}

void driver_settle(GtkWidget *widget)
{
    g_autoptr(GtkWidget) root = g_object_ref(GTK_WIDGET(gtk_widget_get_root(widget)));
    handle_pending();
    if (!gtk_widget_get_mapped(root))
        return;
    g_autoptr(GdkFrameClock) clock = g_object_ref(gtk_widget_get_frame_clock(root));
    gint64 frame = gdk_frame_clock_get_frame_counter(clock);
    gtk_widget_queue_draw(root);
    wait_until(gdk_frame_clock_get_frame_counter(clock) > frame || !gtk_widget_get_mapped(root));
}

static const char *text_of(GtkWidget *widget)
{
    if (GTK_IS_LABEL(widget))
        return gtk_label_get_text(GTK_LABEL(widget));
    if (GTK_IS_INSCRIPTION(widget))
        return gtk_inscription_get_text(GTK_INSCRIPTION(widget));
    return GTK_IS_TEXT(widget) ? gtk_editable_get_text(GTK_EDITABLE(widget)) : NULL;
}

/* The widget, then all that is on show within it. */
static void collect(GtkWidget *widget, GPtrArray *widgets)
{
    g_ptr_array_add(widgets, widget);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        if (gtk_widget_get_mapped(child))
            collect(child, widgets);
}

static GPtrArray *on_show(GtkWidget *root)
{
    GPtrArray *widgets = g_ptr_array_new();
    collect(root, widgets);
    return widgets;
}

const char *driver_shown(GtkWidget *root)
{
    driver_settle(root);
    g_autoptr(GPtrArray) widgets = on_show(root);
    GString *text = g_string_new("|");
    for (guint i = 0; i < widgets->len; i++)
        if (text_of(widgets->pdata[i]))
            g_string_append_printf(text, "%s|", text_of(widgets->pdata[i]));
    g_test_queue_free(text->str);
    return g_string_free(text, FALSE);
}

void driver_wait_for_text(GtkWidget *root, const char *part)
{
    gint64 since = g_get_monotonic_time();
    for (const char *text; !strstr(text = driver_shown(root), part);)
        driver_iterate(since, part, text);
}

GtkWidget *driver_find_type(GtkWidget *root, GType type)
{
    g_autoptr(GPtrArray) widgets = on_show(root);
    for (guint i = 0; i < widgets->len; i++)
        if (G_TYPE_CHECK_INSTANCE_TYPE(widgets->pdata[i], type))
            return widgets->pdata[i];
    return NULL;
}

GtkWidget *driver_find(GtkWidget *root, const char *text)
{
    g_autoptr(GPtrArray) widgets = on_show(root);
    for (guint i = 0; i < widgets->len; i++) {
        GtkWidget *widget = widgets->pdata[i];
        const char *action = GTK_IS_ACTIONABLE(widget)
                                 ? gtk_actionable_get_action_name(GTK_ACTIONABLE(widget))
                                 : NULL;
        if (g_strcmp0(text_of(widget), text) == 0 || g_strcmp0(action, text) == 0 ||
            g_strcmp0(gtk_widget_get_tooltip_text(widget), text) == 0 ||
            g_strcmp0(gtk_widget_get_name(widget), text) == 0)
            return widget;
    }
    return NULL;
}

static void on_ended(GObject *process, GAsyncResult *outcome, gpointer has_ended)
{
    g_autoptr(GError) error = NULL;
    g_subprocess_wait_check_finish(G_SUBPROCESS(process), outcome, &error);
    g_assert_no_error(error);
    *(gboolean *)has_ended = TRUE;
}

static void run(const char *const *arguments)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GSubprocess) process = g_subprocess_newv(arguments, G_SUBPROCESS_FLAGS_NONE, &error);
    g_assert_no_error(error);
    gboolean has_ended = FALSE;
    g_subprocess_wait_check_async(process, NULL, on_ended, &has_ended);
    wait_until(has_ended);
    handle_pending();
}

/* With newer keyboard tables, xdotool adds Alt to a function key that it is given by name. */
static gboolean to_keycode(const GMatchInfo *match, GString *result, gpointer unused)
{
    g_autofree char *number = g_match_info_fetch(match, 1);
    g_string_append_printf(result, "%ld", KEYCODE_OF_F1 - 1 + strtol(number, NULL, 10));
    return FALSE;
}

void driver_xdotool(const char *format, ...)
{
    va_list values;
    va_start(values, format);
    g_autofree char *words = g_strdup_vprintf(format, values);
    va_end(values);
    g_autoptr(GRegex) function_key = g_regex_new("\\bF([1-9]|10)\\b", 0, 0, NULL);
    g_autofree char *coded =
        g_regex_replace_eval(function_key, words, -1, 0, 0, to_keycode, NULL, NULL);
    g_autofree char *line = g_strconcat("xdotool ", coded, NULL);
    g_auto(GStrv) arguments = g_strsplit(line, " ", -1);
    run((const char *const *)arguments);
}

static gulong x_window_of(GtkWidget *widget)
{
    return gdk_x11_surface_get_xid(gtk_native_get_surface(gtk_widget_get_native(widget)));
}

void driver_move(GtkWidget *widget, double x, double y)
{
    GtkNative *native = gtk_widget_get_native(widget);
    double margin_x = 0, margin_y = 0;
    driver_settle(widget);
    gtk_widget_translate_coordinates(widget, GTK_WIDGET(native), x, y, &x, &y);
    gtk_native_get_surface_transform(native, &margin_x, &margin_y);
    long column = lround(x + margin_x), line = lround(y + margin_y);
    /* After a popover has closed, GTK finds the widget under the pointer only on a second move. */
    driver_xdotool("mousemove --window %lu %ld %ld mousemove --window %lu %ld %ld",
                   x_window_of(widget), column + 1, line, x_window_of(widget), column, line);
    /* GTK holds a move back until a frame begins, and the first may have begun before it came. */
    driver_settle(widget);
    driver_settle(widget);
}

void driver_click_at(GtkWidget *widget, double x, double y)
{
    driver_move(widget, x, y);
    /* After a change of layout, GTK makes up a move with the buttons as they are by then. If ours
     * is already up, that move cancels the click; so it stays down until GTK has caught up. */
    g_autoptr(GtkWidget) root = g_object_ref(GTK_WIDGET(gtk_widget_get_root(widget)));
    driver_xdotool("mousedown 1");
    driver_settle(root);
    driver_settle(root);
    driver_xdotool("mouseup 1");
}

void driver_click(GtkWidget *widget)
{
    g_assert_nonnull(widget);
    driver_settle(widget);
    driver_click_at(widget, gtk_widget_get_width(widget) / 2.0,
                    gtk_widget_get_height(widget) / 2.0);
}

void driver_click_on(GtkWidget *root, const char *text)
{
    gint64 since = g_get_monotonic_time();
    for (driver_settle(root); !driver_find(root, text);)
        driver_iterate(since, text, driver_shown(root));
    driver_click(driver_find(root, text));
}

void driver_drag(GtkWidget *widget, double from_x, double from_y, double to_x, double to_y)
{
    driver_move(widget, from_x, from_y);
    driver_xdotool("mousedown 1");
    driver_move(widget, (from_x + to_x) / 2, (from_y + to_y) / 2);
    driver_move(widget, to_x, to_y);
    driver_xdotool("mouseup 1");
}

static gboolean has_modal_dialog(GtkWindow *parent)
{
    g_autoptr(GList) windows = gtk_window_list_toplevels();
    for (GList *link = windows; link; link = link->next)
        if (gtk_window_get_transient_for(link->data) == parent &&
            gtk_window_get_modal(link->data) && gtk_widget_get_visible(link->data))
            return TRUE;
    return FALSE;
}

void driver_focus(GtkWidget *widget)
{
    GtkRoot *root = gtk_widget_get_root(widget);
    driver_xdotool("windowactivate --sync %lu", x_window_of(GTK_WIDGET(root)));
    wait_until(gtk_window_is_active(GTK_WINDOW(root)) || has_modal_dialog(GTK_WINDOW(root)));
}

static gboolean note_key(GtkWidget *widget, GVariant *arguments, gpointer has_arrived)
{
    *(gboolean *)has_arrived = TRUE;
    return TRUE;
}

/* An answer may lead on to another question, or close the window. */
static gboolean has_moved_on(GtkWindow *window)
{
    return has_modal_dialog(window) || !gtk_widget_get_mapped(GTK_WIDGET(window));
}

void driver_assert_keys_arrive(GtkWindow *window)
{
    wait_until(gtk_window_is_active(window) || has_moved_on(window));
    driver_settle(GTK_WIDGET(window));
    if (has_moved_on(window))
        return;
    gboolean has_arrived = FALSE;
    GtkEventController *shortcuts = gtk_shortcut_controller_new();
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(shortcuts),
        gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_Pause, 0),
                         gtk_callback_action_new(note_key, &has_arrived, NULL)));
    gtk_widget_add_controller(GTK_WIDGET(window), shortcuts);
    driver_keys("Pause");
    wait_until(has_arrived || has_moved_on(window));
    gtk_widget_remove_controller(GTK_WIDGET(window), shortcuts);
}

void driver_keys(const char *keys)
{
    driver_xdotool("key %s", keys);
}

void driver_type(const char *text)
{
    run((const char *[]){"xdotool", "type", "--", text, NULL});
}

void driver_screenshot(GtkWidget *widget, const char *name)
{
    const char *folder = g_getenv("PLENUM_SCREENSHOTS");
    if (!folder)
        return;
    g_autofree char *path = g_strdup_printf("%s/%s.png", folder, name);
    driver_settle(widget);
    driver_settle(widget);
    run((const char *[]){"import", "-window", "root", path, NULL});
}
