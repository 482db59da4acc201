/* Finds where a function is greatest: parabolas through its three best points inside a bracket, and
 * golden sections where they stall, after Brent. The caller evaluates the function, and may give
 * -infinity where it has no value. */
#ifndef EQC_PEAK_H
#define EQC_PEAK_H

#include <stdbool.h>

typedef struct {
    double x, value;
} peak_point;

typedef struct {
    double low, high, tolerance;
    peak_point best, second, third;
    peak_point surveyed; /* the last point of the survey */
    double last_step, earlier_step;
} peak_search;

/* The function is never asked for at the two ends. */
peak_search eqc_peak_start(double low, double high, double tolerance);

/* Records the next point of a survey from low to high, which must come first. */
void eqc_peak_survey(peak_search *search, double x, double value);

/* Proposes the next x. Returns false if the best is found, or if no point had a value. */
bool eqc_peak_propose(peak_search *search, double *x);

void eqc_peak_record(peak_search *search, double x, double value);

#endif
