/* Names that stand for several species. */
#ifndef EQC_NAMED_SETS_H
#define EQC_NAMED_SETS_H

#include "shared_catalog.h"

/* The same names, with each set such as "air5" spelled out. They are not copied. */
GPtrArray *eqc_expand_species(const char *const *names);

typedef struct {
    const eqc_species *species;
    double mole_fraction;
} ingredient;

enum {
    MAX_INGREDIENTS = 2
};

/* What a name in a feed stands for. Returns how many species that is, or 0 on error. */
gsize eqc_expand_reactant(const shared_catalog *known, const char *name,
                          ingredient found[MAX_INGREDIENTS], GError **error);

#endif
