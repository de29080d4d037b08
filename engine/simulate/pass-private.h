/* One pass forward through a scenario. A run makes a new one whenever its past changes. */
#pragma once

#include "simulate/run.h"

typedef struct Pass Pass;

/* Takes the input, which has one scenario and has been checked. */
Pass *plenum_pass_new(PlenumCase *input, GError **error);
void plenum_pass_free(Pass *pass);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Pass, plenum_pass_free)

/* Lets a new pass go on from the earlier one's last saved state that holds for it too and is no
 * later than this time, if there is one. */
void plenum_pass_follow(Pass *pass, const Pass *earlier, double latest);

/* Finds the start state, or else takes one step towards `until`, and tells func of new samples. */
gboolean plenum_pass_step(Pass *pass, double until, PlenumSampleFunc func, gpointer user_data,
                          GCancellable *cancellable, GError **error);

/* Whether the row can be added with no new unknown or column. */
gboolean plenum_pass_has_place_for(const Pass *pass, const PlenumRow *row);

/* Takes a scenario whose timeline differs only from now on. */
void plenum_pass_set_scenario(Pass *pass, PlenumScenario *scenario);

gboolean plenum_pass_has_reached(const Pass *pass, double time);
double plenum_pass_time(const Pass *pass);
PlenumResult *plenum_pass_result(const Pass *pass);
PlenumSample *plenum_pass_observe(const Pass *pass);
PlenumRunStatistics plenum_pass_statistics(const Pass *pass);
