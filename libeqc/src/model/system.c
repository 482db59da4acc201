/* Building a system. */
#include "system.h"

#include "balances.h"
#include "base/arena.h"
#include "base/fp_guard.h"
#include "base/integer_scaling.h"
#include "base/numeric.h"
#include "breakpoints.h"

#include <eqc-private/error.h>
#include <eqc-private/species.h>
#include <stdio.h>
#include <string.h>

/* What a system is built from. */
typedef struct {
    const eqc_species *const *species;
    int species_count, element_count, constraint_count;
    size_t fit_count;
    char elements[EQC_MAX_BALANCES][8];
    const double *old_constraints, *new_constraint;
    const double *counts; /* of every element, in place of the species' formulas; or NULL */
} recipe;

static eqc_status list_element(recipe *plan, const char symbol[8], eqc_error *error)
{
    for (int j = 0; j < plan->element_count; j++)
        if (memcmp(plan->elements[j], symbol, 8) == 0)
            return EQC_OK;
    if (plan->element_count + plan->constraint_count >= EQC_MAX_BALANCES)
        return EQC_FAIL(error, EQC_ERR_LIMIT, "more than the limit of %d elements and constraints",
                        EQC_MAX_BALANCES);
    memcpy(plan->elements[plan->element_count++], symbol, 8);
    return EQC_OK;
}

static eqc_status survey(recipe *plan, eqc_error *error)
{
    static const char ELECTRON[8] = "E";
    bool has_ions = false;
    for (int s = 0; s < plan->species_count; s++) {
        const eqc_species *species = plan->species[s];
        size_t terms, fits;
        const eqc_atoms *formula = eqc_species_formula(species, &terms);
        eqc_species_fits(species, &fits);
        EQC_TRY(eqc_species_check(species, error));
        if (fits == 0)
            return EQC_FAIL(
                error, EQC_ERR_BAD_DATA,
                "%s has only an assigned enthalpy: it can be in a feed, but not among the products",
                eqc_species_name(species));
        plan->fit_count += fits + 2;
        for (size_t k = 0; k < terms; k++) {
            if (strcmp(formula[k].element, ELECTRON) == 0)
                has_ions = true;
            else
                EQC_TRY(list_element(plan, formula[k].element, error));
        }
    }
    return has_ions ? list_element(plan, ELECTRON, error) : EQC_OK;
}

static eqc_fit *lay_out(eqc_system *system, const recipe *plan, arena *memory)
{
    const size_t species = (size_t)plan->species_count, balances = (size_t)system->balance_count;
    system->members = ARENA_TAKE(memory, species, member);
    system->by_name = ARENA_TAKE(memory, species, const member *);
    system->elements = arena_take(memory, balances, sizeof *system->elements);
    system->formula = ARENA_TAKE(memory, balances * species, double);
    system->scales = ARENA_TAKE(memory, balances, double);
    system->constraints = ARENA_TAKE(memory, (size_t)plan->constraint_count * species, double);
    system->breakpoints = ARENA_TAKE(memory, plan->fit_count, breakpoint);
    return ARENA_TAKE(memory, plan->fit_count, eqc_fit);
}

eqc_fit *eqc_describe_member(member *entry, eqc_fit *fits)
{
    size_t count;
    const eqc_fit *own = eqc_species_fits(entry->species, &count);
    const unsigned traits = eqc_species_traits(entry->species);
    entry->fits = fits;
    entry->fit_count = count;
    entry->molar_mass = eqc_species_molar_mass(entry->species);
    entry->condensed = traits & EQC_TRAIT_CONDENSED;
    entry->t_min = own[0].t_min;
    entry->t_max = own[count - 1].t_max;
    entry->t_first = traits & EQC_TRAIT_WARM_PHASE ? entry->t_min : 0;
    entry->t_last = entry->condensed ? entry->t_max : INFINITY;

    fits[0] = eqc_species_fit_at(entry->species, 0);
    memcpy(fits + 1, own, count * sizeof *own);
    fits[count + 1] = eqc_species_fit_at(entry->species, INFINITY);
    const double entropy_shift =
        log(eqc_species_standard_pressure(entry->species) / REFERENCE_PRESSURE);
    for (size_t i = 0; i < count + 2 && !entry->condensed; i++)
        fits[i].a[8] += entropy_shift;
    return fits + count + 2;
}

static void fill_formula(eqc_system *system, const recipe *plan)
{
    const size_t species = (size_t)system->species_count,
                 constraints = (size_t)plan->constraint_count;
    memcpy(system->elements, plan->elements, (size_t)plan->element_count * sizeof *plan->elements);
    system->has_ions = strcmp(system->elements[system->element_count - 1], "E") == 0;
    for (size_t s = 0; s < species; s++) {
        size_t terms;
        const eqc_atoms *formula = eqc_species_formula(system->members[s].species, &terms);
        for (size_t k = 0; k < terms; k++)
            system->formula[(size_t)eqc_system_element_index(system, formula[k].element) * species +
                            s] = formula[k].count;
    }
    if (plan->counts)
        memcpy(system->formula, plan->counts,
               (size_t)plan->element_count * species * sizeof(double));
    if (plan->new_constraint && constraints) {
        const size_t row_size = species * sizeof(double);
        memcpy(system->constraints, plan->old_constraints, (constraints - 1) * row_size);
        memcpy(system->constraints + (constraints - 1) * species, plan->new_constraint, row_size);
        memcpy(system->formula + (size_t)system->element_count * species, system->constraints,
               constraints * row_size);
    }
    for (int j = 0; j < system->balance_count; j++)
        system->scales[j] =
            eqc_scale_to_integers(system->formula + (size_t)j * species, system->species_count);
    system->is_whole = true;
    for (size_t k = 0; k < (size_t)system->balance_count * species; k++)
        system->is_whole &= is_whole(system->formula[k]);
}

static int compare_members(const void *a, const void *b)
{
    return strcmp(eqc_species_name((*(const member *const *)a)->species),
                  eqc_species_name((*(const member *const *)b)->species));
}

static eqc_status fill(eqc_system *system, const recipe *plan, eqc_error *error)
{
    arena memory = {0};
    lay_out(system, plan, &memory);
    system->memory = arena_allocate(&memory, true);
    if (!system->memory)
        return EQC_FAIL_NO_MEMORY(error);
    eqc_fit *fits = lay_out(system, plan, &memory);

    system->species_count = plan->species_count;
    system->t_max = INFINITY;
    for (int s = 0; s < plan->species_count; s++) {
        member *entry = &system->members[s];
        entry->species = eqc_species_copy(plan->species[s]);
        if (!entry->species)
            return EQC_FAIL_NO_MEMORY(error);
        fits = eqc_describe_member(entry, fits);
        system->has_condensed |= entry->condensed;
        system->t_min = larger(system->t_min, entry->t_min);
        system->t_max = smaller(system->t_max, entry->t_max);
        system->by_name[s] = entry;
    }
    qsort(system->by_name, (size_t)plan->species_count, sizeof(member *), compare_members);
    for (int s = 1; s < plan->species_count; s++)
        if (compare_members(&system->by_name[s - 1], &system->by_name[s]) == 0)
            return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "%s is listed twice",
                            eqc_species_name(system->by_name[s]->species));

    fill_formula(system, plan);
    system->breakpoint_count = eqc_list_breakpoints(system, false, system->breakpoints);
    return EQC_OK;
}

static eqc_status build(recipe *plan, eqc_system **result, eqc_error *error)
{
    EQC_TRY(survey(plan, error));
    eqc_system *system = calloc(1, sizeof *system);
    if (!system)
        return EQC_FAIL_NO_MEMORY(error);
    system->element_count = plan->element_count;
    system->balance_count = plan->element_count + plan->constraint_count;
    const fp_guard guard = fp_guard_enter();
    const eqc_status status = fill(system, plan, error);
    fp_guard_leave(&guard);
    if (status == EQC_OK)
        *result = system;
    else
        eqc_system_destroy(system);
    return status;
}

eqc_status eqc_system_build(const eqc_species *const *species, int count, eqc_system **system,
                            eqc_error *error)
{
    return build(&(recipe){.species = species, .species_count = count}, system, error);
}

eqc_status eqc_system_build_constrained(const eqc_system *base, const double *coefficients,
                                        eqc_system **system, eqc_error *error)
{
    const eqc_species **species = malloc((size_t)base->species_count * sizeof(eqc_species *));
    if (!species)
        return EQC_FAIL_NO_MEMORY(error);
    for (int s = 0; s < base->species_count; s++)
        species[s] = base->members[s].species;
    recipe plan = {
        .species = species,
        .species_count = base->species_count,
        .constraint_count = base->balance_count - base->element_count + 1,
        .old_constraints = base->constraints,
        .new_constraint = coefficients,
    };
    const eqc_status status = build(&plan, system, error);
    free(species);
    return status;
}

eqc_status eqc_system_build_balanced(const eqc_species *const *species, int count,
                                     const balance_list *balances, eqc_system **system,
                                     eqc_error *error)
{
    const int elements = balances->positive_count + (balances->count > balances->positive_count);
    recipe plan = {
        .species = species,
        .species_count = count,
        .element_count = elements,
        .constraint_count = balances->count - elements,
        .elements = {BALANCE_PLACEHOLDER},
        .old_constraints = balances->counts + (ptrdiff_t)elements * count,
        .new_constraint = balances->counts + (ptrdiff_t)(balances->count - 1) * count,
        .counts = balances->counts,
    };
    for (int j = 1; j < elements; j++)
        snprintf(plan.elements[j], sizeof plan.elements[j],
                 j < balances->positive_count ? "X%d" : "E", (unsigned char)j);
    return build(&plan, system, error);
}

void eqc_system_destroy(eqc_system *system)
{
    for (int s = 0; s < system->species_count; s++)
        free(system->members[s].species);
    free(system->memory);
    free(system);
}
