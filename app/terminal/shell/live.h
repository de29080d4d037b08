/* A live run that outlasts edits: what was set is logged, and done again on the edited input. */
#pragma once

#include "training/session.h"

typedef struct Live Live;

Live *live_new(void);
void live_free(Live *self);

/* Brings the run up to its clock with this input. Call it before anything that simulates or looks
 * at results, if the input may have changed or the clock has gone back. */
gboolean live_catch_up(Live *self, const PlenumCase *input, const PlenumScenario *scenario,
                       GError **error);

/* In s. */
double live_time(const Live *self);

/* The live run owns both, until it next changes. */
PlenumSession *live_session(const Live *self);
PlenumResult *live_snapshot(Live *self);

gboolean live_advance(Live *self, double until, GCancellable *cancellable, GError **error);

/* Puts the clock back, and forgets what was set at that time or later. */
void live_rewind(Live *self, double time);

/* `depth` is the number of edits that could be undone now. */
gboolean live_set(Live *self, const PlenumRow *row, guint depth, GError **error);

/* Forgets what was set last, unless an edit has followed it. The clock stays. */
gboolean live_take_back(Live *self, guint depth, PlenumRow *row);

/* Whether something was set at the present time. */
gboolean live_has_just_set(const Live *self);

/* Whether something was set that no scenario holds yet. */
gboolean live_has_news(const Live *self);

/* Adds a scenario that repeats the run, and returns its name. Without a name, it replaces the one
 * that it added before. */
const char *live_keep(Live *self, PlenumCase *draft, const char *name);
