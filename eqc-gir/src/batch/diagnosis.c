#include "diagnosis.h"

#include "../reactants.h"

#include <math.h>

/* An element of `species` that no species of the mixture has, or NULL. */
static const char *foreign_element(const batch_request *self, const eqc_species *species)
{
    size_t count;
    const eqc_atoms *formula = eqc_species_formula(species, &count);
    for (size_t k = 0; k < count; k++)
        if (!g_strv_contains((const char *const *)self->mixture->elements, formula[k].element))
            return formula[k].element;
    return NULL;
}

gboolean eqc_blame_amount(const batch_request *self, gsize row, GError **error)
{
    const eqc_input input = is_given(self, EQC_IN_MASSES) ? EQC_IN_MASSES : EQC_IN_MOLES;
    char **names = self->reactants ? self->reactants->names : self->mixture->species;
    for (gsize i = 0; is_given(self, input) && names[i]; i++)
        if (!eqc_check_amount(names[i], values_in_row(self->inputs[input].column, row)[i], error))
            return TRUE;
    return FALSE;
}

static gboolean blame_own_temperature(const batch_request *self, gsize row, GError **error)
{
    const double *own = own_temperatures(&self->feed.core, row);
    for (gsize i = 0; own && i < eqc_request_reactant_count(self); i++)
        if (own[i] != 0 &&
            !eqc_check_temperature(eqc_species_name(eqc_request_reactant(self, i)), own[i], error))
            return TRUE;
    return FALSE;
}

/* Sets `error` if a reactant is to blame. */
static gboolean blame_reactant(const batch_request *self, gsize row, eqc_status status,
                               GError **error)
{
    if (status == EQC_ERR_BAD_FEED)
        return eqc_blame_amount(self, row, error);
    if (status != EQC_ERR_INFEASIBLE_FEED && status != EQC_ERR_NO_HEAT_CAPACITY)
        return FALSE;
    const double *amounts = values_in_row(self->feed.core.amounts, row);
    for (gsize i = 0; i < eqc_request_reactant_count(self); i++) {
        const eqc_species *species = eqc_request_reactant(self, i);
        const char *name = eqc_species_name(species), *element = foreign_element(self, species);
        size_t fits;
        eqc_species_fits(species, &fits);
        if (status == EQC_ERR_INFEASIBLE_FEED && amounts[i] > 0 && element)
            return !eqc_fail(error, status, "%s: none has the element %s of %s",
                             eqc_status_message(status), element, name);
        if (status == EQC_ERR_NO_HEAT_CAPACITY && amounts[i] > 0 && fits == 0)
            return !eqc_fail(error, status, "%s: %s", name, eqc_status_message(status));
    }
    return FALSE;
}

#define CHAMBER_INPUTS (INPUT_BIT(CONTRACTION_RATIO) | INPUT_BIT(CHAMBER_MASS_FLUX))

/* The inputs that can cause a status. */
static eqc_input_set suspects(eqc_status status)
{
    switch (status) {
    case EQC_ERR_NOT_FINITE:
        return ~(AMOUNT_INPUTS | GUESS_INPUTS | INPUT_BIT(CONSTRAINT_TOTALS) |
                 INPUT_BIT(REACTANT_TEMPERATURES));
    case EQC_ERR_BAD_TEMPERATURE: return INPUT_BIT(TEMPERATURE) | INPUT_BIT(CHAMBER_TEMPERATURE);
    case EQC_ERR_BAD_PRESSURE: return INPUT_BIT(PRESSURE) | INPUT_BIT(SUPPLY_PRESSURE);
    case EQC_ERR_BAD_DENSITY: return INPUT_BIT(DENSITY);
    case EQC_ERR_BAD_RATIO: return INPUT_BIT(MIXTURE_RATIO);
    case EQC_ERR_BAD_ANGLE:
    case EQC_ERR_DETACHED: return INPUT_BIT(WAVE_ANGLE) | INPUT_BIT(DEFLECTION);
    case EQC_ERR_BAD_AREA_RATIO: return INPUT_BIT(AREA_RATIO) | INPUT_BIT(FREEZING_AREA_RATIO);
    case EQC_ERR_BAD_CHAMBER: return INPUT_BIT(PRESSURE) | CHAMBER_INPUTS;
    case EQC_ERR_BAD_AMBIENT_PRESSURE: return INPUT_BIT(PRESSURE) | INPUT_BIT(AMBIENT_PRESSURE);
    case EQC_ERR_BAD_EXIT_PRESSURE:
        return INPUT_BIT(PRESSURE) | INPUT_BIT(EXIT_PRESSURE) | INPUT_BIT(PRESSURE_RATIO) |
               INPUT_BIT(AREA_RATIO) | CHAMBER_INPUTS;
    case EQC_ERR_BAD_VELOCITY:
    case EQC_ERR_SUBSONIC:
    case EQC_ERR_BELOW_DETONATION_SPEED: return INPUT_BIT(VELOCITY) | INPUT_BIT(WAVE_ANGLE);
    case EQC_ERR_TOO_COLD:
    case EQC_ERR_TOO_HOT: return INPUT_BIT(ENTHALPY) | INPUT_BIT(ENERGY) | INPUT_BIT(ENTROPY);
    default: return 0;
    }
}

/* Quotes the inputs that may be to blame, and returns whether all rows share them. */
static gboolean blame_inputs(const batch_request *self, gsize row, eqc_status status,
                             GError **error)
{
    g_autoptr(GString) message = g_string_new(eqc_status_message(status));
    const char *joint = ";";
    gboolean shared = TRUE;
    for (eqc_input_set left = suspects(status) & self->given; left; left &= left - 1) {
        const eqc_input input = first_input(left);
        const double value = *values_in_row(self->inputs[input].column, row);
        if (status == EQC_ERR_NOT_FINITE && isfinite(value))
            continue;
        g_string_append_printf(message, "%s %s is %s", joint, eqc_describe_input(input)->phrase,
                               eqc_show_number(value).text);
        joint = " and";
        shared = shared && self->inputs[input].column.stride == 0;
    }
    if (status == EQC_ERR_BAD_EXIT_PRESSURE && self->given & CHAMBER_INPUTS)
        g_string_append(message, ". The nozzle starts at the chamber's end");
    if (status == EQC_ERR_BELOW_DETONATION_SPEED)
        g_string_append(message, ". For the shock before the gas reacts, use Eqc.Options.FROZEN");
    eqc_fail(error, status, "%s", message->str);
    return shared;
}

gboolean eqc_diagnose(const batch_request *self, gsize row, eqc_status status, GError **error)
{
    if (status == EQC_ERR_BAD_TEMPERATURE && blame_own_temperature(self, row, error))
        return self->feed.core.temperature_stride == 0;
    gboolean shared = self->feed.core.amounts.stride == 0;
    if (!blame_reactant(self, row, status, error)) {
        const gboolean inputs_shared = blame_inputs(self, row, status, error);
        shared = suspects(status) ? inputs_shared : shared;
    }
    return shared && eqc_status_is_bad_input(status);
}
