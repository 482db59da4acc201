#include "record.h"

#include "text.h"

#include <eqc-private/error.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static eqc_status set_name(eqc_species *record, const char *name, eqc_error *error)
{
    if (!name || !*name)
        return EQC_FAIL(error, EQC_ERR_BAD_DATA, "a species has no name");
    if (strlen(name) >= NAME_SIZE)
        return EQC_FAIL(error, EQC_ERR_LIMIT, "a species name is longer than the limit of %d bytes",
                        NAME_SIZE - 1);
    memcpy(record->name, name, strlen(name));
    return EQC_OK;
}

static eqc_status add_atoms(eqc_species *record, eqc_atoms atoms, eqc_error *error)
{
    size_t length = 0;
    for (; length < sizeof atoms.element - 1 && atoms.element[length]; length++)
        atoms.element[length] = eqc_lower(atoms.element[length]);
    atoms.element[0] = eqc_upper(atoms.element[0]);
    memset(atoms.element + length, 0, sizeof atoms.element - length);
    if (!eqc_is_letter(atoms.element[0]))
        return EQC_FAIL(error, EQC_ERR_BAD_DATA, "%s: an element's symbol must start with a letter",
                        record->name);

    const bool electron = strcmp(atoms.element, "E") == 0;
    if (!(fabs(atoms.count) <= 1e9 && fabs(atoms.count) >= 1e-9) || (atoms.count < 0 && !electron))
        return EQC_FAIL(error, EQC_ERR_BAD_DATA, "%s: the count of %s must be from 1e-9 to 1e9",
                        record->name, atoms.element);
    if (electron)
        record->traits |= EQC_TRAIT_ION;

    for (unsigned k = 0; k < record->formula_count; k++) {
        if (strcmp(record->formula[k].element, atoms.element) == 0) {
            record->formula[k].count += atoms.count;
            return EQC_OK;
        }
    }
    if (record->formula_count == FORMULA_TERMS)
        return EQC_FAIL(error, EQC_ERR_LIMIT, "%s has more than the limit of %d elements",
                        record->name, FORMULA_TERMS);
    record->formula[record->formula_count++] = atoms;
    return EQC_OK;
}

static eqc_status set_molar_mass(eqc_species *record, double given, eqc_error *error)
{
    record->molar_mass = given;
    for (unsigned k = 0; given == 0 && k < record->formula_count; k++) {
        const double weight = eqc_element_molar_mass(record->formula[k].element);
        if (weight == 0)
            return EQC_FAIL(error, EQC_ERR_BAD_DATA, "%s: unknown element '%s'", record->name,
                            record->formula[k].element);
        record->molar_mass += record->formula[k].count * weight;
    }
    if (!(record->molar_mass > 0) || isinf(record->molar_mass))
        return EQC_FAIL(error, EQC_ERR_BAD_DATA, "%s: the molar mass must be positive",
                        record->name);
    return EQC_OK;
}

static eqc_status check_fits(const char *name, const eqc_fit *fits, size_t count, eqc_error *error)
{
    if (count > MAX_FITS)
        return EQC_FAIL(error, EQC_ERR_LIMIT, "%s has more than the limit of %d temperature ranges",
                        name, MAX_FITS);
    for (size_t i = 0; i < count; i++) {
        if (!(fits[i].t_min > 0 && fits[i].t_min <= fits[i].t_max && isfinite(fits[i].t_max)))
            return EQC_FAIL(error, EQC_ERR_BAD_DATA,
                            "%s: temperature range %u must be positive and rising", name,
                            (unsigned)i + 1);
        if (i > 0 && fits[i].t_min != fits[i - 1].t_max)
            return EQC_FAIL(error, EQC_ERR_BAD_DATA,
                            "%s: temperature range %u does not start where the one before ends",
                            name, (unsigned)i + 1);
        for (int k = 0; k < 9; k++)
            if (!isfinite(fits[i].a[k]))
                return EQC_FAIL(error, EQC_ERR_BAD_DATA, "%s: a coefficient is not finite", name);
    }
    return EQC_OK;
}

static eqc_status fill_record(eqc_species *record, const eqc_species_definition *definition,
                              eqc_error *error)
{
    EQC_TRY(set_name(record, definition->name, error));
    record->traits = definition->traits &
                     (EQC_TRAIT_CONDENSED | EQC_TRAIT_REACTANT_ONLY | EQC_TRAIT_IN_MECHANISM);
    if (definition->fit_count == 0)
        record->traits |= EQC_TRAIT_REACTANT_ONLY;

    for (size_t k = 0; k < definition->formula_count; k++)
        if (definition->formula[k].count != 0)
            EQC_TRY(add_atoms(record, definition->formula[k], error));
    if (record->formula_count == 0)
        return EQC_FAIL(error, EQC_ERR_BAD_DATA, "%s has no elements", record->name);
    /* NASA's made-up inert elements. */
    if (eqc_has_element(record, "IC") || eqc_has_element(record, "IH") ||
        eqc_has_element(record, "IO"))
        record->traits |= EQC_TRAIT_REACTANT_ONLY;

    EQC_TRY(set_molar_mass(record, definition->molar_mass, error));
    EQC_TRY(check_fits(record->name, definition->fits, definition->fit_count, error));
    record->enthalpy = definition->enthalpy;
    if (definition->fit_count == 0 && definition->enthalpy_temperature > 0)
        record->enthalpy_temperature = definition->enthalpy_temperature;
    record->standard_pressure =
        definition->standard_pressure == 0 ? 1e5 : definition->standard_pressure;
    if (!isfinite(record->enthalpy))
        return EQC_FAIL(error, EQC_ERR_BAD_DATA, "%s: the enthalpy is not finite", record->name);
    if (!(record->standard_pressure > 0) || isinf(record->standard_pressure))
        return EQC_FAIL(error, EQC_ERR_BAD_DATA, "%s: the standard pressure must be positive",
                        record->name);
    record->fit_count = (unsigned)definition->fit_count;
    record->fits_offset = sizeof *record;
    return EQC_OK;
}

eqc_status eqc_records_reserve(record_list *list, size_t count, eqc_error *error)
{
    if (count > MAX_ADDED_SPECIES)
        return EQC_FAIL(error, EQC_ERR_LIMIT, "more than the limit of %d species",
                        MAX_ADDED_SPECIES);
    if (count <= list->capacity)
        return EQC_OK;
    eqc_species **items = realloc(list->items, 2 * count * sizeof(eqc_species *));
    if (!items)
        return EQC_FAIL_NO_MEMORY(error);
    list->items = items;
    list->capacity = 2 * count;
    return EQC_OK;
}

eqc_status eqc_records_append(record_list *list, const eqc_species_definition *definition,
                              eqc_error *error)
{
    if ((definition->formula_count && !definition->formula) ||
        (definition->fit_count && !definition->fits))
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT,
                        "a species definition counts a formula or fits that are NULL");
    eqc_species record = {0};
    EQC_TRY(fill_record(&record, definition, error));
    EQC_TRY(eqc_records_reserve(list, list->count + 1, error));

    const size_t fits_size = record.fit_count * sizeof(eqc_fit);
    eqc_species *stored = malloc(sizeof record + fits_size);
    if (!stored)
        return EQC_FAIL_NO_MEMORY(error);
    *stored = record;
    if (fits_size)
        memcpy(stored + 1, definition->fits, fits_size);
    list->items[list->count++] = stored;
    return EQC_OK;
}

void eqc_records_clear(record_list *list)
{
    for (size_t i = 0; i < list->count; i++)
        free(list->items[i]);
    free(list->items);
    *list = (record_list){0};
}

bool eqc_has_element(const eqc_species *species, const char *symbol)
{
    for (unsigned k = 0; k < species->formula_count; k++)
        if (eqc_compare_folded(species->formula[k].element, symbol) == 0)
            return true;
    return false;
}

temperature_range eqc_fitted_range(const eqc_species *species)
{
    size_t count;
    const eqc_fit *fits = eqc_species_fits(species, &count);
    return (temperature_range){fits[0].t_min, fits[count - 1].t_max};
}

eqc_thermo eqc_thermo_at(const eqc_species *species, double temperature)
{
    const eqc_fit fit = eqc_species_fit_at(species, temperature);
    return eqc_fit_evaluate(&fit, temperature, log(temperature));
}

bool eqc_is_electron(const eqc_species *species)
{
    return species->formula_count == 1 && species->formula[0].count == 1 &&
           strcmp(species->formula[0].element, "E") == 0 &&
           !(species->traits & EQC_TRAIT_CONDENSED);
}

bool eqc_same_formula(const eqc_species *a, const eqc_species *b)
{
    if (a->formula_count != b->formula_count)
        return false;
    unsigned shared = 0;
    for (unsigned i = 0; i < a->formula_count; i++)
        for (unsigned k = 0; k < b->formula_count; k++)
            shared += a->formula[i].count == b->formula[k].count &&
                      strcmp(a->formula[i].element, b->formula[k].element) == 0;
    return shared == a->formula_count;
}

bool eqc_is_colder_phase(const eqc_species *other, const eqc_species *phase)
{
    if (!(other->traits & phase->traits & EQC_TRAIT_CONDENSED) || !other->fit_count ||
        !phase->fit_count || !eqc_same_formula(other, phase))
        return false;
    const double other_end = eqc_fitted_range(other).high;
    const temperature_range range = eqc_fitted_range(phase);
    /* Isomers' ranges overlap widely; those of one substance's phases by 10 % at most (SrCL2). */
    return other_end <= 1.15 * range.low && other_end < range.high;
}
