/* The gases' g, u and cv at each lane's temperature. */
#ifndef EQC_FITS_H
#define EQC_FITS_H

#include "dormancy.h"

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

/* NASA TP-2002-211556, equations 1 to 3, arranged to need few registers. A lane must get the same
 * bits whichever way its coefficients come, so no contraction is left to the compiler. */
INLINE lane_gas evaluate_fit(const double *fit, const picker *places, const fit_terms *at)
{
#define A(c) (places ? pick(fit + (ptrdiff_t)(c)*FIT_PAGE, *places) : splat_at(fit + (c)))
    const vec a0 = A(0), a1 = A(1), a2 = A(2), less_one = a2 - 1;
    const vec shared = multiply_add(a1, at->log_t, A(7));
    vec gibbs = multiply_add(multiply_add(a0, -0.5 * at->inverse, shared + a1), at->inverse,
                             multiply_add(a2, 1 - at->log_t, -A(8)));
    vec energy = multiply_add(multiply_add(-a0, at->inverse, shared), at->inverse, less_one),
        series = splat(0);
    UNROLLED
    for (int c = 6; c >= 3; c--) {
        const vec a = A(c);
        gibbs = multiply_add(a, at->gibbs[c - 3], gibbs);
        energy = multiply_add(a, at->enthalpy[c - 3], energy);
        series = c == 6 ? a : multiply_add(series, at->t, a);
    }
#undef A
    const vec cv = multiply_add(
        series, at->t, multiply_add(multiply_add(a0, at->inverse, a1), at->inverse, less_one));
    return (lane_gas){.gibbs = gibbs, .energy = energy, .cv = cv};
}

/* Evaluates gases from `first` on. With `places`, `fits` is a window of a page, and otherwise one
 * interval's. With `lanes`, the other lanes keep their values. */
INLINE void evaluate_gases(const vector_tables *tables, group *self, int first, const double *fits,
                           const picker *places, const mask *lanes, bool finds_t)
{
    const fit_terms terms = terms_at(self);
    const ptrdiff_t stride = (ptrdiff_t)PAGE_COEFFICIENTS * (places ? FIT_PAGE : 1);
    /* Without dormant gases, all lie in the last span. */
    const int runs = first == 0 && self->run_ends == self->own_ends ? NEUTRAL_RUNS(tables) : 0;
    for (int index = 0; index <= runs; index++) {
        const int from = runs ? RUN_START(tables, index) : first,
                  end = index < runs ? self->run_ends[index] : active_gases(tables, self);
        const double *own = fits + from * stride;
        for (lane_gas *gas = self->gases + from, *stop = self->gases + end; gas < stop;
             gas++, own += stride) {
            const lane_gas fit = evaluate_fit(own, places, &terms);
            gas->gibbs = lanes ? choose(*lanes, fit.gibbs, gas->gibbs) : fit.gibbs;
            if (finds_t) {
                gas->energy = lanes ? choose(*lanes, fit.energy, gas->energy) : fit.energy;
                gas->cv = lanes ? choose(*lanes, fit.cv, gas->cv) : fit.cv;
            }
        }
    }
}

/* Evaluates the lanes in the window of intervals that has `lowest`, which lies within one page.
 * Returns the lanes beyond it. */
INLINE mask evaluate_window(const vector_tables *tables, group *self, int first, vec intervals,
                            int lowest, const mask *lanes, bool finds_t)
{
    const int page = lowest / FIT_PAGE, last = (page + 1) * FIT_PAGE - PICK_WINDOW,
              start = lowest < last ? lowest : last;
    const picker places = make_picker(intervals - start);
    evaluate_gases(tables, self, first,
                   &tables->pages[(ptrdiff_t)page * tables->gas_count][0][start % FIT_PAGE],
                   &places, lanes, finds_t);
    return at_most(splat(start + PICK_WINDOW), intervals);
}

INLINE void evaluate_group(const vector_tables *tables, group *self, int first, bool finds_t)
{
    vec intervals = splat(0);
    for (int i = 0; i < tables->breakpoint_count; i++)
        intervals = count_up(
            intervals, less(splat(tables->breakpoints[i].temperature), self->now.temperature));
    if (HAS_EXACT_MULTIPLY_ADD && !any(~is_zero(intervals - intervals[0]))) {
        evaluate_gases(tables, self, first,
                       tables->fits[(ptrdiff_t)intervals[0] * tables->gas_count], NULL, NULL,
                       finds_t);
        return;
    }
    const int lowest = tables->breakpoint_count < PICK_WINDOW ? 0 : (int)lowest_lane(intervals);
    for (mask left = evaluate_window(tables, self, first, intervals, lowest, NULL, finds_t);
         any(left);)
        left = evaluate_window(tables, self, first, intervals,
                               (int)lowest_lane(choose(left, intervals, splat(INFINITY))), &left,
                               finds_t);
}

/* Fills the `gibbs` of each gas that takes part, from `first` on, and if `finds_t` its `energy` and
 * `cv`. */
OUT_OF_LINE void evaluate_fits(const vector_tables *tables, group *self, int first, bool finds_t)
{
    if (finds_t)
        evaluate_group(tables, self, first, true);
    else
        evaluate_group(tables, self, first, false);
    if (any(self->dormant))
        hide_dormant(tables, self);
}

#endif
