/* What checks and readers have to say about their input. */
#pragma once

#include "model/error.h"

PLENUM_BEGIN_DECLS

typedef enum {
    PLENUM_SEVERITY_NOTE, /* such as a choice that an import made */
    PLENUM_SEVERITY_WARNING,
    PLENUM_SEVERITY_ERROR,
} PlenumSeverity;

typedef struct {
    PlenumSeverity severity;
    char *message;
    const char *element; /* interned, or NULL */
    guint line;          /* or 0 */
    int row;             /* index in the timeline, or -1 */
    int limit;           /* index among the limits, or -1 */
} PlenumProblem;

/* An array that owns its PlenumProblem. */
GPtrArray *plenum_problems_new(void);

PlenumProblem *plenum_problems_add(GPtrArray *problems, PlenumSeverity severity,
                                   const char *element, guint line, const char *format, ...)
    G_GNUC_PRINTF(5, 6);

/* "file:line: message", as far as those are known. */
char *plenum_problem_format(const PlenumProblem *problem, const char *file);

/* FALSE if there are errors, with the first few as one PLENUM_ERROR_INPUT. */
gboolean plenum_problems_pass(const GPtrArray *problems, const char *file, GError **error);

PLENUM_END_DECLS
