/* Recombines conserved sums so that as many as possible have no negative count. Those read as the
 * totals of a species' parts, and the vector path takes them for elements. */
#include "solutes.h"

#include <eqc-private/error.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    eqc_solutes *solutes;
    tableau *basis;
    tableau chosen; /* spans the network's sums so far */
    int64_t *cover; /* is positive for each species that is in one of those */
} choice;

/* Takes a sum unless it follows from those taken. */
static void offer(choice *self, const int64_t *sum)
{
    eqc_solutes *solutes = self->solutes;
    const int species = solutes->species_count;
    memcpy(eqc_tableau_draft(&self->chosen), sum, (size_t)species * sizeof *sum);
    if (!eqc_tableau_admit(&self->chosen))
        return;
    for (int s = 0; s < species; s++)
        solutes->sums[solutes->sum_count * species + s] = (double)sum[s];
    solutes->sum_count++;
}

static int first_negative(const tableau *basis, const int64_t *row)
{
    for (int s = 0; s < basis->species_count; s++)
        if (row[s] < 0)
            return s;
    return -1;
}

/* Of the rows that are positive in the column, the one with the first leader; or -1. */
static int first_positive(const tableau *basis, int column)
{
    int best = -1;
    for (int i = 0; i < basis->row_count; i++)
        if (tableau_row(basis, i)[column] > 0 &&
            (best < 0 || basis->leaders[i] < basis->leaders[best]))
            best = i;
    return best;
}

/* A sum with this species and no negative count, or NULL if there is none. It is the simplex method
 * with the species' row as the objective, and Bland's rule to keep it from cycling. */
static const int64_t *positive_sum_with(tableau *basis, int species)
{
    int own = 0;
    while (own < basis->row_count && tableau_row(basis, own)[species] == 0)
        own++;
    if (own == basis->row_count)
        return NULL;
    eqc_tableau_pivot(basis, own, species);
    const int64_t *row = tableau_row(basis, own);
    for (int column; (column = first_negative(basis, row)) >= 0;) {
        const int other = first_positive(basis, column);
        if (other < 0 || basis->overflowed)
            return NULL;
        eqc_tableau_pivot(basis, other, column);
    }
    return row;
}

/* Afterwards, a row either has no species outside the cover, or is led by one. */
static void lead_with_uncovered(const choice *self)
{
    tableau *basis = self->basis;
    for (int s = 0; s < basis->species_count; s++)
        for (int i = 0; i < basis->row_count && self->cover[s] == 0; i++)
            if (self->cover[basis->leaders[i]] > 0 && tableau_row(basis, i)[s] != 0)
                eqc_tableau_pivot(basis, i, s);
}

/* Adds enough of the cover to leave no count negative. */
static void lift(const choice *self, int64_t *row)
{
    int64_t times = 0;
    for (int s = 0; s < self->basis->species_count; s++)
        if (row[s] < 0 && self->cover[s] > 0 && (-row[s] - 1) / self->cover[s] >= times)
            times = (-row[s] - 1) / self->cover[s] + 1;
    eqc_tableau_combine(self->basis, row, 1, self->cover, times);
}

static eqc_status choose(choice *self, eqc_error *error)
{
    eqc_solutes *solutes = self->solutes;
    tableau *basis = self->basis;
    for (int s = 0; s < basis->species_count && solutes->sum_count < basis->row_count; s++) {
        const int64_t *sum = positive_sum_with(basis, s);
        const int before = solutes->sum_count;
        if (basis->overflowed)
            return FAIL_OVERFLOW(error);
        if (sum)
            offer(self, sum);
        if (solutes->sum_count > before)
            eqc_tableau_combine(basis, self->cover, 1, sum, 1);
    }
    lead_with_uncovered(self);
    for (int i = 0; i < basis->row_count && solutes->sum_count < basis->row_count; i++) {
        int64_t *copy = eqc_tableau_draft(basis);
        memcpy(copy, tableau_row(basis, i), (size_t)basis->width * sizeof *copy);
        if (self->cover[basis->leaders[i]] > 0 && !basis->overflowed) {
            lift(self, copy);
            offer(self, copy);
        }
    }
    solutes->positive_count = solutes->sum_count;
    for (int i = 0; i < basis->row_count && solutes->sum_count < basis->row_count; i++)
        offer(self, tableau_row(basis, i));
    return basis->overflowed || self->chosen.overflowed ? FAIL_OVERFLOW(error) : EQC_OK;
}

eqc_status eqc_choose_positive_sums(tableau *basis, eqc_solutes *solutes, eqc_error *error)
{
    const int species = solutes->species_count;
    choice self = {solutes, basis, .cover = calloc((size_t)species, sizeof(int64_t))};
    solutes->sums = calloc((size_t)basis->row_count + 1, (size_t)species * sizeof(double));
    const bool has_memory = eqc_tableau_create(&self.chosen, basis->row_count, species, species);
    const eqc_status status = has_memory && self.cover && solutes->sums ? choose(&self, error)
                                                                        : EQC_FAIL_NO_MEMORY(error);
    eqc_tableau_free(&self.chosen);
    free(self.cover);
    return status;
}
