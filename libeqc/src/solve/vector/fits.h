/* The species' g, u and cv at each lane's temperature. */
#ifndef EQC_FITS_H
#define EQC_FITS_H

#include "group.h"

/* What a fit's coefficients 3 to 6 are multiplied by, and what the others need. */
typedef struct {
    vec gibbs[4], enthalpy[4];
    vec t, inverse, log_t;
} fit_terms;

INLINE fit_terms terms_at(const group *self)
{
    const vec t = self->now.temperature, t2 = t * t, t3 = t2 * t, t4 = t2 * t2;
    return (fit_terms){
        .gibbs = {-0.5 * t, t2 * (-1.0 / 6), t3 * (-1.0 / 12), t4 * -0.05},
        .enthalpy = {0.5 * t, t2 * (1.0 / 3), t3 * 0.25, t4 * 0.2},
        .t = t,
        .inverse = self->now.inverse_temperature,
        .log_t = self->now.log_temperature,
    };
}

/* NASA TP-2002-211556, equations 1 to 3, arranged to need few registers. */
INLINE lane_species evaluate_fit(const double *window, picker places, const fit_terms *terms)
{
#define A(c) pick(window + (ptrdiff_t)(c)*FIT_PAGE, places)
    const vec a0_by_t = A(0) * terms->inverse, a1 = A(1), a2 = A(2);
    const vec shared = A(7) + a1 * terms->log_t;
    vec gibbs = (shared + a1 - 0.5 * a0_by_t) * terms->inverse - A(8) + a2 * (1 - terms->log_t);
    vec energy = (shared - a0_by_t) * terms->inverse + (a2 - 1), series = splat(0);
    UNROLLED
    for (int c = 6; c >= 3; c--) {
        const vec a = A(c);
        gibbs += a * terms->gibbs[c - 3];
        energy += a * terms->enthalpy[c - 3];
        series = c == 6 ? a : series * terms->t + a;
    }
#undef A
    const vec cv = (a0_by_t + a1) * terms->inverse + (a2 - 1) + series * terms->t;
    return (lane_species){.gibbs = gibbs, .energy = energy, .cv = cv};
}

/* Evaluates the lanes whose fits lie in the window of intervals from `start`. The first pass writes
 * every lane. */
INLINE void evaluate_window(const vector_tables *tables, group *self, int start, vec interval,
                            bool finds_t, bool first_pass, mask lanes)
{
    const fit_terms terms = terms_at(self);
    const picker places = make_picker(interval - start);
    const ptrdiff_t count = tables->species_count;
    const double *window = &tables->fits[start / FIT_PAGE * count][0][start % FIT_PAGE];
    for (lane_species *species = self->species, *end = species + count; species < end; species++) {
        const lane_species fit = evaluate_fit(window, places, &terms);
        species->gibbs = first_pass ? fit.gibbs : choose(lanes, fit.gibbs, species->gibbs);
        if (finds_t) {
            species->energy = first_pass ? fit.energy : choose(lanes, fit.energy, species->energy);
            species->cv = first_pass ? fit.cv : choose(lanes, fit.cv, species->cv);
        }
        window += sizeof(fit_page) / sizeof *window;
    }
}

/* The window that has the lowest of these intervals. It lies within one page. */
INLINE int first_window(vec intervals)
{
    double lowest = intervals[0];
    UNROLLED
    for (int lane = 1; lane < LANES; lane++)
        lowest = intervals[lane] < lowest ? intervals[lane] : lowest;
    const int start = (int)lowest, last = start / FIT_PAGE * FIT_PAGE + FIT_PAGE - PICK_WINDOW;
    return start < last ? start : last;
}

INLINE void evaluate_group(const vector_tables *tables, group *self, bool finds_t)
{
    vec interval = splat(0);
    for (int i = 0; i < tables->breakpoint_count; i++)
        interval = count_up(interval,
                            less(splat(tables->breakpoints[i].temperature), self->now.temperature));

    const bool one_window = tables->breakpoint_count < PICK_WINDOW;
    int start = one_window ? 0 : first_window(interval);
    evaluate_window(tables, self, start, interval, finds_t, true, no_lanes());
    for (mask left; !one_window && any(left = at_most(splat(start + PICK_WINDOW), interval));) {
        start = first_window(choose(left, interval, splat(INFINITY)));
        evaluate_window(tables, self, start, interval, finds_t, false, left);
    }
}

/* Fills each species' `gibbs` and, if `finds_t`, its `energy` and `cv`. Out of line, so that a lane
 * that stands still is rounded alike each time. */
OUT_OF_LINE void evaluate_fits(const vector_tables *tables, const group_list *groups, bool finds_t)
{
    FOR_GROUPS (self, groups) {
        if (finds_t)
            evaluate_group(tables, self, true);
        else
            evaluate_group(tables, self, false);
    }
}

#endif
