/* What has been added to a catalog, as bytes that any later release can read. */
#ifndef EQC_SAVED_DATABASE_H
#define EQC_SAVED_DATABASE_H

#include "shared_catalog.h"

GBytes *eqc_shared_catalog_save(const shared_catalog *self);
shared_catalog *eqc_shared_catalog_load(GBytes *bytes, GError **error);

#endif
