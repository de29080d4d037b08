/* Names of enum values: a stable key for files and commands, and a label for people. */
#pragma once

#include "model/linkage.h"

#include <glib.h>

PLENUM_BEGIN_DECLS

typedef struct {
    const char *key;
    const char *label; /* not yet translated */
} PlenumChoice;

/* Indexed by the enum's value. A value that stands for “none” has an empty key, or lies past the
 * end. */
typedef struct {
    const PlenumChoice *items;
    guint count;
} PlenumChoices;

#define PLENUM_DEFINE_CHOICES(name, ...)                                                           \
    static const PlenumChoice name##_items[] = {__VA_ARGS__};                                      \
    const PlenumChoices name = {name##_items, G_N_ELEMENTS(name##_items)}

gboolean plenum_choice_exists(const PlenumChoices *choices, guint value);
const char *plenum_choice_key(const PlenumChoices *choices, guint value);
const char *plenum_choice_label(const PlenumChoices *choices, guint value);

/* The value with this key in any letter case, or -1. */
int plenum_choice_find(const PlenumChoices *choices, const char *key);

/* "a, b, c", for messages. */
char *plenum_choice_list(const PlenumChoices *choices);

PLENUM_END_DECLS
