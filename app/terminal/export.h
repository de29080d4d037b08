/* Tables, pictures and reports, for the command and the shell. */
#pragma once

#include "model/error.h"
#include "model/result.h"

typedef enum {
    EXPORT_RESULTS,
    EXPORT_TIMELINE,
    EXPORT_NETWORK,
    EXPORT_PLOTS,
    EXPORT_STATES,
    EXPORT_LINEPACK,
    EXPORT_PROFILE,
    EXPORT_REPORT,
} ExportKind;
extern const PlenumChoices export_kinds;

typedef struct {
    ExportKind kind;
    const char *path;
    const PlenumUnits *units;
    const char *const *elements; /* to plot or to mark; NULL chooses */
    double time;                 /* s, of the state that a picture shows; NAN: the last */
} Export;

/* Refuses an ending that does not suit the kind, and a path that command_check_output() does. */
gboolean export_check_path(const Export *export, const char *input, GError **error);

/* The timeline and the network can do without. */
gboolean export_needs_result(ExportKind kind);

/* Of the result, or else of the input and scenario. */
gboolean export_write(const Export *export, const PlenumCase *input, const PlenumScenario *scenario,
                      PlenumResult *result, GError **error);

/* Ids to plot when none are named: what limits and controls are about, failing that the stations,
 * and failing those the nodes. */
GPtrArray *export_choose_elements(const PlenumNetwork *network, const PlenumScenario *scenario,
                                  guint most);
