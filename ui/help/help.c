#include "help.h"

#include "markdown-private.h"
#include "resources.h"

#include <adwaita.h>

#define PLENUM_TYPE_HELP (plenum_help_get_type())
G_DECLARE_FINAL_TYPE(PlenumHelp, plenum_help, PLENUM, HELP, AdwWindow)

struct _PlenumHelp {
    AdwWindow parent_instance;
    GtkListBox *contents; /* a row per page, whose widget name is the page's */
    GtkScrolledWindow *scroller;
    AdwClamp *clamp;
    char *folder;
    char *wanted_heading;
};

G_DEFINE_FINAL_TYPE(PlenumHelp, plenum_help, ADW_TYPE_WINDOW)

/* What dispatchers need comes first, and the other pages follow by name. */
static const char *const first_pages[] = {
    "tutorial", "targets",   "window",   "drawing", "timelines",
    "plots",    "optimizer", "training", "course",  "model",
};

static int rank_of(const char *page)
{
    int rank = 0;
    while (rank < (int)G_N_ELEMENTS(first_pages) && !g_str_equal(page, first_pages[rank]))
        rank++;
    return rank;
}

static int compare_rows(GtkListBoxRow *a, GtkListBoxRow *b, gpointer unused)
{
    const char *first = gtk_widget_get_name(GTK_WIDGET(a));
    const char *second = gtk_widget_get_name(GTK_WIDGET(b));
    int order = rank_of(first) - rank_of(second);
    return order ? order : strcmp(first, second);
}

static char *read_page(PlenumHelp *self, const char *page)
{
    g_autofree char *path = g_strdup_printf("%s/%s.md", self->folder, page);
    g_autoptr(GError) error = NULL;
    char *text = NULL;
    return g_file_get_contents(path, &text, NULL, &error) ? text : g_strdup(error->message);
}

static GtkWidget *find_child(GtkWidget *parent, const char *name)
{
    GtkWidget *child = gtk_widget_get_first_child(parent);
    while (child && !g_str_equal(gtk_widget_get_name(child), name))
        child = gtk_widget_get_next_sibling(child);
    return child;
}

/* A new page has no layout yet, so this waits for the frame that gives it one. */
static gboolean scroll_to_heading(GtkWidget *page, GdkFrameClock *clock, gpointer data)
{
    PlenumHelp *self = data;
    if (!gtk_widget_get_height(page))
        return G_SOURCE_CONTINUE;
    GtkWidget *heading = find_child(page, self->wanted_heading);
    double y = 0;
    if (heading)
        gtk_widget_translate_coordinates(heading, page, 0, 0, NULL, &y);
    gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->scroller), y);
    return G_SOURCE_REMOVE;
}

static void go_to(PlenumHelp *self, const char *target)
{
    g_autofree char *page = g_strndup(target, strcspn(target, "#"));
    const char *heading = strchr(target, '#');
    g_free(self->wanted_heading);
    self->wanted_heading = g_strdup(heading ? heading + 1 : "");

    GtkWidget *row = find_child(GTK_WIDGET(self->contents), page);
    if (row) {
        gtk_widget_grab_focus(row);
        gtk_list_box_select_row(self->contents, GTK_LIST_BOX_ROW(row));
    }
    gtk_widget_add_tick_callback(adw_clamp_get_child(self->clamp), scroll_to_heading, self, NULL);
}

static void follow_link(GtkWidget *label, const char *target)
{
    go_to(PLENUM_HELP(gtk_widget_get_root(label)), target);
}

static void show_row(PlenumHelp *self, GtkWidget *row)
{
    if (!row)
        return;
    g_autofree char *text = read_page(self, gtk_widget_get_name(row));
    adw_clamp_set_child(self->clamp, plenum_markdown_render(text, self->folder, follow_link));
    gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->scroller), 0);
}

static void list_pages(PlenumHelp *self)
{
    g_autoptr(GDir) folder = g_dir_open(self->folder, 0, NULL);
    for (const char *file; folder && (file = g_dir_read_name(folder));) {
        if (!g_str_has_suffix(file, ".md"))
            continue;
        g_autofree char *page = g_strndup(file, strlen(file) - strlen(".md"));
        g_autofree char *text = read_page(self, page);
        text[strcspn(text, "\n")] = '\0';
        GtkWidget *title = g_object_new(GTK_TYPE_LABEL, "label", text + strspn(text, "# "),
                                        "xalign", 0.0, "wrap", TRUE, NULL);
        gtk_list_box_append(self->contents, g_object_new(GTK_TYPE_LIST_BOX_ROW, "name", page,
                                                         "child", title, NULL));
    }
}

static void plenum_help_init(PlenumHelp *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->folder = plenum_data_path("help");
    gtk_list_box_set_sort_func(self->contents, compare_rows, NULL, NULL);
    list_pages(self);
    gtk_list_box_select_row(self->contents, gtk_list_box_get_row_at_index(self->contents, 0));
}

static void plenum_help_finalize(GObject *object)
{
    PlenumHelp *self = PLENUM_HELP(object);
    g_free(self->folder);
    g_free(self->wanted_heading);
    G_OBJECT_CLASS(plenum_help_parent_class)->finalize(object);
}

static void plenum_help_class_init(PlenumHelpClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = plenum_help_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, "/org/plenum/Plenum/help.ui");
    gtk_widget_class_bind_template_child(widget_class, PlenumHelp, contents);
    gtk_widget_class_bind_template_child(widget_class, PlenumHelp, scroller);
    gtk_widget_class_bind_template_child(widget_class, PlenumHelp, clamp);
    gtk_widget_class_bind_template_callback(widget_class, show_row);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static PlenumHelp *find_open_help(void)
{
    GListModel *windows = gtk_window_get_toplevels();
    for (guint i = 0; i < g_list_model_get_n_items(windows); i++) {
        g_autoptr(GObject) window = g_list_model_get_item(windows, i);
        if (PLENUM_IS_HELP(window))
            return PLENUM_HELP(window);
    }
    return NULL;
}

void plenum_help_show(GtkWindow *parent, const char *page)
{
    PlenumHelp *self = find_open_help();
    /* It is not transient, so that the tutorial can be read beside the window it describes. */
    if (!self)
        self = g_object_new(PLENUM_TYPE_HELP, "application",
                            parent ? gtk_window_get_application(parent) : NULL, NULL);
    gtk_window_present(GTK_WINDOW(self));
    if (page)
        go_to(self, page);
}
