#ifndef EQC_GIR_SUBSTANCE_H
#define EQC_GIR_SUBSTANCE_H

#include <eqc-gir/version.h>

G_BEGIN_DECLS

#define EQC_TYPE_SUBSTANCE (eqc_substance_get_type())
typedef struct _EqcSubstance EqcSubstance;

EQC_PUBLIC GType eqc_substance_get_type(void);
EQC_PUBLIC EqcSubstance *eqc_substance_ref(EqcSubstance *self);
EQC_PUBLIC void eqc_substance_unref(EqcSubstance *self);

EQC_PUBLIC const char *eqc_substance_get_name(EqcSubstance *self);
EQC_PUBLIC char **eqc_substance_get_elements(EqcSubstance *self);
EQC_PUBLIC double eqc_substance_get_atoms(EqcSubstance *self, const char *element);
EQC_PUBLIC double eqc_substance_get_molar_mass(EqcSubstance *self);
EQC_PUBLIC double eqc_substance_get_valence(EqcSubstance *self);
EQC_PUBLIC gboolean eqc_substance_is_condensed(EqcSubstance *self);
EQC_PUBLIC gboolean eqc_substance_is_product(EqcSubstance *self);
EQC_PUBLIC const char *eqc_substance_get_twin(EqcSubstance *self);

EQC_PUBLIC double eqc_substance_get_standard_pressure(EqcSubstance *self);
EQC_PUBLIC double eqc_substance_get_enthalpy_temperature(EqcSubstance *self);
EQC_PUBLIC double *eqc_substance_get_breakpoints(EqcSubstance *self, gsize *n_breakpoints);
EQC_PUBLIC gboolean eqc_substance_evaluate(EqcSubstance *self, double temperature, double *cp,
                                           double *enthalpy, double *entropy, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(EqcSubstance, eqc_substance_unref)

G_END_DECLS

#endif
