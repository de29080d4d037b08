/* Projects in the scratch folder, for the tests of the store. */
#pragma once

#include "formats/file.h"
#include "support/build.h"
#include "support/scratch.h"

/* A case that uses every key, and the path of a project made from it. */
const char *every_key_path(void);
const char *new_project(const char *name);

/* A failed run with something of everything, and enough values for several blocks. */
PlenumResult *new_result(void);
const char *new_project_with_run(const char *name);

/* The first column of what the statements yield. */
const char *query(const char *path, const char *sql);

void assert_same_input(const PlenumCase *a, const PlenumCase *b);
void assert_same_samples(PlenumResult *a, PlenumResult *b);
