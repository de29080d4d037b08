/* A file is replaced by writing a draft beside it and renaming that, so it is always whole. */
#pragma once

#include "model/error.h"

typedef struct {
    char *name;     /* for messages */
    char *target;   /* with links followed */
    char *path;     /* of the draft, until it is put in place */
    int descriptor; /* of the draft; it holds the lock that shows the draft to be in use */
} PlenumReplacement;

/* Makes an empty draft, unless the file is read-only or no regular file. It first removes the
 * drafts that killed programs have left in that folder. */
PlenumReplacement *plenum_replacement_new(const char *path, GError **error);

/* On success the new file has reached the disk, under its name. */
gboolean plenum_replacement_put_in_place(PlenumReplacement *draft, GError **error);

/* Removes a draft that was not put in place. */
void plenum_replacement_free(PlenumReplacement *draft);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PlenumReplacement, plenum_replacement_free)

/* Reports an errno about this file, as the machine's fault or the caller's, and returns FALSE. */
gboolean plenum_fail_on_system(GError **error, const char *name, int cause);
