#pragma once

#include "debrief-view.h"
#include "desk.h"
#include "live-run.h"

/* What follows once the day has been kept or discarded. */
typedef enum {
    PLENUM_DESK_STAYS,
    PLENUM_DESK_CLOSES,
    PLENUM_DESK_STARTS_OVER,
} PlenumDeskSequel;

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
    PlenumLiveRun *run; /* NULL if the input cannot run */
    guint alarms;       /* in the last snapshot */
    gboolean is_unkept; /* something was set since the day was last kept */
    PlenumDeskSequel sequel;
    gboolean is_asking;
    gboolean waits_to_keep; /* until the orders under way are part of the day */
    guint logout_cookie;
    gboolean wants_debrief;
};

void plenum_desk_tell(PlenumDesk *self, const char *message);

/* Runs the rest of the day, and then shows the debrief. */
void plenum_desk_finish(PlenumDesk *self);

void plenum_desk_install_actions(PlenumDesk *self);
void plenum_desk_install_shortcuts(GtkWidgetClass *klass);
void plenum_desk_update_actions(PlenumDesk *self);
gboolean plenum_desk_pauses_on_alarm(PlenumDesk *self);

/* desk-keep.c */

/* Whether the day has settings that no scenario holds. */
gboolean plenum_desk_has_unkept_day(PlenumDesk *self);
void plenum_desk_keep_day(PlenumDesk *self);

/* Call it whenever the live run has changed. */
void plenum_desk_resume_keeping(PlenumDesk *self);

/* Asks first if that would drop such a day. */
void plenum_desk_start_over(PlenumDesk *self);

/* The window's close-request: TRUE while it asks what to do with a day that is not kept. */
gboolean plenum_desk_ask_before_closing(GtkWindow *window);
