#include "basis.h"

#include "base/numeric.h"

#include <float.h>
#include <string.h>

/* Once the counts are not whole, a sum this small beside its terms is taken for an exact zero. */
static const double ROUNDING = 1e-10;

void eqc_basis_lay_out(basis *self, const eqc_system *system, arena *memory)
{
    const size_t species = (size_t)system->species_count, balances = (size_t)system->balance_count;
    self->system = system;
    self->feed_totals = ARENA_TAKE(memory, balances, exact_sum);
    self->rows = ARENA_TAKE(memory, balances, balance);
    self->columns = ARENA_TAKE(memory, species, int);
    self->storage = ARENA_TAKE(memory, balances * (species + balances), double);
}

void eqc_basis_reset(basis *self, int row_count)
{
    const size_t species = (size_t)self->system->species_count,
                 balances = (size_t)self->system->balance_count;
    self->row_count = self->free_count = row_count;
    self->rounded = false;
    for (int i = 0; i < row_count; i++) {
        double *counts = self->storage + (size_t)i * (species + balances);
        self->rows[i] =
            (balance){counts, counts + species, eqc_exact_value(&self->feed_totals[i]), -1, 0};
        memcpy(counts, formula_row(self->system, i), species * sizeof *counts);
        memset(counts + species, 0, balances * sizeof *counts);
        self->rows[i].multipliers[i] = 1;
    }
}

static void divide(const basis *self, balance *row, double divisor)
{
    for (int c = 0; c < self->column_count; c++)
        row->counts[self->columns[c]] /= divisor;
    for (int j = 0; j < self->system->balance_count; j++)
        row->multipliers[j] /= divisor;
}

void eqc_basis_negate(const basis *self, balance *row)
{
    divide(self, row, -1);
    row->total = -row->total;
}

static double difference(double a, double b)
{
    const double gap = fabs(a - b);
    if (gap > 0 && gap <= ROUNDING * fabs(a) && !(is_whole(a) && is_whole(b)))
        return 0;
    return a - b;
}

/* Keeps the numbers small, without rounding any. Returns whether the multipliers are whole. */
static bool reduce(const basis *self, balance *row)
{
    double common = 0, largest = 0;
    bool whole = true;
    for (int j = 0; j < self->system->balance_count; j++) {
        const double multiplier = row->multipliers[j];
        if (multiplier == 0)
            continue;
        largest = larger(largest, fabs(multiplier));
        whole = whole && is_whole(multiplier);
        if (whole && common != 1)
            common = greatest_common_divisor(multiplier, common);
    }
    const double divisor = whole ? common : ldexp(1, ilogb(largest));
    if (divisor != 1)
        divide(self, row, divisor);
    return whole;
}

static double exact_total(const basis *self, const balance *row)
{
    exact_sum total;
    total.count = 0;
    for (int j = 0; j < self->system->balance_count; j++)
        for (int k = 0; row->multipliers[j] != 0 && k < self->feed_totals[j].count; k++)
            eqc_exact_add_product(&total, row->multipliers[j], self->feed_totals[j].parts[k]);
    return eqc_exact_value(&total);
}

/* What a mole of one reactant adds to the row's total. */
static double reactant_count(const basis *self, const balance *row, const reactant *entry)
{
    double net = 0, gross = 0;
    for (int j = 0; j < self->system->balance_count; j++) {
        const double term = self->feed->is_given[j] ? 0 : row->multipliers[j] * entry->formula[j];
        net += term;
        gross += fabs(term);
    }
    return fabs(net) <= ROUNDING * gross ? 0 : net;
}

double eqc_basis_feed_total(const basis *self, const balance *row, double *gross)
{
    const bound_feed *feed = self->feed;
    double net = *gross = 0;
    for (int i = 0; i < feed->count; i++) {
        if (feed->moles[i] == 0)
            continue;
        const double term = reactant_count(self, row, &feed->reactants[i]) * feed->moles[i];
        net += term;
        *gross += fabs(term);
    }
    for (int j = self->system->element_count; j < self->system->balance_count; j++) {
        const double term =
            feed->is_given[j] ? row->multipliers[j] * eqc_exact_value(&self->feed_totals[j]) : 0;
        net += term;
        *gross += fabs(term);
    }
    return net;
}

/* other = pivot * other - factor * row */
static void eliminate(const basis *self, double pivot, balance *other, double factor,
                      const balance *row)
{
    double *counts = other->counts, *multipliers = other->multipliers;
    const int balance_count = self->system->balance_count;
    if (self->system->is_whole && !self->rounded) { /* the usual case, and by far the quicker */
        for (const int *s = self->columns; s < self->columns + self->column_count; s++)
            counts[*s] = pivot * counts[*s] - factor * row->counts[*s];
        for (int j = 0; j < balance_count; j++)
            multipliers[j] = pivot * multipliers[j] - factor * row->multipliers[j];
        return;
    }
    for (const int *s = self->columns; s < self->columns + self->column_count; s++)
        counts[*s] = difference(pivot * counts[*s], factor * row->counts[*s]);
    for (int j = 0; j < balance_count; j++)
        multipliers[j] = difference(pivot * multipliers[j], factor * row->multipliers[j]);
}

void eqc_basis_pivot(basis *self, balance *row, int species)
{
    if (row->counts[species] < 0)
        eqc_basis_negate(self, row);
    row->leader = species;
    const double pivot = row->counts[species];
    for (balance *other = self->rows; other < self->rows + self->row_count; other++) {
        const double factor = other->counts[species];
        if (other == row || factor == 0)
            continue;
        eliminate(self, pivot, other, factor, row);
        /* Rounded multipliers would leave a trace of the major species in every total. */
        const bool exact = reduce(self, other) && self->system->is_whole;
        double gross;
        other->total = exact ? exact_total(self, other) : eqc_basis_feed_total(self, other, &gross);
        self->rounded |= !exact;
    }
}

static int most_abundant_above(const basis *self, const balance *row, int column_count,
                               const double *log_moles, double bar)
{
    int best = -1;
    for (int c = 0; c < column_count; c++) {
        const int s = self->columns[c];
        if (log_moles[s] > bar && row->counts[s] != 0) {
            bar = log_moles[s];
            best = s;
        }
    }
    return best;
}

int eqc_basis_most_abundant(const basis *self, const balance *row, int column_count,
                            const double *log_moles)
{
    return most_abundant_above(self, row, column_count, log_moles, -INFINITY);
}

static double share_of_largest(const basis *self, const balance *row, int species)
{
    double largest = DBL_MIN;
    for (int c = 0; c < self->column_count; c++)
        largest = larger(largest, fabs(row->counts[self->columns[c]]));
    return fabs(row->counts[species]) / largest;
}

/* Derives the rows for the same leaders from the system's, so that rounding does not pile up. */
static void refresh(basis *self)
{
    const int row_count = self->row_count, free_count = self->free_count;
    int leaders[EQC_MAX_BALANCES];
    for (int i = 0; i < row_count; i++)
        leaders[i] = self->rows[i].leader;
    eqc_basis_reset(self, self->system->balance_count);
    for (int i = 0; i < row_count; i++) {
        for (int k = i + 1; k < self->row_count; k++)
            if (share_of_largest(self, &self->rows[k], leaders[i]) >
                share_of_largest(self, &self->rows[i], leaders[i]))
                basis_swap_rows(self, i, k);
        eqc_basis_pivot(self, &self->rows[i], leaders[i]);
    }
    self->row_count = row_count;
    self->free_count = free_count;
    self->rounded = false;
}

void eqc_basis_follow(basis *self, int column_count, const double *log_moles)
{
    const double margin = 0.5; /* spares the pivots between near equals */
    for (bool changed = true; changed;) {
        changed = false;
        for (balance *row = self->rows; row < self->rows + self->free_count; row++) {
            const double bar = log_moles[row->leader] + margin;
            const int best = most_abundant_above(self, row, column_count, log_moles, bar);
            if (best >= 0) {
                eqc_basis_pivot(self, row, best);
                changed = true;
            }
        }
    }
    if (self->rounded)
        refresh(self);
}

double eqc_basis_potential(const basis *self, int species)
{
    double potential = 0;
    for (int i = 0; i < self->row_count; i++)
        potential += self->rows[i].counts[species] * self->rows[i].potential;
    return potential;
}
