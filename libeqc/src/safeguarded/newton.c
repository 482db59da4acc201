#include "newton.h"

#include "../numeric.h"
#include "../root.h"

#include <string.h>

enum {
    MAX_ITERATIONS = 2000
};

/* The step from a residual this small leaves only rounding error. */
static const double TOLERANCE = 1e-9;
/* A term this many e-folds below its side's largest changes nothing. */
static const double NEGLIGIBLE = 45;

/* One side of a balance is exp(top) * sum. */
typedef struct {
    double top, sum;
} side;

/* Sums both sides, as they would be with the row's potential raised by `shift`. If `weights` is
 * given, it gets each gas's term on the scale of its side. Returns d(ln plus - ln minus)/d(shift).
 */
static double sum_sides(const vessel *self, const balance *row, double shift, side sides[2],
                        double *weights)
{
    const basis *base = &self->basis;
    sides[0] = sides[1] = (side){-INFINITY, 0};
    const double log_total = row->total != 0 ? log(fabs(row->total)) : -INFINITY;
    side *with_total = &sides[row->total > 0];
    with_total->top = log_total;
    for (int c = 0; c < base->gas_count; c++) {
        const double count = row->counts[base->columns[c]];
        if (count != 0)
            sides[count < 0].top =
                larger(sides[count < 0].top, self->log_moles[base->columns[c]] + count * shift);
    }
    if (row->total != 0)
        with_total->sum = exp(log_total - with_total->top);

    double slopes[2] = {0, 0};
    for (int c = 0; c < base->gas_count; c++) {
        const double count = row->counts[base->columns[c]];
        const double below_top =
            self->log_moles[base->columns[c]] + count * shift - sides[count < 0].top;
        const double term =
            count != 0 && below_top > -NEGLIGIBLE ? fabs(count) * exp(below_top) : 0;
        sides[count < 0].sum += term;
        slopes[count < 0] += term * fabs(count);
        if (weights)
            weights[c] = term;
    }
    return slopes[0] / sides[0].sum + slopes[1] / sides[1].sum;
}

static double log_ratio(const side sides[2])
{
    return sides[0].top - sides[1].top + log(sides[0].sum / sides[1].sum);
}

balance_sides eqc_newton_sides(const vessel *self, const balance *row)
{
    side sides[2];
    sum_sides(self, row, 0, sides, NULL);
    return (balance_sides){sides[0].top + log(sides[0].sum), sides[1].top + log(sides[1].sum)};
}

static double *matrix_row(const vessel *self, int i)
{
    return self->matrix + (ptrdiff_t)i * (self->basis.free_count + NEWTON_RIGHT_SIDES);
}

/* d ln(moles)/d ln T with the free potentials fixed. */
static double direct_heating(const vessel *self, int species)
{
    const basis *base = &self->basis;
    double slope = self->thermo[species].h - 1;
    for (int i = base->free_count; i < base->row_count; i++)
        slope -= base->rows[i].counts[species] / leader_count(&base->rows[i]) *
                 self->thermo[base->rows[i].leader].h;
    return slope;
}

/* Fills the Newton system of ln(plus) - ln(minus) = 0, and returns the largest residual. */
static double linearise(vessel *self)
{
    const basis *base = &self->basis;
    const int size = base->free_count;
    double *weights = self->by_log_v, largest = 0;
    for (int i = 0; i < size; i++) {
        double *equation = matrix_row(self, i), *right = equation + size;
        side sides[2];
        sum_sides(self, &base->rows[i], 0, sides, weights);
        memset(equation, 0, (size_t)(size + NEWTON_RIGHT_SIDES) * sizeof *equation);
        right[NEWTON_STEP] = -log_ratio(sides);
        largest = isnan(right[NEWTON_STEP]) ? INFINITY : larger(largest, fabs(right[NEWTON_STEP]));

        const double scales[2] = {1 / sides[0].sum, -1 / sides[1].sum};
        for (int c = 0; c < base->gas_count; c++) {
            if (weights[c] == 0)
                continue;
            const int s = base->columns[c];
            const double weight = weights[c] * scales[base->rows[i].counts[s] < 0];
            for (int k = 0; k < size; k++)
                equation[k] += weight * base->rows[k].counts[s];
            right[NEWTON_BY_LOG_V] -= weight;
            right[NEWTON_BY_LOG_T] -= weight * self->by_log_t[s];
        }
    }
    return largest;
}

/* Gauss-Jordan elimination with partial pivoting. The right sides become the solutions. */
static void eliminate(vessel *self)
{
    const int size = self->basis.free_count, width = size + NEWTON_RIGHT_SIDES;
    for (int i = 0; i < size; i++) {
        double *row = matrix_row(self, i), *best = row;
        for (int k = i + 1; k < size; k++)
            if (fabs(matrix_row(self, k)[i]) > fabs(best[i]))
                best = matrix_row(self, k);
        const double inverse = 1 / best[i];
        for (int j = i; j < width; j++) {
            const double value = best[j] * inverse;
            best[j] = row[j];
            row[j] = value;
        }
        for (int k = 0; k < size; k++) {
            double *other = matrix_row(self, k);
            const double factor = k == i ? 0 : other[i];
            for (int j = i; j < width && factor != 0; j++)
                other[j] -= factor * row[j];
        }
    }
}

static void add_counts(const basis *base, const balance *row, double factor, double *values)
{
    for (int c = 0; c < base->gas_count; c++)
        values[base->columns[c]] += factor * row->counts[base->columns[c]];
}

/* Adds to each gas's value what one solution of the Newton system does to its ln(moles). */
static void apply(const vessel *self, int right_side, double *values)
{
    const basis *base = &self->basis;
    for (int i = 0; i < base->free_count; i++)
        add_counts(base, &base->rows[i], matrix_row(self, i)[base->free_count + right_side],
                   values);
}

/* Meets each balance in turn. The problem is convex, so this always gains. */
static void sweep(vessel *self)
{
    basis *base = &self->basis;
    for (const balance *row = base->rows; row < base->rows + base->free_count; row++) {
        eqc_basis_follow(base, base->gas_count, self->log_moles);
        root_search search = eqc_root_start(-INFINITY, INFINITY, 1e6);
        double shift = 0, enough = 0;
        for (int step = 0; step < 60; step++) {
            side sides[2];
            const double slope = sum_sides(self, row, shift, sides, NULL),
                         residual = log_ratio(sides);
            if (step == 0)
                enough = clamp(0.01 * fabs(residual), 0.01 * TOLERANCE, 0.01);
            if (!(fabs(residual) > enough && isfinite(residual)))
                break;
            shift = eqc_root_next(&search, shift, residual, slope);
        }
        add_counts(base, row, shift, self->log_moles);
    }
}

static void take_potentials_from_leaders(vessel *self)
{
    for (int i = 0; i < self->basis.row_count; i++) {
        balance *row = &self->basis.rows[i];
        const double dilution =
            i < self->basis.free_count ? self->log_moles[row->leader] - self->log_capacity : 0;
        row->potential = (self->gibbs[row->leader] + dilution) / leader_count(row);
    }
}

static void apply_mass_action(vessel *self)
{
    const basis *base = &self->basis;
    take_potentials_from_leaders(self);
    for (int c = 0; c < base->gas_count; c++)
        self->log_moles[base->columns[c]] = self->log_capacity - self->gibbs[base->columns[c]];
    for (int i = 0; i < base->row_count; i++)
        add_counts(base, &base->rows[i], base->rows[i].potential, self->log_moles);
}

static double choose_basis_and_linearise(vessel *self)
{
    basis *base = &self->basis;
    eqc_basis_follow(base, base->gas_count, self->log_moles);
    for (int c = 0; c < base->gas_count; c++)
        self->by_log_t[base->columns[c]] = direct_heating(self, base->columns[c]);
    return linearise(self);
}

/* A nearly singular system can lower the residuals by sending amounts far beyond the feed's, where
 * the totals no longer count. `scratch` has the amounts before the step. */
static bool step_is_sane(const vessel *self)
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

static void report(const vessel *self, double residual)
{
    tracer *trace = self->tracer;
    trace->iterations++;
    if (trace->function)
        trace->function(
            &(eqc_iteration){trace->row, trace->iterations, 1, self->at.temperature, residual},
            trace->data);
}

static void finish(vessel *self)
{
    const basis *base = &self->basis;
    for (int c = 0; c < base->gas_count; c++)
        self->by_log_v[base->columns[c]] = 1;
    apply(self, NEWTON_BY_LOG_V, self->by_log_v);
    apply(self, NEWTON_BY_LOG_T, self->by_log_t);
    take_potentials_from_leaders(self);
}

eqc_status eqc_newton_solve(vessel *self)
{
    const size_t size = (size_t)self->basis.system->species_count * sizeof(double);
    apply_mass_action(self);
    double residual = choose_basis_and_linearise(self), best = residual;
    for (int iteration = 0; iteration < MAX_ITERATIONS && isfinite(residual); iteration++) {
        report(self, residual);
        eliminate(self);
        memcpy(self->scratch, self->log_moles, size);
        apply(self, NEWTON_STEP, self->log_moles);
        if (residual <= TOLERANCE) {
            finish(self);
            return EQC_OK;
        }
        residual = step_is_sane(self) ? choose_basis_and_linearise(self) : INFINITY;
        if (!(residual <= 0.5 * best)) {
            memcpy(self->log_moles, self->scratch, size);
            sweep(self);
            residual = choose_basis_and_linearise(self);
        }
        best = smaller(best, residual);
    }
    take_potentials_from_leaders(self);
    return EQC_ERR_NOT_CONVERGED;
}
