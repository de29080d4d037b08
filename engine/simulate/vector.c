/* Distributions ship SUNDIALS' own loops unoptimized, and they then take a third of a run. The few
 * that IDA calls at each step are replaced here. A result may be one of the operands. */
#include "simulate/vector-private.h"

#include <math.h>

#define LANES 4 /* of a maximum, so that no comparison waits for the last */

static void fill(sunrealtype value, N_Vector result)
{
    double *z = NV_DATA_S(result);
    const sunindextype size = NV_LENGTH_S(result);
#pragma omp simd
    for (sunindextype i = 0; i < size; i++)
        z[i] = value;
}

static void scale(sunrealtype factor, N_Vector vector, N_Vector result)
{
    const double *x = NV_DATA_S(vector);
    double *z = NV_DATA_S(result);
    const sunindextype size = NV_LENGTH_S(result);
    if (factor == 1) {
        if (z != x)
            memcpy(z, x, size * sizeof *z);
        return;
    }
#pragma omp simd
    for (sunindextype i = 0; i < size; i++)
        z[i] = factor * x[i];
}

static void sum(sunrealtype a, N_Vector first, sunrealtype b, N_Vector second, N_Vector result)
{
    const double *x = NV_DATA_S(first), *y = NV_DATA_S(second);
    double *z = NV_DATA_S(result);
    const sunindextype size = NV_LENGTH_S(result);
#pragma omp simd
    for (sunindextype i = 0; i < size; i++)
        z[i] = a * x[i] + b * y[i];
}

/* NOLINTNEXTLINE(readability-non-const-parameter): SUNDIALS gives the type */
static int combine(int count, sunrealtype *factors, N_Vector *vectors, N_Vector result)
{
    if (count == 1)
        scale(factors[0], vectors[0], result);
    else
        sum(factors[0], vectors[0], factors[1], vectors[1], result);
    for (int i = 2; i < count; i++)
        sum(1, result, factors[i], vectors[i], result);
    return 0;
}

static sunrealtype largest_weighted(N_Vector vector, N_Vector weights)
{
    const double *value = NV_DATA_S(vector), *weight = NV_DATA_S(weights);
    const sunindextype size = NV_LENGTH_S(vector);
    double largest[LANES] = {0};
    sunindextype i = 0;
    for (; i + LANES <= size; i += LANES)
#pragma GCC unroll 4
        for (int lane = 0; lane < LANES; lane++)
            largest[lane] = MAX(largest[lane], fabs(value[i + lane] * weight[i + lane]));
    for (; i < size; i++)
        largest[0] = MAX(largest[0], fabs(value[i] * weight[i]));
    for (int lane = 1; lane < LANES; lane++)
        largest[0] = MAX(largest[0], largest[lane]);
    return largest[0];
}

N_Vector plenum_vector_new(guint size, SUNContext context)
{
    N_Vector vector = N_VNew_Serial(size, context);
    if (!vector)
        return NULL;
    vector->ops->nvconst = fill;
    vector->ops->nvscale = scale;
    vector->ops->nvlinearsum = sum;
    vector->ops->nvlinearcombination = combine;
    vector->ops->nvwrmsnorm = largest_weighted;
    fill(0, vector);
    return vector;
}
