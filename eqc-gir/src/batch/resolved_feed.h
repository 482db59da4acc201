/* A feed as the core takes it: names looked up, `air` spelled out, fuel and oxidiser blended. */
#ifndef EQC_RESOLVED_FEED_H
#define EQC_RESOLVED_FEED_H

#include "../shared_catalog.h"
#include "memory.h"

#include <eqc-gir/reactants.h>

typedef struct {
    EqcReactants *reactants; /* NULL for the mixture's own species */
    eqc_column amounts;      /* optional with reactants, whose own it replaces */
    eqc_unit unit;           /* of `amounts` */
    eqc_column
        ratios; /* optional, for a blend. One that seeks its best has an O/F of 1 with none */
    eqc_column temperatures; /* optional: one a reactant, or 0 for its own */
    gsize rows;
} feed_source;

typedef struct {
    eqc_feed core;
    const eqc_species **species;
    gsize fuel_count; /* of a blend's species */
    GBytes *amounts, *temperatures;
} resolved_feed;

/* The result may point into `source`'s columns and the catalog. Clear it even after a failure. */
gboolean eqc_resolve_feed(resolved_feed *self, const feed_source *source,
                          const shared_catalog *known, GError **error);

void eqc_resolved_feed_clear(resolved_feed *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(resolved_feed, eqc_resolved_feed_clear)

/* The species' own temperatures in a row, or NULL. */
static inline const double *own_temperatures(const eqc_feed *feed, gsize row)
{
    return column_from_row((eqc_column){feed->temperatures, feed->temperature_stride, 0}, row).data;
}

#endif
