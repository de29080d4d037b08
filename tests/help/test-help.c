#include "driver.h"
#include "help.h"
#include "markdown-private.h"
#include "resources.h"

static char followed[64];

static void note_link(GtkWidget *label, const char *target)
{
    g_strlcpy(followed, target, sizeof followed);
}

static void test_markdown(void)
{
    GtkWidget *page =
        plenum_markdown_render("# A `<b>` & more\n\none\ntwo\n\n3. three\n   - inner\n"
                               "4. four\n\n| k | v |\n|---|---|\n| `a\\|b` | |\n\n"
                               "    x < y\n\n[source](../dev)\n\n[next](files.md#cases)",
                               "", note_link);
    driver_show(g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", page, NULL), 600, 600);
    g_assert_cmpstr(driver_shown(page), ==,
                    "|A <b> & more|one two|3.|three|•|inner|4.|four|k|v|a|b||x < y|source|next|");
    g_assert_cmpstr(gtk_widget_get_name(gtk_widget_get_first_child(page)), ==, "a-b--more");
    g_assert_cmpstr(gtk_label_get_label(GTK_LABEL(driver_find(page, "source"))), ==, "source");

    driver_click_at(driver_find(page, "next"), 10, 8);
    wait_until(*followed);
    g_assert_cmpstr(followed, ==, "files#cases");
}

static GtkWidget *open_help(const char *page)
{
    plenum_help_show(NULL, page);
    GListModel *windows = gtk_window_get_toplevels();
    g_assert_cmpuint(g_list_model_get_n_items(windows), ==, 1);
    g_autoptr(GtkWidget) window = g_list_model_get_item(windows, 0);
    driver_settle(window);
    return window;
}

/* Broken markup would warn, and warnings are fatal. */
static void test_every_page(void)
{
    g_autofree char *path = plenum_data_path("help");
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    driver_present(GTK_WINDOW(open_help(NULL)));
    guint count = 0;
    for (const char *file; (file = g_dir_read_name(folder));) {
        if (!g_str_has_suffix(file, ".md"))
            continue;
        g_autofree char *page = g_strndup(file, strlen(file) - strlen(".md"));
        GtkWidget *help = open_help(page);
        g_autofree char *source = g_build_filename(path, file, NULL);
        g_autofree char *text = NULL;
        g_assert_true(g_file_get_contents(source, &text, NULL, NULL));
        text[strcspn(text, "\n")] = '\0';
        g_assert_nonnull(driver_find(driver_find_type(help, ADW_TYPE_CLAMP), text + strlen("# ")));
        g_autofree char *name = g_strconcat("help-", page, NULL);
        driver_screenshot(help, name);
        count++;
    }
    g_assert_cmpuint(count, >, 5);
}

static void test_heading(void)
{
    GtkWidget *help = open_help("architecture#using-the-library");
    driver_present(GTK_WINDOW(help));
    GtkWidget *heading = driver_find(help, "Using the library");
    double y = 0;
    wait_until(gtk_widget_translate_coordinates(heading, help, 0, 0, NULL, &y) && y > 0 && y < 100);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/help/markdown", test_markdown);
    g_test_add_func("/help/every-page", test_every_page);
    g_test_add_func("/help/heading", test_heading);
    return g_test_run();
}
