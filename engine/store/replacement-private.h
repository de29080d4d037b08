/* A file is replaced by writing a draft beside it and renaming that, so it is always whole. */
#pragma once

#include "model/error.h"

#pragma GCC visibility push(hidden)

typedef struct {
    char *name;   /* for messages */
    char *target; /* with links followed */
    char *path;   /* of the draft, until it is put in place */
} PlenumReplacement;

/* Makes an empty draft, unless the file is read-only or no regular file. */
PlenumReplacement *plenum_replacement_new(const char *path, GError **error);
gboolean plenum_replacement_put_in_place(PlenumReplacement *draft, GError **error);

/* Removes a draft that was not put in place. */
void plenum_replacement_free(PlenumReplacement *draft);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PlenumReplacement, plenum_replacement_free)

#pragma GCC visibility pop
