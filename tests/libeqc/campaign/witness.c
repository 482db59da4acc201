#include "witness.h"

#include <math.h>

/* It lasts until the next call. */
static const answer *state_of(const trial *self, size_t row, eqc_pair pair, double first,
                              double second)
{
    static answer state;
    const eqc_feed feed = trial_feed_from(self, row);
    solve_states(self->safeguarded,
                 &(eqc_problem){.size = sizeof(eqc_problem),
                                .count = 1,
                                .pair = pair,
                                .first = {&first, 0, 0},
                                .second = {&second, 0, 0},
                                .feed = &feed},
                 &state);
    return &state;
}

bool burning_raises_pressure(const trial *self, size_t row, double t, double p)
{
    const answer *burnt = state_of(self, row, EQC_HOLD_UV, t, p);
    return burnt->report.status == EQC_ERR_TOO_HOT || burnt->p > (1 + 1e-6) * p;
}

bool entropy_falls(const trial *self, size_t row, double density)
{
    for (size_t s = 0; s < self->count && isfinite(density); s++) {
        size_t fit_count;
        const eqc_fit *fits = eqc_species_fits(eqc_system_species(self->system, s), &fit_count);
        for (int end = 0; trial_is_phase(self, s) && end < 2; end++) {
            const double t = end ? fits[fit_count - 1].t_max : fits[0].t_min;
            const double below = state_of(self, row, EQC_T_RHO, t * (1 - 1e-9), density)->s;
            if (!(state_of(self, row, EQC_T_RHO, t * (1 + 1e-9), density)->s > below - 1e-2))
                return true;
        }
    }
    return false;
}

/* Short of a jump, T does not rise, and falls no faster than in a monatomic gas. Nor does p fall
 * by a tenth in a step. */
bool isentrope_jumps(const trial *self, size_t row, const answer *head, double least_pressure)
{
    const double step = 0.01; /* in ln(density) */
    double t = head->t, p = head->p;
    for (int i = 0;; i++) {
        const answer *next = state_of(self, row, EQC_S_RHO, head->s, head->rho * exp(-step * i));
        if (next->report.status != EQC_OK)
            return false;
        if (next->t > 1.001 * t || next->t < t * exp(i ? -0.7 * step : -0.001) || next->p < 0.9 * p)
            return true;
        if (next->p < least_pressure)
            return false;
        t = next->t;
        p = next->p;
    }
}

/* The isentrope stands in for the chamber's states, and a perfect gas with a gamma near 1 for the
 * frozen one, so the contraction ratio has a margin. */
bool chokes_before_freezing(const trial *self, size_t row, const answer *injector,
                            double contraction)
{
    for (int i = 1; i < 300; i++) {
        const answer *end =
            state_of(self, row, EQC_S_RHO, injector->s, injector->rho * exp(-0.01 * i));
        const double mach_square = injector->p / end->p - 1; /* if it were frozen */
        if (mach_square >= end->gamma)
            return exp(0.5 * (mach_square - 1)) / sqrt(mach_square) > 0.9 * contraction;
    }
    return false;
}
