#ifndef EQC_GIR_BATCH_H
#define EQC_GIR_BATCH_H

#include <eqc-gir/flow.h>

G_BEGIN_DECLS

#define EQC_TYPE_BATCH (eqc_batch_get_type())
EQC_PUBLIC G_DECLARE_FINAL_TYPE(EqcBatch, eqc_batch, EQC, BATCH, GObject)

EQC_PUBLIC EqcBatch *eqc_batch_new(EqcMixture *mixture, EqcMode mode, gsize count);
EQC_PUBLIC EqcBatch *eqc_batch_new_flows(EqcMixture *mixture, EqcFlowKind kind, gsize count);

EQC_PUBLIC EqcMixture *eqc_batch_get_mixture(EqcBatch *self);
EQC_PUBLIC guint64 eqc_batch_get_count(EqcBatch *self);
EQC_PUBLIC const char *const *eqc_batch_get_stations(EqcBatch *self);
EQC_PUBLIC double eqc_batch_get_progress(EqcBatch *self);

/* Before it is solved. */
EQC_PUBLIC gboolean eqc_batch_set_options(EqcBatch *self, EqcOptions options, GError **error);
EQC_PUBLIC gboolean eqc_batch_set_reactants(EqcBatch *self, EqcReactants *reactants,
                                            GError **error);
EQC_PUBLIC gboolean eqc_batch_set_driver(EqcBatch *self, EqcReactants *driver, GError **error);
EQC_PUBLIC gboolean eqc_batch_set_acceleration_gas(EqcBatch *self, EqcReactants *gas,
                                                   GError **error);
EQC_PUBLIC gboolean eqc_batch_set_value(EqcBatch *self, EqcInput input, double value,
                                        GError **error);
EQC_PUBLIC gboolean eqc_batch_set_values(EqcBatch *self, EqcInput input, const double *values,
                                         gsize n_values, GError **error);
EQC_PUBLIC gboolean eqc_batch_set_bytes(EqcBatch *self, EqcInput input, GBytes *values,
                                        GError **error);
EQC_PUBLIC guint64 eqc_batch_map_input(EqcBatch *self, EqcInput input, GError **error);
EQC_PUBLIC gboolean eqc_batch_set_guess(EqcBatch *self, EqcBatch *guess, GError **error);

/* Before or after. */
EQC_PUBLIC gboolean eqc_batch_require(EqcBatch *self, EqcVariable variable,
                                      GCancellable *cancellable, GError **error);

/* After. */
EQC_PUBLIC guint64 eqc_batch_get_n_failures(EqcBatch *self);
EQC_PUBLIC gboolean eqc_batch_check_row(EqcBatch *self, gsize row, GError **error);
EQC_PUBLIC const double *eqc_batch_get_values(EqcBatch *self, EqcVariable variable, gsize *n_values,
                                              GError **error);
EQC_PUBLIC GBytes *eqc_batch_get_bytes(EqcBatch *self, EqcVariable variable, GError **error);
EQC_PUBLIC guint64 eqc_batch_map_values(EqcBatch *self, EqcVariable variable, GError **error);
EQC_PUBLIC GPtrArray *eqc_batch_get_notes(EqcBatch *self, GCancellable *cancellable,
                                          GError **error);
EQC_PUBLIC GPtrArray *eqc_batch_get_row_notes(EqcBatch *self, gsize row, GError **error);
EQC_PUBLIC EqcProducts eqc_batch_get_missing_products(EqcBatch *self, GCancellable *cancellable,
                                                      GError **error);
EQC_PUBLIC GVariant *eqc_batch_describe_feed(EqcBatch *self, gsize row, GError **error);
EQC_PUBLIC double *eqc_batch_dup_mixture_ratios(EqcBatch *self, EqcBlend kind, gsize *n_values,
                                                GError **error);
EQC_PUBLIC EqcState *eqc_batch_get_state(EqcBatch *self, gsize row, guint station, GError **error);
EQC_PUBLIC EqcFlow *eqc_batch_get_flow(EqcBatch *self, gsize row, GError **error);
EQC_PUBLIC GPtrArray *eqc_batch_verify_flow(EqcBatch *self, gsize row, GError **error);

G_END_DECLS

#endif
