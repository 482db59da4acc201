/* One tube, as a batch of one. */
#include "solver.h"

static EqcBatch *fill(EqcSolver *self, EqcFlowKind kind, double temperature, double pressure,
                      EqcReactants *feed, EqcOptions options, GError **error)
{
    g_autoptr(EqcBatch) batch = eqc_batch_new_flows(eqc_solver_get_mixture(self), kind, 1);
    batch->request.options = options;
    eqc_request_set_value(&batch->request, EQC_IN_TEMPERATURE, temperature);
    eqc_request_set_value(&batch->request, EQC_IN_PRESSURE, pressure);
    return eqc_batch_set_reactants(batch, feed, error) ? g_steal_pointer(&batch) : NULL;
}

static EqcFlow *fire(EqcSolver *self, EqcBatch *batch, double driver_temperature,
                     double driver_pressure, EqcReactants *driver, GError **error)
{
    eqc_request_set_value(&batch->request, EQC_IN_DRIVER_TEMPERATURE, driver_temperature);
    eqc_request_set_value(&batch->request, EQC_IN_DRIVER_PRESSURE, driver_pressure);
    return eqc_batch_set_driver(batch, driver, error) && eqc_solver_solve_own(self, batch, error)
               ? eqc_batch_get_flow(batch, 0, error)
               : NULL;
}

/**
 * eqc_solver_shock_tube:
 * @self: a solver
 * @driver_temperature: K
 * @driver_pressure: Pa
 * @driver: the driver gas, as for [method@Eqc.Batch.set_driver]
 * @temperature: of the fill, K
 * @pressure: of the fill, Pa
 * @feed: the test gas
 * @options: frozen or not
 * @error: where to put an error
 *
 * A shock tube, from its fills to the reflected shock.
 *
 * For the driver pressure that gives a shock speed, use a [class@Eqc.Batch].
 *
 * Returns: (transfer full): the flow
 *
 * Since: 1.1
 */
EqcFlow *eqc_solver_shock_tube(EqcSolver *self, double driver_temperature, double driver_pressure,
                               EqcReactants *driver, double temperature, double pressure,
                               EqcReactants *feed, EqcOptions options, GError **error)
{
    g_autoptr(EqcBatch) batch =
        fill(self, EQC_FLOW_KIND_SHOCK_TUBE, temperature, pressure, feed, options, error);
    return batch ? fire(self, batch, driver_temperature, driver_pressure, driver, error) : NULL;
}

/**
 * eqc_solver_expansion_tube:
 * @self: a solver
 * @driver_temperature: K
 * @driver_pressure: Pa
 * @driver: the driver gas, as for [method@Eqc.Batch.set_driver]
 * @temperature: of the shock tube's fill, K
 * @pressure: of that fill, Pa
 * @feed: the test gas
 * @acceleration_temperature: of the acceleration tube's fill, K
 * @acceleration_pressure: of that fill, Pa
 * @acceleration: the acceleration gas
 * @options: whether the test gas is frozen behind the incident shock
 * @error: where to put an error
 *
 * An expansion tube, from its fills to the pitot probe.
 *
 * For a nozzle or measured speeds, use a [class@Eqc.Batch].
 *
 * Returns: (transfer full): the flow
 *
 * Since: 1.1
 */
EqcFlow *eqc_solver_expansion_tube(EqcSolver *self, double driver_temperature,
                                   double driver_pressure, EqcReactants *driver, double temperature,
                                   double pressure, EqcReactants *feed,
                                   double acceleration_temperature, double acceleration_pressure,
                                   EqcReactants *acceleration, EqcOptions options, GError **error)
{
    g_autoptr(EqcBatch) batch = fill(self, EQC_FLOW_KIND_DRIVEN_EXPANSION_TUBE, temperature,
                                     pressure, feed, options, error);
    if (!batch || !eqc_batch_set_acceleration_gas(batch, acceleration, error))
        return NULL;
    eqc_request_set_value(&batch->request, EQC_IN_ACCELERATION_TEMPERATURE,
                          acceleration_temperature);
    eqc_request_set_value(&batch->request, EQC_IN_ACCELERATION_PRESSURE, acceleration_pressure);
    return fire(self, batch, driver_temperature, driver_pressure, driver, error);
}
