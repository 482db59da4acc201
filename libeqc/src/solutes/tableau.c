#include "tableau.h"

#include <stdlib.h>
#include <string.h>

/* A sum of two products of cells fits in a `wide`. */
#ifdef __SIZEOF_INT128__
__extension__ typedef __int128 wide;
static const int64_t LARGEST_CELL = INT64_MAX / 2;
#else
typedef int64_t wide;
static const int64_t LARGEST_CELL = INT32_MAX / 2;
#endif

bool eqc_tableau_create(tableau *self, int capacity, int species_count, int width)
{
    *self = (tableau){.cells = calloc((size_t)capacity + 1, (size_t)width * sizeof(int64_t)),
                      .leaders = calloc((size_t)capacity + 1, sizeof(int)),
                      .species_count = species_count,
                      .width = width};
    return self->cells && self->leaders;
}

void eqc_tableau_free(tableau *self)
{
    free(self->cells);
    free(self->leaders);
}

static wide common_divisor(wide a, wide b)
{
    while (b != 0) {
        const wide rest = a % b;
        a = b;
        b = rest;
    }
    return a < 0 ? -a : a;
}

static int64_t narrow(tableau *self, wide value)
{
    const bool fits = value >= -LARGEST_CELL && value <= LARGEST_CELL;
    self->overflowed |= !fits;
    return fits ? (int64_t)value : 1;
}

void eqc_tableau_combine(tableau *self, int64_t *row, int64_t a, const int64_t *other, int64_t b)
{
    wide divisor = 0;
    for (int k = 0; k < self->width && divisor != 1; k++)
        divisor = common_divisor(divisor, (wide)a * row[k] + (wide)b * other[k]);
    for (int k = 0; k < self->width; k++) {
        if (row[k] == 0 && other[k] == 0)
            continue;
        const wide sum = (wide)a * row[k] + (wide)b * other[k];
        row[k] = narrow(self, divisor > 1 ? sum / divisor : sum);
    }
}

static void eliminate_leader(tableau *self, int index, int64_t *from)
{
    const int64_t *row = tableau_row(self, index);
    const int leader = self->leaders[index];
    if (from[leader] != 0)
        eqc_tableau_combine(self, from, row[leader], row, -from[leader]);
}

void eqc_tableau_pivot(tableau *self, int index, int column)
{
    int64_t *row = tableau_row(self, index);
    eqc_tableau_combine(self, row, row[column] < 0 ? -1 : 1, row, 0);
    self->leaders[index] = column;
    for (int i = 0; i < self->row_count; i++)
        if (i != index)
            eliminate_leader(self, index, tableau_row(self, i));
}

int64_t *eqc_tableau_draft(const tableau *self)
{
    return memset(tableau_row(self, self->row_count), 0, (size_t)self->width * sizeof(int64_t));
}

bool eqc_tableau_admit(tableau *self)
{
    int64_t *draft = tableau_row(self, self->row_count);
    for (int i = 0; i < self->row_count; i++)
        eliminate_leader(self, i, draft);
    /* The last species leads, since people name the parts before what is made of them. */
    for (int s = self->species_count - 1; s >= 0 && !self->overflowed; s--) {
        if (draft[s] != 0) {
            eqc_tableau_pivot(self, self->row_count++, s);
            return true;
        }
    }
    return false;
}

static bool is_leader(const tableau *self, int column)
{
    for (int i = 0; i < self->row_count; i++)
        if (self->leaders[i] == column)
            return true;
    return false;
}

/* The least count of `column` with which each leader can cancel it in whole numbers. */
static int64_t least_count(tableau *self, int column)
{
    int64_t count = 1;
    for (int i = 0; i < self->row_count; i++) {
        const int64_t *row = tableau_row(self, i), lead = row[self->leaders[i]];
        count = narrow(self, count * (lead / common_divisor(lead, (wide)count * row[column])));
    }
    return count;
}

void eqc_tableau_complement(tableau *self, tableau *result)
{
    for (int s = 0; s < self->species_count; s++) {
        if (is_leader(self, s))
            continue;
        int64_t *sum = eqc_tableau_draft(result);
        sum[s] = least_count(self, s);
        for (int i = 0; i < self->row_count; i++) {
            const int64_t *row = tableau_row(self, i);
            sum[self->leaders[i]] = narrow(self, -(wide)sum[s] * row[s] / row[self->leaders[i]]);
        }
        result->leaders[result->row_count++] = s;
    }
    result->overflowed |= self->overflowed;
}
