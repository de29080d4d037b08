/* The days that the benchmark times. */
#pragma once

#include "model/case.h"

typedef struct {
    const char *name;
    const char *title;
    PlenumCase *(*make)(const char *data_folder);
    double most_seconds;   /* or 0 */
    double most_megabytes; /* or 0 */
    const char *yardstick; /* the name of an earlier case, or NULL */
    double most_ratio;     /* to the yardstick's time */
} BenchCase;

/* Ends with a case that has no name. */
extern const BenchCase bench_cases[];
