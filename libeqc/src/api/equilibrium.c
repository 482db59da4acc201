/* One state from text. It is a caller of the other public functions, as a user's program is. */
#include <eqc-private/error.h>
#include <eqc/eqc.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_FEED_FINDINGS = 8
};

struct eqc_equilibrium {
    eqc_system *system;
    double *values; /* of every quantity, in the order of their table */
    eqc_reviewer *reviewer;
    const eqc_finding *findings; /* the reviewer's */
    size_t finding_count, feed_finding_count;
    eqc_finding feed_findings[MOST_FEED_FINDINGS];
};

/* Where a quantity's values start; for one past the last, how many there are in all. */
static size_t place_of(const eqc_system *system, eqc_quantity quantity)
{
    size_t place = 0;
    for (eqc_quantity before = 0; before < quantity; before++)
        place += eqc_output_width(system, before);
    return place;
}

static eqc_status solve(eqc_equilibrium *state, const eqc_problem *problem)
{
    eqc_quantity count = 0;
    while (eqc_describe_quantity(count))
        count++;
    state->values = calloc(place_of(state->system, count) + 1, sizeof(double));
    if (!state->values)
        return EQC_ERR_NO_MEMORY;
    eqc_output outputs[EQC_MAX_OUTPUTS];
    for (eqc_quantity quantity = 0; quantity < count; quantity++)
        outputs[quantity] = (eqc_output){.quantity = quantity,
                                         .data = state->values + place_of(state->system, quantity)};
    eqc_workspace *workspace;
    EQC_TRY(eqc_workspace_create(state->system, &workspace));
    eqc_status status = eqc_workspace_set_transport(workspace, NULL, EQC_TRANSPORT_DEFAULT);
    if (status == EQC_OK)
        status = eqc_solve(workspace, problem, outputs, count, NULL);
    eqc_workspace_free(workspace);
    return status;
}

static eqc_status review(eqc_equilibrium *state, const eqc_problem *problem)
{
    EQC_TRY(eqc_reviewer_create(state->system, &state->reviewer));
    return eqc_review_state(state->reviewer, problem, 0, &state->findings, &state->finding_count);
}

static unsigned missing_traits(const eqc_equilibrium *state)
{
    unsigned traits = 0;
    for (size_t i = 0; i < state->finding_count; i++) {
        if (state->findings[i].kind == EQC_NOTE_OMITTED_PHASE)
            traits |= EQC_TRAIT_CONDENSED;
        if (state->findings[i].kind == EQC_NOTE_OMITTED_IONS)
            traits |= EQC_TRAIT_ION;
    }
    return traits;
}

/* Makes the system and reviews the problem in it, again with whatever was missing. */
static eqc_status choose_system(eqc_equilibrium *state, const char *species,
                                const eqc_problem *problem, eqc_error *error)
{
    eqc_product_choice choice = {.size = sizeof choice,
                                 .reactants = problem->feed->species,
                                 .reactant_count = problem->feed->count};
    for (;;) {
        EQC_TRY(species ? eqc_system_create_from_text(NULL, species, &state->system, error)
                        : eqc_system_create_products(NULL, &choice, &state->system, error));
        const eqc_status status = review(state, problem);
        if (status != EQC_OK)
            return EQC_FAIL(error, status, "%s", eqc_status_message(status));
        if (!missing_traits(state))
            return EQC_OK;
        choice.included |= missing_traits(state);
        eqc_reviewer_free(state->reviewer);
        state->reviewer = NULL;
        eqc_system_free(state->system);
    }
}

static eqc_status fill(eqc_equilibrium *state, const char *species, const eqc_problem *problem,
                       eqc_error *error)
{
    EQC_TRY(choose_system(state, species, problem, error));
    if (eqc_describe_pair(problem->pair)->hold)
        state->feed_finding_count =
            eqc_review_feed(state->system, problem->feed, 0, *problem->first.data,
                            state->feed_findings, MOST_FEED_FINDINGS);
    const eqc_status status = solve(state, problem);
    return status == EQC_OK ? EQC_OK : EQC_FAIL(error, status, "%s", eqc_status_message(status));
}

eqc_status eqc_equilibrate(const char *species, const char *feed, eqc_pair pair, double first,
                           double second, eqc_equilibrium **state, eqc_error *error)
{
    if (!state)
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "there is nowhere to put the state");
    *state = NULL;
    if (!eqc_describe_pair(pair))
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "there is no such pair");
    eqc_recipe *recipe;
    EQC_TRY(eqc_recipe_create(NULL, feed, EQC_MOLES, &recipe, error));
    const eqc_problem problem = {
        .size = sizeof problem,
        .count = 1,
        .pair = pair,
        .first = {.data = &first},
        .second = {.data = &second},
        .feed = eqc_recipe_feed(recipe),
    };
    eqc_equilibrium *made = calloc(1, sizeof *made);
    eqc_status status = EQC_OK;
    if (problem.feed->temperatures && !eqc_describe_pair(pair)->hold)
        status = EQC_FAIL(
            error, EQC_ERR_BAD_ARGUMENT,
            "a reactant can have its own temperature only where the feed's energy is held");
    else
        status = made ? fill(made, species, &problem, error) : EQC_FAIL_NO_MEMORY(error);
    eqc_recipe_free(recipe);
    if (status == EQC_OK)
        *state = made;
    else
        eqc_equilibrium_free(made);
    return status;
}

/* The place of a species or an element among a quantity's values, or -1. */
static ptrdiff_t find_item(const eqc_system *system, eqc_extent extent, const char *name)
{
    const eqc_species *species;
    if (extent == EQC_PER_SPECIES && eqc_catalog_find(NULL, name, &species, NULL) == EQC_OK)
        return eqc_system_find(system, eqc_species_name(species));
    for (size_t j = 0; extent == EQC_PER_BALANCE && j < eqc_system_element_count(system); j++)
        if (strcmp(eqc_system_element(system, j), name) == 0)
            return (ptrdiff_t)j;
    return -1;
}

double eqc_equilibrium_get(const eqc_equilibrium *state, const char *name)
{
    const eqc_quantity_info *info;
    for (eqc_quantity quantity = 0; state && name && (info = eqc_describe_quantity(quantity));
         quantity++) {
        const size_t length = strlen(info->name);
        if (strncmp(name, info->name, length) != 0)
            continue;
        ptrdiff_t item = -1;
        if (name[length] == '_')
            item = find_item(state->system, info->extent, name + length + 1);
        else if (name[length] == '\0' && info->extent == EQC_ONE_VALUE)
            item = 0;
        if (item >= 0)
            return state->values[place_of(state->system, quantity) + (size_t)item];
    }
    return NAN;
}

eqc_sentence eqc_equilibrium_note(const eqc_equilibrium *state, eqc_note_kind kind)
{
    const eqc_sentence own = eqc_word_findings(kind, state->findings, state->finding_count);
    return *own.text ? own
                     : eqc_word_findings(kind, state->feed_findings, state->feed_finding_count);
}

const eqc_system *eqc_equilibrium_system(const eqc_equilibrium *state)
{
    return state->system;
}

void eqc_equilibrium_free(eqc_equilibrium *state)
{
    if (!state)
        return;
    eqc_reviewer_free(state->reviewer);
    eqc_system_free(state->system);
    free(state->values);
    free(state);
}
