#include "simulate/stepper-private.h"

#include "simulate/vector-private.h"

#include <ida/ida.h>
#include <math.h>

#define REFERENCE_CONTENT 50.0 /* bar: the tolerance holds here, and in proportion elsewhere */
#define FLOW_ERROR 0.1         /* kg/s at the default tolerance, and with its root elsewhere */
#define RELATIVE_FLOW_ERROR 0.002
#define DEFAULT_FIXED_STEP 60.0 /* s */
#define LONGEST_STEP 900.0
#define SHORTEST_STEP 1e-6
#define MOST_ITERATIONS 15
#define LEAST_GROWTH 1.5 /* of a step; IDA would wait for 2, to spare a Jacobian */

/* After a jump, and where IDA would need shorter steps than this (s), Euler steps lead on. They
 * give IDA a consistent start, and pass the first seconds, in which no polynomial fits. */
#define BRIDGE_STEP 0.5
#define WAVE_BRIDGE_STEP 0.05 /* with inertia: longer ones would blur a sound wave's front */
#define BRIDGE_STEPS 6

struct Stepper {
    System *system;
    Schedule *schedule;
    Newton *newton;
    PlenumRunStatistics *statistics;
    gboolean adaptive;
    double euler_step;      /* the length wanted */
    double next_euler_step; /* shorter after a failure */
    guint bridge_left;
    gboolean ida_is_current;
    double sampled_step; /* s: the length of the step under way if it yields a sample, or 0 */
    SUNContext context;
    void *ida;
    SUNNonlinearSolver corrector;
    N_Vector y;
    N_Vector yp;
};

/* IDA asks for a residual function, but only the corrector evaluates the equations. */
static int refuse_residual(sunrealtype time, N_Vector y, N_Vector yp, N_Vector residual, void *data)
{
    return -1;
}

/* Flows jump whenever a regulator changes its mind, and following each jump would take many steps.
 * They enter the error test only in a step that yields a sample. */
static int weigh_errors(N_Vector vector, N_Vector weights, void *data)
{
    const Stepper *self = data;
    const System *system = self->system;
    const double *y = N_VGetArrayPointer(vector);
    double *weight = N_VGetArrayPointer(weights);
    const gsize n_points = system->n_points,
                tested = self->sampled_step > 0 ? system->first_feed : n_points;
    const double content_scale =
        REFERENCE_CONTENT / (DEFAULT_TOLERANCE * pow(system->coarseness, 2));
    const double flow_scale = 1 / system->coarseness;
#pragma omp simd
    for (gsize i = 0; i < n_points; i++)
        weight[i] = content_scale / MAX(y[i], 1);
#pragma omp simd
    for (gsize i = n_points; i < tested; i++)
        weight[i] = flow_scale / (FLOW_ERROR + RELATIVE_FLOW_ERROR * fabs(y[i]));
    memset(weight + tested, 0, (system->size - tested) * sizeof *weight);
    /* The meters give the mean flows. */
    for (guint i = 0; self->sampled_step > 0 && i < system->n_elements; i++)
        if (system->elements[i].meter >= 0)
            weight[system->elements[i].meter] =
                weight[n_points + system->n_cells + i] / self->sampled_step;
    return 0;
}

static SUNNonlinearSolver_Type corrector_type(SUNNonlinearSolver corrector)
{
    return SUNNONLINEARSOLVER_ROOTFIND;
}

static int corrector_set_function(SUNNonlinearSolver corrector, SUNNonlinSolSysFn function)
{
    return 0;
}

static int corrector_solve(SUNNonlinearSolver corrector, N_Vector unused, N_Vector correction,
                           N_Vector weights, sunrealtype tolerance, sunbooleantype set_up,
                           void *ida)
{
    Stepper *self = corrector->content;
    sunrealtype time, rate;
    N_Vector predicted, predicted_rate, y, yp, residual;
    void *data;
    IDAGetNonlinearSystemData(ida, &time, &predicted, &predicted_rate, &y, &yp, &residual, &rate,
                              &data);
    N_VScale(1, predicted, y);
    N_VScale(1, predicted_rate, yp);
    if (!plenum_newton_solve(self->newton, plenum_schedule_at(self->schedule, time), rate,
                             MOST_ITERATIONS, N_VGetArrayPointer(y), N_VGetArrayPointer(yp))) {
        self->statistics->rejected_steps++;
        return SUN_NLS_CONV_RECVR;
    }
    N_VLinearSum(1, y, -1, predicted, correction);
    return 0;
}

static gboolean set_up_ida(Stepper *self)
{
#if SUNDIALS_VERSION_MAJOR >= 7
    if (SUNContext_Create(SUN_COMM_NULL, &self->context))
        return FALSE;
    SUNContext_ClearErrHandlers(self->context);
#else
    if (SUNContext_Create(NULL, &self->context))
        return FALSE;
#endif
    self->y = plenum_vector_new(self->system->size, self->context);
    self->yp = plenum_vector_new(self->system->size, self->context);
    self->ida = IDACreate(self->context);
    self->corrector = SUNNonlinSolNewEmpty(self->context);
    if (!self->y || !self->yp || !self->ida || !self->corrector)
        return FALSE;
#if SUNDIALS_VERSION_MAJOR < 7
    IDASetErrFile(self->ida, NULL);
#endif
    self->corrector->content = self;
    self->corrector->ops->gettype = corrector_type;
    self->corrector->ops->setsysfn = corrector_set_function;
    self->corrector->ops->solve = corrector_solve;

    /* Orders above 2 are not stable for sound waves. */
    int most_order = self->system->settings.inertia ? 2 : 3;
    return !(IDASetMaxOrd(self->ida, most_order) ||
             IDASetEtaFixedStepBounds(self->ida, 1, LEAST_GROWTH) ||
             IDAInit(self->ida, refuse_residual, 0, self->y, self->yp) ||
             IDASetUserData(self->ida, self) || IDAWFtolerances(self->ida, weigh_errors) ||
             IDASetNonlinearSolver(self->ida, self->corrector) ||
             IDASetMaxStep(self->ida, LONGEST_STEP) ||
             IDASetMinStep(self->ida, self->euler_step / 2) ||
             IDASetMaxErrTestFails(self->ida, 7) || IDASetMaxConvFails(self->ida, 7));
}

Stepper *plenum_stepper_new(System *system, Schedule *schedule, Newton *newton,
                            PlenumRunStatistics *statistics)
{
    const PlenumSettings *settings = &system->settings;
    Stepper *self = g_new(Stepper, 1);
    *self = (Stepper){system, schedule, newton, statistics};
    self->adaptive = isnan(settings->time_step) && settings->scheme == PLENUM_SCHEME_STAGGERED &&
                     settings->regulator_law != PLENUM_LAW_INSTANT;
    if (self->adaptive)
        self->euler_step = (settings->inertia ? WAVE_BRIDGE_STEP : BRIDGE_STEP) *
                           CLAMP(system->coarseness, 0.01, 1);
    else
        self->euler_step = isnan(settings->time_step) ? DEFAULT_FIXED_STEP : settings->time_step;
    self->next_euler_step = self->euler_step;
    plenum_stepper_restart(self);
    if (self->adaptive && !set_up_ida(self))
        g_clear_pointer(&self, plenum_stepper_free);
    return self;
}

void plenum_stepper_free(Stepper *stepper)
{
    if (!stepper)
        return;
    IDAFree(&stepper->ida);
    g_clear_pointer(&stepper->corrector, SUNNonlinSolFreeEmpty);
    g_clear_pointer(&stepper->y, N_VDestroy);
    g_clear_pointer(&stepper->yp, N_VDestroy);
    if (stepper->context)
        SUNContext_Free(&stepper->context);
    g_free(stepper);
}

void plenum_stepper_restart(Stepper *stepper)
{
    stepper->bridge_left = BRIDGE_STEPS;
    stepper->ida_is_current = FALSE;
}

static gboolean take_euler_step(Stepper *self, State *state, double stop)
{
    self->ida_is_current = FALSE;
    double left = stop - state->time;
    if (left < SHORTEST_STEP) {
        state->time = stop;
        return TRUE;
    }
    while (self->next_euler_step >= SHORTEST_STEP) {
        /* Equal steps up to the stop leave no sliver. */
        double count = ceil(left / self->next_euler_step - 1e-9), length = left / MAX(count, 1);
        double end = count <= 1 ? stop : state->time + length;
        if (plenum_newton_step(self->newton, plenum_schedule_at(self->schedule, end), length,
                               state->y, state->yp)) {
            state->time = end;
            if (self->bridge_left && self->next_euler_step == self->euler_step)
                self->bridge_left--;
            self->next_euler_step = MIN(2 * self->next_euler_step, self->euler_step);
            return TRUE;
        }
        self->next_euler_step = length / 4;
    }
    return FALSE;
}

static void copy_out(const Stepper *self, State *state)
{
    memcpy(state->y, N_VGetArrayPointer(self->y), self->system->size * sizeof(double));
    memcpy(state->yp, N_VGetArrayPointer(self->yp), self->system->size * sizeof(double));
}

static gboolean take_ida_step(Stepper *self, State *state, double stop, double next_output)
{
    double length = 2 * self->euler_step;
    if (self->ida_is_current)
        IDAGetCurrentStep(self->ida, &length);
    self->sampled_step = MIN(state->time + length, stop) >= next_output ? length : 0;
    if (!self->ida_is_current) {
        self->statistics->restarts++;
        memcpy(N_VGetArrayPointer(self->y), state->y, self->system->size * sizeof(double));
        memcpy(N_VGetArrayPointer(self->yp), state->yp, self->system->size * sizeof(double));
        if (IDAReInit(self->ida, state->time, self->y, self->yp) ||
            IDASetInitStep(self->ida, 2 * self->euler_step))
            return FALSE;
        self->ida_is_current = TRUE;
    }
    sunrealtype reached;
    if (IDASetStopTime(self->ida, stop) ||
        IDASolve(self->ida, stop, &reached, self->y, self->yp, IDA_ONE_STEP) < 0 ||
        !(reached > state->time))
        return FALSE;
    state->time = reached;
    copy_out(self, state);
    return TRUE;
}

gboolean plenum_stepper_step(Stepper *stepper, State *state, double stop, double next_output)
{
    stepper->statistics->steps++;
    if (stepper->adaptive && !stepper->bridge_left && stop - state->time > SHORTEST_STEP) {
        if (take_ida_step(stepper, state, stop, next_output))
            return TRUE;
        plenum_stepper_restart(stepper);
    }
    return take_euler_step(stepper, state, MIN(stop, next_output));
}

void plenum_stepper_interpolate(Stepper *stepper, State *state)
{
    IDAGetDky(stepper->ida, state->time, 0, stepper->y);
    IDAGetDky(stepper->ida, state->time, 1, stepper->yp);
    copy_out(stepper, state);
}
