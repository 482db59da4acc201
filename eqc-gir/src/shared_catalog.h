/* A catalog that never changes, so that mixtures and threads can share it. */
#ifndef EQC_SHARED_CATALOG_H
#define EQC_SHARED_CATALOG_H

#include "error.h"

typedef struct {
    eqc_catalog *catalog;
} shared_catalog;

/* A new catalog with the species of `original`, or the built-in ones if that is NULL. It may be
 * added to until it is shared. */
shared_catalog *eqc_shared_catalog_copy(const shared_catalog *original, GError **error);

shared_catalog *eqc_shared_catalog_new(const eqc_species_definition *definitions, size_t count,
                                       const eqc_mechanism *mechanism, const char *transport_text,
                                       size_t transport_length, GError **error);

/* The definition of the added species at `index`, which points into the catalog. */
eqc_species_definition eqc_define_added(const eqc_catalog *catalog, size_t index);

/* These three take NULL, which stands for the built-in species. */
shared_catalog *eqc_shared_catalog_ref(shared_catalog *self);
void eqc_shared_catalog_unref(shared_catalog *self);
static inline const eqc_catalog *catalog_of(const shared_catalog *self)
{
    return self ? self->catalog : NULL;
}

const eqc_species *eqc_shared_catalog_find(const shared_catalog *self, const char *name,
                                           GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(shared_catalog, eqc_shared_catalog_unref)

#endif
