#pragma once

#include "model/field.h"
#include "model/timeline.h"

PLENUM_BEGIN_DECLS

typedef enum {
    PLENUM_SCHEME_STAGGERED,
    PLENUM_SCHEME_LEFT_RIGHT,
    PLENUM_SCHEME_TRAPEZOIDAL,
} PlenumScheme;
extern const PlenumChoices plenum_schemes;

typedef enum {
    PLENUM_LAW_RATE,
    PLENUM_LAW_COUPLED,
    PLENUM_LAW_INSTANT,
} PlenumRegulatorLaw;
extern const PlenumChoices plenum_regulator_laws;

typedef enum {
    PLENUM_FRICTION_NIKURADSE,
    PLENUM_FRICTION_COLEBROOK,
    PLENUM_FRICTION_HOFER,
    PLENUM_FRICTION_NIKURADSE_LAMINAR, /* Nikuradse plus 64/Re */
} PlenumFriction;
extern const PlenumChoices plenum_frictions;

typedef enum {
    PLENUM_STORAGE_EXACT,
    PLENUM_STORAGE_CONSTANT_Z,
} PlenumLinearStorage;
extern const PlenumChoices plenum_linear_storages;

typedef struct {
    PlenumScheme scheme;
    PlenumRegulatorLaw regulator_law;
    PlenumFriction friction;
    PlenumLinearStorage linear_storage;
    gboolean inertia;
    double alpha;
    double cell_length;    /* m; NAN chooses automatically */
    double time_step;      /* s, for fixed implicit steps; NAN chooses automatically */
    double tolerance;      /* bar, the error allowed in one time step; NAN chooses automatically */
    double optimizer_step; /* s */
    double epsilon;
    double change_spacing; /* s, the least time between two planned changes of one element */
} PlenumSettings;
extern const PlenumFields plenum_settings_fields;

typedef enum {
    PLENUM_LIMIT_PRESSURE, /* of a node */
    PLENUM_LIMIT_FLOW,     /* of an arc, or a node's inflow */
} PlenumLimitQuantity;
extern const PlenumChoices plenum_limit_quantities;
PlenumDimension plenum_limit_dimension(PlenumLimitQuantity quantity);

typedef struct {
    const char *element;
    PlenumLimitQuantity quantity;
    double from; /* s, both ends included */
    double to;   /* NAN: to the end */
    double min;  /* or NAN */
    double max;
    guint line;
} PlenumLimit;

/* What the optimizer must leave as it is. */
typedef struct {
    const char *element;   /* NULL: every element */
    PlenumQuantity target; /* PLENUM_QUANTITY_NONE: every target */
    double from;           /* s */
    double to;             /* NAN: to the end */
} PlenumLock;

typedef struct {
    const char *element;
    double value;
    double position; /* of a pressure inside a pipe: 0 at its start, 1 at its end; otherwise 0 */
} PlenumStartValue;

typedef struct {
    const char *arc;
    PlenumMode mode;
} PlenumStartMode;

/* A run starts from the steady state of time 0, unless state_pressures has entries. */
typedef struct {
    GArray *pressures;       /* PlenumStartValue: the level of parts with only flow boundaries */
    GArray *modes;           /* PlenumStartMode, for the steady state only */
    GArray *state_pressures; /* PlenumStartValue: every node, and any points inside pipes */
    GArray *state_flows;     /* PlenumStartValue: arcs; zero where left out */
} PlenumInitial;

/* A scenario is an exercise if it has a briefing. Its disturbances are the hidden rows. */
typedef struct {
    char *briefing;   /* or NULL */
    GArray *controls; /* const char *: the elements that the trainee may touch */
} PlenumExercise;

typedef struct {
    char *name;
    double horizon;     /* s */
    double output_step; /* s */
    GArray *timeline;   /* PlenumRow, in any order */
    GArray *limits;     /* PlenumLimit */
    GArray *locks;      /* PlenumLock */
    PlenumInitial initial;
    PlenumSettings settings;
    PlenumExercise exercise;
    guint line;
} PlenumScenario;
extern const PlenumFields plenum_scenario_fields;

PlenumScenario *plenum_scenario_new(const char *name);
PlenumScenario *plenum_scenario_copy(const PlenumScenario *scenario);
void plenum_scenario_free(PlenumScenario *scenario);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PlenumScenario, plenum_scenario_free)

/* These append a step. The row is valid until the next addition. */
PlenumRow *plenum_scenario_add_row(PlenumScenario *scenario, double time, const char *element,
                                   PlenumQuantity quantity, double value);
PlenumRow *plenum_scenario_add_mode(PlenumScenario *scenario, double time, const char *element,
                                    PlenumMode mode);

/* Appends the row, or replaces the one with the same element, quantity and time. */
void plenum_scenario_put_row(PlenumScenario *scenario, const PlenumRow *row);

PLENUM_END_DECLS
