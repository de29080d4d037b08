/* Darcy's friction factor λ by Nikuradse, Hofer or Colebrook-White, with 64/Re for laminar flow. */
#include "physics/friction.h"

#include <math.h>

/* Below this the laminar factor is the larger one in any pipe but the roughest. */
#define LOWEST_TURBULENT_REYNOLDS 200

double plenum_cross_section(double diameter)
{
    return G_PI / 4 * diameter * diameter;
}

static double nikuradse(double roughness_term)
{
    return pow(2 * log10(roughness_term), -2);
}

PlenumPipeFriction plenum_pipe_friction(const PlenumArc *pipe, const PlenumGas *gas,
                                        PlenumFriction formula)
{
    PlenumPipeFriction friction = {formula, pipe->friction_factor,
                                   pipe->roughness / (3.71 * pipe->diameter),
                                   4 / (G_PI * pipe->diameter * gas->viscosity)};
    if (!isnan(friction.constant))
        return friction;
    /* Nikuradse would leave a smooth pipe with no friction. */
    if (pipe->roughness == 0 && formula != PLENUM_FRICTION_HOFER)
        friction.formula = PLENUM_FRICTION_COLEBROOK;
    else if (formula == PLENUM_FRICTION_NIKURADSE)
        friction.constant = nikuradse(friction.roughness_term);
    return friction;
}

/* Both give 1/sqrt(λ) and its derivative by the Reynolds number. */
static double hofer(double roughness_term, double reynolds, double *slope)
{
    double sum = 4.518 / reynolds * log10(reynolds / 7) + roughness_term;
    *slope =
        2 / (G_LN10 * sum) * 4.518 * (log10(reynolds / 7) - 1 / G_LN10) / (reynolds * reynolds);
    return -2 * log10(sum);
}

static double colebrook(double roughness_term, double reynolds, double *slope)
{
    double root = hofer(roughness_term, reynolds, slope), gain = 0;
    for (int i = 0; i < 4; i++) {
        double sum = 2.51 * root / reynolds + roughness_term;
        gain = 2 / (G_LN10 * sum) * 2.51 / reynolds;
        root -= (root + 2 * log10(sum)) / (1 + gain);
    }
    *slope = gain * root / reynolds / (1 + gain);
    return root;
}

double plenum_friction_factor(const PlenumPipeFriction *friction, double flow, double *slope)
{
    *slope = 0;
    if (!isnan(friction->constant))
        return friction->constant;

    double reynolds = flow * friction->reynolds_per_flow, laminar = 64 / reynolds;
    *slope = -laminar / flow;
    if (friction->formula == PLENUM_FRICTION_NIKURADSE_LAMINAR)
        return laminar + nikuradse(friction->roughness_term);
    if (reynolds < LOWEST_TURBULENT_REYNOLDS)
        return laminar;

    double root_slope;
    double root = friction->formula == PLENUM_FRICTION_HOFER
                      ? hofer(friction->roughness_term, reynolds, &root_slope)
                      : colebrook(friction->roughness_term, reynolds, &root_slope);
    double turbulent = 1 / (root * root);
    if (laminar > turbulent)
        return laminar;
    *slope = -2 * turbulent / root * root_slope * friction->reynolds_per_flow;
    return turbulent;
}
