#pragma once

#include "canvas.h"
#include "inspector.h"
#include "notice.h"
#include "optimizer-panel.h"
#include "plots.h"
#include "runs-view.h"
#include "simulator.h"
#include "time-bar.h"
#include "window.h"

typedef struct PlenumExport PlenumExport;

/* What a window that was asked to close is waiting for. */
typedef enum {
    PLENUM_CLOSING_NOT,
    PLENUM_CLOSING_ASKS,
    PLENUM_CLOSING_AFTER_SAVE,
    PLENUM_CLOSING_AFTER_RUNS, /* until the project has stored them */
} PlenumClosingStep;

struct _PlenumWindow {
    AdwApplicationWindow parent_instance;
    GSettings *settings;
    PlenumDocument *document; /* NULL on the start page; set once */
    PlenumSimulator *simulator;
    GCancellable *loading; /* NULL unless a document is being read */
    PlenumOrigin loading_origin;
    GCancellable *closing;      /* cancelled once the window has closed */
    guint exports;              /* how many are being written */
    const PlenumExport *export; /* what the file chooser is open for */
    PlenumClosingStep closing_step;
    gboolean may_drop_rows; /* the user has agreed, for this attempt to close */
    gboolean may_drop_plan; /* likewise */
    guint additions_asked_about;
    gboolean shows_outdated;
    int tables_width; /* px, before the optimizer was shown */
    guint size_timer; /* until a new size is remembered, or 0 */
    guint logout_cookie;
    AdwToast *toast;            /* weak; or NULL */
    GtkWindow *exercise_editor; /* weak; or NULL */

    PlenumViewState *state;
    AdwWindowTitle *title;
    GtkWidget *edit_controls;
    GtkWidget *undo_button;
    GtkWidget *redo_button;
    GtkLabel *scenario_name;
    GMenu *scenario_list;
    GtkWidget *running;
    GtkProgressBar *progress;
    GtkSpinner *spinner;
    PlenumNotice *file_notice;
    PlenumNotice *run_notice;
    AdwToastOverlay *toasts;
    GtkStack *pages;
    GtkWidget *workbench;
    AdwStatusPage *loading_page;
    PlenumCanvas *canvas;
    PlenumTimeBar *time_bar;
    PlenumInspector *inspector;
    PlenumPlots *plots;
    GtkPaned *lower_pane;
    GtkStack *tables;
    GtkStackPage *alarms_page;
    PlenumRunsView *runs;
    PlenumOptimizerPanel *optimizer;
};

/* window.c */

/* Shows the document here, or in a new window if this one is taken. Returns that window. */
PlenumWindow *plenum_window_show_document(PlenumWindow *self, PlenumDocument *document);

/* This one if it shows the start page, else a new one. */
PlenumWindow *plenum_window_find_vacant(PlenumWindow *self);

/* Stores a half-typed cell, so that a command sees it. */
void plenum_window_finish_typing(PlenumWindow *self);

/* Plain text. */
void plenum_window_toast(PlenumWindow *self, const char *text);

/* Work that holds the window may end after it has been closed. */
gboolean plenum_window_is_open(PlenumWindow *self);

/* window-actions.c */
void plenum_window_install_actions(PlenumWindow *self);
void plenum_window_update_actions(PlenumWindow *self);

/* window-close.c */

/* Whether the window may close now. If not, it closes once the user has had their say. */
gboolean plenum_window_agree_to_close(PlenumWindow *self);
void plenum_window_stop_closing(PlenumWindow *self);

/* The document's, or rows that wait in a table for their faults to be corrected. */
gboolean plenum_window_has_unsaved_work(PlenumWindow *self);

/* window-layout.c */
void plenum_window_set_up_layout(PlenumWindow *self);
void plenum_window_shut_down_layout(PlenumWindow *self);

/* For the document's file, if it has one. */
void plenum_window_remember_scenario(PlenumWindow *self);
void plenum_window_restore_scenario(PlenumWindow *self);

/* window-open.c */
void plenum_window_choose_and_open(PlenumWindow *self);
void plenum_window_cancel_loading(PlenumWindow *self);

/* window-save.c */
void plenum_window_save(PlenumWindow *self);
void plenum_window_save_as(PlenumWindow *self);

/* The document's name without its ending, for the files that are made from it. */
char *plenum_window_file_stem(PlenumWindow *self);

/* window-simulate.c */
void plenum_window_set_up_simulator(PlenumWindow *self);

/* window-export.c. A name is the thing and its ending, such as "plots.svg". */
void plenum_window_export(PlenumWindow *self, const char *name);

/* window-timeline.c */
void plenum_window_import_timeline(PlenumWindow *self);

/* window-training.c */
void plenum_window_play_lesson(PlenumWindow *self, const char *path);
void plenum_window_play_scenario(PlenumWindow *self);
void plenum_window_edit_exercise(PlenumWindow *self);
