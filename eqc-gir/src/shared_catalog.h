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

/* The added species, as bytes that any later release can read. */
GBytes *eqc_shared_catalog_save(const shared_catalog *self);
shared_catalog *eqc_shared_catalog_load(GBytes *bytes, GError **error);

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
