/* A dual simplex in which every species must have an infinitesimal amount. A balance that cannot
 * allow that proves that its species are exactly zero. */
#include "simplex.h"

#include "base/numeric.h"

#include <eqc-private/error.h>

double eqc_simplex_perturbation(const basis *self, const balance *row, bool gases_only)
{
    double sum = 0;
    for (int c = 0; c < (gases_only ? self->gas_count : self->column_count); c++)
        sum -= row->counts[self->columns[c]];
    return sum;
}

static double leading_value(const basis *self, const balance *row, bool gases_only)
{
    return row->total != 0 ? row->total : eqc_simplex_perturbation(self, row, gases_only);
}

/* Subtracts a multiple of each species' atoms, which leaves the optimum where it is. */
static void make_costs_positive(const basis *self, double *costs)
{
    const eqc_system *system = self->system;
    double lowest = 0;
    for (int pass = 0; pass < 2; pass++) {
        for (int c = 0; c < self->column_count; c++) {
            const int s = self->columns[c];
            double atoms = 0;
            for (int j = 0; j < system->element_count - system->has_ions; j++)
                atoms += formula_row(system, j)[s];
            if (pass == 1)
                costs[s] = larger(0, costs[s] - lowest * atoms);
            else if (atoms > 0)
                lowest = smaller(lowest, costs[s] / atoms);
        }
    }
}

/* A row with no leader, or else the one whose leader is most negative; NULL at the optimum. */
static balance *row_to_mend(basis *self, bool gases_only)
{
    balance *worst = NULL;
    for (balance *row = self->rows; row < self->rows + self->row_count; row++) {
        if (row->leader < 0) {
            if (leading_value(self, row, gases_only) > 0)
                eqc_basis_negate(self, row);
            return row;
        }
        if (leading_value(self, row, gases_only) < 0 &&
            (!worst || row->total / leader_count(row) < worst->total / leader_count(worst)))
            worst = row;
    }
    return worst;
}

/* The cheapest species that can bring the row's sum down, or -1. */
static int entering_species(const basis *self, const balance *row, const double *costs)
{
    int best = -1;
    for (int c = 0; c < self->column_count; c++) {
        const int s = self->columns[c];
        if (row->counts[s] < 0 &&
            (best < 0 || costs[s] * row->counts[best] > costs[best] * row->counts[s]))
            best = s;
    }
    return best;
}

/* A feed given by mass can miss an exact ratio by a rounding error. That is forgiven if none of the
 * balances that would take up the error can notice it. */
static bool total_is_rounding(const basis *self, const balance *row)
{
    const double rounding = 1e-12;
    if (row->total == 0)
        return true;
    for (int j = 0; j < self->system->balance_count; j++) {
        const double error =
            row->leader < 0
                ? (row->multipliers[j] != 0 ? row->total / row->multipliers[j] : 0)
                : row->total / leader_count(row) * formula_row(self->system, j)[row->leader];
        const double total = eqc_exact_value(&self->feed_totals[j]);
        if (total != 0 && fabs(error) > rounding * fabs(total))
            return false;
    }
    double gross;
    eqc_basis_feed_total(self, row, &gross);
    return fabs(row->total) <= rounding * gross;
}

static void remove_row_and_its_species(basis *self, balance *row)
{
    int kept = 0, gases = 0;
    for (int c = 0; c < self->column_count; c++) {
        if (row->counts[self->columns[c]] == 0) {
            gases += c < self->gas_count;
            self->columns[kept++] = self->columns[c];
        }
    }
    self->column_count = kept;
    self->gas_count = gases;
    self->free_count = --self->row_count;
    *row = self->rows[self->row_count];
}

static eqc_status optimise(basis *self, double *costs, bool gases_only)
{
    for (int pivots = 0; pivots < 200 * EQC_MAX_BALANCES; pivots++) {
        balance *row = row_to_mend(self, gases_only);
        if (!row)
            return EQC_OK;
        const int entering = entering_species(self, row, costs);
        if (entering < 0) {
            if (!total_is_rounding(self, row))
                return EQC_ERR_INFEASIBLE_FEED;
            remove_row_and_its_species(self, row);
            continue;
        }
        const double shift = costs[entering] / -row->counts[entering];
        for (int c = 0; c < self->column_count; c++) {
            const int s = self->columns[c];
            costs[s] = larger(0, costs[s] + shift * row->counts[s]);
        }
        eqc_basis_pivot(self, row, entering);
    }
    return EQC_ERR_NOT_CONVERGED;
}

eqc_status eqc_simplex(basis *self, double *costs)
{
    make_costs_positive(self, costs);
    /* Absent elements go first, which saves pivoting on their species. */
    for (int i = self->row_count - 1; i >= 0; i--)
        if (self->rows[i].total == 0 && entering_species(self, &self->rows[i], costs) < 0)
            remove_row_and_its_species(self, &self->rows[i]);

    EQC_TRY(optimise(self, costs, false));
    /* Every gas that can form does, but a condensed phase may be absent. */
    return self->gas_count < self->column_count ? optimise(self, costs, true) : EQC_OK;
}
