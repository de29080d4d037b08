/* A mixed-integer linear program, to be minimized. GLPK sees it only on a thread of its own, where
 * it can neither print nor end the process. */
#pragma once

#include "model/error.h"
#include "optimize/budget-private.h"
#include "optimize/linear/box-private.h"

typedef struct {
    PlenumInterval range; /* either end may be infinite */
    double cost;
    gboolean is_binary;
    char *name;
    gboolean leads; /* the search branches on such binaries first, from the last one backwards */
} Column;

/* The form's entries index the columns. */
typedef struct {
    Form form;
    PlenumInterval range;
    char *name;
} ProgramRow;

typedef struct {
    GArray *columns;
    GArray *rows;
} Program;

Program *plenum_program_new(void);
void plenum_program_free(Program *program);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Program, plenum_program_free)

/* Both take what they are given. A name may be NULL. */
guint plenum_program_add_column(Program *program, Column column);
void plenum_program_add_row(Program *program, ProgramRow row);

static inline Column *plenum_column(const Program *program, guint index)
{
    return &g_array_index(program->columns, Column, index);
}

/* What the columns' own ranges allow a form. */
PlenumInterval plenum_program_range(const Program *program, const Form *form);

typedef enum {
    SOLVED_OPTIMAL,
    SOLVED_INFEASIBLE,
    SOLVED_STOPPED, /* by the budget */
    SOLVED_FAILED,  /* in GLPK */
} Solved;

typedef struct {
    Solved outcome;
    double bound;   /* no solution costs less */
    double *values; /* of the best one found, or NULL */
} Solution;

void plenum_solution_clear(Solution *solution);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Solution, plenum_solution_clear)

Solution plenum_program_solve(const Program *program, const Budget *budget);

/* Narrows these columns' ranges to what the relaxation allows, as far as the budget goes. */
void plenum_program_narrow(Program *program, const GArray *columns, const Budget *budget);

gboolean plenum_program_write(const Program *program, const char *path, GError **error);
