/* Adding to a catalog: which records replace which, and what follows from that. */
#ifndef EQC_MERGE_H
#define EQC_MERGE_H

#include "catalog.h"

/* Moves the records and the strings of `news` into the catalog, or leaves the catalog as it was.
 * Either way the caller clears `news`. */
eqc_status eqc_merge(eqc_catalog *catalog, addition *news, eqc_error *error);

#endif
