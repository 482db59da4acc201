#include "flow_laws.h"

#include "neighbours.h"
#include "solve/row.h"

static double velocity_of(const station_state *state)
{
    return state->answer->velocity;
}

static double total_enthalpy(const station_state *state, double speed)
{
    return state->enthalpy + 0.5 * speed * speed;
}

static void require(eqc_verdict *verdict, double value, double right)
{
    worsen(&verdict->condition_miss, relative_miss(value, right));
}

static void require_rest(eqc_verdict *verdict, const station_state *state)
{
    worsen(&verdict->condition_miss,
           fabs(velocity_of(state)) / sqrt(state->pressure / state->density));
}

/* The zero of h is arbitrary, so the miss is measured against the thermal and kinetic energies. */
static void check_energy(const wave *step, eqc_verdict *verdict)
{
    const station_state *from = step->ahead, *to = step->behind;
    const double scale = larger(from->frozen_cp * from->answer->temperature,
                                to->frozen_cp * to->answer->temperature) +
                         0.5 * step->speed_in * step->speed_in;
    worsen(&verdict->energy_balance,
           fabs(total_enthalpy(to, step->speed_out) - total_enthalpy(from, step->speed_in)) /
               scale);
}

static void check_entropy_rises(const station_state *from, const station_state *to,
                                eqc_verdict *verdict)
{
    worsen(&verdict->entropy_balance, (from->entropy - to->entropy) / to->frozen_cp);
}

void eqc_check_isentrope(const station_state *from, station_state *to, eqc_verdict *verdict)
{
    eqc_station_settle_entropy(to, from->entropy);
    worsen(&verdict->entropy_balance, fabs(to->entropy - from->entropy) / to->frozen_cp);
}

static void check_steady_flow(const station_state *from, station_state *to, eqc_verdict *verdict)
{
    eqc_check_isentrope(from, to, verdict);
    check_energy(&(wave){from, to, velocity_of(from), velocity_of(to)}, verdict);
}

static wave check_wave(const station_state *ahead, double speed_in, station_state *behind,
                       double speed_out, eqc_verdict *verdict)
{
    const wave front = {ahead, behind, speed_in, speed_out};
    eqc_station_settle_enthalpy(behind,
                                total_enthalpy(ahead, speed_in) - 0.5 * speed_out * speed_out);
    const double flux = ahead->density * speed_in;
    /* In another frame, a slow outflow is a small difference of large speeds. */
    worsen(&verdict->mass_balance,
           fabs(speed_out - flux / behind->density) / (fabs(speed_out) + 1e-6 * fabs(speed_in)));
    worsen(&verdict->momentum_balance,
           relative_miss(behind->pressure + flux * speed_out, ahead->pressure + flux * speed_in));
    check_energy(&front, verdict);
    check_entropy_rises(ahead, behind, verdict);
    return front;
}

static wave check_shock(const flow_audit *flow, const station_state *ahead, double speed_in,
                        station_state *behind, double speed_out, eqc_verdict *verdict)
{
    const wave shock = check_wave(ahead, speed_in, behind, speed_out, verdict);
    worsen(&verdict->condition_miss, eqc_miss_subsonic_outflow(flow, &shock));
    return shock;
}

void eqc_law_given(const flow_audit *flow, const station_state *from, station_state *to,
                   eqc_verdict *verdict)
{
    (void)from;
    worsen(&verdict->first_miss,
           relative_miss(to->answer->temperature, asked(flow, &flow->conditions->temperature)));
    const eqc_column *density = &flow->conditions->density;
    worsen(&verdict->second_miss,
           density->data ? relative_miss(to->density, asked(flow, density))
                         : relative_miss(to->pressure, asked(flow, &flow->conditions->pressure)));
}

void eqc_law_given_moving(const flow_audit *flow, const station_state *from, station_state *to,
                          eqc_verdict *verdict)
{
    eqc_law_given(flow, from, to, verdict);
    require(verdict, velocity_of(to), asked(flow, &flow->conditions->velocity));
}

void eqc_law_given_at_rest(const flow_audit *flow, const station_state *from, station_state *to,
                           eqc_verdict *verdict)
{
    eqc_law_given(flow, from, to, verdict);
    require_rest(verdict, to);
}

void eqc_law_chamber(const flow_audit *flow, const station_state *from, station_state *to,
                     eqc_verdict *verdict)
{
    (void)from;
    require_rest(verdict, to);
    const eqc_conditions *all = flow->conditions;
    worsen(&verdict->second_miss, relative_miss(to->pressure, asked(flow, &all->pressure)));
    if (all->chamber_temperature.data) {
        worsen(&verdict->first_miss,
               relative_miss(to->answer->temperature, asked(flow, &all->chamber_temperature)));
        return;
    }
    block_request request = flow->request;
    request.pair = EQC_HOLD_HP;
    target held;
    if (eqc_read_row(&flow->workspace->feed, &request, 0, &held) != EQC_OK)
        held.first = NAN;
    eqc_station_settle_enthalpy(to, held.first);
    worsen(&verdict->energy_balance,
           fabs(to->enthalpy - held.first) / (to->frozen_cp * to->answer->temperature));
}

/* The throat's law checks a contraction ratio, and that the gas comes to it from the dense side. */
void eqc_law_chamber_end(const flow_audit *flow, const station_state *from, station_state *to,
                         eqc_verdict *verdict)
{
    const double speed = velocity_of(to), flux = to->density * speed;
    eqc_station_settle_enthalpy(to, from->enthalpy - 0.5 * speed * speed);
    check_energy(&(wave){from, to, 0, speed}, verdict);
    check_entropy_rises(from, to, verdict);
    worsen(&verdict->momentum_balance, relative_miss(to->pressure + flux * speed, from->pressure));
    if (flow->conditions->chamber_mass_flux.data)
        require(verdict, flux, asked(flow, &flow->conditions->chamber_mass_flux));
}

void eqc_law_normal_shock(const flow_audit *flow, const station_state *from, station_state *to,
                          eqc_verdict *verdict)
{
    check_shock(flow, from, velocity_of(from), to, velocity_of(to), verdict);
    require(verdict, to->answer->wave_speed, velocity_of(from));
}

void eqc_check_moving_shock(const flow_audit *flow, const station_state *from, station_state *to,
                            const eqc_column *given_speed, eqc_verdict *verdict)
{
    const double speed = to->answer->wave_speed;
    check_shock(flow, from, speed - velocity_of(from), to, speed - velocity_of(to), verdict);
    if (given_speed->data)
        require(verdict, speed, asked(flow, given_speed));
}

void eqc_law_incident_shock(const flow_audit *flow, const station_state *from, station_state *to,
                            eqc_verdict *verdict)
{
    eqc_check_moving_shock(flow, from, to, &flow->conditions->velocity, verdict);
}

void eqc_law_reflected_shock(const flow_audit *flow, const station_state *from, station_state *to,
                             eqc_verdict *verdict)
{
    (void)flow;
    /* Only a shock can stop the gas, so there is no trivial solution to rule out. */
    const double speed = to->answer->wave_speed;
    check_wave(from, speed + velocity_of(from), to, speed, verdict);
    require_rest(verdict, to);
}

void eqc_law_oblique_shock(const flow_audit *flow, const station_state *from, station_state *to,
                           eqc_verdict *verdict)
{
    const eqc_conditions *all = flow->conditions;
    const double angle = to->answer->wave_angle, deflection = to->answer->deflection;
    const double before = velocity_of(from), after = velocity_of(to);
    const wave shock =
        check_shock(flow, from, before * sin(angle), to, after * sin(angle - deflection), verdict);
    worsen(&verdict->momentum_balance, fabs(after * cos(angle - deflection) / before - cos(angle)));
    require(verdict, to->answer->wave_speed, shock.speed_in);
    if (!all->deflection.data) {
        worsen(&verdict->condition_miss, fabs(angle - asked(flow, &all->wave_angle)));
        return;
    }
    worsen(&verdict->condition_miss, fabs(deflection - asked(flow, &all->deflection)));
    worsen(&verdict->condition_miss, eqc_miss_branch(flow, &shock, angle, all->strong));
}

void eqc_law_detonation(const flow_audit *flow, const station_state *from, station_state *to,
                        eqc_verdict *verdict)
{
    const wave front = check_wave(from, velocity_of(from), to, velocity_of(to), verdict);
    require(verdict, to->answer->wave_speed, velocity_of(from));
    /* The fastest deflagration also leaves at the sound speed, but it expands the gas. */
    worsen(&verdict->condition_miss, from->density / to->density - 1);
    worsen(&verdict->condition_miss, eqc_miss_least_speed(flow, &front));
}

void eqc_law_stagnation(const flow_audit *flow, const station_state *from, station_state *to,
                        eqc_verdict *verdict)
{
    (void)flow;
    check_steady_flow(from, to, verdict);
    require_rest(verdict, to);
}

void eqc_law_pitot(const flow_audit *flow, const station_state *from, station_state *to,
                   eqc_verdict *verdict)
{
    eqc_station_settle_enthalpy(to, total_enthalpy(from, velocity_of(from)));
    check_energy(&(wave){from, to, velocity_of(from), 0}, verdict);
    require_rest(verdict, to);
    eqc_check_probe_entropy(flow, from, to, verdict);
}

void eqc_law_supply(const flow_audit *flow, const station_state *from, station_state *to,
                    eqc_verdict *verdict)
{
    const eqc_column *pressure = &flow->conditions->supply_pressure;
    eqc_check_isentrope(from, to, verdict);
    require(verdict, to->pressure, pressure->data ? asked(flow, pressure) : from->pressure);
    require_rest(verdict, to);
}

void eqc_law_throat(const flow_audit *flow, const station_state *from, station_state *to,
                    eqc_verdict *verdict)
{
    check_steady_flow(from, to, verdict);
    worsen(&verdict->condition_miss, eqc_miss_greatest_flux(flow, from, to));
    const double compression = to->density / from->density;
    /* The flux is stationary there, so a sonic inlet is placed only to the root of the tolerance.
     */
    worsen(&verdict->condition_miss, compression - 1 - sqrt(EQC_CERTIFICATE_TOLERANCE));
    if (flow->conditions->contraction_ratio.data)
        require(verdict, compression * velocity_of(to) / velocity_of(from),
                asked(flow, &flow->conditions->contraction_ratio));
}

void eqc_law_exit(const flow_audit *flow, const station_state *from, station_state *to,
                  eqc_verdict *verdict)
{
    const eqc_conditions *all = flow->conditions;
    check_steady_flow(from, to, verdict);
    const double compression = to->density / from->density;
    if (all->area_ratio.data) {
        require(verdict, velocity_of(from) / (compression * velocity_of(to)),
                asked(flow, &all->area_ratio));
        worsen(&verdict->condition_miss,
               all->subsonic && !all->acceleration ? 1 - compression : compression - 1);
    } else if (all->exit_pressure.data) {
        require(verdict, to->pressure, asked(flow, &all->exit_pressure));
    } else if (all->pressure_ratio.data) {
        const station_state *supply = all->acceleration                   ? from
                                      : all->process == EQC_FINITE_ROCKET ? from->source->source
                                                                          : from->source;
        require(verdict, supply->pressure / to->pressure, asked(flow, &all->pressure_ratio));
    } else {
        require(verdict, compression, 1);
    }
}
