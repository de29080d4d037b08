#pragma once

#include "canvas.h"
#include "simulation-job.h"
#include "tables.h"
#include "time-bar.h"
#include "window.h"

struct _PlenumWindow {
    AdwApplicationWindow parent_instance;
    PlenumDocument *document; /* or NULL */
    GCancellable *loading;    /* NULL unless a file is being read */
    PlenumSimulationJob *job; /* NULL unless one is running */
    GtkFileChooserNative *chooser;

    PlenumViewState *state;
    AdwWindowTitle *title;
    GtkDropDown *scenarios;
    GtkWidget *simulate_button;
    GtkWidget *running;
    GtkProgressBar *progress;
    GtkInfoBar *notice;
    GtkLabel *notice_title;
    GtkLabel *notice_text;
    AdwToastOverlay *toasts;
    GtkStack *pages;
    PlenumCanvas *canvas;
    PlenumTimeBar *time_bar;
    PlenumTable *alarms;
    GtkStackPage *alarms_page;
};

/* Runs the chosen scenario, in place of any that is running. */
void plenum_window_simulate(PlenumWindow *self, PlenumRunPurpose purpose);

void plenum_window_install_actions(GtkWidgetClass *widget_class);
void plenum_window_update_actions(PlenumWindow *self);
