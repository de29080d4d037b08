/* Reads other programs' cases and results in the shared data. Paths are below its folder `data`. */
#pragma once

#include "model/case.h"

#include <json-glib/json-glib.h>

/* NULL, with the test marked as skipped, if the data is absent. The nomination may be NULL. */
PlenumCase *reference_case(const char *network, const char *nomination);

char *reference_text(const char *path);
JsonObject *reference_json(const char *path);

/* The numbers from here on, parted by commas and white space, up to the first other thing. */
GArray *numbers_in(const char *text);

/* Prints a figure of docs/accuracy.md, and fails the test if it is above its bound. */
void report_within(const char *what, double value, double bound, const char *unit);

/* Each file adds its comparisons. */
void add_gastransim_tests(void);
void add_steady_tests(void);
void add_streubel_tests(void);
void add_refinement_tests(void);
