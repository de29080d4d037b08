/* Questions to the user. A dialog goes with its parent, and then nothing is called. */
#pragma once

#include <adwaita.h>

typedef struct {
    GtkFileChooserAction action;
    const char *title;
    const char *filter;   /* its name, or NULL for all files */
    const char *endings;  /* "plenum json". In saving, the first is for a name that has none */
    const char *name;     /* to suggest in saving */
    const char *neighbor; /* a file in the folder to start from, or NULL */
} PlenumFileQuestion;

/* The path is NULL if the user has cancelled. */
typedef void (*PlenumFileAnswer)(GtkWidget *asker, const char *path);

/* Over the asker's window, and through the portal where there is one. */
void plenum_ask_for_file(GtkWidget *asker, const PlenumFileQuestion *question,
                         PlenumFileAnswer answer);

/* Not yet presented. Its responses are "cancel", "other" unless that label is NULL, and "accept".
 */
AdwMessageDialog *plenum_question_new(GtkWindow *parent, const char *heading, const char *body,
                                      const char *other, const char *label,
                                      AdwResponseAppearance appearance);

/* The same for work that is about to go: "other" discards it, and "accept" keeps it. */
AdwMessageDialog *plenum_keep_question_new(GtkWindow *parent, const char *heading, const char *body,
                                           const char *label);

/* From then on, a dialog of this window holds up no other window. */
void plenum_confine_dialogs(GtkWindow *window);

/* Has the desktop ask before logging out. The cookie is the window's own, and starts as 0. */
void plenum_guard_logout(GtkWindow *window, gboolean has_unsaved_work, guint *cookie);

void plenum_tell_failure(GtkWindow *parent, const char *heading, const char *body);
