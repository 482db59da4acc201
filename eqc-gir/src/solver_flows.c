/* One flow, as a batch of one. */
#include "solver.h"

typedef struct {
    EqcFlowKind kind;
    double temperature, pressure;
    EqcReactants *feed;
    EqcOptions options;
} flow_problem;

typedef struct {
    EqcInput input;
    double value;
} extra;

static EqcFlow *solve(EqcSolver *self, flow_problem problem, const extra *extras, gsize extra_count,
                      GError **error)
{
    g_autoptr(EqcBatch) batch = eqc_batch_new_flows(eqc_solver_get_mixture(self), problem.kind, 1);
    batch->request.options = problem.options;
    eqc_request_set_value(&batch->request, EQC_IN_TEMPERATURE, problem.temperature);
    eqc_request_set_value(&batch->request, EQC_IN_PRESSURE, problem.pressure);
    if (!eqc_batch_set_reactants(batch, problem.feed, error))
        return NULL;
    for (gsize i = 0; i < extra_count; i++) {
        const eqc_input input = linked_row(&eqc_links()->inputs, extras[i].input);
        const eqc_input_info *info = eqc_describe_input(input);
        if ((int)input == NO_LINK || info->extent != EQC_ONE_VALUE || !info->conditions_offset ||
            is_given(&batch->request, input)) {
            eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "that input is no kind of angle or of exit");
            return NULL;
        }
        eqc_request_set_value(&batch->request, input, extras[i].value);
    }
    return eqc_solver_solve_own(self, batch, error) ? eqc_batch_get_flow(batch, 0, error) : NULL;
}

/**
 * eqc_solver_shock:
 * @self: a solver
 * @temperature: upstream, K
 * @pressure: upstream, Pa
 * @feed: the gas upstream, which has not reacted
 * @velocity: into the shock, m/s
 * @options: frozen or not
 * @error: where to put an error
 *
 * A normal shock.
 *
 * Returns: (transfer full): the flow
 */
EqcFlow *eqc_solver_shock(EqcSolver *self, double temperature, double pressure, EqcReactants *feed,
                          double velocity, EqcOptions options, GError **error)
{
    return solve(self, (flow_problem){EQC_FLOW_KIND_SHOCK, temperature, pressure, feed, options},
                 (extra[]){{EQC_INPUT_VELOCITY, velocity}}, 1, error);
}

/**
 * eqc_solver_reflected_shock:
 * @self: a solver
 * @temperature: of the fill, K
 * @pressure: of the fill, Pa
 * @feed: the gas in the tube, which has not reacted
 * @velocity: of the incident shock, m/s
 * @options: frozen or not
 * @error: where to put an error
 *
 * A shock in a tube, and its reflection from the closed end.
 *
 * Returns: (transfer full): the flow
 */
EqcFlow *eqc_solver_reflected_shock(EqcSolver *self, double temperature, double pressure,
                                    EqcReactants *feed, double velocity, EqcOptions options,
                                    GError **error)
{
    return solve(
        self, (flow_problem){EQC_FLOW_KIND_REFLECTED_SHOCK, temperature, pressure, feed, options},
        (extra[]){{EQC_INPUT_VELOCITY, velocity}}, 1, error);
}

/**
 * eqc_solver_oblique_shock:
 * @self: a solver
 * @temperature: upstream, K
 * @pressure: upstream, Pa
 * @feed: the gas upstream, which has not reacted
 * @velocity: upstream, m/s
 * @angle_kind: the wave angle or the deflection
 * @angle: rad
 * @options: frozen, and for a deflection strong
 * @error: where to put an error
 *
 * An oblique shock.
 *
 * Returns: (transfer full): the flow
 */
EqcFlow *eqc_solver_oblique_shock(EqcSolver *self, double temperature, double pressure,
                                  EqcReactants *feed, double velocity, EqcInput angle_kind,
                                  double angle, EqcOptions options, GError **error)
{
    return solve(self,
                 (flow_problem){EQC_FLOW_KIND_OBLIQUE_SHOCK, temperature, pressure, feed, options},
                 (extra[]){{EQC_INPUT_VELOCITY, velocity}, {angle_kind, angle}}, 2, error);
}

/**
 * eqc_solver_stagnation:
 * @self: a solver
 * @temperature: static, K
 * @pressure: static, Pa
 * @feed: the gas, which is at equilibrium unless it is frozen
 * @velocity: m/s
 * @options: frozen or not
 * @error: where to put an error
 *
 * Brings a flow to rest isentropically.
 *
 * Returns: (transfer full): the flow
 */
EqcFlow *eqc_solver_stagnation(EqcSolver *self, double temperature, double pressure,
                               EqcReactants *feed, double velocity, EqcOptions options,
                               GError **error)
{
    return solve(self,
                 (flow_problem){EQC_FLOW_KIND_STAGNATION, temperature, pressure, feed, options},
                 (extra[]){{EQC_INPUT_VELOCITY, velocity}}, 1, error);
}

/**
 * eqc_solver_pitot:
 * @self: a solver
 * @temperature: upstream, K
 * @pressure: upstream, Pa
 * @feed: the gas upstream, which has not reacted
 * @velocity: upstream, m/s
 * @options: frozen or not
 * @error: where to put an error
 *
 * Brings a flow to rest as a pitot probe does: through a normal shock, if it is supersonic.
 *
 * Returns: (transfer full): the flow
 */
EqcFlow *eqc_solver_pitot(EqcSolver *self, double temperature, double pressure, EqcReactants *feed,
                          double velocity, EqcOptions options, GError **error)
{
    return solve(self, (flow_problem){EQC_FLOW_KIND_PITOT, temperature, pressure, feed, options},
                 (extra[]){{EQC_INPUT_VELOCITY, velocity}}, 1, error);
}

/**
 * eqc_solver_nozzle:
 * @self: a solver
 * @temperature: of the reservoir, K
 * @pressure: of the reservoir, Pa
 * @feed: the gas, which is at equilibrium in the reservoir
 * @exit_kind: the area ratio, the exit pressure or the pressure ratio
 * @exit_value: its value
 * @options: frozen, frozen at the throat, and subsonic
 * @error: where to put an error
 *
 * Isentropic flow from a reservoir through a throat.
 *
 * Returns: (transfer full): the flow
 */
EqcFlow *eqc_solver_nozzle(EqcSolver *self, double temperature, double pressure, EqcReactants *feed,
                           EqcInput exit_kind, double exit_value, EqcOptions options,
                           GError **error)
{
    return solve(self, (flow_problem){EQC_FLOW_KIND_NOZZLE, temperature, pressure, feed, options},
                 (extra[]){{exit_kind, exit_value}}, 1, error);
}

/**
 * eqc_solver_shock_tunnel:
 * @self: a solver
 * @temperature: of the fill, K
 * @pressure: of the fill, Pa
 * @feed: the test gas
 * @velocity: of the incident shock, m/s
 * @supply_pressure: what the reflected state relaxes to, Pa; 0 keeps its own
 * @exit_kind: the area ratio, the exit pressure or the pressure ratio
 * @exit_value: its value
 * @options: frozen, frozen at the throat, and subsonic
 * @error: where to put an error
 *
 * A reflected shock tunnel, from the fill to the pitot probe.
 *
 * Returns: (transfer full): the flow
 */
EqcFlow *eqc_solver_shock_tunnel(EqcSolver *self, double temperature, double pressure,
                                 EqcReactants *feed, double velocity, double supply_pressure,
                                 EqcInput exit_kind, double exit_value, EqcOptions options,
                                 GError **error)
{
    return solve(self,
                 (flow_problem){EQC_FLOW_KIND_SHOCK_TUNNEL, temperature, pressure, feed, options},
                 (extra[]){{EQC_INPUT_VELOCITY, velocity},
                           {exit_kind, exit_value},
                           {EQC_INPUT_SUPPLY_PRESSURE, supply_pressure}},
                 supply_pressure == 0 ? 2 : 3, error);
}

/**
 * eqc_solver_detonation:
 * @self: a solver
 * @temperature: upstream, K
 * @pressure: upstream, Pa
 * @feed: the gas upstream, which has not reacted
 * @error: where to put an error
 *
 * A Chapman–Jouguet detonation. Its speed is [property@Eqc.Flow:wave-speed].
 *
 * Returns: (transfer full): the flow
 */
EqcFlow *eqc_solver_detonation(EqcSolver *self, double temperature, double pressure,
                               EqcReactants *feed, GError **error)
{
    return solve(
        self,
        (flow_problem){EQC_FLOW_KIND_DETONATION, temperature, pressure, feed, EQC_OPTIONS_NONE},
        NULL, 0, error);
}

/**
 * eqc_solver_rocket:
 * @self: a solver
 * @temperature: of the propellants that have none of their own, K
 * @pressure: in the chamber, Pa
 * @feed: the propellants
 * @exit_kind: the area ratio, the exit pressure or the pressure ratio
 * @exit_value: its value
 * @options: frozen, frozen at the throat, and subsonic
 * @error: where to put an error
 *
 * A rocket with an infinite-area chamber.
 *
 * Returns: (transfer full): the flow
 */
EqcFlow *eqc_solver_rocket(EqcSolver *self, double temperature, double pressure, EqcReactants *feed,
                           EqcInput exit_kind, double exit_value, EqcOptions options,
                           GError **error)
{
    return solve(self, (flow_problem){EQC_FLOW_KIND_ROCKET, temperature, pressure, feed, options},
                 (extra[]){{exit_kind, exit_value}}, 1, error);
}
