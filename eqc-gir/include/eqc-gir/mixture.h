#ifndef EQC_GIR_MIXTURE_H
#define EQC_GIR_MIXTURE_H

#include <eqc-gir/reactants.h>

G_BEGIN_DECLS

#define EQC_TYPE_MIXTURE (eqc_mixture_get_type())
EQC_PUBLIC G_DECLARE_FINAL_TYPE(EqcMixture, eqc_mixture, EQC, MIXTURE, GObject)

EQC_PUBLIC EqcMixture *eqc_mixture_new(const char *const *species, GError **error);
EQC_PUBLIC EqcMixture *eqc_mixture_new_from_database(const char *const *species,
                                                     EqcDatabase *database, GError **error);
EQC_PUBLIC EqcMixture *eqc_mixture_new_from_file(const char *path, GError **error);
EQC_PUBLIC EqcMixture *eqc_mixture_new_from_elements(const char *const *elements,
                                                     EqcProducts products, EqcDatabase *database,
                                                     GError **error);
EQC_PUBLIC EqcMixture *eqc_mixture_new_from_reactants(EqcReactants *reactants, EqcProducts products,
                                                      EqcDatabase *database, GError **error);

EQC_PUBLIC EqcMixture *eqc_mixture_with_products(EqcMixture *self, EqcProducts products,
                                                 GError **error);
EQC_PUBLIC EqcMixture *eqc_mixture_omit(EqcMixture *self, const char *const *species,
                                        GError **error);
EQC_PUBLIC EqcMixture *eqc_mixture_fix(EqcMixture *self, const char *const *species,
                                       GError **error);
EQC_PUBLIC EqcMixture *eqc_mixture_constrain(EqcMixture *self, const char *const *species,
                                             const double *coefficients, gsize n_coefficients,
                                             GError **error);

EQC_PUBLIC const char *const *eqc_mixture_get_species(EqcMixture *self);
EQC_PUBLIC const char *const *eqc_mixture_get_elements(EqcMixture *self);
EQC_PUBLIC guint eqc_mixture_get_n_constraints(EqcMixture *self);
EQC_PUBLIC EqcDatabase *eqc_mixture_dup_database(EqcMixture *self);
EQC_PUBLIC int eqc_mixture_find(EqcMixture *self, const char *species, GError **error);

EQC_PUBLIC double *eqc_mixture_to_mass_fractions(EqcMixture *self, const double *moles,
                                                 gsize n_moles, gsize *n_fractions, GError **error);
EQC_PUBLIC double *eqc_mixture_to_mole_fractions(EqcMixture *self, const double *masses,
                                                 gsize n_masses, gsize *n_fractions,
                                                 GError **error);

G_END_DECLS

#endif
