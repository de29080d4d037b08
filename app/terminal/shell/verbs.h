/* The shell's commands. A new one is a function and an entry in its file's group. */
#pragma once

#include "call.h"
#include "shell.h"

/* What Tab offers for an operand. */
typedef enum {
    OFFER_AS_BEFORE, /* the same as for the operand before, if any */
    OFFER_NOTHING,
    OFFER_VERB,
    OFFER_FILE,
    OFFER_ELEMENT,
    OFFER_QUANTITY, /* of the element before it */
    OFFER_SETTABLE, /* those, and its properties */
    OFFER_VALUE,    /* for the key before it */
    OFFER_ELEMENT_TYPE,
    OFFER_NEW_ELEMENT, /* ends and properties for the type that is named first */
    OFFER_LIMITED,
    OFFER_SCENARIO,
    OFFER_SETTING,
    OFFER_GAS,
    OFFER_GOAL,
    OFFER_EXPORT,
    OFFER_UNIT,
} Offer;

#define VERB_N_OFFERS 3
#define MANY G_MAXUINT

/* The summary is not yet translated. */
typedef struct {
    const char *name;
    const char *usage;
    const char *summary;
    const char *examples; /* one a line */
    gboolean (*run)(Shell *shell, const Call *call, GError **error);
    guint fewest, most;   /* operands */
    const char *keywords; /* with spaces between them, or NULL */
    Offer offers[VERB_N_OFFERS];
} Verb;

typedef struct {
    const char *title; /* not yet translated */
    const Verb *verbs;
    guint count;
} VerbGroup;

#define DEFINE_VERBS(name, title, ...)                                                             \
    static const Verb name##_items[] = {__VA_ARGS__};                                              \
    const VerbGroup name = {title, name##_items, G_N_ELEMENTS(name##_items)}

extern const VerbGroup file_verbs, network_verbs, timeline_verbs, scenario_verbs, limit_verbs,
    run_verbs, live_verbs, view_verbs, training_verbs, general_verbs;

/* Carries out one line, which may be empty or a comment. A command that fails edits nothing. */
gboolean verbs_run(Shell *shell, const char *line, GError **error);

/* NULL, with a suggestion in the error, if there is none. */
const Verb *verbs_find(const char *name, GError **error);
void verbs_add_names(GPtrArray *candidates);
void verb_add_keywords(const Verb *verb, GPtrArray *candidates);

/* Lists all commands, or explains one. */
void verbs_print_overview(void);
void verb_print_help(const Verb *verb);
