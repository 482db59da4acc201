#include "neighbours.h"

#include "base/root.h"
#include "model/breakpoints.h"
#include "solve/solve_block.h"

/* Distances in ln(density). The nearest shows a flux that is 1e-8 short of a smooth extremum. */
static const double NEARBY[] = {1e-4, 1e-3, 5e-3, 0.02};
/* Where phases may change there can be several extrema, so this far is covered in even steps. */
static const double SURVEYED = 2;

enum {
    NEARBY_COUNT = sizeof NEARBY / sizeof *NEARBY,
    SURVEY_COUNT = 32,
    INTERVALS = 32, /* of a stretch of an unsteady expansion */
    MOST_STRETCHES = 3000
};

/* States of a station's own kind. With a pair that gives p, the densities are pressures. */
typedef struct {
    int count;
    block_column first, densities;
} survey;

/* Puts them in the block, and returns the rows that have a state. */
static row_set solve_like(const flow_audit *flow, const station_state *model, eqc_pair pair,
                          const survey *states)
{
    state_block *block = flow->workspace->block;
    const eqc_station_answer *answer = model->answer;
    const row_set rows = first_rows((size_t)states->count);
    block_request request = flow->request;
    request.pair = pair;
    request.chemistry = model->chemistry;
    request.detail = DETAIL_PROPERTIES;
    request.first = (eqc_column){states->first, sizeof(double), 0};
    request.second = (eqc_column){states->densities, sizeof(double), 0};
    if (answer->potentials) {
        request.guess_temperature = (eqc_column){&answer->temperature, 0, 0};
        request.guess_density = (eqc_column){&model->density, 0, 0};
        request.guess_potentials = (eqc_column){answer->potentials, 0, 0};
    }
    FOR_ROWS (i, model->chemistry == FROZEN_PRODUCTS ? rows : 0) {
        block->mass[i] = model->molar_mass;
        for (int s = 0; s < block->system->species_count; s++)
            *species_cell(&block->amounts, i, s) = answer->mole_fractions[s];
    }
    return rows & ~eqc_solve_block(flow->workspace, &request, rows);
}

static double enthalpy_in(const state_block *block, int row)
{
    return block->enthalpy[row] * EQC_GAS_CONSTANT * block->temperature[row] / block->mass[row];
}

static double gamma_in(const state_block *block, int row)
{
    const double expansion = block->expansion[row];
    return block->stiffness[row] + block->gas_moles[row] * expansion * expansion / block->cv[row];
}

/* J/kg: the doubt in energy that the fits' small steps leave between a station and a row. */
static double doubt_between(const station_state *station, const state_block *block, int row)
{
    const eqc_system *system = block->system;
    const double own = station->answer->temperature, other = block->temperature[row];
    double doubt = 0;
    for (const breakpoint *point = system->breakpoints;
         point < system->breakpoints + system->breakpoint_count; point++)
        if (point->jump <= LATENT_STEP &&
            (point->temperature - own) * (point->temperature - other) <= 0)
            doubt += 2 * point->jump * point->temperature;
    return doubt * EQC_GAS_CONSTANT / station->molar_mass;
}

/* On both sides of a station, and then from `origin` on in the direction `sign`. */
static survey densities_around(const flow_audit *flow, const station_state *station,
                               const station_state *origin, double sign)
{
    survey states = {0};
    for (int i = 0; i < 2 * NEARBY_COUNT; i++)
        states.densities[states.count++] = station->density * exp(NEARBY[i / 2] * (i % 2 ? 1 : -1));
    const bool has_phases =
        station->chemistry == REACTING && flow->workspace->system->has_condensed;
    for (int i = 1; has_phases && i <= SURVEY_COUNT; i++)
        states.densities[states.count++] =
            origin->density * exp(sign * SURVEYED * i / SURVEY_COUNT);
    return states;
}

double eqc_miss_greatest_flux(const flow_audit *flow, const station_state *reservoir,
                              const station_state *throat)
{
    const state_block *block = flow->workspace->block;
    survey states = densities_around(flow, throat, reservoir, -1);
    for (int i = 0; i < states.count; i++)
        states.first[i] = reservoir->entropy;
    const row_set solved = solve_like(flow, throat, EQC_S_RHO, &states);
    /* With little gas, the fall of enthalpy is small beside the solvers' error in it. The fit of
     * liquid water alone rounds by nearly this much. */
    const double rounding = 1e-10 * reservoir->frozen_cp * reservoir->answer->temperature;
    const double at_rest = reservoir->enthalpy + 0.5 * pow(reservoir->answer->velocity, 2);
    double miss = solved ? 0 : INFINITY;
    FOR_ROWS (i, solved) {
        const double velocity = sqrt(2 * larger(0, at_rest - enthalpy_in(block, i) - rounding -
                                                       doubt_between(throat, block, i)));
        worsen(&miss,
               states.densities[i] * velocity / (throat->density * throat->answer->velocity) - 1);
    }
    return miss;
}

/* Leaves in the block's first row the equilibrium at a place, ln(density over the throat's).
 * Returns the ln of its flux over that at the area ratio of freezing. */
static double excess_flux_at(const flow_audit *flow, const station_state *throat, double place)
{
    const double speed = throat->answer->velocity, at_rest = throat->enthalpy + 0.5 * speed * speed;
    const survey state = {1, {throat->entropy}, {throat->density * exp(place)}};
    if (!solve_like(flow, throat, EQC_S_RHO, &state))
        return -INFINITY;
    return place + log(asked(flow, &flow->conditions->freezing_area_ratio) *
                       sqrt(2 * (at_rest - enthalpy_in(flow->workspace->block, 0))) / speed);
}

/* How far a composition is from that in the block's first row. A trace moves with the place by as
 * many times as its logarithm is large, and a phase by as much however scarce it is. */
static double miss_on_composition(const state_block *block, const double *fractions)
{
    double miss = 0;
    for (int s = 0; s < block->system->species_count; s++) {
        const double kept = *species_cell(&block->amounts, 0, s) / block->moles[0];
        const double scale =
            block->system->members[s].condensed ? 1 : kept + FLOOR / EQC_CERTIFICATE_TOLERANCE;
        worsen(&miss, fabs(fractions[s] - kept) / (scale * (1 + fabs(log(scale)))));
    }
    return miss;
}

/* The same, from the equilibrium with the area ratio of freezing that a search finds. */
static double miss_on_freezing(const flow_audit *flow, const station_state *throat,
                               root_search search, double place, const double *fractions)
{
    for (int step = 0; step < ROOT_MAX_STEPS; step++) {
        const double excess = excess_flux_at(flow, throat, place);
        if (fabs(excess) <= 1e-13 || root_is_closed(&search, 1e-13))
            return isfinite(excess) ? miss_on_composition(flow->workspace->block, fractions)
                                    : INFINITY;
        place = eqc_root_next(&search, place, excess, NAN);
    }
    return INFINITY;
}

/* The place of freezing is no station, so it is found again. Where phases change, the flux may
 * rise for a while beyond the throat, and any of several places may have that area ratio. */
void eqc_check_freezing_point(const flow_audit *flow, const station_state *throat,
                              const station_state *exit, eqc_verdict *verdict)
{
    const double *fractions = exit->answer->mole_fractions;
    const double log_area = log(asked(flow, &flow->conditions->freezing_area_ratio));
    const double usual = -log_area - sqrt(log_area / (1 + log_area));
    double miss = miss_on_freezing(flow, throat, eqc_root_start(-INFINITY, 0, 1), usual, fractions);
    const double step = (usual - 1) / (4 * SURVEY_COUNT);
    bool has_excess = true;
    for (int i = 1; flow->workspace->system->has_condensed && miss >= EQC_CERTIFICATE_TOLERANCE &&
                    i <= 8 * SURVEY_COUNT;
         i++) {
        const bool had_excess = has_excess;
        has_excess = excess_flux_at(flow, throat, i * step) > 0;
        if (had_excess && !has_excess)
            miss = fmin(miss,
                        miss_on_freezing(flow, throat, eqc_root_start(i * step, (i - 1) * step, 1),
                                         (i - 0.5) * step, fractions));
    }
    worsen(&verdict->element_balance, miss);
    worsen(&verdict->second_miss, relative_miss(exit->answer->density, exit->density));
}

/* Gives each density the energy that the conservation laws call for behind a wave of that speed.
 * `lacks` gets how far the state's pressure is below the one that they call for, relatively: it is
 * zero on the Hugoniot, and NaN where there is no state. */
static void follow_rayleigh_lines(const flow_audit *flow, const wave *front, const double *speeds,
                                  survey *states, double *lacks)
{
    const state_block *block = flow->workspace->block;
    const station_state *ahead = front->ahead;
    block_column pressures;
    for (int i = 0; i < states->count; i++) {
        const double ratio = ahead->density / states->densities[i], square = speeds[i] * speeds[i];
        pressures[i] = ahead->pressure + ahead->density * square * (1 - ratio);
        states->first[i] = ahead->enthalpy + 0.5 * square * (1 - ratio * ratio) -
                           pressures[i] / states->densities[i];
        lacks[i] = NAN;
    }
    FOR_ROWS (i, solve_like(flow, front->behind, EQC_U_RHO, states))
        lacks[i] = (pressures[i] - block->pressure[i] -
                    states->densities[i] * doubt_between(front->behind, block, i)) /
                   front->behind->pressure;
}

/* How far the wave's own Rayleigh line rises above the Hugoniot at these densities. */
static double greatest_lack(const flow_audit *flow, const wave *front, survey *states)
{
    block_column speeds, lacks;
    for (int i = 0; i < states->count; i++)
        speeds[i] = front->speed_in;
    follow_rayleigh_lines(flow, front, speeds, states, lacks);
    double greatest = NAN;
    for (int i = 0; i < states->count; i++)
        greatest = fmax(greatest, lacks[i]);
    return greatest;
}

double eqc_miss_subsonic_outflow(const flow_audit *flow, const wave *shock)
{
    survey states = {1, .densities = {shock->behind->density * exp(NEARBY[0])}};
    return greatest_lack(flow, shock, &states);
}

double eqc_miss_least_speed(const flow_audit *flow, const wave *detonation)
{
    survey states = densities_around(flow, detonation->behind, detonation->ahead, 1);
    return greatest_lack(flow, detonation, &states);
}

double eqc_miss_branch(const flow_audit *flow, const wave *shock, double wave_angle, bool strong)
{
    const double step = 1e-6, noise = 1e-4; /* of the differences that such a step gives */
    const double density = shock->behind->density, speed = shock->speed_in;
    const double speeds[] = {speed, speed, speed * (1 + step), speed * (1 - step)};
    survey states = {4,
                     .densities = {density * (1 + step), density * (1 - step), density, density}};
    block_column lacks;
    follow_rayleigh_lines(flow, shock, speeds, &states, lacks);
    const double by_thinning = (lacks[1] - lacks[0]) / (2 * step),
                 by_speed = (lacks[2] - lacks[3]) / (2 * step);
    /* From tan(wave angle - deflection) = ratio * tan(wave angle). This is the derivative of the
     * deflection, times positive factors. */
    const double ratio = shock->ahead->density / density, sine = sin(wave_angle),
                 cosine = cos(wave_angle);
    const double rise = by_thinning * (1 - ratio) * (cosine * cosine - ratio * sine * sine) +
                        by_speed * ratio * cosine * cosine;
    return (strong ? rise : -rise) - noise;
}

/* The state behind the shock is no station. It is found as the subsonic one with the pitot state's
 * entropy and the flow's mass flux and momentum, and must then have the flow's energy too. */
static void check_hidden_shock(const flow_audit *flow, const station_state *ahead,
                               const station_state *pitot, eqc_verdict *verdict)
{
    const state_block *block = flow->workspace->block;
    const double speed_in = ahead->answer->velocity, flux = ahead->density * speed_in;
    const double impulse = ahead->pressure + flux * speed_in;
    double speed = flux / pitot->density, momentum_miss = NAN, energy_miss = NAN;
    root_search search = eqc_root_start(0, speed_in, speed_in);
    for (int step = 0;
         step < ROOT_MAX_STEPS && speed > 0 && !root_is_closed(&search, 1e-14 * speed_in); step++) {
        const survey state = {1, {pitot->entropy}, {flux / speed}};
        if (!solve_like(flow, pitot, EQC_S_RHO, &state)) {
            speed = eqc_root_next(&search, speed, INFINITY, INFINITY);
            continue;
        }
        momentum_miss = 1 - (block->pressure[0] + flux * speed) / impulse;
        energy_miss = (enthalpy_in(block, 0) + 0.5 * speed * speed - pitot->enthalpy) /
                      (pitot->frozen_cp * pitot->answer->temperature);
        if (fabs(momentum_miss) <= 1e-12)
            break;
        /* The miss rises with the speed while that is subsonic, and may never reach zero. */
        const double slope = (gamma_in(block, 0) * block->pressure[0] / speed - flux) / impulse;
        speed = slope > 0 ? eqc_root_next(&search, speed, momentum_miss, slope)
                          : eqc_root_next(&search, speed, INFINITY, INFINITY);
    }
    worsen(&verdict->momentum_balance, fabs(momentum_miss));
    worsen(&verdict->energy_balance, fabs(energy_miss));
}

void eqc_check_probe_entropy(const flow_audit *flow, const station_state *ahead,
                             const station_state *pitot, eqc_verdict *verdict)
{
    const state_block *block = flow->workspace->block;
    const double speed = ahead->answer->velocity;
    if (solve_like(flow, ahead, EQC_S_RHO, &(survey){1, {ahead->entropy}, {ahead->density}}) &&
        ahead->density * speed * speed > gamma_in(block, 0) * ahead->pressure) {
        check_hidden_shock(flow, ahead, pitot, verdict);
        return;
    }
    const double entropy =
        solve_like(flow, pitot, EQC_HP, &(survey){1, {ahead->enthalpy}, {ahead->pressure}})
            ? block->entropy[0] * EQC_GAS_CONSTANT / block->mass[0]
            : NAN;
    worsen(&verdict->entropy_balance, fabs(pitot->entropy - entropy) / pitot->frozen_cp);
}

/* The mean of the sound speeds in the block's first rows, by Boole's rule on every `stride`th. */
static double mean_sound_speed(const state_block *block, int stride)
{
    static const double WEIGHTS[] = {14, 32, 12, 32};
    double sum = 0;
    for (int i = 0; i <= INTERVALS; i += stride)
        sum += (i % INTERVALS ? WEIGHTS[i / stride % 4] : 7) *
               sqrt(larger(0, gamma_in(block, i)) * block->pressure[i] / block->density[i]);
    return sum * 2 * stride / (45 * INTERVALS);
}

/* The states of an unsteady expansion, at heights in ln(density over the tail's). */
typedef struct {
    const flow_audit *flow;
    const station_state *head, *tail;
} expansion;

/* A hash of what the sound speed jumps with: the phases, a pinned T, and the latent heats passed.
 */
static uint64_t regime_in(const expansion *gas, int row)
{
    const state_block *block = gas->flow->workspace->block;
    const bool has_phases = gas->tail->chemistry == REACTING && block->system->has_condensed;
    uint64_t regime = (has_phases ? block->phases[row] : 0) + (isinf(block->cv[row]) ? 1 : 0);
    for (int i = 0; i < block->system->breakpoint_count; i++) {
        const breakpoint *point = &block->system->breakpoints[i];
        regime += point->jump > LATENT_STEP && block->temperature[row] > point->temperature ? 2 : 0;
    }
    return regime;
}

/* Bisects for where the regime of the height `upper` ends, above `lower`. */
static double end_of_regime(const expansion *gas, uint64_t regime, double upper, double lower)
{
    while (upper - lower > 1e-10) {
        const double middle = 0.5 * (upper + lower);
        const survey state = {1, {gas->head->entropy}, {gas->tail->density * exp(middle)}};
        const bool exists = solve_like(gas->flow, gas->tail, EQC_S_RHO, &state) != 0;
        *(exists && regime_in(gas, 0) == regime ? &upper : &lower) = middle;
    }
    return lower;
}

/* Puts evenly spaced states in the block. The two at the ends lie just inside, so that a change of
 * phase there does not show. */
static bool solve_stretch(const expansion *gas, double top, double width)
{
    const double inset = fmin(2e-9, 0.25 * width / INTERVALS);
    survey states = {.count = INTERVALS + 1};
    for (int i = 0; i <= INTERVALS; i++) {
        states.first[i] = gas->head->entropy;
        states.densities[i] =
            gas->tail->density * exp(top - clamp(width * i / INTERVALS, inset, width - inset));
    }
    return solve_like(gas->flow, gas->tail, EQC_S_RHO, &states) == first_rows(INTERVALS + 1);
}

/* One stretch is covered at a time. It is cut short at any change of regime, since a phase may melt
 * between two states, and shrinks until half of them would do or it is too short to matter. */
double eqc_miss_unsteady_gain(const flow_audit *flow, const station_state *head,
                              const station_state *tail)
{
    const expansion gas = {flow, head, tail};
    const state_block *block = flow->workspace->block;
    const double claimed = tail->answer->velocity - head->answer->velocity;
    const double scale = fabs(claimed) + sqrt(head->pressure / head->density);
    double left = log(head->density / tail->density), stop = 0, reach = 1, gain = 0;
    double doubt = 1e-13 * fabs(head->answer->velocity); /* from rounding */
    double doubted_energy = 0;
    for (int stretch = 0; left > 0 && stretch < MOST_STRETCHES; stretch++) {
        const bool arrives = reach >= left - stop;
        const double width = arrives ? left - stop : reach;
        if (!solve_stretch(&gas, left, width))
            return INFINITY;
        int alike = 1;
        while (alike <= INTERVALS && regime_in(&gas, alike) == regime_in(&gas, 0))
            alike++;
        const double mean = mean_sound_speed(block, 1);
        const double roughness =
            alike > INTERVALS ? fabs(mean - mean_sound_speed(block, 2)) : 0.05 * mean;
        if (width * roughness <= 1e-10 * scale) {
            gain += width * mean;
            left = arrives ? stop : left - width;
            stop = arrives ? 0 : stop;
            reach = arrives ? reach : fmin(2 * reach, block->system->has_condensed ? 2 : INFINITY);
            /* Inside a step between two fits T stands still, over too little to be seen. */
            const double energy = doubt_between(head, block, INTERVALS);
            doubt += mean > 0 ? (energy - doubted_energy) / mean : 0;
            doubted_energy = energy;
        } else if (alike > INTERVALS) {
            reach = 0.125 * width;
        } else {
            stop = end_of_regime(&gas, regime_in(&gas, 0), left - width * (alike - 1) / INTERVALS,
                                 left - width * alike / INTERVALS);
            reach = stop > left - width ? reach : 0.5 * width;
        }
    }
    return left > 0 ? INFINITY : (fabs(claimed - gain) - doubt) / scale;
}
