/* Judges a flow station by station (docs/flows.md, "Verifying a flow"). */
#include "model/gases.h"
#include "neighbours.h"
#include "solve/row.h"
#include "tube_laws.h"

#include <eqc-private/error.h>
#include <eqc/tables.h>

#define DRIVEN                                                                                     \
    eqc_law_driver, eqc_law_unsteady_expansion, eqc_law_given_at_rest, eqc_law_driven_shock
#define ACCELERATED                                                                                \
    eqc_law_given_at_rest, eqc_law_secondary_shock, eqc_law_test_gas, eqc_law_exit, eqc_law_pitot

/* Each station's law, which leads to it from the last of the same gas. A new process needs a row
 * here. */
static law *const LAWS[][MOST_VERIFIED_STATIONS] = {
    [EQC_SHOCK] = {eqc_law_given_moving, eqc_law_normal_shock},
    [EQC_REFLECTED_SHOCK] = {eqc_law_given_at_rest, eqc_law_incident_shock,
                             eqc_law_reflected_shock},
    [EQC_OBLIQUE_SHOCK] = {eqc_law_given_moving, eqc_law_oblique_shock},
    [EQC_STAGNATION] = {eqc_law_given_moving, eqc_law_stagnation},
    [EQC_PITOT] = {eqc_law_given_moving, eqc_law_pitot},
    [EQC_NOZZLE] = {eqc_law_given_at_rest, eqc_law_throat, eqc_law_exit},
    [EQC_SHOCK_TUNNEL] = {eqc_law_given_at_rest, eqc_law_incident_shock, eqc_law_reflected_shock,
                          eqc_law_supply, eqc_law_throat, eqc_law_exit, eqc_law_pitot},
    [EQC_DETONATION] = {eqc_law_given, eqc_law_detonation},
    [EQC_ROCKET] = {eqc_law_chamber, eqc_law_throat, eqc_law_exit},
    [EQC_FINITE_ROCKET] = {eqc_law_chamber, eqc_law_chamber_end, eqc_law_throat, eqc_law_exit},
    [EQC_WALL_SHOCK] = {eqc_law_given_moving, eqc_law_reflected_shock},
    [EQC_SHOCK_TUBE] = {DRIVEN, eqc_law_reflected_shock},
    [EQC_DRIVEN_SHOCK_TUNNEL] = {DRIVEN, eqc_law_reflected_shock, eqc_law_supply, eqc_law_throat,
                                 eqc_law_exit, eqc_law_pitot},
    [EQC_EXPANSION_TUBE] = {eqc_law_given_at_rest, eqc_law_incident_shock, ACCELERATED},
    [EQC_DRIVEN_EXPANSION_TUBE] = {DRIVEN, ACCELERATED},
};

/* With no exit asked for, the exit is the throat again, whose pressure it has only to rounding. */
static bool is_past_throat(const flow_audit *flow, const station_state *exit)
{
    const eqc_conditions *all = flow->conditions;
    if (all->area_ratio.data)
        return !all->subsonic && asked(flow, &all->area_ratio) > 1;
    return (all->exit_pressure.data || all->pressure_ratio.data) &&
           exit->answer->pressure < exit->source->pressure;
}

/* Whether a station is an exit that lies beyond the area ratio of freezing. A frozen gas chokes
 * later, so its flux may at first go on rising; such an exit is known by its lack of potentials. */
static bool is_past_freezing(const flow_audit *flow, size_t place, const station_state *state)
{
    const double ratio = asked(flow, &flow->conditions->freezing_area_ratio);
    if (isnan(ratio) || LAWS[flow->conditions->process][place] != eqc_law_exit)
        return false;
    const eqc_station_answer *throat = state->source->answer, *exit = state->answer;
    const double area = throat->density * throat->velocity / (exit->density * exit->velocity);
    return is_past_throat(flow, state) && (area > (1 + EQC_CERTIFICATE_TOLERANCE) * ratio ||
                                           (exit->potentials && isnan(exit->potentials[0])));
}

static chemistry chemistry_at(const flow_audit *flow, size_t place, const station_state *state)
{
    const eqc_conditions *all = flow->conditions;
    law *const kind = LAWS[all->process][place];
    const bool is_mach_wave = asked(flow, &all->deflection) == 0 && !all->strong;
    const eqc_station_info *info = eqc_describe_station(all->process, place);
    if (info->unreacted || is_mach_wave || !eqc_gas_reacts(&flow->workspace->feed, info->gas) ||
        (all->kinetics == EQC_FROZEN && !eqc_describe_process(all->process)->exits))
        return FROZEN_FEED;
    if (!state->source)
        return REACTING;
    if (is_past_freezing(flow, place, state))
        return FROZEN_PRODUCTS;
    const bool freezes = all->kinetics == EQC_FROZEN
                             ? kind == eqc_law_throat || kind == eqc_law_test_gas
                             : all->kinetics == EQC_FROZEN_AT_THROAT && kind == eqc_law_exit &&
                                   is_past_throat(flow, state);
    return freezes || state->source->chemistry == FROZEN_PRODUCTS ? FROZEN_PRODUCTS : REACTING;
}

/* The state is posed by its own h and p, which the laws have tied to what was given. */
static void check_equilibrium(const flow_audit *flow, const station_state *state,
                              eqc_verdict *verdict)
{
    const eqc_station_answer *station = state->answer;
    const eqc_answer answer = {sizeof answer,           station->temperature, station->pressure,
                               station->mole_fractions, station->density,     station->potentials};
    block_request request = flow->request;
    request.pair = EQC_HP;
    request.first = (eqc_column){&state->enthalpy, 0, 0};
    request.second = (eqc_column){&state->pressure, 0, 0};
    if (eqc_verify_state(flow->workspace, &request, &answer, verdict) != EQC_OK)
        verdict->element_balance = INFINITY;
}

static eqc_column only_row(eqc_column column, size_t row)
{
    column = column_from(column, row);
    column.stride = 0;
    return column;
}

static flow_audit audit_of(eqc_workspace *workspace, const eqc_conditions *own, size_t row)
{
    return (flow_audit){workspace,
                        own,
                        row,
                        {.pair = own->density.data ? EQC_T_RHO : EQC_TP,
                         .first_row = row,
                         .first = only_row(own->temperature, row),
                         .second = only_row(own->density.data ? own->density : own->pressure, row),
                         .amounts = only_row(own->feed->amounts, row),
                         .constraint_totals = only_row(own->constraint_totals, row)}};
}

eqc_status eqc_verify_flow(eqc_workspace *workspace, const eqc_conditions *conditions, size_t row,
                           const eqc_station_answer *stations, eqc_verdict *verdicts)
{
    if ((size_t)conditions->process >= sizeof LAWS / sizeof *LAWS || !LAWS[conditions->process][0])
        return EQC_ERR_UNSUPPORTED;
    const eqc_feed test_feed = *conditions->feed; /* binding another overwrites that */
    flow_audit flow = audit_of(workspace, conditions, row);
    target first;
    EQC_TRY(eqc_read_row(&workspace->feed, &flow.request, 0, &first));

    station_state states[MOST_VERIFIED_STATIONS];
    const station_state *latest[GAS_COUNT] = {0}, *beside = NULL;
    eqc_gas bound = EQC_TEST_GAS;
    for (size_t place = 0; place < eqc_station_count(conditions->process); place++) {
        const eqc_gas gas = eqc_describe_station(conditions->process, place)->gas;
        const eqc_conditions own = conditions_of_gas(conditions, gas);
        if (gas != bound) {
            eqc_feed_bind(&workspace->feed, gas == EQC_TEST_GAS ? &test_feed : own.feed);
            beside = latest[bound];
            bound = gas;
        }
        flow = audit_of(workspace, &own, row);
        station_state *state = &states[place];
        eqc_verdict *verdict = &verdicts[place];
        *state =
            (station_state){.answer = &stations[place], .source = latest[gas], .beside = beside};
        latest[gas] = state;
        state->chemistry = chemistry_at(&flow, place, state);
        eqc_station_measure(&flow, state);
        if (is_past_freezing(&flow, place, state) &&
            asked(&flow, &conditions->freezing_area_ratio) != 1)
            eqc_check_freezing_point(&flow, state->source, state, verdict);
        else if (state->chemistry != REACTING)
            eqc_station_check_frozen(&flow, state, verdict);
        LAWS[conditions->process][place](&flow, state->source, state, verdict);
        if (state->chemistry == REACTING)
            check_equilibrium(&flow, state, verdict);
        eqc_verdict_conclude(verdict);
    }
    return EQC_OK;
}
