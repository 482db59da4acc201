/* A feed as the core takes it: names looked up, `air` spelled out, fuel and oxidiser blended. */
#ifndef EQC_RESOLVED_FEED_H
#define EQC_RESOLVED_FEED_H

#include "memory.h"

#include <eqc-gir/mixture.h>

typedef struct {
    EqcReactants *reactants; /* NULL for the mixture's own species */
    eqc_column amounts;      /* optional with reactants, whose own it replaces */
    eqc_unit unit;           /* of `amounts` */
    eqc_column ratios;       /* optional, for a blend */
    gsize rows;
} feed_source;

typedef struct {
    eqc_feed core;
    const eqc_species **species;
    double *temperatures;
    GBytes *amounts;
} resolved_feed;

/* The result may point into `source`'s columns and the mixture. Clear it even after a failure. */
gboolean eqc_resolve_feed(resolved_feed *self, const feed_source *source, EqcMixture *mixture,
                          GError **error);

void eqc_resolved_feed_clear(resolved_feed *self);

#endif
