/* The case file: see docs/files.md. Reading checks the form alone; model/check.h does the rest. */
#pragma once

#include "model/case.h"
#include "model/problem.h"

PLENUM_BEGIN_DECLS

#define PLENUM_CASE_FORMAT "plenum-case"
#define PLENUM_CASE_VERSION 1

/* Appends all that it finds to problems, which may be NULL. An error among them makes it fail, with
 * the first few in the message. */
PlenumCase *plenum_case_read_json(const char *path, GPtrArray *problems, GError **error);
gboolean plenum_case_write_json(const PlenumCase *self, const char *path, GError **error);

/* All that could be read, with errors and warnings in problems. NULL if the text is no case. */
PlenumCase *plenum_case_from_json(const char *text, GPtrArray *problems);

/* One record a line, and numbers that read back exactly. */
GString *plenum_case_to_json(const PlenumCase *self);

/* A list of PlenumRow as it stands in a case. */
GString *plenum_timeline_to_json(const GArray *timeline);

PLENUM_END_DECLS
