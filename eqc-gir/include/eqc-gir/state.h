#ifndef EQC_GIR_STATE_H
#define EQC_GIR_STATE_H

#include <eqc-gir/certificate.h>
#include <eqc-gir/mixture.h>
#include <eqc-gir/note.h>

G_BEGIN_DECLS

#define EQC_TYPE_STATE (eqc_state_get_type())
EQC_PUBLIC G_DECLARE_FINAL_TYPE(EqcState, eqc_state, EQC, STATE, GObject)

EQC_PUBLIC EqcMixture *eqc_state_get_mixture(EqcState *self);
EQC_PUBLIC double eqc_state_get_temperature(EqcState *self);
EQC_PUBLIC double eqc_state_get_pressure(EqcState *self);
EQC_PUBLIC double eqc_state_get_density(EqcState *self);
EQC_PUBLIC double eqc_state_get_mole_fraction(EqcState *self, const char *species, GError **error);
EQC_PUBLIC double eqc_state_get_mass_fraction(EqcState *self, const char *species, GError **error);
EQC_PUBLIC double eqc_state_get_value(EqcState *self, EqcVariable variable, GError **error);
EQC_PUBLIC const double *eqc_state_get_values(EqcState *self, EqcVariable variable, gsize *n_values,
                                              GError **error);
EQC_PUBLIC GPtrArray *eqc_state_get_notes(EqcState *self, GError **error);

EQC_PUBLIC char *eqc_state_to_string(EqcState *self);
EQC_PUBLIC char *eqc_state_to_json(EqcState *self, GError **error);

EQC_PUBLIC EqcCertificate *eqc_state_verify(EqcState *self, GError **error);
EQC_PUBLIC EqcCertificate *eqc_state_verify_answer(EqcState *self, double temperature,
                                                   double pressure, const double *mole_fractions,
                                                   gsize n_fractions, GError **error);
EQC_PUBLIC double *eqc_state_get_lagrangian_gradient(EqcState *self, gsize *n_values,
                                                     GError **error);

G_END_DECLS

#endif
