/* Networks from other tools' files. */
#pragma once

#include "model/case.h"
#include "model/problem.h"

PLENUM_BEGIN_DECLS

/* A case with one scenario that runs as it is. The nomination may be NULL. What was chosen and what
 * was left out is appended to problems (nullable) as notes and warnings. */
PlenumCase *plenum_import(const char *network, const char *nomination, GPtrArray *problems,
                          GError **error);

/* The same, for a worker thread: choosing how a large network runs takes a while. */
PlenumCase *plenum_import_cancellable(const char *network, const char *nomination,
                                      GPtrArray *problems, GCancellable *cancellable,
                                      GError **error);

PLENUM_END_DECLS
