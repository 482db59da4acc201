#include "reactor.h"

#include "base/numeric.h"
#include "linear.h"
#include "newton.h"
#include "phases.h"
#include "simplex.h"

#include <eqc-private/error.h>
#include <eqc-private/fit.h>

static gas_list take_list(arena *memory, size_t capacity)
{
    int *species = ARENA_TAKE(memory, capacity, int);
    return (gas_list){0, species, ARENA_TAKE(memory, capacity, double)};
}

void eqc_reactor_lay_out(reactor *self, const eqc_system *system, arena *memory)
{
    const size_t species = (size_t)system->species_count, balances = (size_t)system->balance_count;
    eqc_basis_lay_out(&self->basis, system, memory);
    self->thermo = ARENA_TAKE(memory, species, eqc_thermo);
    self->gibbs = ARENA_TAKE(memory, species, double);
    self->supplied = ARENA_TAKE(memory, species, bool);
    self->available = ARENA_TAKE(memory, species, bool);
    self->log_moles = ARENA_TAKE(memory, species, double);
    self->by_log_t = ARENA_TAKE(memory, species, double);
    self->by_log_v = ARENA_TAKE(memory, species, double);
    self->scratch = ARENA_TAKE(memory, species, double);
    self->matrix = ARENA_TAKE(memory, balances * (balances + LINEAR_RIGHT_SIDES), double);
    self->abundant = take_list(memory, species);
    self->terms = take_list(memory, species);
}

void eqc_reactor_take_feed(reactor *self)
{
    const eqc_system *system = self->basis.system;
    self->started = false;
    for (int s = 0; s < system->species_count; s++)
        self->supplied[s] = true;
    for (int j = 0; j < system->element_count - system->has_ions; j++)
        for (int s = 0; self->basis.feed_totals[j].count == 0 && s < system->species_count; s++)
            self->supplied[s] &= formula_row(system, j)[s] == 0;
}

void eqc_reactor_set_temperature(reactor *self, double temperature, double blend)
{
    const eqc_system *system = self->basis.system;
    const fit_powers powers = fit_powers_at(temperature, log(temperature));
    self->at.temperature = temperature;
    self->at.blend = blend;
    for (int s = 0; s < system->species_count; s++) {
        const eqc_fit *fit = member_fit(&system->members[s], temperature);
        eqc_thermo thermo = fit_evaluate(fit, &powers);
        if (blend > 0 && temperature == fit->t_max) {
            const eqc_thermo above = fit_evaluate(fit + 1, &powers);
            thermo.h += blend * (above.h - thermo.h);
            thermo.s += blend * (above.s - thermo.s);
        }
        self->thermo[s] = thermo;
        self->gibbs[s] = thermo.h - thermo.s;
    }
    if (system->has_condensed)
        eqc_phases_apply_ranges(self);
}

eqc_thermo eqc_reactor_step(const reactor *self, int species)
{
    const double t = self->at.temperature;
    const eqc_fit *fit = member_fit(&self->basis.system->members[species], t);
    if (fit->t_max != t)
        return (eqc_thermo){0};
    const fit_powers powers = fit_powers_at(t, log(t));
    const eqc_thermo below = fit_evaluate(fit, &powers), above = fit_evaluate(fit + 1, &powers);
    return (eqc_thermo){0, above.h - below.h, above.s - below.s};
}

eqc_status eqc_reactor_start(reactor *self, int balance_count)
{
    basis *base = &self->basis;
    const eqc_system *system = base->system;
    double *costs = self->scratch;
    const double dilution = log(self->feed_moles) - self->log_capacity;
    base->column_count = 0;
    for (int condensed = 0; condensed <= 1; condensed++) {
        base->gas_count = base->column_count;
        for (int s = 0; s < system->species_count; s++) {
            if (system->members[s].condensed != condensed)
                continue;
            self->log_moles[s] = -INFINITY;
            costs[s] = self->gibbs[s] + (condensed ? 0 : dilution);
            if (condensed ? self->available[s] : self->supplied[s])
                base->columns[base->column_count++] = s;
        }
    }
    eqc_basis_reset(base, balance_count);
    EQC_TRY(eqc_simplex(base, costs));

    for (const balance *row = base->rows; row < base->rows + base->row_count; row++)
        self->log_moles[row->leader] =
            log(row->total > 0 ? row->total / leader_count(row) : self->feed_moles);
    return EQC_OK;
}

/* Gives each leading gas its amount in the guess, where that is a possible one. */
static void follow_guess(reactor *self)
{
    const basis *base = &self->basis;
    const double log_capacity = log(self->mass / self->guess->density * REFERENCE_PRESSURE /
                                    (EQC_GAS_CONSTANT * self->at.temperature));
    const double most = log(self->feed_moles) + 3, least = -700;
    for (const balance *row = base->rows; row < base->rows + base->free_count; row++) {
        const double guessed =
            potential_of_elements(base->system, self->guess->potentials, row->leader) -
            self->gibbs[row->leader] + log_capacity;
        if (guessed > least && guessed < most)
            self->log_moles[row->leader] = guessed;
    }
}

/* Moves the leading gases along their derivatives. Their logarithms are nearly linear in 1/T. */
static void predict(reactor *self, setting to)
{
    const double heating = 1 - self->at.temperature / to.temperature;
    const double expansion = to.log_volume - self->at.log_volume;
    const double most = log(self->feed_moles);
    for (int i = 0; i < self->basis.free_count; i++) {
        const int s = self->basis.rows[i].leader;
        const double predicted =
            self->log_moles[s] + self->by_log_t[s] * heating + self->by_log_v[s] * expansion;
        self->log_moles[s] = smaller(predicted, larger(most, self->log_moles[s] + 0.1));
    }
}

eqc_status eqc_reactor_equilibrate(reactor *self, setting at)
{
    const eqc_system *system = self->basis.system;
    if (self->started)
        predict(self, at);
    if (!self->started || at.temperature != self->at.temperature || at.blend != self->at.blend)
        eqc_reactor_set_temperature(self, at.temperature, at.blend);
    self->at = at;
    self->log_capacity =
        at.log_volume + log(REFERENCE_PRESSURE / (EQC_GAS_CONSTANT * at.temperature));
    if (!self->started) {
        EQC_TRY(eqc_reactor_start(self, system->balance_count));
        eqc_phases_start(self);
        if (self->guess)
            follow_guess(self);
        self->guess = NULL;
    }
    const eqc_status status =
        system->has_condensed ? eqc_phases_settle(self) : eqc_newton_solve(self);
    self->started = status == EQC_OK;
    return status;
}

double eqc_reactor_log_pressure(const reactor *self, double *stiffness, double *expansion)
{
    double sum = 0, by_volume = 0, by_temperature = 0;
    for (int m = 0; m < self->abundant.count; m++) {
        const int s = self->abundant.species[m];
        const double weight = self->abundant.values[m], stays = 1 - self->by_log_v[s];
        sum += weight;
        by_volume += weight * stays * stays;
        by_temperature += weight * self->by_log_t[s] * self->by_log_v[s];
    }
    *stiffness = sum > 0 ? by_volume / sum : 1;
    *expansion = sum > 0 ? 1 + by_temperature / sum : 1;
    return self->log_top + log(sum * REFERENCE_PRESSURE) - self->log_capacity;
}

state_sums eqc_reactor_sums(const reactor *self)
{
    state_sums sums = {.temperature = self->at.temperature,
                       .density = self->mass * exp(-self->at.log_volume),
                       .mass = self->mass};
    const double top = exp(self->log_top);
    for (int m = 0; m < self->abundant.count; m++) {
        const int s = self->abundant.species[m];
        const double moles = self->abundant.values[m] * top;
        sums.gas_moles += moles;
        sums.enthalpy += moles * self->thermo[s].h;
        sums.entropy += moles * (self->thermo[s].s - (self->log_moles[s] - self->log_capacity));
        sums.frozen_cp += moles * self->thermo[s].cp;
        sums.cv += moles * (self->thermo[s].cp - 1 + self->by_log_t[s] * self->by_log_t[s]);
    }
    sums.moles = sums.gas_moles;
    sums.pressure = exp(eqc_reactor_log_pressure(self, &sums.stiffness, &sums.expansion));
    eqc_phases_add_sums(self, &sums);
    return sums;
}

static void describe_potentials(const basis *base, double *potentials)
{
    const eqc_system *system = base->system;
    for (int j = 0; j < system->balance_count; j++) {
        bool present = false;
        for (int c = 0; c < base->column_count && !present; c++)
            present = formula_row(system, j)[base->columns[c]] != 0;
        potentials[j] = present ? 0 : -INFINITY;
        for (int i = 0; i < base->row_count && present; i++)
            potentials[j] +=
                base->rows[i].multipliers[j] * base->rows[i].potential * system->scales[j];
    }
}

void eqc_reactor_describe(const reactor *self, solution *result)
{
    const basis *base = &self->basis;
    eqc_solution_clear(base->system, result);
    result->sums = eqc_reactor_sums(self);
    for (int c = 0; c < base->gas_count; c++) {
        const int s = base->columns[c];
        const double moles = exp(self->log_moles[s]);
        result->moles[s] = moles;
        result->moles_by_log_t[s] = moles * self->by_log_t[s];
        result->moles_by_log_v[s] = moles * self->by_log_v[s];
    }
    eqc_phases_describe(self, result);
    describe_potentials(base, result->potentials);
}
