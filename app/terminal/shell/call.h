/* The words after a command's name: operands, then clauses such as "at 1d 06:00". A clause is a
 * keyword, with or without "--", and the words up to the next keyword. */
#pragma once

#include "model/error.h"
#include "model/units.h"

typedef struct {
    GStrv operands;
    guint count;
    GHashTable *clauses;
} Call;

/* The first `fixed` words are operands whatever they say. Keywords are const char *. */
Call *call_new(char *const *words, guint fixed, const GPtrArray *keywords, GError **error);
void call_free(Call *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Call, call_free)

/* NULL if the keyword is not there, and "" if it stands alone. */
const char *call_clause(const Call *self, const char *keyword);

/* The operands from this one on, with spaces between them. */
char *call_join(const Call *self, guint first);

/* These leave the value as it is if the keyword is not there. */
gboolean call_read(const Call *self, const char *keyword, const PlenumUnits *units,
                   PlenumDimension dimension, double *value, GError **error);
gboolean call_read_time(const Call *self, const char *keyword, double *seconds, GError **error);
