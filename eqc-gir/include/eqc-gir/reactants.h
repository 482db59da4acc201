#ifndef EQC_GIR_REACTANTS_H
#define EQC_GIR_REACTANTS_H

#include <eqc-gir/database.h>
#include <eqc-gir/enums.h>

G_BEGIN_DECLS

#define EQC_TYPE_REACTANTS (eqc_reactants_get_type())
typedef struct _EqcReactants EqcReactants;

EQC_PUBLIC GType eqc_reactants_get_type(void);
EQC_PUBLIC EqcReactants *eqc_reactants_new(const char *const *names, const double *amounts,
                                           gsize n_amounts, EqcBasis basis, GError **error);
EQC_PUBLIC EqcReactants *eqc_reactants_new_from_text(const char *text, GError **error);
EQC_PUBLIC EqcReactants *eqc_reactants_parse(const char *text, EqcBasis basis,
                                             EqcDatabase *database, GError **error);
EQC_PUBLIC EqcReactants *eqc_reactants_ref(EqcReactants *self);
EQC_PUBLIC void eqc_reactants_unref(EqcReactants *self);

EQC_PUBLIC EqcReactants *eqc_reactants_with_temperature(EqcReactants *self, const char *name,
                                                        double temperature, GError **error);
EQC_PUBLIC EqcReactants *eqc_reactants_blend(EqcReactants *self, EqcReactants *oxidiser,
                                             EqcBlend kind, double ratio, GError **error);

EQC_PUBLIC const char *const *eqc_reactants_get_names(EqcReactants *self);
EQC_PUBLIC const double *eqc_reactants_get_amounts(EqcReactants *self, gsize *n_amounts);
EQC_PUBLIC EqcBasis eqc_reactants_get_basis(EqcReactants *self);

EQC_PUBLIC gboolean eqc_reactants_get_heating_values(EqcReactants *self, EqcDatabase *database,
                                                     double *lower, double *higher, GError **error);
EQC_PUBLIC char **eqc_reactants_list_everyday_names(void);
EQC_PUBLIC EqcReactants *eqc_reactants_spell_out(EqcReactants *self, EqcDatabase *database,
                                                 GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(EqcReactants, eqc_reactants_unref)

G_END_DECLS

#endif
