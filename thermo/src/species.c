#include "record.h"

#include <eqc-private/error.h>
#include <eqc-private/fit.h>
#include <eqc-private/species.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

const char *eqc_species_name(const eqc_species *species)
{
    return species->name;
}

unsigned eqc_species_traits(const eqc_species *species)
{
    return species->traits;
}

double eqc_species_molar_mass(const eqc_species *species)
{
    return species->molar_mass;
}

double eqc_species_standard_pressure(const eqc_species *species)
{
    return species->standard_pressure;
}

const eqc_atoms *eqc_species_formula(const eqc_species *species, size_t *count)
{
    *count = species->formula_count;
    return species->formula;
}

double eqc_species_valence(const eqc_species *species)
{
    double valence = 0;
    for (unsigned k = 0; k < species->formula_count; k++)
        valence += species->formula[k].count * eqc_element_valence(species->formula[k].element);
    return valence;
}

const eqc_fit *eqc_species_fits(const eqc_species *species, size_t *count)
{
    *count = species->fit_count;
    return (const eqc_fit *)((const char *)species + species->fits_offset);
}

double eqc_species_enthalpy_temperature(const eqc_species *species)
{
    return species->enthalpy_temperature;
}

eqc_thermo eqc_fit_evaluate(const eqc_fit *fit, double temperature, double log_temperature)
{
    const fit_powers powers = fit_powers_at(temperature, log_temperature);
    return fit_evaluate(fit, &powers);
}

/* Continues `fit` from its end at `edge` with constant cp, keeping h and s continuous. */
static eqc_fit extension(const eqc_fit *fit, double edge, double t_min, double t_max)
{
    const double log_edge = log(edge);
    const eqc_thermo end = eqc_fit_evaluate(fit, edge, log_edge);
    return (eqc_fit){
        t_min,
        t_max,
        {[2] = end.cp, [7] = (end.h - end.cp) * edge, [8] = end.s - end.cp * log_edge}};
}

eqc_fit eqc_species_fit_at(const eqc_species *species, double temperature)
{
    size_t count;
    const eqc_fit *fits = eqc_species_fits(species, &count);
    if (count == 0)
        return (eqc_fit){0, INFINITY, {[7] = species->enthalpy / EQC_GAS_CONSTANT, [8] = NAN}};
    if (temperature < fits[0].t_min)
        return extension(fits, fits[0].t_min, 0, fits[0].t_min);
    for (size_t i = 0; i < count; i++)
        if (temperature <= fits[i].t_max)
            return fits[i];
    const eqc_fit *last = &fits[count - 1];
    return extension(last, last->t_max, last->t_max, INFINITY);
}

eqc_status eqc_species_check(const eqc_species *species, eqc_error *error)
{
    double from_formula = 0;
    for (unsigned k = 0; k < species->formula_count; k++) {
        const double weight = eqc_element_molar_mass(species->formula[k].element);
        if (weight == 0)
            return EQC_OK;
        from_formula += species->formula[k].count * weight;
    }
    /* Rounded formulas, such as Fe0.95O for Fe.947O, account for a few tenths of a percent. */
    if (fabs(species->molar_mass / from_formula - 1) <= 0.01)
        return EQC_OK;
    return EQC_FAIL(
        error, EQC_ERR_BAD_DATA,
        "%s is listed with a molar mass of %.0f g/mol, but its formula gives %.0f g/mol; "
        "define it with your own data",
        species->name, 1e3 * species->molar_mass, 1e3 * from_formula);
}

eqc_species *eqc_species_copy(const eqc_species *species)
{
    size_t count;
    const eqc_fit *fits = eqc_species_fits(species, &count);
    eqc_species *copy = malloc(sizeof *copy + count * sizeof *fits);
    if (copy) {
        *copy = *species;
        copy->fits_offset = sizeof *copy;
        memcpy(copy + 1, fits, count * sizeof *fits);
    }
    return copy;
}
