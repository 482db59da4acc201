/* A feed: what goes in, before it reacts. */
#ifndef EQC_FEED_H
#define EQC_FEED_H

#include <eqc/species.h>

EQC_BEGIN_DECLS

/* How many more species a feed may list than its system has. */
#define EQC_MAX_EXTRA_REACTANTS 64

/* Input values where they lie. Strides are in bytes. */
typedef struct {
    const double *data;
    ptrdiff_t stride;      /* to the next row; 0 gives every row the same values */
    ptrdiff_t item_stride; /* to the next species or element of a row; 0 means adjacent */
} eqc_column;

typedef enum {
    EQC_MOLES,
    EQC_MASSES,
} eqc_unit;

typedef struct {
    size_t size;        /* sizeof(eqc_feed) */
    eqc_column amounts; /* one a species; they need not be normalised */
    eqc_unit unit;
    /* Any species, products or not. NULL means the system's own, and `count` is then ignored. */
    const eqc_species *const *species;
    size_t count;
    /* Optional, for EQC_HOLD_HP, EQC_HOLD_UV and rockets: each species' own temperature in K, or 0
     * for the row's. */
    const double *temperatures;
} eqc_feed;

typedef enum {
    EQC_OXIDISER_TO_FUEL, /* by mass */
    EQC_EQUIVALENCE,      /* fuel to oxidiser, over the same where their valences cancel */
} eqc_ratio;

/* Mixes the first rows of two feeds that list their species. Writes the fuel's moles, then the
 * oxidiser's. */
EQC_API eqc_status eqc_feed_blend(const eqc_feed *fuel, const eqc_feed *oxidiser, eqc_ratio kind,
                                  double ratio, double *moles);

EQC_END_DECLS

#endif
