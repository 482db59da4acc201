/* Making a network from matrices, and what it can be asked. */
#include "solutes.h"

#include "base/fp_guard.h"

#include <eqc-private/error.h>
#include <stdlib.h>
#include <string.h>

/* Either reactions, or sums with energies. */
typedef struct {
    const char *const *species;
    size_t species_count;
    const reaction_list *reactions;
    const double *counts, *energies;
    size_t sum_count;
} description;

static eqc_status take_names(eqc_solutes *self, const description *given, eqc_error *error)
{
    self->names = calloc(given->species_count + 1, sizeof(char *));
    self->energies = calloc(given->species_count, sizeof(double));
    self->members = calloc(given->species_count, sizeof(int));
    if (!self->names || !self->energies || !self->members)
        return EQC_FAIL_NO_MEMORY(error);
    for (size_t s = 0; s < given->species_count; s++) {
        const char *name = given->species[s];
        if (!name || !*name)
            return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "a species has no name");
        for (size_t before = 0; before < s; before++)
            if (strcmp(name, given->species[before]) == 0)
                return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "%s is listed twice", name);
        const size_t size = strlen(name) + 1;
        self->names[s] = malloc(size);
        if (!self->names[s])
            return EQC_FAIL_NO_MEMORY(error);
        memcpy(self->names[s], name, size);
        self->species_count++;
    }
    return EQC_OK;
}

static eqc_status take_sums(eqc_solutes *self, const description *given, tableau *sums,
                            eqc_error *error)
{
    double *scratch = self->energies;
    for (size_t j = 0; j < given->sum_count; j++) {
        if (!eqc_draft_whole_row(sums, given->counts + j * given->species_count, scratch))
            return EQC_FAIL(error, EQC_ERR_BAD_DATA,
                            "sum %u must have counts that are whole numbers or simple fractions, "
                            "within the limit of 1e6 over their common denominator",
                            (unsigned)j + 1);
        if (eqc_tableau_admit(sums) && sums->row_count > EQC_MAX_BALANCES)
            return FAIL_TOO_MANY_SUMS(error);
    }
    memcpy(self->energies, given->energies, given->species_count * sizeof(double));
    return EQC_OK;
}

static eqc_status fill(eqc_solutes *self, const description *given, tableau *sums, eqc_error *error)
{
    EQC_TRY(take_names(self, given, error));
    if (!eqc_tableau_create(sums, EQC_MAX_BALANCES + 1, self->species_count, self->species_count))
        return EQC_FAIL_NO_MEMORY(error);
    EQC_TRY(given->reactions ? eqc_reactions_reduce(given->reactions, self, sums, error)
                             : take_sums(self, given, sums, error));
    EQC_TRY(eqc_choose_positive_sums(sums, self, error));
    return eqc_solutes_make_gas(self, error);
}

static eqc_status create(const description *given, bool has_arrays, eqc_solutes **result,
                         eqc_error *error)
{
    if (result)
        *result = NULL;
    if (given->species_count == 0)
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "the network has no species");
    if (!result || !given->species || !has_arrays)
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "an argument of the network is NULL");
    if (given->species_count > MOST_SPECIES)
        return FAIL_TOO_MANY_SPECIES(error);
    if (given->reactions && given->reactions->count > EQC_MAX_REACTIONS)
        return FAIL_TOO_MANY_REACTIONS(error);
    eqc_solutes *self = calloc(1, sizeof *self);
    if (!self)
        return EQC_FAIL_NO_MEMORY(error);
    tableau sums = {0};
    const fp_guard guard = fp_guard_enter();
    const eqc_status status = fill(self, given, &sums, error);
    fp_guard_leave(&guard);
    eqc_tableau_free(&sums);
    if (status == EQC_OK)
        *result = self;
    else
        eqc_solutes_free(self);
    return status;
}

eqc_status eqc_solutes_react(const char *const *species, size_t species_count,
                             const reaction_list *reactions, eqc_solutes **result, eqc_error *error)
{
    return create(&(description){species, species_count, .reactions = reactions},
                  reactions->count == 0 || (reactions->coefficients && reactions->log_k), result,
                  error);
}

eqc_status eqc_solutes_from_reactions(const char *const *species, size_t species_count,
                                      const double *coefficients, const double *log_k,
                                      size_t reaction_count, eqc_solutes **solutes,
                                      eqc_error *error)
{
    return eqc_solutes_react(species, species_count,
                             &(reaction_list){coefficients, log_k, reaction_count, NULL}, solutes,
                             error);
}

eqc_status eqc_solutes_from_sums(const char *const *species, size_t species_count,
                                 const double *counts, size_t sum_count, const double *energies,
                                 eqc_solutes **solutes, eqc_error *error)
{
    return create(&(description){species, species_count, NULL, counts, energies, sum_count},
                  energies && (counts || sum_count == 0), solutes, error);
}

size_t eqc_solutes_count(const eqc_solutes *solutes)
{
    return (size_t)solutes->species_count;
}

const char *const *eqc_solutes_names(const eqc_solutes *solutes)
{
    return (const char *const *)solutes->names;
}

const double *eqc_solutes_sums(const eqc_solutes *solutes, size_t *count)
{
    *count = (size_t)solutes->sum_count;
    return solutes->sums;
}

const double *eqc_solutes_energies(const eqc_solutes *solutes)
{
    return solutes->energies;
}

void eqc_solutes_free(eqc_solutes *solutes)
{
    if (!solutes)
        return;
    for (int s = 0; s < solutes->species_count; s++)
        free(solutes->names[s]);
    free(solutes->names);
    free(solutes->sums);
    free(solutes->energies);
    free(solutes->members);
    eqc_system_free(solutes->gas);
    free(solutes);
}
