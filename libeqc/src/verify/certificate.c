/* Judges an answer from its T, p and X (docs/theory.md, "The certificate"). It uses the species'
 * data and the exact recombination of balances, and none of the solvers' iterates. */
#include "base/numeric.h"
#include "model/pairs.h"
#include "solve/row.h"
#include "solve/safeguarded/phases.h"
#include "verify.h"

#include <eqc-private/error.h>

typedef struct {
    const eqc_system *system;
    const eqc_answer *answer;
    reactor *data; /* for its species' data and its basis */
    target goal;
    double mass;
    double moles; /* the total, on the scale of the feed */
    double gas_fraction;
    double log_capacity; /* ln(p_ref V / RT) a mole of mixture; -inf with no volume */
    bool in_jump; /* T was found, and is a breakpoint, where the data have a range of values */
} audit;

double eqc_verify_total_moles(const basis *totals, const double *mole_fractions)
{
    const eqc_system *system = totals->system;
    double fed = 0, held = 0, mass = 0;
    for (int j = 0; j < system->element_count - system->has_ions; j++) {
        fed += eqc_exact_value(&totals->feed_totals[j]);
        for (int s = 0; s < system->species_count; s++)
            held += formula_row(system, j)[s] * mole_fractions[s];
    }
    if (fed > 0)
        return fed / held;
    for (int s = 0; s < system->species_count; s++)
        mass += system->members[s].molar_mass * mole_fractions[s];
    return totals->feed->mass / mass;
}

/* Over the listed species, or all of them if `columns` is NULL. */
static double imbalance(const audit *self, const double *counts, double total, const int *columns,
                        int count)
{
    double net = -total / self->moles, gross = fabs(net) + FLOOR / EQC_CERTIFICATE_TOLERANCE;
    for (int c = 0; c < count; c++) {
        const int s = columns ? columns[c] : c;
        net += counts[s] * self->answer->mole_fractions[s];
        gross += fabs(counts[s] * self->answer->mole_fractions[s]);
    }
    return fabs(net) / gross;
}

static void check_balances(const audit *self, eqc_verdict *verdict)
{
    const eqc_system *system = self->system;
    const basis *base = &self->data->basis;
    const double *fractions = self->answer->mole_fractions;
    double sum = 0;
    int present = 0;
    for (int s = 0; s < system->species_count; s++) {
        worsen(&verdict->element_balance, fractions[s] >= 0 ? 0 : INFINITY);
        sum += fractions[s];
        present += fractions[s] > 0;
    }
    worsen(&verdict->element_balance, fabs(sum - 1));
    for (int j = 0; j < system->balance_count; j++) {
        const bool charge = system->has_ions && j == system->element_count - 1;
        worsen(charge ? &verdict->charge_balance : &verdict->element_balance,
               imbalance(self, formula_row(system, j), eqc_exact_value(&base->feed_totals[j]), NULL,
                         system->species_count));
    }
    for (const balance *row = base->rows; row < base->rows + base->row_count; row++)
        worsen(&verdict->trace_balance,
               imbalance(self, row->counts, row->total, base->columns, base->column_count));
    for (int c = 0; c < base->column_count; c++)
        present -= fractions[base->columns[c]] > 0;
    /* Any that remain cannot form from this feed, or at this temperature. */
    worsen(&verdict->trace_balance, present > 0);
}

/* How a species' h/RT and s/R change across the breakpoint. */
static eqc_thermo jump_of(const audit *self, int s)
{
    return self->in_jump ? eqc_reactor_step(self->data, s) : (eqc_thermo){0};
}

/* Over RT: how far the data leave a species' Gibbs energy open at a breakpoint. */
static double own_slack(const audit *self, int s)
{
    const eqc_thermo jump = jump_of(self, s);
    return fabs(jump.h - jump.s) + eqc_phases_handover_gap(self->data, s);
}

/* That and the same for the leaders that it is made from. `of_rows` has theirs, a count. */
static double slack_of(const audit *self, const double *of_rows, int s)
{
    if (!self->in_jump)
        return 0;
    const basis *base = &self->data->basis;
    double slack = own_slack(self, s);
    for (int i = 0; i < base->row_count; i++)
        slack += fabs(base->rows[i].counts[s]) * of_rows[i];
    return slack;
}

/* Over RT. A gas that is absent is taken at the floor. */
static double chemical_potential(const audit *self, int s)
{
    const double fraction = larger(self->answer->mole_fractions[s], FLOOR);
    return self->data->gibbs[s] +
           (self->system->members[s].condensed ? 0 : log(fraction) - self->log_capacity);
}

/* The answer's own potentials count only where a leader is absent, and so fixes nothing. */
static void fit_potentials(const audit *self, double *slacks)
{
    const basis *base = &self->data->basis;
    const double *given = self->answer->potentials;
    for (int i = 0; i < base->row_count; i++) {
        balance *row = &base->rows[i];
        const bool open = given && self->answer->mole_fractions[row->leader] <= FLOOR;
        const double potential = open ? potential_of_elements(self->system, given, row->leader)
                                      : chemical_potential(self, row->leader);
        row->potential = potential / leader_count(row);
        slacks[i] = self->in_jump ? own_slack(self, row->leader) / leader_count(row) : 0;
    }
}

static void check_potentials(const audit *self, eqc_verdict *verdict)
{
    const basis *base = &self->data->basis;
    const double t = self->answer->temperature;
    double log_vapour = -INFINITY;   /* of the pressure that the absent gas would have */
    double starting = 0, ending = 0; /* the affinities of absent phases whose range does so here */
    double slacks[EQC_MAX_BALANCES];
    fit_potentials(self, slacks);
    for (int c = 0; c < base->column_count; c++) {
        const int s = base->columns[c];
        const member *species = &self->system->members[s];
        const double potential = eqc_basis_potential(base, s), slack = slack_of(self, slacks, s);
        if (!species->condensed && isinf(self->log_capacity)) {
            log_vapour = log_add(log_vapour, potential - self->data->gibbs[s] - slack);
            continue;
        }
        const double gain = potential - chemical_potential(self, s);
        if (self->answer->mole_fractions[s] > FLOOR)
            worsen(&verdict->potential_spread, fabs(gain) - slack);
        else if (!species->condensed)
            worsen(&verdict->potential_spread, gain - slack);
        else if (self->in_jump && (t == species->t_first || t == species->t_last))
            worsen(t == species->t_first ? &starting : &ending, gain - slack);
        else
            worsen(&verdict->phase_affinity, gain - slack);
    }
    /* The state may be the limit of those just below the breakpoint, or of those just above. */
    worsen(&verdict->phase_affinity, smaller(starting, ending));
    if (isfinite(log_vapour) || isnan(log_vapour))
        worsen(&verdict->phase_affinity,
               log_vapour - log(self->answer->pressure / REFERENCE_PRESSURE));
}

static double miss_on_first(const audit *self)
{
    const eqc_answer *answer = self->answer;
    if (gives_temperature(self->goal.pair))
        return fabs(answer->temperature / self->goal.first - 1);
    const bool by_entropy = gives_entropy(self->goal.pair);
    state_sums sums = {.temperature = answer->temperature,
                       .mass = self->mass / self->moles,
                       .gas_moles = self->gas_fraction};
    double scale = 0, jump = 0;
    for (int s = 0; s < self->system->species_count; s++) {
        const double fraction = answer->mole_fractions[s];
        if (fraction == 0)
            continue;
        const eqc_thermo thermo = self->data->thermo[s];
        const double entropy = thermo.h - chemical_potential(self, s);
        sums.enthalpy += fraction * thermo.h;
        sums.entropy += fraction * entropy;
        scale += fraction * (thermo.cp + fabs(by_entropy ? entropy : thermo.h));
        jump += fraction * (by_entropy ? jump_of(self, s).s : jump_of(self, s).h);
    }
    const double miss = target_miss(&self->goal, &sums);
    return (miss < 0) != (miss + jump < 0) ? 0 : smaller(fabs(miss), fabs(miss + jump)) / scale;
}

/* Finds the volume, and returns the miss on the pressure or density, with the equation of state. */
static double measure_volume(audit *self)
{
    const eqc_answer *answer = self->answer;
    const bool by_pressure = gives_pressure(self->goal.pair);
    const double rt = EQC_GAS_CONSTANT * answer->temperature;
    for (int s = 0; s < self->system->species_count; s++)
        self->gas_fraction += self->system->members[s].condensed ? 0 : answer->mole_fractions[s];

    const double density = answer->density > 0 ? answer->density
                           : by_pressure       ? 0
                                               : self->goal.second;
    const double volume = density > 0 ? self->mass / self->moles / density
                                      : self->gas_fraction * rt / answer->pressure;
    self->log_capacity = log(volume * REFERENCE_PRESSURE / rt);
    double miss = fabs((by_pressure ? answer->pressure : density) / self->goal.second - 1);
    worsen(&miss, fabs(answer->pressure * volume / rt - self->gas_fraction) /
                      (self->gas_fraction + FLOOR / EQC_CERTIFICATE_TOLERANCE));
    return miss;
}

static bool is_breakpoint(const eqc_system *system, double temperature)
{
    for (int i = 0; i < system->breakpoint_count; i++)
        if (system->breakpoints[i].temperature == temperature)
            return true;
    return false;
}

void eqc_verdict_conclude(eqc_verdict *verdict)
{
    const double measures[] = {
        verdict->element_balance,  verdict->charge_balance,  verdict->trace_balance,
        verdict->potential_spread, verdict->phase_affinity,  verdict->first_miss,
        verdict->second_miss,      verdict->mass_balance,    verdict->momentum_balance,
        verdict->energy_balance,   verdict->entropy_balance, verdict->condition_miss};
    verdict->passed = 1;
    for (size_t i = 0; i < sizeof measures / sizeof *measures; i++)
        verdict->passed &= measures[i] < EQC_CERTIFICATE_TOLERANCE;
}

eqc_status eqc_verify_state(eqc_workspace *workspace, const block_request *request,
                            const eqc_answer *answer, eqc_verdict *verdict)
{
    const eqc_system *system = workspace->system;
    reactor *data = &workspace->search.reactor;
    audit self = {.system = system, .answer = answer, .data = data};
    EQC_TRY(eqc_read_row(&workspace->feed, request, 0, &self.goal));
    EQC_TRY(
        eqc_feed_totals(&workspace->feed, &request->constraint_totals, 0, data->basis.feed_totals));
    if (!(answer->temperature >= EQC_MIN_TEMPERATURE && answer->temperature <= EQC_MAX_TEMPERATURE))
        return EQC_ERR_BAD_TEMPERATURE;

    self.mass = workspace->feed.mass;
    self.moles = eqc_verify_total_moles(&data->basis, answer->mole_fractions);
    self.in_jump = !gives_temperature(self.goal.pair) && is_breakpoint(system, answer->temperature);
    data->feed_moles = 1;
    data->log_capacity = 0;
    eqc_reactor_take_feed(data);
    eqc_reactor_set_temperature(data, answer->temperature, 0);
    EQC_TRY(eqc_reactor_start(data, system->balance_count));
    for (int s = 0; s < system->species_count; s++)
        data->log_moles[s] = log(answer->mole_fractions[s]);
    eqc_basis_follow(&data->basis, data->basis.column_count, data->log_moles);

    worsen(&verdict->second_miss, measure_volume(&self));
    worsen(&verdict->first_miss, miss_on_first(&self));
    check_balances(&self, verdict);
    check_potentials(&self, verdict);
    eqc_verdict_conclude(verdict);
    return EQC_OK;
}
