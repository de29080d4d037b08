#include "markdown-private.h"

#include <md4c.h>

#define MAX_DEPTH 8

typedef struct {
    GtkWidget *box;
    unsigned next_number; /* 0 in a list with bullets */
} Level;

typedef struct {
    const char *folder;
    PlenumLinkFunc follow;
    Level levels[MAX_DEPTH]; /* the page, then the open item of each open list */
    int depth;
    GString *markup; /* of the block being read */
    GtkGrid *table;
    int row, column;
    gboolean in_link;
} Renderer;

static gboolean on_link(GtkLabel *label, const char *uri, gpointer follow)
{
    if (g_uri_peek_scheme(uri))
        return FALSE;
    g_autoptr(GString) target = g_string_new(uri);
    g_string_replace(target, ".md", "", 1);
    ((PlenumLinkFunc)follow)(GTK_WIDGET(label), target->str);
    return TRUE;
}

static GtkWidget *take_label(Renderer *self)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD,
                                    "xalign", 0.0, "yalign", 0.0, "selectable", TRUE, NULL);
    gtk_label_set_markup(GTK_LABEL(label), g_strchomp(self->markup->str));
    g_signal_connect(label, "activate-link", G_CALLBACK(on_link), self->follow);
    g_string_truncate(self->markup, 0);
    return label;
}

static void append(Renderer *self, GtkWidget *widget)
{
    gtk_box_append(GTK_BOX(self->levels[self->depth].box), widget);
}

static void end_paragraph(Renderer *self)
{
    if (!self->markup->len)
        return;
    GtkWidget *label = take_label(self);
    gtk_label_set_wrap_mode(GTK_LABEL(label), PANGO_WRAP_WORD_CHAR);
    append(self, label);
}

/* As code hosts make it, so that the same links work in both places. */
static char *anchor_of(const char *heading)
{
    GString *anchor = g_string_new(NULL);
    for (const char *at = heading; *at; at = g_utf8_next_char(at)) {
        gunichar letter = g_utf8_get_char(at);
        if (g_unichar_isalnum(letter) || strchr(" -_", *at))
            g_string_append_unichar(anchor, letter == ' ' ? '-' : g_unichar_tolower(letter));
    }
    return g_string_free(anchor, FALSE);
}

static void end_heading(Renderer *self, unsigned level)
{
    GtkWidget *label = take_label(self);
    g_autofree char *anchor = anchor_of(gtk_label_get_text(GTK_LABEL(label)));
    gtk_widget_set_name(label, anchor);
    gtk_widget_add_css_class(label, level == 1 ? "title-1" : level == 2 ? "title-3" : "heading");
    gtk_widget_set_margin_top(label, level == 1 ? 0 : 12);
    append(self, label);
}

static void set_margins(GtkWidget *widget, int margin)
{
    g_object_set(widget, "margin-start", margin, "margin-end", margin, "margin-top", margin,
                 "margin-bottom", margin, NULL);
}

static void append_card(Renderer *self, GtkWidget *content)
{
    GtkWidget *card = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_widget_add_css_class(card, "card");
    set_margins(content, 12);
    gtk_box_append(GTK_BOX(card), content);
    append(self, card);
}

static void end_code(Renderer *self)
{
    GtkWidget *label = take_label(self);
    gtk_label_set_wrap_mode(GTK_LABEL(label), PANGO_WRAP_WORD_CHAR);
    gtk_widget_add_css_class(label, "monospace");
    append_card(self, label);
}

static void begin_item(Renderer *self)
{
    Level *list = &self->levels[self->depth];
    g_autofree char *mark =
        list->next_number ? g_strdup_printf("%u.", list->next_number++) : g_strdup("•");
    GtkWidget *item = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    list->box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 6);
    gtk_widget_set_hexpand(list->box, TRUE);
    gtk_box_append(GTK_BOX(item), g_object_new(GTK_TYPE_LABEL, "label", mark, "width-chars", 2,
                                               "yalign", 0.0, NULL));
    gtk_box_append(GTK_BOX(item), list->box);
    gtk_box_append(GTK_BOX(list[-1].box), item);
}

static int enter_block(MD_BLOCKTYPE type, void *detail, void *data)
{
    Renderer *self = data;
    /* The items of a tight list hold text with no paragraph around it. */
    end_paragraph(self);

    if (type == MD_BLOCK_UL || type == MD_BLOCK_OL) {
        if (self->depth + 1 == MAX_DEPTH)
            return -1;
        self->levels[++self->depth].next_number =
            type == MD_BLOCK_OL ? ((MD_BLOCK_OL_DETAIL *)detail)->start : 0;
    } else if (type == MD_BLOCK_LI) {
        begin_item(self);
    } else if (type == MD_BLOCK_TABLE) {
        self->table = g_object_new(GTK_TYPE_GRID, "row-spacing", 8, "column-spacing", 18, NULL);
        self->row = 0;
        append_card(self, GTK_WIDGET(self->table));
    }
    return 0;
}

static int leave_block(MD_BLOCKTYPE type, void *detail, void *data)
{
    Renderer *self = data;
    if (type == MD_BLOCK_H) {
        end_heading(self, ((MD_BLOCK_H_DETAIL *)detail)->level);
    } else if (type == MD_BLOCK_CODE) {
        end_code(self);
    } else if (type == MD_BLOCK_TH || type == MD_BLOCK_TD) {
        /* md4c leaves the backslash in where the bar stands in code. */
        g_string_replace(self->markup, "\\|", "|", 0);
        GtkWidget *cell = take_label(self);
        if (type == MD_BLOCK_TH)
            gtk_widget_add_css_class(cell, "heading");
        gtk_grid_attach(self->table, cell, self->column++, self->row, 1, 1);
    } else if (type == MD_BLOCK_TR) {
        self->row++;
        self->column = 0;
    } else if (type == MD_BLOCK_UL || type == MD_BLOCK_OL) {
        self->depth--;
    } else {
        end_paragraph(self);
    }
    return 0;
}

static void append_escaped(GString *markup, const char *text, gssize size)
{
    g_autofree char *escaped = g_markup_escape_text(text, size);
    g_string_append(markup, escaped);
}

/* Links into the source tree stay plain text, since only the manual is installed. */
static void begin_link(Renderer *self, const MD_ATTRIBUTE *href)
{
    g_autofree char *uri = g_strndup(href->text, href->size);
    self->in_link = uri && (g_uri_peek_scheme(uri) || !strchr(uri, '/'));
    if (!self->in_link)
        return;
    g_string_append(self->markup, "<a href=\"");
    append_escaped(self->markup, uri, -1);
    g_string_append(self->markup, "\">");
}

/* The text read since the picture began is its description. */
static void end_picture(Renderer *self, const MD_ATTRIBUTE *source)
{
    g_autofree char *name = g_strndup(source->text, source->size);
    g_autofree char *path = g_build_filename(self->folder, name, NULL);
    GtkWidget *caption = take_label(self);
    GtkWidget *picture = gtk_picture_new_for_filename(path);
    gtk_picture_set_alternative_text(GTK_PICTURE(picture), gtk_label_get_text(GTK_LABEL(caption)));
    gtk_widget_add_css_class(caption, "dim-label");
    append(self, picture);
    append(self, caption);
}

static const char *tag_of(MD_SPANTYPE type)
{
    return type == MD_SPAN_EM ? "i" : type == MD_SPAN_STRONG ? "b" : "tt";
}

static int enter_span(MD_SPANTYPE type, void *detail, void *data)
{
    Renderer *self = data;
    if (type == MD_SPAN_A)
        begin_link(self, &((MD_SPAN_A_DETAIL *)detail)->href);
    else if (type == MD_SPAN_IMG)
        end_paragraph(self);
    else
        g_string_append_printf(self->markup, "<%s>", tag_of(type));
    return 0;
}

static int leave_span(MD_SPANTYPE type, void *detail, void *data)
{
    Renderer *self = data;
    if (type == MD_SPAN_A)
        g_string_append(self->markup, self->in_link ? "</a>" : "");
    else if (type == MD_SPAN_IMG)
        end_picture(self, &((MD_SPAN_IMG_DETAIL *)detail)->src);
    else
        g_string_append_printf(self->markup, "</%s>", tag_of(type));
    return 0;
}

static int add_text(MD_TEXTTYPE type, const MD_CHAR *text, MD_SIZE size, void *data)
{
    Renderer *self = data;
    if (type == MD_TEXT_SOFTBR)
        g_string_append_c(self->markup, ' ');
    else
        append_escaped(self->markup, text, size);
    return 0;
}

GtkWidget *plenum_markdown_render(const char *text, const char *folder, PlenumLinkFunc follow)
{
    static const MD_PARSER parser = {
        .flags = MD_FLAG_TABLES | MD_FLAG_NOHTML,
        .enter_block = enter_block,
        .leave_block = leave_block,
        .enter_span = enter_span,
        .leave_span = leave_span,
        .text = add_text,
    };
    g_autoptr(GString) markup = g_string_new(NULL);
    GtkWidget *page = gtk_box_new(GTK_ORIENTATION_VERTICAL, 12);
    Renderer self = {.folder = folder, .follow = follow, .markup = markup, .levels = {{page}}};
    set_margins(page, 24);
    md_parse(text, strlen(text), &parser, &self);
    return page;
}
