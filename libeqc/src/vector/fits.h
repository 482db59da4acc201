/* The species' g, u and cv at each lane's temperature. */
#ifndef EQC_FITS_H
#define EQC_FITS_H

#include "group.h"

/* What each coefficient of a fit is multiplied by, where that is not 0 or 1. */
typedef struct {
    vec gibbs[8], enthalpy[7], cp[7];
} fit_terms;

INLINE fit_terms terms_at(vec t, vec inverse, vec log_t)
{
    const vec inverse2 = inverse * inverse, t2 = t * t, t3 = t2 * t, t4 = t2 * t2;
    return (fit_terms){
        {-0.5 * inverse2, (log_t + 1) * inverse, 1 - log_t, -0.5 * t, t2 * (-1.0 / 6),
         t3 * (-1.0 / 12), t4 * -0.05, inverse},
        {-inverse2, log_t * inverse, {0}, 0.5 * t, t2 * (1.0 / 3), t3 * 0.25, t4 * 0.2},
        {inverse2, inverse, {0}, t, t2, t3, t4},
    };
}

/* Evaluates the lanes whose fits lie in one window of the table. The first pass writes every lane.
 */
INLINE void evaluate_window(const vector_tables *tables, group *self, const double *window,
                            picker places, bool heated, bool first_pass, mask lanes)
{
    const fit_terms terms =
        terms_at(self->temperature, self->inverse_temperature, self->log_temperature);
    const ptrdiff_t stride = tables->fit_stride;
    vec *gibbs_out = self->gibbs, *energy_out = self->energies, *cv_out = self->heat_capacities;
    for (int k = 0, count = tables->species_count; k < count;
         k++, window += FIT_COEFFICIENTS * stride) {
        const vec constant = pick(window + 2 * stride, places),
                  formation = pick(window + 7 * stride, places) * terms.gibbs[7];
        vec gibbs = formation - pick(window + 8 * stride, places) + constant * terms.gibbs[2];
        vec cv = constant - 1, energy = formation + cv;
        _Pragma("GCC unroll 7") for (int c = 0; c < 7; c++)
        {
            if (c == 2)
                continue;
            const vec coefficient = pick(window + c * stride, places);
            gibbs += coefficient * terms.gibbs[c];
            energy += coefficient * terms.enthalpy[c];
            cv += coefficient * terms.cp[c];
        }
        gibbs_out[k] = first_pass ? gibbs : choose(lanes, gibbs, gibbs_out[k]);
        if (heated) {
            energy_out[k] = first_pass ? energy : choose(lanes, energy, energy_out[k]);
            cv_out[k] = first_pass ? cv : choose(lanes, cv, cv_out[k]);
        }
    }
}

INLINE double lowest_lane(vec values)
{
    double lowest = values[0];
    for (int lane = 1; lane < LANES; lane++)
        lowest = values[lane] < lowest ? values[lane] : lowest;
    return lowest;
}

INLINE void evaluate_group(const vector_tables *tables, group *self, bool heated)
{
    vec interval = splat(0);
    for (int i = 0; i < tables->breakpoint_count; i++)
        interval += choose(less(splat(tables->breakpoints[i].temperature), self->temperature),
                           splat(1), splat(0));

    const bool one_window = tables->breakpoint_count < PICK_WINDOW;
    double start = one_window ? 0 : lowest_lane(interval);
    evaluate_window(tables, self, tables->fits + (int)start, make_picker(interval - start), heated,
                    true, no_lanes());
    for (mask left; !one_window && any(left = at_most(splat(start + PICK_WINDOW), interval));) {
        start = lowest_lane(choose(left, interval, splat(INFINITY)));
        evaluate_window(tables, self, tables->fits + (int)start, make_picker(interval - start),
                        heated, false, left);
    }
}

/* Fills `gibbs` and, if `heated`, `energies` and `heat_capacities`. Out of line, so that a lane
 * that stands still is rounded alike each time. */
OUT_OF_LINE void evaluate_fits(const vector_tables *tables, const convoy *groups, bool heated)
{
    FOR_GROUPS (self, groups) {
        if (heated)
            evaluate_group(tables, self, true);
        else
            evaluate_group(tables, self, false);
    }
}

#endif
