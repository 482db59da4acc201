/* Ions that are too few to steer the iteration sleep until its last step, so that listing them
 * costs little. A lane's `ion_shift` is added to each ion's ln(moles): LOG_DORMANT while they
 * sleep, and then 0, or as much as keeps very cold ions from underflowing. So few ions change
 * nothing but the charge balance, which holds whatever they are multiplied by. */
#ifndef EQC_IONS_H
#define EQC_IONS_H

#include "group.h"

/* ln(moles) of the commonest ion, at least. */
#define LOG_FEWEST_IONS (-640.0)
/* Moles: fewer than this have lost digits. */
#define FEWEST_IONS 1e-285

INLINE mask ions_are_asleep(const group *self)
{
    return less(self->now.ion_shift, splat(0));
}

/* The largest ln(moles) of a kind of ion, without the electron's potential and the volume. Leaves
 * each one's in its `log_moles`. */
INLINE vec commonest_ion(const vector_tables *tables, group *self, charge_kind kind)
{
    lane_gas *gases = self->gases;
    vec most = splat(NOWHERE);
    FOR_ION_RUNS (run, tables, kind, kind + 1) {
        const run_values potentials = values_for(&run, self->now.potentials);
        FOR_GASES (k, run)
            most = vec_max(most,
                           gases[k].log_moles = add_formula(&run, k, &potentials, -gases[k].gibbs));
    }
    return most;
}

/* The same for all of that kind together. */
OUT_OF_LINE vec all_ions(const vector_tables *tables, group *self, charge_kind kind)
{
    const vec most = commonest_ion(tables, self, kind);
    const int first = tables->kind_starts[kind], end = tables->kind_starts[kind + 1];
    if (end - first < 2)
        return most;
    vec sum = splat(0);
    for (int k = first; k < end; k++)
        sum += vec_exp(self->gases[k].log_moles - most);
    return most + vec_log(sum);
}

/* Gives these lanes the electron's potential at which single charges balance. */
INLINE void wake_ions(const vector_tables *tables, group *self, mask lanes)
{
    const vec anions = all_ions(tables, self, ANIONS), cations = all_ions(tables, self, CATIONS);
    const vec log_ions = 0.5 * (anions + cations) + self->now.log_capacity;
    lane_iterate *now = &self->now;
    now->electron_potential = choose(lanes, 0.5 * (cations - anions), now->electron_potential);
    now->ion_shift = choose(lanes, vec_max(LOG_FEWEST_IONS - log_ions, splat(0)), now->ion_shift);

    self->needs_basis |= lanes; /* in the last one the charge was idle */
}

/* Sums |charge| * moles * feature over a kind of ion, and returns the same with |charge|. */
INLINE vec sum_ions(const vector_tables *tables, const group *self, charge_kind kind, bool finds_t,
                    vec *sums)
{
    const int n = ELEMENTS(tables);
    vec by_charge = splat(0), charge_sum = splat(0), energy_sum = splat(0);
    FOR_RANGE (j, 0, n)
        sums[j] = splat(0);
    FOR_ION_RUNS (run, tables, kind, kind + 1) {
        FOR_GASES (k, run) {
            const double size = fabs(tables->gases[k].electrons);
            const vec charge = self->gases[k].moles * size;
            FOR_FEW (i, 0, run.width)
                sums[element_at(&run, i)] += charge * atoms_in(&run, k)[i];
            charge_sum += charge;
            if (finds_t)
                energy_sum += charge * self->gases[k].energy;
            by_charge += charge * size;
        }
    }
    sums[n] = charge_sum;
    sums[n + 1] = energy_sum;
    return by_charge;
}

/* Solves ln(anions) = ln(cations) for the electron's potential. Where ions sleep, all is 0. */
INLINE void solve_charge(const vector_tables *tables, group *self, bool finds_t)
{
    const int n = ELEMENTS(tables), size = n + 1 + finds_t;
    vec anions[FEATURES], cations[FEATURES];
    const vec filler = choose(ions_are_asleep(self), splat(1), splat(0));
    const vec anion_slope = sum_ions(tables, self, ANIONS, finds_t, anions) + filler;
    const vec cation_slope = sum_ions(tables, self, CATIONS, finds_t, cations);
    const vec negative = anions[n] + vec_max(-self->feed.electrons, filler),
              positive = cations[n] + vec_max(self->feed.electrons, filler);
    const vec per_negative = 1 / negative, ratio = positive * per_negative;
    const vec per_positive = choose(is_near_one(ratio), per_negative, 1 / positive);
    const vec per_slope = 1 / (anion_slope * per_negative + cation_slope * per_positive);

    charge_row *row = &self->charge;
    row->ions = vec_min(anions[n], cations[n]);
    row->stiffness = anion_slope + cation_slope;
    row->residual = log_residual(ratio) * per_slope;
    FOR_RANGE (j, 0, size) {
        row->slopes[j] = (anions[j] * per_negative - cations[j] * per_positive) * per_slope;
        row->net[j] = anions[j] - cations[j];
    }
}

#endif
