#include "rig.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_WORDS = 64,
    MOST_ROWS = 256
};

static const size_t PLACES[QUANTITIES] = {
    [EQC_OUT_TEMPERATURE] = offsetof(state, t),
    [EQC_OUT_PRESSURE] = offsetof(state, p),
    [EQC_OUT_DENSITY] = offsetof(state, rho),
    [EQC_OUT_MOLE_FRACTIONS] = offsetof(state, x),
    [EQC_OUT_MASS_FRACTIONS] = offsetof(state, y),
    [EQC_OUT_POTENTIALS] = offsetof(state, potentials),
    [EQC_OUT_NUMBER_DENSITIES] = offsetof(state, number_densities),
    [EQC_OUT_MOLAR_MASS] = offsetof(state, molar_mass),
    [EQC_OUT_ENTHALPY] = offsetof(state, h),
    [EQC_OUT_ENERGY] = offsetof(state, u),
    [EQC_OUT_ENTROPY] = offsetof(state, s),
    [EQC_OUT_CP] = offsetof(state, cp),
    [EQC_OUT_CV] = offsetof(state, cv),
    [EQC_OUT_GAMMA] = offsetof(state, gamma),
    [EQC_OUT_SOUND_SPEED] = offsetof(state, sound_speed),
    [EQC_OUT_FROZEN_CP] = offsetof(state, frozen_cp),
    [EQC_OUT_FROZEN_CV] = offsetof(state, frozen_cv),
    [EQC_OUT_FROZEN_GAMMA] = offsetof(state, frozen_gamma),
    [EQC_OUT_FROZEN_SOUND_SPEED] = offsetof(state, frozen_sound_speed),
    [EQC_OUT_DP_DRHO] = offsetof(state, dp_drho),
    [EQC_OUT_DP_DU] = offsetof(state, dp_du),
    [EQC_OUT_DT_DRHO] = offsetof(state, dt_drho),
    [EQC_OUT_DT_DU] = offsetof(state, dt_du),
    [EQC_OUT_DX_DT] = offsetof(state, dx_dt),
    [EQC_OUT_DX_DP] = offsetof(state, dx_dp),
    [EQC_OUT_VELOCITY] = offsetof(state, velocity),
    [EQC_OUT_MACH] = offsetof(state, mach),
    [EQC_OUT_MASS_FLUX] = offsetof(state, mass_flux),
    [EQC_OUT_WAVE_SPEED] = offsetof(state, wave_speed),
    [EQC_OUT_WAVE_ANGLE] = offsetof(state, wave_angle),
    [EQC_OUT_DEFLECTION] = offsetof(state, deflection),
    [EQC_OUT_AREA_RATIO] = offsetof(state, area_ratio),
    [EQC_OUT_C_STAR] = offsetof(state, c_star),
    [EQC_OUT_THRUST_COEFFICIENT] = offsetof(state, thrust_coefficient),
    [EQC_OUT_ISP_VACUUM] = offsetof(state, isp_vacuum),
};

static void require(bool condition, const char *what)
{
    if (condition)
        return;
    fprintf(stderr, "the set-up failed: %s\n", what);
    abort();
}

/* Words, each with the number that follows its colon. */
typedef struct {
    char text[1024];
    const char *names[MOST_WORDS];
    double values[MOST_WORDS];
    size_t count;
} word_list;

static void split(const char *text, word_list *words)
{
    snprintf(words->text, sizeof words->text, "%s ", text);
    words->count = 0;
    for (char *word = words->text, *end; (end = strchr(word, ' ')); word = end + 1) {
        *end = '\0';
        char *colon = strchr(word, ':');
        if (colon)
            *colon = '\0';
        require(words->count < MOST_WORDS, text);
        words->names[words->count] = word;
        words->values[words->count++] = colon ? strtod(colon + 1, NULL) : 1;
    }
}

static void adopt(rig *self, eqc_system *system)
{
    eqc_workspace_free(self->workspace);
    eqc_system_free(self->system);
    self->system = system;
    require(eqc_workspace_create(system, &self->workspace) == EQC_OK, "no workspace");
}

rig *rig_of_names(const eqc_catalog *catalog, const char *const *names, size_t count)
{
    rig *self = calloc(1, sizeof *self);
    eqc_system *system;
    eqc_error error;
    require(self, "no memory");
    require(eqc_system_create(catalog, names, count, &system, &error) == EQC_OK, error.message);
    adopt(self, system);
    self->count = count;
    self->feed = (eqc_feed){.size = sizeof(eqc_feed), .amounts = {self->amounts, 0, 0}};
    return self;
}

rig *rig_new(const char *names, const char *feed)
{
    word_list words;
    split(names, &words);
    rig *self = rig_of_names(NULL, words.names, words.count);
    if (feed)
        rig_feed(self, feed);
    return self;
}

rig *rig_of_elements(const char *elements, unsigned traits, const char *feed)
{
    const eqc_species *species[EQC_MAX_SPECIES];
    const char *names[EQC_MAX_SPECIES];
    word_list words;
    size_t count;
    split(elements, &words);
    require(eqc_catalog_select(NULL, words.names, words.count, traits, species, &count, NULL) ==
                EQC_OK,
            elements);
    for (size_t s = 0; s < count; s++)
        names[s] = eqc_species_name(species[s]);
    rig *self = rig_of_names(NULL, names, count);
    if (feed)
        rig_feed(self, feed);
    return self;
}

void rig_free(rig *self)
{
    eqc_workspace_free(self->workspace);
    eqc_system_free(self->system);
    free(self);
}

size_t rig_index(const rig *self, const char *name)
{
    const ptrdiff_t index = eqc_system_find(self->system, name);
    require(index >= 0, name);
    return (size_t)index;
}

void rig_feed(rig *self, const char *feed)
{
    word_list words;
    split(feed, &words);
    require(words.count <= MOST_REACTANTS, feed);
    bool listed = false;
    for (size_t i = 0; i < words.count; i++) {
        require(eqc_catalog_find(NULL, words.names[i], &self->reactants[i], NULL) == EQC_OK, feed);
        listed |= eqc_system_find(self->system, words.names[i]) < 0;
    }
    memset(self->amounts, 0, sizeof self->amounts);
    for (size_t i = 0; i < words.count; i++)
        self->amounts[listed ? i : rig_index(self, words.names[i])] = words.values[i];
    self->feed.species = listed ? self->reactants : NULL;
    self->feed.count = words.count;
}

void rig_constrain(rig *self, const char *coefficients)
{
    double row[EQC_MAX_SPECIES] = {0};
    word_list words;
    split(coefficients, &words);
    for (size_t i = 0; i < words.count; i++)
        row[rig_index(self, words.names[i])] = words.values[i];
    rig_constrain_row(self, row);
}

void rig_constrain_row(rig *self, const double *coefficients)
{
    eqc_system *system;
    eqc_error error;
    require(eqc_system_constrain(self->system, coefficients, &system, &error) == EQC_OK,
            error.message);
    adopt(self, system);
}

eqc_problem rig_problem(const rig *self, eqc_pair pair, const double *first, const double *second)
{
    return (eqc_problem){.size = sizeof(eqc_problem),
                         .count = 1,
                         .pair = pair,
                         .first = {first, 0, 0},
                         .second = {second, 0, 0},
                         .feed = &self->feed};
}

/* Solves `problem`, or else `conditions`. */
static eqc_status solve_into(const rig *self, const eqc_problem *problem,
                             const eqc_conditions *conditions, state *rows, size_t count)
{
    eqc_output outputs[QUANTITIES];
    eqc_report reports[MOST_ROWS] = {0};
    require(count <= MOST_ROWS, "too many rows");
    for (int i = 0; i < QUANTITIES; i++)
        outputs[i] =
            (eqc_output){(eqc_quantity)i, (double *)((char *)rows + PLACES[i]), sizeof *rows, 0};
    const eqc_status status =
        problem ? eqc_solve(self->workspace, problem, outputs, QUANTITIES, reports)
                : eqc_solve_flow(self->workspace, conditions, outputs, QUANTITIES, reports);
    for (size_t row = 0; row < count; row++)
        rows[row].report = reports[row];
    return status;
}

eqc_status rig_solve_rows(const rig *self, const eqc_problem *problem, state *rows)
{
    return solve_into(self, problem, NULL, rows, problem->count);
}

eqc_status rig_solve(const rig *self, eqc_pair pair, double first, double second, state *result)
{
    const eqc_problem problem = rig_problem(self, pair, &first, &second);
    return rig_solve_rows(self, &problem, result);
}

static eqc_conditions completed(const rig *self, eqc_conditions conditions)
{
    conditions.size = sizeof conditions;
    conditions.count += !conditions.count;
    if (!conditions.feed)
        conditions.feed = &self->feed;
    return conditions;
}

eqc_status rig_flow(const rig *self, eqc_conditions conditions, state *stations)
{
    conditions = completed(self, conditions);
    return solve_into(self, NULL, &conditions, stations,
                      conditions.count * eqc_station_count(conditions.process));
}

eqc_verdict rig_certify(const rig *self, const eqc_problem *problem, const state *answer)
{
    const eqc_answer claim = {sizeof claim, answer->t,   answer->p,
                              answer->x,    answer->rho, answer->potentials};
    eqc_verdict verdict = {.size = sizeof verdict};
    eqc_certify(self->workspace, problem, 0, &claim, &verdict);
    return verdict;
}

unsigned rig_certify_flow(const rig *self, eqc_conditions conditions, const state *stations,
                          eqc_verdict *verdicts)
{
    conditions = completed(self, conditions);
    const size_t count = eqc_station_count(conditions.process);
    eqc_station_answer claims[MOST_STATIONS];
    for (size_t i = 0; i < count; i++) {
        const state *at = &stations[i];
        claims[i] = (eqc_station_answer){
            sizeof *claims, at->t,        at->p,          at->rho,        at->x,
            at->potentials, at->velocity, at->wave_speed, at->wave_angle, at->deflection};
        verdicts[i] = (eqc_verdict){.size = sizeof *verdicts};
    }
    eqc_certify_flow(self->workspace, &conditions, 0, claims, verdicts);
    unsigned failing = 0;
    for (size_t i = 0; i < count; i++)
        failing |= verdicts[i].passed ? 0 : 1U << i;
    return failing;
}

void guess_from(eqc_problem *problem, const state *rows)
{
    problem->guess_temperature = (eqc_column){&rows->t, sizeof *rows, 0};
    problem->guess_density = (eqc_column){&rows->rho, sizeof *rows, 0};
    problem->guess_potentials = (eqc_column){rows->potentials, sizeof *rows, 0};
}

const double *first_of(const state *known, eqc_pair pair)
{
    const double *firsts[PAIRS] = {&known->t, &known->t, &known->h,
                                   &known->u, &known->s, &known->s};
    return firsts[pair];
}

const double *second_of(const state *known, eqc_pair pair)
{
    return pair % 2 ? &known->rho : &known->p;
}

bool is_identical(const rig *self, const state *a, const state *b)
{
    for (int i = 0; i < QUANTITIES; i++)
        if (memcmp((const char *)a + PLACES[i], (const char *)b + PLACES[i],
                   eqc_output_width(self->system, (eqc_quantity)i) * sizeof(double)) != 0)
            return false;
    return a->report.status == b->report.status;
}
