#ifndef EQC_GIR_SOLVER_H
#define EQC_GIR_SOLVER_H

#include <eqc-gir/batch.h>

G_BEGIN_DECLS

#define EQC_TYPE_SOLVER (eqc_solver_get_type())
EQC_PUBLIC G_DECLARE_FINAL_TYPE(EqcSolver, eqc_solver, EQC, SOLVER, GObject)

EQC_PUBLIC EqcSolver *eqc_solver_new(EqcMixture *mixture);

EQC_PUBLIC EqcMixture *eqc_solver_get_mixture(EqcSolver *self);
EQC_PUBLIC guint eqc_solver_get_threads(EqcSolver *self);
EQC_PUBLIC void eqc_solver_set_threads(EqcSolver *self, guint threads);
EQC_PUBLIC EqcInstructionSet eqc_solver_get_instruction_set(EqcSolver *self);
EQC_PUBLIC gboolean eqc_solver_force_instruction_set(EqcSolver *self,
                                                     EqcInstructionSet instruction_set,
                                                     GError **error);
EQC_PUBLIC EqcTransportMethod eqc_solver_get_transport(EqcSolver *self);
EQC_PUBLIC void eqc_solver_set_transport(EqcSolver *self, EqcTransportMethod method);

/* One state. */
EQC_PUBLIC EqcState *eqc_solver_solve(EqcSolver *self, EqcMode mode, double first, double second,
                                      const double *moles, gsize n_moles, GError **error);
EQC_PUBLIC EqcState *eqc_solver_solve_full(EqcSolver *self, EqcMode mode, double first,
                                           double second, const double *amounts, gsize n_amounts,
                                           EqcBasis basis, EqcState *guess, GError **error);
EQC_PUBLIC EqcState *eqc_solver_solve_reactants(EqcSolver *self, EqcMode mode, double first,
                                                double second, EqcReactants *reactants,
                                                GError **error);
EQC_PUBLIC EqcState *eqc_solver_solve_text(EqcSolver *self, EqcMode mode, double first,
                                           double second, const char *feed, GError **error);

/* Many states or flows. */
EQC_PUBLIC gboolean eqc_solver_solve_batch(EqcSolver *self, EqcBatch *batch,
                                           GCancellable *cancellable, GError **error);
EQC_PUBLIC void eqc_solver_solve_batch_async(EqcSolver *self, EqcBatch *batch,
                                             GCancellable *cancellable,
                                             GAsyncReadyCallback callback, gpointer user_data);
EQC_PUBLIC gboolean eqc_solver_solve_batch_finish(EqcSolver *self, GAsyncResult *result,
                                                  GError **error);

/* One flow. */
EQC_PUBLIC EqcFlow *eqc_solver_shock(EqcSolver *self, double temperature, double pressure,
                                     EqcReactants *feed, double velocity, EqcOptions options,
                                     GError **error);
EQC_PUBLIC EqcFlow *eqc_solver_reflected_shock(EqcSolver *self, double temperature, double pressure,
                                               EqcReactants *feed, double velocity,
                                               EqcOptions options, GError **error);
EQC_PUBLIC EqcFlow *eqc_solver_oblique_shock(EqcSolver *self, double temperature, double pressure,
                                             EqcReactants *feed, double velocity,
                                             EqcInput angle_kind, double angle, EqcOptions options,
                                             GError **error);
EQC_PUBLIC EqcFlow *eqc_solver_stagnation(EqcSolver *self, double temperature, double pressure,
                                          EqcReactants *feed, double velocity, EqcOptions options,
                                          GError **error);
EQC_PUBLIC EqcFlow *eqc_solver_pitot(EqcSolver *self, double temperature, double pressure,
                                     EqcReactants *feed, double velocity, EqcOptions options,
                                     GError **error);
EQC_PUBLIC EqcFlow *eqc_solver_nozzle(EqcSolver *self, double temperature, double pressure,
                                      EqcReactants *feed, EqcInput exit_kind, double exit_value,
                                      EqcOptions options, GError **error);
EQC_PUBLIC EqcFlow *eqc_solver_shock_tunnel(EqcSolver *self, double temperature, double pressure,
                                            EqcReactants *feed, double velocity,
                                            double supply_pressure, EqcInput exit_kind,
                                            double exit_value, EqcOptions options, GError **error);
EQC_PUBLIC EqcFlow *eqc_solver_detonation(EqcSolver *self, double temperature, double pressure,
                                          EqcReactants *feed, GError **error);
EQC_PUBLIC EqcFlow *eqc_solver_rocket(EqcSolver *self, double temperature, double pressure,
                                      EqcReactants *feed, EqcInput exit_kind, double exit_value,
                                      EqcOptions options, GError **error);
EQC_PUBLIC EqcFlow *eqc_solver_shock_tube(EqcSolver *self, double driver_temperature,
                                          double driver_pressure, EqcReactants *driver,
                                          double temperature, double pressure, EqcReactants *feed,
                                          EqcOptions options, GError **error);
EQC_PUBLIC EqcFlow *eqc_solver_expansion_tube(
    EqcSolver *self, double driver_temperature, double driver_pressure, EqcReactants *driver,
    double temperature, double pressure, EqcReactants *feed, double acceleration_temperature,
    double acceleration_pressure, EqcReactants *acceleration, EqcOptions options, GError **error);

G_END_DECLS

#endif
