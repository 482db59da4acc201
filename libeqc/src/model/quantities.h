/* The table of quantities, with what only the core needs to know of each. */
#ifndef EQC_QUANTITIES_H
#define EQC_QUANTITIES_H

#include <eqc/tables.h>

/* How much of a state is filled in. Each costs more than the one before, and includes it. */
typedef enum {
    DETAIL_COMPOSITION, /* T, p, density, mass, moles, amounts and potentials */
    DETAIL_HEAT,        /* the other sums but the entropy, which costs a frozen state most */
    DETAIL_PROPERTIES,  /* and that */
    DETAIL_SLOPES,      /* the amounts' derivatives */
} state_detail;

typedef struct {
    eqc_quantity_info info;
    state_detail needs;
} quantity_row;

extern const quantity_row eqc_quantities[];
extern const size_t eqc_quantity_count;

/* NULL for what is no quantity. */
static inline const quantity_row *row_of_quantity(eqc_quantity quantity)
{
    return (size_t)quantity < eqc_quantity_count ? &eqc_quantities[quantity] : NULL;
}

#endif
