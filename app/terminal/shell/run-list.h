/* The shell's runs by number: those in its project, and those that no project holds yet.
 * The project may always be NULL. */
#pragma once

#include "store/project.h"

typedef struct RunList RunList;

/* A script may make any number of runs and cannot be asked, so its list holds only the last few. */
RunList *run_list_new(gboolean is_for_script);
void run_list_free(RunList *self);

/* Says which number the run has got. On an error it is still held in memory. */
gboolean run_list_add(RunList *self, PlenumProject *project, PlenumResult *result, GError **error);

guint run_list_count_unstored(const RunList *self);

/* Moves those in memory into the project, if it can be written. */
gboolean run_list_store(RunList *self, PlenumProject *project, GError **error);

/* A new reference to a run that has samples, or NULL. */
PlenumResult *run_list_load(const RunList *self, PlenumProject *project, gint64 number,
                            GError **error);
gboolean run_list_print(const RunList *self, PlenumProject *project, GError **error);
