/* The balances, recombined so that each has one leading species that no other balance holds.
 *
 * The multipliers are whole numbers and the totals are summed exactly, so a feed of H2:O2 = 2:1
 * leaves exactly nothing over in the balance that its traces decide. */
#ifndef EQC_BASIS_H
#define EQC_BASIS_H

#include "model/feed.h"

/* sum(counts[s] * moles[s]) = total */
typedef struct {
    double *counts;      /* one a species; the leader's is positive */
    double *multipliers; /* of the system's balances */
    double total;
    int leader;       /* a species, or -1 */
    double potential; /* the leader's chemical potential over RT, over its count */
} balance;

typedef struct {
    const eqc_system *system;
    const bound_feed *feed;
    exact_sum *feed_totals; /* one for each of the system's balances */
    /* The first `free_count` are solved for. The rest have a leader of fixed potential. */
    balance *rows;
    int row_count, free_count;
    /* The species that can form, gases first. */
    int *columns;
    int column_count, gas_count;
    bool rounded; /* a pivot has rounded since the rows were last derived afresh */
    double *storage;
} basis;

void eqc_basis_lay_out(basis *self, const eqc_system *system, arena *memory);

/* Starts from the first `row_count` of the system's balances, over the listed columns. */
void eqc_basis_reset(basis *self, int row_count);

void eqc_basis_negate(const basis *self, balance *row);

/* The row's total, summed reactant by reactant, and what it would be if nothing cancelled. */
double eqc_basis_feed_total(const basis *self, const balance *row, double *gross);

/* Makes `species` the leader of `row`, and eliminates it from the others. */
void eqc_basis_pivot(basis *self, balance *row, int species);

/* The most abundant of the first `column_count` columns that `row` holds, or -1. */
int eqc_basis_most_abundant(const basis *self, const balance *row, int column_count,
                            const double *log_moles);

/* Pivots until no free row holds, among those columns, a species more abundant than its leader. */
void eqc_basis_follow(basis *self, int column_count, const double *log_moles);

/* The chemical potential over RT that the rows' potentials give a species. */
double eqc_basis_potential(const basis *self, int species);

static inline void basis_swap_rows(basis *self, int a, int b)
{
    const balance row = self->rows[a];
    self->rows[a] = self->rows[b];
    self->rows[b] = row;
}

/* values[s] += factor * counts[s], for each gas that can form. */
static inline void add_to_gases(const basis *self, const double *counts, double factor,
                                double *values)
{
    /* With no gaps in the list, the compiler can vectorise. */
    if (self->gas_count > 0 && self->columns[self->gas_count - 1] == self->gas_count - 1) {
        for (int s = 0; s < self->gas_count; s++)
            values[s] += factor * counts[s];
        return;
    }
    for (int c = 0; c < self->gas_count; c++)
        values[self->columns[c]] += factor * counts[self->columns[c]];
}

static inline double leader_count(const balance *row)
{
    return row->counts[row->leader];
}

#endif
