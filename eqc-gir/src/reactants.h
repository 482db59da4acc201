#ifndef EQC_REACTANTS_PRIVATE_H
#define EQC_REACTANTS_PRIVATE_H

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

/* Refuses an amount that is negative, infinite or NaN. */
gboolean eqc_check_amount(const char *name, double amount, GError **error);

#endif
