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
    /* Optional, for the holds and rockets: each species' own temperature in K, or 0 for the row's.
     */
    const double *temperatures;
    ptrdiff_t
        temperature_stride; /* bytes to the next row's; 0 if all rows share them. Since: 1.1 */
} eqc_feed;

typedef enum {
    EQC_OXIDISER_TO_FUEL, /* by mass */
    EQC_EQUIVALENCE,      /* fuel to oxidiser, over the same where their valences cancel */
} eqc_ratio;

/* Mixes the first rows of two feeds that list their species. Writes the fuel's moles, then the
 * oxidiser's. */
EQC_API eqc_status eqc_feed_blend(const eqc_feed *fuel, const eqc_feed *oxidiser, eqc_ratio kind,
                                  double ratio, double *moles);

/* Writes the heat, in J a kg of the feed, that row `row` of it gives when it burns completely in
 * oxygen at 298.15 K: `lower` with the water as vapour, and `higher` as liquid. The feed lists its
 * species. A reactant with one assigned enthalpy starts from that, and the others from 298.15 K.
 *
 * On failure both are NaN. An element whose product is not known is EQC_ERR_BAD_DATA. Since: 1.1 */
EQC_API eqc_status eqc_feed_heating_values(const eqc_feed *feed, size_t row, double *lower,
                                           double *higher, eqc_error *error);

EQC_END_DECLS

#endif
