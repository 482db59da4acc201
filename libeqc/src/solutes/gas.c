/* The ideal gas whose equilibrium at a fixed volume is the solution's.
 *
 * Its elements are the conserved sums. A mole of any species weighs 1 kg and a litre is taken for a
 * cubic metre, so the density is the total concentration. With a standard pressure of RT, a species
 * has ln c = (the potentials of its parts) - (its energy). */
#include "model/balances.h"
#include "solutes.h"
#include "solve/vector/tables.h"

#include <eqc-private/error.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static int list_members(eqc_solutes *solutes)
{
    int count = 0;
    for (int s = 0; s < solutes->species_count; s++) {
        bool conserved = false;
        for (int j = 0; j < solutes->sum_count; j++)
            conserved |= solutes->sums[j * solutes->species_count + s] != 0;
        solutes->members[s] = conserved ? count++ : -1;
    }
    solutes->has_solvent = count == 0 || solutes->positive_count < solutes->sum_count;
    return count + solutes->has_solvent;
}

typedef struct {
    char name[16];
    eqc_fit fit;
} invention;

/* What a gas of `size` species is made from. */
typedef struct {
    int size;
    invention *inventions;
    eqc_species_definition *definitions;
    const eqc_species **species;
    double *counts;
    eqc_catalog *catalog;
} parts;

static void define(const parts *gas, int place, double energy)
{
    static const eqc_atoms PLACEHOLDER = {BALANCE_PLACEHOLDER, 1};
    invention *own = &gas->inventions[place];
    snprintf(own->name, sizeof own->name, "#%d", place);
    own->fit = (eqc_fit){EQC_MIN_TEMPERATURE, EQC_MAX_TEMPERATURE, {[8] = -energy}};
    gas->definitions[place] = (eqc_species_definition){
        .size = sizeof(eqc_species_definition),
        .name = own->name,
        .formula = &PLACEHOLDER,
        .formula_count = 1,
        .fits = &own->fit,
        .fit_count = 1,
        .molar_mass = 1,
        .standard_pressure = EQC_GAS_CONSTANT * GAS_TEMPERATURE,
    };
}

static eqc_status assemble(eqc_solutes *solutes, const parts *gas, eqc_error *error)
{
    /* The solvent is the last species, and its balance is the first. */
    const int solvent = solutes->has_solvent;
    if (solvent) {
        define(gas, gas->size - 1, 0);
        gas->counts[gas->size - 1] = 1;
    }
    for (int s = 0; s < solutes->species_count; s++) {
        const int place = solutes->members[s];
        if (!(fabs(solutes->energies[s]) <= LARGEST_ENERGY))
            return EQC_FAIL(error, EQC_ERR_LIMIT,
                            "the free energy of %s must be finite, and within the limit of 1e6 RT",
                            solutes->names[s]);
        if (place < 0)
            continue;
        define(gas, place, solutes->energies[s]);
        for (int j = 0; j < solutes->sum_count; j++) {
            const double count = solutes->sums[j * solutes->species_count + s];
            if (fabs(count) > LARGEST_COUNT)
                return EQC_FAIL(error, EQC_ERR_LIMIT,
                                "a conserved sum counts %s more than the limit of 1e6 times",
                                solutes->names[s]);
            gas->counts[(solvent + j) * gas->size + place] = count;
        }
    }
    EQC_TRY(eqc_catalog_add(gas->catalog, gas->definitions, (size_t)gas->size, error));
    for (int place = 0; place < gas->size; place++)
        EQC_TRY(eqc_catalog_find(gas->catalog, gas->inventions[place].name, &gas->species[place],
                                 error));
    const balance_list balances = {gas->counts, solvent + solutes->sum_count,
                                   solvent + solutes->positive_count};
    EQC_TRY(eqc_system_build_balanced(gas->species, gas->size, &balances, &solutes->gas, error));
    /* The vector path takes one sum of either sign, as the charge. */
    if (solutes->sum_count - solutes->positive_count > 1 ||
        eqc_vector_tables_create(solutes->gas, &solutes->gas->tables))
        return EQC_OK;
    return EQC_FAIL_NO_MEMORY(error);
}

eqc_status eqc_solutes_make_gas(eqc_solutes *solutes, eqc_error *error)
{
    const size_t size = (size_t)list_members(solutes),
                 balances = (size_t)solutes->sum_count + solutes->has_solvent;
    if (balances > EQC_MAX_BALANCES)
        return FAIL_TOO_MANY_SUMS(error);
    parts gas = {(int)size, calloc(size, sizeof(invention)),
                 calloc(size, sizeof(eqc_species_definition)), calloc(size, sizeof(eqc_species *)),
                 .counts = calloc(size, balances * sizeof(double))};
    const bool has_memory = gas.inventions && gas.definitions && gas.species && gas.counts &&
                            eqc_catalog_create(&gas.catalog) == EQC_OK;
    const eqc_status status =
        has_memory ? assemble(solutes, &gas, error) : EQC_FAIL_NO_MEMORY(error);
    eqc_catalog_free(gas.catalog);
    free(gas.inventions);
    free(gas.definitions);
    free(gas.species);
    free(gas.counts);
    return status;
}
