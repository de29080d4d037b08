/* Options that several commands take. */
#pragma once

#include "model/case.h"
#include "model/error.h"

/* G_OPTION_ARG_FILENAME keeps the text's bytes in any locale. */
GOptionEntry option_text(const char *name, char **text, const char *help, const char *value);
GOptionEntry option_scenario(char **name);
GOptionEntry option_table(char **path);

typedef struct {
    char *pressure;
    char *flow;
} UnitKeys;

void unit_keys_clear(UnitKeys *keys);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(UnitKeys, unit_keys_clear)

GOptionEntry option_pressure_unit(UnitKeys *keys);
GOptionEntry option_flow_unit(UnitKeys *keys);

/* The engine's units where no key is given, with the norm density of the case's gas. */
gboolean option_read_units(const UnitKeys *keys, const PlenumCase *input, PlenumUnits *units,
                           GError **error);

/* A quantity that is a target, or -1. */
int option_choose_target(const char *key, GError **error);

/* The first choice if the key is NULL, and -1 if it is wrong. */
int option_choose(const PlenumChoices *choices, const char *key, GError **error);

/* A typed number above zero. A NULL text leaves the value as it is. */
gboolean option_read_positive(const char *name, PlenumDimension dimension, const PlenumUnits *units,
                              const char *text, double *value, GError **error);

/* "point" or "comma"; NULL and "auto" give 0. */
gboolean option_read_decimal_mark(const char *key, char *mark, GError **error);
gboolean option_read_run_number(const char *text, gint64 *number, GError **error);

/* ELEMENT or ELEMENT.TARGET, then optionally @FROM-TO; "*" or nothing stands for every element. */
gboolean option_read_lock(const PlenumNetwork *network, const char *text, PlenumLock *lock,
                          GError **error);
