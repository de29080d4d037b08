/* Each parser behind one function of bytes. Where a reader takes several files or parts, form feeds
 * separate them. */
#pragma once

#include <glib.h>

#define FUZZ_MOST_FILES 4

typedef struct FuzzTarget FuzzTarget;
struct FuzzTarget {
    const char *name;
    gboolean (*read)(const FuzzTarget *target, GBytes *input, const char *folder, GError **error);
    const char
        *seeds[FUZZ_MOST_FILES + 1]; /* under tests; for an import, the network comes first */
    gboolean has_nomination;         /* it is the second */
    gboolean seeks_operating_point;
};

/* The last has no name. */
extern const FuzzTarget fuzz_targets[];

/* An input that the target accepts. */
GBytes *fuzz_seed(const FuzzTarget *target, const char *tests_folder);

/* Whether the input is accepted. Aborts if a refusal has no proper message, or if what was accepted
 * cannot be saved and read again. Files are written into the folder. */
gboolean fuzz_run(const FuzzTarget *target, GBytes *input, const char *folder);
