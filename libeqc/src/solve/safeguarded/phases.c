/* An active-set method that keeps every amount feasible. The free energy falls from one set of
 * phases to the next, so no set comes round again. */
#include "phases.h"

#include "base/numeric.h"
#include "newton.h"
#include "residual.h"
#include "simplex.h"

#include <eqc-private/error.h>

/* The ln of the simplex's infinitesimal amount: below any that the data can give. */
static const double LOG_INFINITESIMAL = -1e9;
/* Over RT: the least gain for which a phase is brought in. */
static const double SATURATION = 1e-10;

static void hold_row(basis *base, int row)
{
    basis_swap_rows(base, row, --base->free_count);
}

void eqc_phases_start(reactor *self)
{
    basis *base = &self->basis;
    for (int i = base->free_count - 1; i >= 0; i--) {
        const balance *row = &base->rows[i];
        if (!base->system->members[row->leader].condensed)
            continue;
        if (row->total == 0)
            self->log_moles[row->leader] =
                LOG_INFINITESIMAL +
                log(eqc_simplex_perturbation(base, row, true) / leader_count(row));
        hold_row(base, i);
    }
}

typedef struct {
    double log_size;
    bool negative;
} signed_amount;

/* What the gas leaves over for the phase that leads `row`. */
static signed_amount left_over(reactor *self, const balance *row)
{
    const sides sums = eqc_sides_sum(self, row, false);
    const double plus = log_side(&sums, PLUS), minus = log_side(&sums, MINUS);
    const double gap = fabs(plus - minus);
    if (!(gap > 1e-15))
        return (signed_amount){-INFINITY, false};
    return (signed_amount){larger(plus, minus) + log(-expm1(-gap) / leader_count(row)),
                           plus > minus};
}

/* Over RT: how much a mole of the phase would lower the free energy. */
static double affinity(const reactor *self, int phase)
{
    return eqc_basis_potential(&self->basis, phase) - self->gibbs[phase];
}

static void replace_leader(reactor *self, balance *row, int species)
{
    self->log_moles[row->leader] = -INFINITY;
    eqc_basis_pivot(&self->basis, row, species);
}

/* The absent phase that is nearest to forming, among those that would raise the row's leader. */
static int substitute(const reactor *self, const balance *row)
{
    const basis *base = &self->basis;
    int best = -1;
    double least = INFINITY;
    for (int c = base->gas_count; c < base->column_count; c++) {
        const int phase = base->columns[c];
        if (row->counts[phase] < 0 && affinity(self, phase) / row->counts[phase] < least) {
            least = affinity(self, phase) / row->counts[phase];
            best = phase;
        }
    }
    return best;
}

static bool gas_can_meet(const basis *base, const balance *row)
{
    for (int c = 0; c < base->gas_count; c++)
        if (row->counts[base->columns[c]] < 0)
            return true;
    return row->total > 0;
}

/* Removes the phase that leads a row, and lets the gas meet that balance. */
static eqc_status release(reactor *self, int index)
{
    basis *base = &self->basis;
    balance *row = &base->rows[index];
    const bool gas_can_meet_it = gas_can_meet(base, row);
    /* Where two phases ran out together but for a trace, rounding may have chosen the wrong one. */
    const int successor = gas_can_meet_it
                              ? eqc_basis_most_abundant(base, row, base->gas_count, self->log_moles)
                              : substitute(self, row);
    if (successor < 0)
        return EQC_ERR_NOT_CONVERGED;
    replace_leader(self, row, successor);
    if (gas_can_meet_it)
        basis_swap_rows(base, index, base->free_count++);
    return EQC_OK;
}

/* The same wrong choice can show only later, as a balance that the gas cannot meet. */
static eqc_status recall(reactor *self)
{
    basis *base = &self->basis;
    for (int i = 0; i < base->free_count; i++) {
        const int phase =
            gas_can_meet(base, &base->rows[i]) ? -1 : substitute(self, &base->rows[i]);
        if (phase >= 0) {
            eqc_basis_pivot(base, &base->rows[i], phase);
            hold_row(base, i);
            return EQC_OK;
        }
    }
    return EQC_ERR_NOT_CONVERGED;
}

/* Moves the phases' amounts towards what the gas leaves over, stopping where the first runs out.
 * Returns its row, or -1. */
static int advance_amounts(reactor *self)
{
    const basis *base = &self->basis;
    signed_amount wanted[EQC_MAX_BALANCES];
    int first_out = -1;
    double log_odds = INFINITY; /* ln(the share of the way that is gone / the share that is left) */
    for (int i = base->free_count; i < base->row_count; i++) {
        wanted[i] = left_over(self, &base->rows[i]);
        const double own_odds = self->log_moles[base->rows[i].leader] - wanted[i].log_size;
        if (wanted[i].negative && own_odds < log_odds) {
            log_odds = own_odds;
            first_out = i;
        }
    }
    const double log_gone = -log_add(0, -log_odds), log_left = -log_add(0, log_odds);
    for (int i = base->free_count; i < base->row_count; i++) {
        double *amount = &self->log_moles[base->rows[i].leader];
        const double kept = *amount + log_left, moved = wanted[i].log_size + log_gone;
        if (!wanted[i].negative)
            *amount = log_add(kept, moved);
        else
            *amount = moved < kept ? kept + log(-expm1(moved - kept)) : -INFINITY;
    }
    return first_out;
}

static int most_supersaturated(const reactor *self)
{
    const basis *base = &self->basis;
    int best = -1;
    double greatest = 0;
    for (int c = base->gas_count; c < base->column_count; c++) {
        const int phase = base->columns[c];
        const double gain = affinity(self, phase) - SATURATION - 1e-14 * fabs(self->gibbs[phase]);
        if (gain > greatest) {
            greatest = gain;
            best = phase;
        }
    }
    return best;
}

/* A phase that those present can be turned into replaces the first of them to run out. */
static void exchange(reactor *self, int phase)
{
    basis *base = &self->basis;
    balance *first_out = NULL;
    double least = INFINITY;
    for (balance *row = base->rows + base->free_count; row < base->rows + base->row_count; row++) {
        const double yield =
            self->log_moles[row->leader] + log(leader_count(row) / row->counts[phase]);
        if (row->counts[phase] > 0 && yield < least) {
            least = yield;
            first_out = row;
        }
    }
    if (!first_out)
        return;
    replace_leader(self, first_out, phase);
    for (const balance *row = base->rows + base->free_count; row < base->rows + base->row_count;
         row++) {
        const signed_amount amount = left_over(self, row);
        self->log_moles[row->leader] = amount.negative ? -INFINITY : amount.log_size;
    }
}

/* Any other takes over the balance of the scarcest leading gas that it is made from. */
static void admit(reactor *self, int phase)
{
    basis *base = &self->basis;
    int scarcest = -1;
    for (int i = 0; i < base->free_count; i++)
        if (base->rows[i].counts[phase] != 0 &&
            (scarcest < 0 ||
             self->log_moles[base->rows[i].leader] < self->log_moles[base->rows[scarcest].leader]))
            scarcest = i;
    if (scarcest < 0) {
        exchange(self, phase);
        return;
    }
    eqc_basis_pivot(base, &base->rows[scarcest], phase);
    hold_row(base, scarcest);
}

eqc_status eqc_phases_settle(reactor *self)
{
    for (int round = 0; round < 100 + 50 * self->basis.row_count; round++) {
        if (eqc_newton_solve(self) != EQC_OK) {
            EQC_TRY(recall(self));
            continue;
        }
        const int exhausted = advance_amounts(self);
        if (exhausted >= 0) {
            EQC_TRY(release(self, exhausted));
            continue;
        }
        const int entering = most_supersaturated(self);
        if (entering < 0)
            return EQC_OK;
        admit(self, entering);
    }
    return EQC_ERR_NOT_CONVERGED;
}
