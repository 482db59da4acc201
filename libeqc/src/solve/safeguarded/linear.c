#include "linear.h"

#include "base/numeric.h"
#include "residual.h"

/* Four sums side by side, so that each addition need not wait for the last. */
static double weighted_sum(const gas_list *weights, const double *values)
{
    const int *species = weights->species;
    const double *weight = weights->values;
    double a = 0, b = 0, c = 0, d = 0;
    int m = 0;
    for (; m + 4 <= weights->count; m += 4) {
        a += weight[m] * values[species[m]];
        b += weight[m + 1] * values[species[m + 1]];
        c += weight[m + 2] * values[species[m + 2]];
        d += weight[m + 3] * values[species[m + 3]];
    }
    for (; m < weights->count; m++)
        a += weight[m] * values[species[m]];
    return (a + b) + (c + d);
}

/* Returns ln(plus / minus). */
static double fill_equation(reactor *self, int row, balance_form form)
{
    const basis *base = &self->basis;
    double *equation = linear_equation(self, row), *right = linear_right_sides(self, row);
    const sides sums = eqc_sides_sum(self, &base->rows[row], true);
    const double residual = log_ratio(&sums);
    double scales[2] = {1 / sums.sum[PLUS], 1 / sums.sum[MINUS]};
    right[LINEAR_STEP] = -residual;
    if (form == AS_DIFFERENCES) { /* over the larger side */
        scales[residual > 0 ? MINUS : PLUS] *= exp(-fabs(residual));
        right[LINEAR_STEP] = -copysign(expm1(-fabs(residual)), residual);
    }

    gas_list *weights = &self->terms;
    double total_weight = 0;
    for (int m = 0; m < weights->count; m++) {
        weights->values[m] *= scales[weights->values[m] < 0];
        total_weight += weights->values[m];
    }
    for (int k = 0; k < base->free_count; k++)
        equation[k] = weighted_sum(weights, base->rows[k].counts);
    right[LINEAR_BY_LOG_V] = -total_weight;
    right[LINEAR_BY_LOG_T] = -weighted_sum(weights, self->by_log_t);
    return residual;
}

double eqc_linear_fill(reactor *self, balance_form form)
{
    basis *base = &self->basis;
    eqc_basis_follow(base, base->gas_count, self->log_moles);
    eqc_sides_list_abundant(self);
    double largest = 0;
    for (int i = 0; i < base->free_count; i++) {
        const double residual = fill_equation(self, i, form);
        largest = isnan(residual) ? INFINITY : larger(largest, fabs(residual));
    }
    return largest;
}

/* Gauss-Jordan elimination with partial pivoting. */
void eqc_linear_solve(reactor *self)
{
    const int size = self->basis.free_count, width = size + LINEAR_RIGHT_SIDES;
    for (int i = 0; i < size; i++) {
        double *row = linear_equation(self, i), *best = row;
        for (int k = i + 1; k < size; k++)
            if (fabs(linear_equation(self, k)[i]) > fabs(best[i]))
                best = linear_equation(self, k);
        const double inverse = 1 / best[i];
        for (int j = i; j < width; j++) {
            const double value = best[j] * inverse;
            best[j] = row[j];
            row[j] = value;
        }
        for (int k = 0; k < size; k++) {
            double *other = linear_equation(self, k);
            const double factor = k == i ? 0 : other[i];
            for (int j = i; j < width && factor != 0; j++)
                other[j] -= factor * row[j];
        }
    }
}

void eqc_linear_apply(const reactor *self, int right_side, double *values)
{
    const basis *base = &self->basis;
    for (int i = 0; i < base->free_count; i++)
        add_to_gases(base, base->rows[i].counts, linear_right_sides(self, i)[right_side], values);
}
