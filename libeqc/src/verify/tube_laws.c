#include "tube_laws.h"

#include "neighbours.h"

/* Two gases that touch have one pressure and one velocity, unless a measured speed rules one out.
 */
static void check_contact(const station_state *state, bool in_pressure, bool in_velocity,
                          eqc_verdict *verdict)
{
    const station_state *other = state->beside;
    const double speed = state->answer->velocity;
    if (in_pressure)
        worsen(&verdict->condition_miss, relative_miss(state->pressure, other->pressure));
    if (in_velocity)
        worsen(&verdict->condition_miss, fabs(speed - other->answer->velocity) /
                                             (speed + sqrt(other->pressure / other->density)));
}

void eqc_law_driver(const flow_audit *flow, const station_state *from, station_state *to,
                    eqc_verdict *verdict)
{
    eqc_conditions found = *flow->conditions;
    if (!found.pressure.data)
        found.pressure = (eqc_column){&to->pressure, 0, 0};
    flow_audit own = *flow;
    own.conditions = &found;
    eqc_law_given_at_rest(&own, from, to, verdict);
}

void eqc_law_unsteady_expansion(const flow_audit *flow, const station_state *from,
                                station_state *to, eqc_verdict *verdict)
{
    eqc_check_isentrope(from, to, verdict);
    worsen(&verdict->condition_miss, to->density / from->density - 1);
    worsen(&verdict->momentum_balance, eqc_miss_unsteady_gain(flow, from, to));
}

void eqc_law_driven_shock(const flow_audit *flow, const station_state *from, station_state *to,
                          eqc_verdict *verdict)
{
    const eqc_conditions *all = flow->conditions;
    eqc_check_moving_shock(flow, from, to, &all->velocity, verdict);
    check_contact(to, true, !(all->velocity.data && all->driver_pressure.data), verdict);
}

void eqc_law_secondary_shock(const flow_audit *flow, const station_state *from, station_state *to,
                             eqc_verdict *verdict)
{
    eqc_check_moving_shock(flow, from, to, &flow->conditions->secondary_speed, verdict);
}

void eqc_law_test_gas(const flow_audit *flow, const station_state *from, station_state *to,
                      eqc_verdict *verdict)
{
    eqc_law_unsteady_expansion(flow, from, to, verdict);
    check_contact(to, !flow->conditions->secondary_speed.data, true, verdict);
}
