#pragma once

#include "debrief-view.h"
#include "desk.h"
#include "live-run.h"

struct _PlenumDesk {
    AdwApplicationWindow parent_instance;
    PlenumViewState *state;
    AdwToastOverlay *toasts;
    GtkStack *pages;
    AdwStatusPage *refusal;
    AdwWindowTitle *heading;
    GtkButton *play;
    GtkDropDown *speed;
    GtkLabel *clock;
    GtkLabel *tally;
    GtkProgressBar *progress;
    GtkRevealer *failure_bar;
    GtkLabel *failure;
    GtkWidget *briefing_pane;
    GtkLabel *briefing;
    GtkStackPage *alarms_page;
    PlenumDebriefView *debrief;

    GSimpleActionGroup *actions;
    AdwToast *toast; /* weak */
    PlenumCase *input;
    PlenumScenario *exercise;
    PlenumLiveRun *run;  /* NULL if the input cannot run */
    guint alarms;        /* in the last snapshot */
    gboolean is_unkept;  /* something was set since the day was last kept */
    gboolean is_leaving; /* close once the day is kept */
    gboolean wants_debrief;
};

void plenum_desk_tell(PlenumDesk *self, const char *message);

/* Runs the rest of the day, and then shows the debrief. */
void plenum_desk_finish(PlenumDesk *self);

void plenum_desk_install_actions(PlenumDesk *self);
void plenum_desk_install_shortcuts(GtkWidgetClass *klass);
void plenum_desk_update_actions(PlenumDesk *self);
gboolean plenum_desk_pauses_on_alarm(PlenumDesk *self);

/* The window's close-request: TRUE while it asks what to do with a day that is not kept. */
gboolean plenum_desk_ask_before_closing(GtkWindow *window);
