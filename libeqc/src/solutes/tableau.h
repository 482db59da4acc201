/* Gauss-Jordan elimination in whole numbers, with no rounding. */
#ifndef EQC_TABLEAU_H
#define EQC_TABLEAU_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Independent rows. Each has a leader: a column where it is positive and the others are zero. */
typedef struct {
    int64_t *cells;
    int *leaders;
    int row_count;
    int species_count; /* the columns that can lead */
    int width;         /* those, and any that are only carried along */
    bool overflowed;   /* a number grew too large, so the rows mean nothing */
} tableau;

/* Makes room for `capacity` rows and the draft. False if memory is short; free it all the same. */
bool eqc_tableau_create(tableau *self, int capacity, int species_count, int width);
void eqc_tableau_free(tableau *self);

static inline int64_t *tableau_row(const tableau *self, int index)
{
    return self->cells + (ptrdiff_t)index * self->width;
}

/* The row after the last, cleared, for the caller to fill and then admit. */
int64_t *eqc_tableau_draft(const tableau *self);

/* Eliminates the leaders from the draft, and adds it unless that leaves none of its species. */
bool eqc_tableau_admit(tableau *self);

/* Makes `column`, in which the row is not zero, its leader. */
void eqc_tableau_pivot(tableau *self, int index, int column);

/* row = a * row + b * other, over the greatest common divisor of the result. */
void eqc_tableau_combine(tableau *self, int64_t *row, int64_t a, const int64_t *other, int64_t b);

/* Fills the empty `result` with a basis of the rows whose product with every row of `self` is zero.
 */
void eqc_tableau_complement(tableau *self, tableau *result);

#endif
