/* Each process as a sequence of stations. */
#include "base/columns.h"
#include "base/fp_guard.h"
#include "isentrope.h"
#include "shock.h"
#include "solve/workspace.h"

/* One row of the conditions. What is not given is NaN. */
typedef struct {
    const eqc_conditions *all;
    double temperature, pressure, velocity, wave_angle, deflection, supply_pressure;
    double area_ratio, exit_pressure, pressure_ratio;
} condition;

static eqc_status emit_in_nozzle(stream *gas, station state, const station *reservoir,
                                 const station *throat)
{
    state.reservoir_pressure = reservoir->pressure;
    state.throat_flux = mass_flux(throat);
    return eqc_stream_emit(gas, &state);
}

static eqc_status find_exit(stream *gas, const condition *given, const station *reservoir,
                            const station *throat, station *exit)
{
    const bool by_area = !isnan(given->area_ratio);
    const double pressure = isnan(given->pressure_ratio)
                                ? given->exit_pressure
                                : reservoir->pressure / given->pressure_ratio;
    if (given->area_ratio < 1)
        return EQC_ERR_BAD_AREA_RATIO;
    if (pressure <= 0 || pressure >= reservoir->pressure)
        return EQC_ERR_BAD_EXIT_PRESSURE;
    *exit = *throat;
    if (by_area ? given->area_ratio == 1 : isnan(pressure))
        return EQC_OK;

    const bool subsonic = by_area ? given->all->subsonic : pressure > throat->pressure;
    station origin = *reservoir;
    if (given->all->kinetics == EQC_FROZEN_AT_THROAT && !subsonic) {
        origin = *throat;
        EQC_TRY(eqc_stream_freeze(gas, &origin));
    }
    if (by_area)
        return eqc_expand_to_area(gas, &origin, throat, given->area_ratio, subsonic, exit);
    return eqc_expand_to_pressure(gas, &origin, pressure, exit);
}

/* Writes the reservoir, the throat and the exit. */
static eqc_status nozzle(stream *gas, const condition *given, station reservoir, station *exit)
{
    station throat;
    reservoir.velocity = 0;
    EQC_TRY(eqc_stream_emit(gas, &reservoir));
    if (given->all->kinetics == EQC_FROZEN)
        EQC_TRY(eqc_stream_freeze(gas, &reservoir));
    EQC_TRY(eqc_expand_to_throat(gas, &reservoir, &throat));
    EQC_TRY(emit_in_nozzle(gas, throat, &reservoir, &throat));
    EQC_TRY(find_exit(gas, given, &reservoir, &throat, exit));
    return emit_in_nozzle(gas, *exit, &reservoir, &throat);
}

/* Writes the incident and the reflected state, with velocities in the tube's frame. */
static eqc_status shock_tube(stream *gas, const station *fill, double shock_speed,
                             station *reflected)
{
    station incident;
    EQC_TRY(eqc_normal_shock(gas, fill, shock_speed, &incident));
    incident.velocity = shock_speed - incident.velocity;
    EQC_TRY(eqc_stream_emit(gas, &incident));
    EQC_TRY(eqc_reflected_shock(gas, &incident, incident.velocity, reflected));
    reflected->velocity = 0;
    return eqc_stream_emit(gas, reflected);
}

static eqc_status pitot(stream *gas, const station *ahead)
{
    station subsonic = *ahead, at_rest;
    if (ahead->velocity > ahead->sound_speed)
        EQC_TRY(eqc_normal_shock(gas, ahead, ahead->velocity, &subsonic));
    else /* with no shock, the gas still reacts if it may */
        EQC_TRY(eqc_stream_state(gas, EQC_HP, ahead->enthalpy, ahead->pressure, &subsonic));
    if (isnan(subsonic.velocity))
        subsonic.velocity = ahead->velocity;
    EQC_TRY(eqc_stagnate(gas, &subsonic, &at_rest));
    return eqc_stream_emit(gas, &at_rest);
}

static eqc_status shock_tunnel(stream *gas, const condition *given, const station *fill)
{
    station reflected, supply, exit;
    EQC_TRY(shock_tube(gas, fill, given->velocity, &reflected));
    EQC_TRY(eqc_expand_to_pressure(
        gas, &reflected,
        isnan(given->supply_pressure) ? reflected.pressure : given->supply_pressure, &supply));
    EQC_TRY(nozzle(gas, given, supply, &exit));
    return pitot(gas, &exit);
}

/* The processes that start from the unreacted feed and pass it through a wave. */
static eqc_status wave(stream *gas, const condition *given)
{
    const eqc_process process = given->all->process;
    station ahead, behind;
    EQC_TRY(eqc_stream_feed(gas, given->temperature, given->pressure, &ahead));
    ahead.velocity =
        process == EQC_REFLECTED_SHOCK || process == EQC_SHOCK_TUNNEL ? 0 : given->velocity;
    if (process == EQC_DETONATION) {
        EQC_TRY(eqc_detonation(gas, &ahead, &behind));
        ahead.velocity = behind.wave_speed;
    }
    EQC_TRY(eqc_stream_emit(gas, &ahead));
    switch (process) {
    case EQC_SHOCK_TUNNEL: return shock_tunnel(gas, given, &ahead);
    case EQC_REFLECTED_SHOCK: return shock_tube(gas, &ahead, given->velocity, &behind);
    case EQC_PITOT: return pitot(gas, &ahead);
    case EQC_SHOCK: EQC_TRY(eqc_normal_shock(gas, &ahead, given->velocity, &behind)); break;
    case EQC_OBLIQUE_SHOCK:
        EQC_TRY(isnan(given->deflection)
                    ? eqc_oblique_shock(gas, &ahead, given->wave_angle, &behind)
                    : eqc_deflecting_shock(gas, &ahead, given->deflection, given->all->strong,
                                           &behind));
        break;
    default: break;
    }
    return eqc_stream_emit(gas, &behind);
}

static bool has_nozzle(eqc_process process)
{
    return process == EQC_NOZZLE || process == EQC_ROCKET || process == EQC_SHOCK_TUNNEL;
}

static eqc_status run(stream *gas, const condition *given)
{
    const eqc_process process = given->all->process;
    station first, last;
    if (given->velocity < 0)
        return EQC_ERR_BAD_VELOCITY;
    if (given->all->kinetics == EQC_FROZEN && !has_nozzle(process))
        gas->frozen_feed = &gas->feed;
    if (process != EQC_NOZZLE && process != EQC_ROCKET && process != EQC_STAGNATION)
        return wave(gas, given);

    EQC_TRY(eqc_stream_state(gas, process == EQC_ROCKET ? EQC_HOLD_HP : EQC_TP, given->temperature,
                             given->pressure, &first));
    if (process != EQC_STAGNATION)
        return nozzle(gas, given, first, &last);
    first.velocity = given->velocity;
    EQC_TRY(eqc_stream_emit(gas, &first));
    EQC_TRY(eqc_stagnate(gas, &first, &last));
    return eqc_stream_emit(gas, &last);
}

static double read_value(const eqc_column *column, size_t row, bool *finite)
{
    if (!column->data)
        return NAN;
    *finite = *finite && isfinite(*column_at(column, row, 0));
    return *column_at(column, row, 0);
}

static eqc_status solve_condition(eqc_workspace *workspace, const eqc_conditions *all, size_t row,
                                  const output_list *outputs, eqc_report *reports)
{
    bool finite = true;
    const condition given = {
        all,
        read_value(&all->temperature, row, &finite),
        read_value(&all->pressure, row, &finite),
        read_value(&all->velocity, row, &finite),
        read_value(&all->wave_angle, row, &finite),
        read_value(&all->deflection, row, &finite),
        read_value(&all->supply_pressure, row, &finite),
        read_value(&all->area_ratio, row, &finite),
        read_value(&all->exit_pressure, row, &finite),
        read_value(&all->pressure_ratio, row, &finite),
    };
    const size_t stations = eqc_station_count(all->process);
    stream gas = {
        .workspace = workspace,
        .feed = *all->feed,
        .constraint_totals = column_from(all->constraint_totals, row),
        .last_temperature = NAN,
        .outputs = outputs,
        .reports = reports,
        .row = row * stations,
    };
    gas.feed.amounts = column_from(gas.feed.amounts, row);
    const eqc_status status = finite ? run(&gas, &given) : EQC_ERR_NOT_FINITE;
    for (; gas.row < (row + 1) * stations; gas.row++) {
        eqc_write_failure(workspace->system, outputs, gas.row);
        if (reports)
            reports[gas.row] = (eqc_report){(uint16_t)status, 0, gas.iterations};
    }
    return status;
}

/* Whether the columns given are the ones that the process takes. */
static bool is_well_posed(const eqc_conditions *all)
{
    const eqc_process process = all->process;
    const int exits =
        !!all->area_ratio.data + !!all->exit_pressure.data + !!all->pressure_ratio.data;
    const int angles = !!all->wave_angle.data + !!all->deflection.data;
    const bool takes_velocity =
        process != EQC_NOZZLE && process != EQC_ROCKET && process != EQC_DETONATION;
    const eqc_kinetics most_frozen = has_nozzle(process)         ? EQC_FROZEN_AT_THROAT
                                     : process == EQC_DETONATION ? EQC_EQUILIBRIUM
                                                                 : EQC_FROZEN;
    return eqc_station_count(process) && all->temperature.data && all->pressure.data &&
           !!all->velocity.data == takes_velocity && exits <= has_nozzle(process) &&
           angles == (process == EQC_OBLIQUE_SHOCK) &&
           (!all->supply_pressure.data || process == EQC_SHOCK_TUNNEL) &&
           (unsigned)all->kinetics <= most_frozen;
}

eqc_status eqc_solve_flow(eqc_workspace *workspace, const eqc_conditions *conditions,
                          const eqc_output *outputs, size_t output_count, eqc_report *reports)
{
    if (!workspace || !conditions || conditions->size < sizeof *conditions ||
        !is_well_posed(conditions))
        return EQC_ERR_BAD_ARGUMENT;
    output_list resolved;
    EQC_TRY(eqc_resolve_outputs(workspace->system, outputs, output_count, &resolved));
    EQC_TRY(eqc_feed_bind(&workspace->feed, conditions->feed));

    const fp_guard guard = fp_guard_enter();
    eqc_status first_failure = EQC_OK;
    for (size_t row = 0; row < conditions->count; row++) {
        const eqc_status status = solve_condition(workspace, conditions, row, &resolved, reports);
        if (first_failure == EQC_OK)
            first_failure = status;
    }
    fp_guard_leave(&guard);
    return first_failure;
}
