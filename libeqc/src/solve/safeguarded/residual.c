#include "residual.h"

#include "base/numeric.h"

/* A term this many e-folds below its side's largest changes nothing. */
static const double NEGLIGIBLE = 42;
/* And this many, next to nothing. */
static const double ROUGHLY_NEGLIGIBLE = 14;
/* In e-folds: what plain doubles can span, with room for sums and quotients. */
static const double PLAIN_RANGE = 600;

void eqc_sides_list_abundant(reactor *self)
{
    const basis *base = &self->basis;
    const double *log_moles = self->log_moles;
    double top = -INFINITY;
    for (int c = 0; c < base->gas_count; c++)
        top = larger(top, log_moles[base->columns[c]]);
    double scarcest = top;
    for (int i = 0; i < base->free_count; i++)
        scarcest = smaller(scarcest, log_moles[base->rows[i].leader]);
    const double negligible = self->precision == COARSE ? ROUGHLY_NEGLIGIBLE : NEGLIGIBLE;
    const double log_floor = larger(scarcest - negligible, top - PLAIN_RANGE);

    gas_list *list = &self->abundant;
    int count = 0;
    for (int c = 0; c < base->gas_count; c++) {
        list->species[count] = base->columns[c];
        count += log_moles[base->columns[c]] > log_floor;
    }
    for (int m = 0; m < count; m++)
        list->values[m] = exp(log_moles[list->species[m]] - top);
    list->count = count;
    self->log_top = top;
    self->least_term = exp(log_floor - top + 5);
    self->least_side = exp(log_floor - top + negligible - 2);
}

sides eqc_sides_sum(reactor *self, const balance *row, bool both)
{
    if (!(fabs(self->log_top) < PLAIN_RANGE))
        return eqc_sides_sum_shifted(self, row, 0);
    const gas_list *abundant = &self->abundant;
    gas_list *terms = &self->terms;
    const double total = row->total * exp(-self->log_top);
    double plus = larger(-total, 0), minus = larger(total, 0);
    int count = 0;
    for (int m = 0; m < abundant->count; m++) {
        const double term = row->counts[abundant->species[m]] * abundant->values[m];
        plus += 0.5 * (fabs(term) + term);
        minus += 0.5 * (fabs(term) - term);
        terms->species[count] = abundant->species[m];
        terms->values[count] = term;
        count += fabs(term) > 0;
    }
    terms->count = count;
    /* Sides that are far apart need few digits. */
    if (larger(plus, minus) >= self->least_side &&
        (!both || smaller(plus, minus) >= self->least_term))
        return (sides){{self->log_top, self->log_top}, {plus, minus}};
    return eqc_sides_sum_shifted(self, row, 0);
}

sides eqc_sides_sum_shifted(reactor *self, const balance *row, double shift)
{
    const basis *base = &self->basis;
    gas_list *terms = &self->terms;
    const double log_total = row->total != 0 ? log(fabs(row->total)) : -INFINITY;
    sides result = {{-INFINITY, -INFINITY}, {0, 0}};
    result.top[row->total > 0] = log_total;
    int count = 0;
    for (int c = 0; c < base->gas_count; c++) {
        terms->species[count] = base->columns[c];
        count += fabs(row->counts[base->columns[c]]) > 0;
    }
    for (int m = 0; m < count; m++) {
        const double atoms = row->counts[terms->species[m]];
        terms->values[m] = self->log_moles[terms->species[m]] + atoms * shift;
        if (terms->values[m] > result.top[atoms < 0])
            result.top[atoms < 0] = terms->values[m];
    }
    int kept = 0;
    for (int m = 0; m < count; m++) {
        const int s = terms->species[m];
        const double below_top = terms->values[m] - result.top[row->counts[s] < 0];
        terms->species[kept] = s;
        terms->values[kept] = below_top;
        kept += below_top > -NEGLIGIBLE;
    }
    if (row->total != 0)
        result.sum[row->total > 0] = exp(log_total - result.top[row->total > 0]);
    for (int m = 0; m < kept; m++) {
        const double atoms = row->counts[terms->species[m]];
        terms->values[m] = atoms * exp(terms->values[m]);
        result.sum[atoms < 0] += fabs(terms->values[m]);
    }
    terms->count = kept;
    return result;
}
