#include "newton.h"

#include "base/numeric.h"
#include "descent.h"
#include "linear.h"
#include "residual.h"

#include <string.h>

enum {
    MAX_ITERATIONS = 2000
};

/* The step from a residual this small leaves only rounding error. */
static const double TOLERANCE = 1e-9;
/* Enough while T or V is still far from its answer. */
static const double ROUGH_TOLERANCE = 0.3;

static void take_potentials_from_leaders(reactor *self)
{
    for (int i = 0; i < self->basis.row_count; i++) {
        balance *row = &self->basis.rows[i];
        const double dilution =
            i < self->basis.free_count ? self->log_moles[row->leader] - self->log_capacity : 0;
        row->potential = (self->gibbs[row->leader] + dilution) / leader_count(row);
    }
}

/* Sets each gas's amount, and its derivative by ln T with the free potentials fixed. */
static void apply_mass_action(reactor *self)
{
    const basis *base = &self->basis;
    take_potentials_from_leaders(self);
    for (int c = 0; c < base->gas_count; c++) {
        const int s = base->columns[c];
        self->log_moles[s] = self->log_capacity - self->gibbs[s];
        self->by_log_t[s] = self->thermo[s].h - 1;
    }
    for (int i = 0; i < base->row_count; i++) {
        const balance *row = &base->rows[i];
        add_to_gases(base, row->counts, row->potential, self->log_moles);
        if (i >= base->free_count)
            add_to_gases(base, row->counts, -self->thermo[row->leader].h / leader_count(row),
                         self->by_log_t);
    }
}

/* A nearly singular system can lower the residuals by sending amounts far beyond the feed's, where
 * the totals no longer count. `scratch` has the amounts before the step. */
static bool step_is_sane(const reactor *self)
{
    const basis *base = &self->basis;
    double top_before = log(self->feed_moles), top_after = -INFINITY;
    for (int c = 0; c < base->gas_count; c++) {
        const int s = base->columns[c];
        if (!(fabs(self->log_moles[s] - self->scratch[s]) < 2e4))
            return false;
        top_before = larger(top_before, self->scratch[s]);
        top_after = larger(top_after, self->log_moles[s]);
    }
    return top_after < top_before + 10;
}

static void report(const reactor *self, double residual)
{
    tracer *trace = self->tracer;
    trace->iterations++;
    if (trace->function)
        trace->function(
            &(eqc_iteration){trace->row, trace->iterations, 1, self->at.temperature, residual},
            trace->data);
}

static void finish(reactor *self)
{
    const basis *base = &self->basis;
    for (int c = 0; c < base->gas_count; c++)
        self->by_log_v[base->columns[c]] = 1;
    eqc_linear_apply(self, LINEAR_BY_LOG_V, self->by_log_v);
    eqc_linear_apply(self, LINEAR_BY_LOG_T, self->by_log_t);
    eqc_sides_list_abundant(self);
    take_potentials_from_leaders(self);
}

/* Replaces a step that failed, from a residual of `before`. Returns the new residual. */
static double descend(reactor *self, double before)
{
    eqc_descent_sweep(self);
    const double residual = eqc_linear_fill(self, AS_LOG_RATIOS);
    if (residual <= 0.5 * before)
        return residual;
    eqc_descent_newton(self);
    return eqc_linear_fill(self, AS_LOG_RATIOS);
}

eqc_status eqc_newton_solve(reactor *self)
{
    const size_t size = (size_t)self->basis.system->species_count * sizeof(double);
    apply_mass_action(self);
    double residual = eqc_linear_fill(self, AS_LOG_RATIOS), best = residual;
    for (int iteration = 0; iteration < MAX_ITERATIONS && isfinite(residual); iteration++) {
        const double before = residual;
        report(self, residual);
        eqc_linear_solve(self);
        memcpy(self->scratch, self->log_moles, size);
        eqc_linear_apply(self, LINEAR_STEP, self->log_moles);
        const bool sane = step_is_sane(self);
        if (sane && residual <= (self->precision == FULL ? TOLERANCE : ROUGH_TOLERANCE)) {
            finish(self);
            return EQC_OK;
        }
        residual = sane ? eqc_linear_fill(self, AS_LOG_RATIOS) : INFINITY;
        if (!(residual <= 0.5 * best)) {
            memcpy(self->log_moles, self->scratch, size);
            residual = descend(self, before);
        }
        best = smaller(best, residual);
    }
    take_potentials_from_leaders(self);
    return EQC_ERR_NOT_CONVERGED;
}
