#ifndef EQC_GIR_NETWORK_H
#define EQC_GIR_NETWORK_H

#include <eqc-gir/certificate.h>

G_BEGIN_DECLS

#define EQC_TYPE_NETWORK (eqc_network_get_type())
EQC_PUBLIC G_DECLARE_FINAL_TYPE(EqcNetwork, eqc_network, EQC, NETWORK, GObject)

EQC_PUBLIC EqcNetwork *eqc_network_new(const char *reactions, GError **error);
EQC_PUBLIC EqcNetwork *eqc_network_new_from_file(const char *path, GError **error);
EQC_PUBLIC EqcNetwork *eqc_network_new_from_reactions(const char *const *species,
                                                      const double *coefficients,
                                                      gsize n_coefficients, const double *log_k,
                                                      gsize n_reactions, GError **error);
EQC_PUBLIC EqcNetwork *eqc_network_new_from_sums(const char *const *species, const double *counts,
                                                 gsize n_counts, const double *energies,
                                                 gsize n_energies, GError **error);

EQC_PUBLIC const char *eqc_network_get_text(EqcNetwork *self);
EQC_PUBLIC const char *const *eqc_network_get_species(EqcNetwork *self);
EQC_PUBLIC const double *eqc_network_get_sums(EqcNetwork *self, gsize *n_counts);
EQC_PUBLIC const double *eqc_network_get_energies(EqcNetwork *self, gsize *n_energies);

EQC_PUBLIC double *eqc_network_solve(EqcNetwork *self, const double *start, gsize n_start,
                                     const char *unit, gsize *n_concentrations, GError **error);
EQC_PUBLIC GBytes *eqc_network_solve_bytes(EqcNetwork *self, GBytes *start, const char *unit,
                                           GError **error);
EQC_PUBLIC EqcCertificate *eqc_network_verify(EqcNetwork *self, const double *start, gsize n_start,
                                              const double *concentrations, gsize n_concentrations,
                                              const char *unit, GError **error);

G_END_DECLS

#endif
