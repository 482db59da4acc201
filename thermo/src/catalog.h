#ifndef EQC_CATALOG_INTERNAL_H
#define EQC_CATALOG_INTERNAL_H

#include "record.h"

struct eqc_catalog {
    record_list owned;                 /* all that were ever added, replaced ones too */
    const eqc_species **species;       /* those that remain: built-in, then added */
    const eqc_species **added_by_name; /* in the order of eqc_compare_folded() */
    size_t count, added_count;
};

/* Lists the species called `name` in any case, added ones first, and returns how many there are. */
enum {
    MAX_NAMESAKES = 16
};
size_t eqc_catalog_namesakes(const eqc_catalog *catalog, const char *name,
                             const eqc_species *found[MAX_NAMESAKES]);

#endif
