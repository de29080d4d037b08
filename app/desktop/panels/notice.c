#include "notice.h"

#define SURE_TO_FIT 100 /* characters, in the two lines of the narrowest bar */

struct _PlenumNotice {
    AdwBin parent_instance;
    GtkInfoBar *bar;
    GtkLabel *title;
    GtkLabel *summary;
    GtkWidget *details;
    GtkLabel *text;
    GtkButton *button;
};

G_DEFINE_FINAL_TYPE(PlenumNotice, plenum_notice, ADW_TYPE_BIN)

void plenum_notice_show(PlenumNotice *self, GtkMessageType type, const char *title,
                        const char *text)
{
    /* Messages quote file names, which need not be UTF-8. */
    g_autofree char *valid = g_strstrip(g_utf8_make_valid(text, -1));
    if (g_str_equal(title, gtk_label_get_text(self->title)) &&
        g_str_equal(valid, gtk_label_get_text(self->text)))
        return;
    gtk_info_bar_set_message_type(self->bar, type);
    gtk_label_set_text(self->title, title);
    gtk_label_set_text(self->text, valid);
    gtk_widget_set_visible(self->details,
                           strchr(valid, '\n') || g_utf8_strlen(valid, -1) > SURE_TO_FIT);
    valid[strcspn(valid, "\n")] = '\0';
    g_object_set(self->summary, "label", valid, "visible", *valid != '\0', NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->button), FALSE);
    gtk_widget_set_visible(GTK_WIDGET(self), TRUE);
}

void plenum_notice_add_button(PlenumNotice *self, const char *label, const char *action)
{
    gtk_button_set_label(self->button, label);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(self->button), action);
    gtk_widget_set_visible(GTK_WIDGET(self->button), TRUE);
}

static void close_bar(PlenumNotice *self)
{
    gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
}

void plenum_notice_clear(PlenumNotice *self)
{
    gtk_label_set_text(self->title, "");
    close_bar(self);
}

static void plenum_notice_class_init(PlenumNoticeClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/plenum/Plenum/notice.ui");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_ALERT);
    gtk_widget_class_bind_template_child(widget_class, PlenumNotice, bar);
    gtk_widget_class_bind_template_child(widget_class, PlenumNotice, title);
    gtk_widget_class_bind_template_child(widget_class, PlenumNotice, summary);
    gtk_widget_class_bind_template_child(widget_class, PlenumNotice, details);
    gtk_widget_class_bind_template_child(widget_class, PlenumNotice, text);
    gtk_widget_class_bind_template_child(widget_class, PlenumNotice, button);
    gtk_widget_class_bind_template_callback(widget_class, close_bar);
}

static void plenum_notice_init(PlenumNotice *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
