#ifndef EQC_REACTANTS_PRIVATE_H
#define EQC_REACTANTS_PRIVATE_H

#include "shared_catalog.h"

#include <eqc-gir/reactants.h>

typedef struct {
    gsize fuel_count; /* the first names are the fuel; 0 if there is no blend */
    EqcBasis oxidiser_basis;
    EqcBlend kind;
    double ratio;
} blend_recipe;

struct _EqcReactants {
    gsize count;
    char **names;
    double *amounts;
    double *temperatures; /* K, or 0 for the problem's */
    EqcBasis basis;
    blend_recipe blend;
};

static inline gboolean is_blend(const EqcReactants *self)
{
    return self && self->blend.fuel_count > 0;
}

static inline gboolean seeks_best_ratio(const EqcReactants *self)
{
    return is_blend(self) && self->blend.kind == EQC_BLEND_BEST;
}

/* What the name at `index` stands for. Returns how many species that is, or 0 on error. */
gsize eqc_reactants_find(const EqcReactants *self, gsize index, const shared_catalog *known,
                         eqc_unit unit, eqc_ingredient found[EQC_MAX_INGREDIENTS], GError **error);

/* Refuses an amount that is negative, infinite or NaN. */
gboolean eqc_check_amount(const char *name, double amount, GError **error);

gboolean eqc_check_temperature(const char *name, double temperature, GError **error);

#endif
