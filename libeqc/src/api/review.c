/* Reviews. They call the public solvers, as a user's program does. */
#include "base/columns.h"
#include "model/gases.h"
#include "model/watch.h"
#include "state/notes/findings.h"
#include "system.h"

#include <eqc-private/error.h>
#include <eqc-private/sized.h>
#include <eqc/names.h>
#include <eqc/tables.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_STATIONS = 16
};

/* A system, and its answer for one row. */
typedef struct {
    const eqc_system *system;
    eqc_workspace *workspace;
    double temperatures[MOST_STATIONS], pressures[MOST_STATIONS], *mole_fractions, *potentials;
    eqc_report reports[MOST_STATIONS];
    eqc_status status;
} trial;

struct eqc_reviewer {
    trial own, complete, driver; /* the last two are opened when they are first needed */
    eqc_system *complete_system, *driver_system;
    const eqc_species **all_species; /* the system's, then those omitted */
    finding_list findings;
};

/* One row of a problem, or of conditions. */
typedef struct {
    eqc_feed feeds[GAS_COUNT];
    eqc_problem *problem;
    eqc_conditions *conditions;
    size_t station_count;
} one_row;

/* Whether more species could give an answer where there is none. */
static bool may_be_cured(eqc_status status)
{
    switch (status) {
    case EQC_ERR_INFEASIBLE_FEED:
    case EQC_ERR_INFEASIBLE_CONSTRAINTS:
    case EQC_ERR_TOO_COLD:
    case EQC_ERR_TOO_HOT:
    case EQC_ERR_SUBSONIC:
    case EQC_ERR_DETACHED:
    case EQC_ERR_BELOW_DETONATION_SPEED:
    case EQC_ERR_NO_DETONATION:
    case EQC_ERR_VACUUM:
    case EQC_ERR_NOT_CONVERGED: return true;
    default: return false;
    }
}

int eqc_needs_review(const eqc_system *system, const eqc_report *report, eqc_note_kind kind)
{
    static const unsigned FLAGS[] = {
        [EQC_NOTE_OMITTED_PHASE] = EQC_ROW_OMITTED_PHASE,
        [EQC_NOTE_OMITTED_IONS] = EQC_ROW_OMITTED_IONS,
        [EQC_NOTE_HIGHER_IONS] = EQC_ROW_HIGHER_IONS,
        [EQC_NOTE_EXTRAPOLATED] = EQC_ROW_FAR_EXTRAPOLATED,
        [EQC_NOTE_PHASE_RANGE] = EQC_ROW_PHASE_RANGE,
        [EQC_NOTE_UNREACTED_DRIVER] = EQC_ROW_UNREACTED_DRIVER,
    };
    if (report->status == EQC_OK)
        return (size_t)kind < sizeof FLAGS / sizeof *FLAGS && (report->flags & FLAGS[kind]) != 0;
    return (kind == EQC_NOTE_OMITTED_PHASE || kind == EQC_NOTE_OMITTED_IONS) && system->watch &&
           system->watch->omitted_count > 0 && may_be_cured(report->status);
}

static void close_trial(trial *self)
{
    eqc_workspace_free(self->workspace);
    free(self->mole_fractions);
    free(self->potentials);
    *self = (trial){0};
}

static eqc_status open_trial(trial *self, const eqc_system *system)
{
    self->system = system;
    self->mole_fractions = calloc((size_t)system->species_count * MOST_STATIONS, sizeof(double));
    self->potentials = calloc((size_t)system->balance_count * MOST_STATIONS, sizeof(double));
    if (self->mole_fractions && self->potentials &&
        eqc_workspace_create(system, &self->workspace) == EQC_OK)
        return EQC_OK;
    close_trial(self);
    return EQC_ERR_NO_MEMORY;
}

static void run_trial(trial *self, const one_row *row)
{
    const eqc_output outputs[] = {
        {.quantity = EQC_OUT_TEMPERATURE, .data = self->temperatures},
        {.quantity = EQC_OUT_PRESSURE, .data = self->pressures},
        {.quantity = EQC_OUT_MOLE_FRACTIONS, .data = self->mole_fractions},
        {.quantity = EQC_OUT_POTENTIALS, .data = self->potentials},
    };
    const size_t count = sizeof outputs / sizeof *outputs;
    self->status =
        row->problem
            ? eqc_solve(self->workspace, row->problem, outputs, count, self->reports)
            : eqc_solve_flow(self->workspace, row->conditions, outputs, count, self->reports);
}

static reviewed_state state_at(const trial *self, const one_row *row, size_t station)
{
    return (reviewed_state){
        self->system,
        row->conditions ? eqc_describe_station(row->conditions->process, station)->name : NULL,
        self->temperatures[station],
        self->mole_fractions + station * (size_t)self->system->species_count,
        self->potentials + station * (size_t)self->system->balance_count,
        self->reports[station],
    };
}

/* Gives the complete system the same constraints, in which the omitted species have no part. */
static eqc_status copy_constraints(eqc_reviewer *self)
{
    const eqc_system *own = self->own.system;
    const size_t width = (size_t)own->species_count;
    double *coefficients = calloc(width + own->watch->omitted_count, sizeof(double));
    eqc_status status = coefficients ? EQC_OK : EQC_ERR_NO_MEMORY;
    for (size_t c = 0; status == EQC_OK && c < eqc_system_constraint_count(own); c++) {
        eqc_system *before = self->complete_system;
        memcpy(coefficients, own->constraints + c * width, width * sizeof(double));
        status = eqc_system_constrain(before, coefficients, &self->complete_system, NULL);
        eqc_system_free(before);
    }
    free(coefficients);
    return status;
}

static eqc_status open_complete(eqc_reviewer *self)
{
    if (self->complete.workspace)
        return EQC_OK;
    const eqc_system *own = self->own.system;
    eqc_system_free(self->complete_system);
    self->complete_system = NULL;
    EQC_TRY(eqc_system_assemble(self->all_species,
                                (size_t)own->species_count + own->watch->omitted_count, NULL, 0,
                                &self->complete_system, NULL));
    EQC_TRY(copy_constraints(self));
    return open_trial(&self->complete, self->complete_system);
}

/* Adds the omitted species that reach `least` in a state of the complete system. */
static void blame_formed(eqc_reviewer *self, const reviewed_state *state, double least)
{
    const eqc_system *own = self->own.system;
    const bool cures = self->own.status != EQC_OK && self->complete.status == EQC_OK;
    for (size_t i = 0; i < own->watch->omitted_count; i++) {
        const eqc_species *species = own->watch->omitted[i];
        const double fraction = state->mole_fractions[(size_t)own->species_count + i];
        const bool condensed = eqc_species_traits(species) & EQC_TRAIT_CONDENSED;
        if (fraction >= least && fraction > 0)
            eqc_findings_add(
                &self->findings,
                (eqc_finding){condensed ? EQC_NOTE_OMITTED_PHASE : EQC_NOTE_OMITTED_IONS, species,
                              state->station, fraction, state->temperature, state->temperature,
                              cures});
    }
}

static void review_omitted(eqc_reviewer *self, one_row *row)
{
    for (eqc_feed *feed = row->feeds; feed < row->feeds + GAS_COUNT; feed++) {
        if (!feed->species) {
            feed->species = self->all_species;
            feed->count = (size_t)self->own.system->species_count;
        }
    }
    const bool has_complete = open_complete(self) == EQC_OK;
    if (has_complete)
        run_trial(&self->complete, row);
    const size_t before = self->findings.count;
    for (size_t station = 0; station < row->station_count; station++) {
        if (!has_complete || self->complete.reports[station].status != EQC_OK) {
            const reviewed_state state = state_at(&self->own, row, station);
            eqc_blame_omitted(&self->findings, &state);
        } else if (!row->conditions ||
                   !eqc_describe_station(row->conditions->process, station)->unreacted) {
            const reviewed_state state = state_at(&self->complete, row, station);
            blame_formed(self, &state, OMITTED_FRACTION);
        }
    }
    /* What cures a failure matters, however little of it there is. */
    const bool is_cured =
        has_complete && self->own.status != EQC_OK && self->complete.status == EQC_OK;
    for (size_t station = 0;
         is_cured && self->findings.count == before && station < row->station_count; station++) {
        const reviewed_state state = state_at(&self->complete, row, station);
        blame_formed(self, &state, 0);
    }
}

/* Solves a problem among the built-in gases of its feed's elements. Those of the last feed are
 * tried first, since the rows of a batch share them. */
static bool solve_among_products(eqc_reviewer *self, eqc_problem *problem)
{
    const one_row row = {.problem = problem, .station_count = 1};
    if (self->driver.workspace) {
        run_trial(&self->driver, &row);
        if (self->driver.status == EQC_OK)
            return true;
    }
    close_trial(&self->driver);
    eqc_system_free(self->driver_system);
    const eqc_product_choice choice = {.size = sizeof choice,
                                       .reactants = problem->feed->species,
                                       .reactant_count = problem->feed->count,
                                       .excluded = EQC_TRAIT_ION | EQC_TRAIT_CONDENSED};
    if (eqc_system_create_products(NULL, &choice, &self->driver_system, NULL) != EQC_OK ||
        open_trial(&self->driver, self->driver_system) != EQC_OK)
        return false;
    run_trial(&self->driver, &row);
    return self->driver.status == EQC_OK;
}

static bool is_in_feed(const eqc_feed *feed, const char *name)
{
    for (size_t i = 0; i < feed->count; i++)
        if (strcmp(eqc_species_name(feed->species[i]), name) == 0)
            return true;
    return false;
}

/* Adds the main species that the driver, which is the first station, would form. */
static void review_driver(eqc_reviewer *self, const eqc_feed *driver)
{
    const double temperature = self->own.temperatures[0];
    eqc_problem problem = {.size = sizeof problem,
                           .count = 1,
                           .pair = EQC_TP,
                           .first = {.data = &temperature},
                           .second = {.data = self->own.pressures},
                           .feed = driver};
    if (!solve_among_products(self, &problem))
        return;
    for (size_t s = 0; s < eqc_system_species_count(self->driver_system); s++) {
        const char *name = eqc_species_name(eqc_system_species(self->driver_system, s));
        eqc_finding finding = {.kind = EQC_NOTE_UNREACTED_DRIVER,
                               .fraction = self->driver.mole_fractions[s],
                               .temperature = temperature,
                               .limit = temperature};
        /* The built-in species outlasts the system, which the next row may replace. */
        if (finding.fraction > MAIN_FRACTION && !is_in_feed(driver, name) &&
            eqc_catalog_find(NULL, name, &finding.species, NULL) == EQC_OK)
            eqc_findings_add(&self->findings, finding);
    }
}

static eqc_status review(eqc_reviewer *self, one_row *row, const eqc_finding **findings,
                         size_t *count)
{
    if (!self || !findings || !count || row->station_count > MOST_STATIONS)
        return EQC_ERR_BAD_ARGUMENT;
    self->findings.count = 0;
    self->findings.out_of_memory = false;
    run_trial(&self->own, row);
    if (self->own.status == EQC_ERR_BAD_ARGUMENT || self->own.status == EQC_ERR_LIMIT)
        return self->own.status;
    bool may_lack_species = false;
    for (size_t station = 0; station < row->station_count; station++) {
        const reviewed_state state = state_at(&self->own, row, station);
        eqc_blame_data(&self->findings, &state);
        may_lack_species |= eqc_needs_review(state.system, &state.report, EQC_NOTE_OMITTED_PHASE) ||
                            eqc_needs_review(state.system, &state.report, EQC_NOTE_OMITTED_IONS);
    }
    if (eqc_needs_review(self->own.system, self->own.reports, EQC_NOTE_UNREACTED_DRIVER))
        review_driver(self, &row->feeds[EQC_DRIVER_GAS]);
    if (may_lack_species)
        review_omitted(self, row);
    *findings = self->findings.items;
    *count = self->findings.count;
    return self->findings.out_of_memory ? EQC_ERR_NO_MEMORY : EQC_OK;
}

static bool take_feed(eqc_feed *own, const eqc_feed **feed, size_t index)
{
    if (!upgrade_struct(own, sizeof *own, *feed, SIZE_UP_TO(eqc_feed, temperatures)))
        return false;
    own->amounts = column_from(own->amounts, index);
    own->temperatures = temperatures_in_row(own, index);
    *feed = own;
    return true;
}

eqc_status eqc_review_state(eqc_reviewer *reviewer, const eqc_problem *problem, size_t row,
                            const eqc_finding **findings, size_t *count)
{
    eqc_problem own;
    one_row one = {.problem = &own, .station_count = 1};
    if (!upgrade_struct(&own, sizeof own, problem, SIZE_UP_TO(eqc_problem, guess_potentials)) ||
        row >= own.count || !take_feed(one.feeds, &own.feed, row))
        return EQC_ERR_BAD_ARGUMENT;
    own.count = 1;
    own.first = column_from(own.first, row);
    own.second = column_from(own.second, row);
    own.constraint_totals = column_from(own.constraint_totals, row);
    /* The complete system may have one more potential. */
    own.guess_temperature = own.guess_density = own.guess_potentials = (eqc_column){0};
    return review(reviewer, &one, findings, count);
}

eqc_status eqc_review_flow(eqc_reviewer *reviewer, const eqc_conditions *conditions,
                           size_t condition, const eqc_finding **findings, size_t *count)
{
    eqc_conditions own;
    one_row one = {.conditions = &own};
    if (!upgrade_struct(&own, sizeof own, conditions, SIZE_UP_TO(eqc_conditions, subsonic)) ||
        condition >= own.count)
        return EQC_ERR_BAD_ARGUMENT;
    for (eqc_gas gas = EQC_TEST_GAS; gas <= EQC_ACCELERATION_GAS; gas++) {
        const eqc_feed **feed = feed_of_gas(&own, gas);
        if (*feed && !take_feed(&one.feeds[gas], feed, condition))
            return EQC_ERR_BAD_ARGUMENT;
    }
    own.count = 1;
    one.station_count = eqc_station_count(own.process);
    for (eqc_input input = 0; eqc_describe_input(input); input++) {
        const size_t offset = eqc_describe_input(input)->conditions_offset;
        eqc_column *column = (eqc_column *)((char *)&own + offset);
        if (offset)
            *column = column_from(*column, condition);
    }
    return review(reviewer, &one, findings, count);
}

eqc_status eqc_reviewer_create(const eqc_system *system, eqc_reviewer **reviewer)
{
    if (!system || !reviewer)
        return EQC_ERR_BAD_ARGUMENT;
    const size_t own = (size_t)system->species_count;
    const size_t omitted = system->watch ? system->watch->omitted_count : 0;
    eqc_reviewer *self = *reviewer = calloc(1, sizeof *self);
    if (!self || !(self->all_species = calloc(own + omitted, sizeof(eqc_species *))) ||
        open_trial(&self->own, system) != EQC_OK) {
        eqc_reviewer_free(self);
        *reviewer = NULL;
        return EQC_ERR_NO_MEMORY;
    }
    for (size_t s = 0; s < own + omitted; s++)
        self->all_species[s] =
            s < own ? system->members[s].species : system->watch->omitted[s - own];
    return EQC_OK;
}

void eqc_reviewer_free(eqc_reviewer *reviewer)
{
    if (!reviewer)
        return;
    close_trial(&reviewer->own);
    close_trial(&reviewer->complete);
    close_trial(&reviewer->driver);
    eqc_system_free(reviewer->complete_system);
    eqc_system_free(reviewer->driver_system);
    free(reviewer->all_species);
    free(reviewer->findings.items);
    free(reviewer);
}
