#include "stream.h"

#include "base/columns.h"
#include "solve/workspace.h"

static eqc_status solve(stream *self, const station *state, const eqc_output *outputs, size_t count,
                        eqc_report *report)
{
    const eqc_problem problem = {
        .size = sizeof problem,
        .count = 1,
        .pair = state->pair,
        .frozen = state->frozen_feed != NULL,
        .first = {&state->first, 0, 0},
        .second = {&state->second, 0, 0},
        .feed = state->frozen_feed ? state->frozen_feed : &self->feed,
        .constraint_totals = self->constraint_totals,
        .guess_temperature = {&self->last_temperature, 0, 0},
        .guess_density = {&self->last_density, 0, 0},
        .guess_potentials = {self->workspace->flow_potentials, 0, 0},
    };
    *report = (eqc_report){0};
    self->workspace->feed.molar_mass = self->frozen_molar_mass;
    self->workspace->search.same_feed = self->fills_reactor;
    const eqc_status status = eqc_solve(self->workspace, &problem, outputs, count, report);
    self->workspace->search.same_feed = false;
    self->fills_reactor |=
        status == EQC_OK && !problem.frozen && (report->flags & EQC_ROW_SAFEGUARDED);
    self->workspace->feed.molar_mass = 0;
    self->iterations += report->iterations;
    return status;
}

static void guess_from(stream *self, const station *state)
{
    self->last_temperature = state->temperature;
    self->last_pressure = state->pressure;
    self->last_density = state->density;
}

bool eqc_stream_may_change_phase(const stream *self)
{
    return self->workspace->system->has_condensed && !self->frozen_feed;
}

static uint64_t hash_phases(const eqc_system *system, const double *fractions)
{
    uint64_t hash = 0;
    for (int s = 0; s < system->species_count; s++)
        if (system->members[s].condensed && fractions[s] > 0)
            hash = hash * (EQC_MAX_SPECIES + 1) + (uint64_t)s + 1;
    return hash;
}

eqc_status eqc_stream_state(stream *self, eqc_pair pair, double first, double second,
                            station *state)
{
    *state = (station){pair,
                       first,
                       second,
                       self->frozen_feed,
                       .velocity = NAN,
                       .wave_speed = NAN,
                       .wave_angle = NAN,
                       .deflection = NAN,
                       .throat_flux = NAN,
                       .reservoir_pressure = NAN};
    const eqc_output outputs[] = {
        {EQC_OUT_TEMPERATURE, &state->temperature, 0, 0},
        {EQC_OUT_PRESSURE, &state->pressure, 0, 0},
        {EQC_OUT_DENSITY, &state->density, 0, 0},
        {EQC_OUT_POTENTIALS, self->workspace->flow_potentials, 0, 0},
        {EQC_OUT_ENTHALPY, &state->enthalpy, 0, 0},
        {EQC_OUT_ENTROPY, &state->entropy, 0, 0},
        {EQC_OUT_SOUND_SPEED, &state->sound_speed, 0, 0},
        {EQC_OUT_DP_DU, &state->dp_du, 0, 0},
        {EQC_OUT_MOLE_FRACTIONS, self->workspace->flow_composition, 0, 0},
    };
    const bool with_phases = eqc_stream_may_change_phase(self);
    eqc_report report;
    const eqc_status status =
        solve(self, state, outputs, sizeof outputs / sizeof *outputs - !with_phases, &report);
    if (with_phases)
        state->phases = hash_phases(self->workspace->system, self->workspace->flow_composition);
    guess_from(self, state);
    return status == EQC_OK && isinf(state->density) ? EQC_ERR_NO_GAS : status;
}

eqc_status eqc_stream_feed(stream *self, double temperature, double pressure, station *state)
{
    const eqc_feed *chemistry = self->frozen_feed;
    self->frozen_feed = &self->feed;
    const eqc_status status = eqc_stream_state(self, EQC_TP, temperature, pressure, state);
    self->frozen_feed = chemistry;
    self->last_temperature = NAN;
    return status;
}

eqc_status eqc_stream_freeze(stream *self, station *state)
{
    double *composition = self->workspace->flow_composition;
    double molar_mass;
    const eqc_output outputs[] = {{EQC_OUT_MOLE_FRACTIONS, composition, 0, 0},
                                  {EQC_OUT_MOLAR_MASS, &molar_mass, 0, 0}};
    eqc_report report;
    guess_from(self, state);
    EQC_TRY(solve(self, state, outputs, 2, &report));
    self->frozen_molar_mass = molar_mass;
    self->frozen_products = (eqc_feed){.size = sizeof(eqc_feed), .amounts = {composition, 0, 0}};
    self->frozen_feed = &self->frozen_products;
    const double velocity = state->velocity;
    EQC_TRY(eqc_stream_state(self, EQC_SP, state->entropy, state->pressure, state));
    state->velocity = velocity;
    return EQC_OK;
}

static double flow_value(const station *state, eqc_quantity quantity)
{
    const double c_star = state->reservoir_pressure / state->throat_flux;
    switch (quantity) {
    case EQC_OUT_VELOCITY: return state->velocity;
    case EQC_OUT_MACH: return state->velocity / state->sound_speed;
    case EQC_OUT_MASS_FLUX: return mass_flux(state);
    case EQC_OUT_WAVE_SPEED: return state->wave_speed;
    case EQC_OUT_WAVE_ANGLE: return state->wave_angle;
    case EQC_OUT_DEFLECTION: return state->deflection;
    case EQC_OUT_AREA_RATIO: return state->throat_flux / mass_flux(state);
    case EQC_OUT_C_STAR: return c_star;
    case EQC_OUT_THRUST_COEFFICIENT: return state->velocity / c_star;
    default: return isnan(c_star) ? NAN : state->velocity + state->pressure / mass_flux(state);
    }
}

eqc_status eqc_stream_emit(stream *self, const station *state)
{
    output_list row = *self->outputs;
    for (size_t i = 0; i < row.count; i++)
        row.items[i].data = output_at(&row.items[i], self->row, 0);
    eqc_report report;
    guess_from(self, state);
    EQC_TRY(solve(self, state, row.items, row.count, &report));
    for (size_t i = 0; i < row.count; i++)
        if (row.items[i].quantity >= EQC_OUT_VELOCITY)
            *row.items[i].data = flow_value(state, row.items[i].quantity);
    report.iterations = self->iterations;
    self->iterations = 0;
    if (self->reports)
        self->reports[self->row] = report;
    self->row++;
    return EQC_OK;
}
