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

/* Sets `error` if a reactant of the feed is to blame. */
static gboolean blame_reactant(const batch_request *self, const eqc_feed *feed, gsize row,
                               eqc_status status, GError **error)
{
    const double *amounts = values_in_row(feed->amounts, row);
    for (gsize i = 0; feed->species && i < feed->count; i++) {
        const eqc_species *species = feed->species[i];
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

/* The same for a tube's other gas. A driver with foreign elements only stays unreacted. */
static gboolean blame_other_gas(const batch_request *self, eqc_gas gas, gsize row,
                                eqc_status status, GError **error)
{
    const other_gas *own = other_gas_of(self, gas);
    const eqc_column amounts = self->inputs[amounts_of_gas(gas)].column;
    if (!own->reactants || (gas == EQC_DRIVER_GAS && status == EQC_ERR_INFEASIBLE_FEED))
        return FALSE;
    gboolean blamed = blame_reactant(self, &own->feed.core, row, status, error);
    for (gsize i = 0;
         status == EQC_ERR_BAD_FEED && !blamed && amounts.data && i < own->reactants->count; i++)
        blamed = !eqc_check_amount(own->reactants->names[i], values_in_row(amounts, row)[i], error);
    if (blamed)
        g_prefix_error(error, "%s: ", eqc_describe_input(amounts_of_gas(gas))->phrase);
    return blamed;
}

static gboolean blame_feeds(const batch_request *self, gsize row, eqc_status status, GError **error)
{
    return (status == EQC_ERR_BAD_FEED
                ? eqc_blame_amount(self, row, error)
                : blame_reactant(self, &self->feed.core, row, status, error)) ||
           blame_other_gas(self, EQC_DRIVER_GAS, row, status, error) ||
           blame_other_gas(self, EQC_ACCELERATION_GAS, row, status, error);
}

#define FILL_INPUTS (INPUT_BIT(PRESSURE) | INPUT_BIT(DENSITY))
#define SPEED_INPUTS (INPUT_BIT(VELOCITY) | INPUT_BIT(SECONDARY_SPEED))
#define CHAMBER_INPUTS (INPUT_BIT(CONTRACTION_RATIO) | INPUT_BIT(CHAMBER_MASS_FLUX))

/* The inputs that can cause a status. */
static eqc_input_set suspects(eqc_status status)
{
    switch (status) {
    case EQC_ERR_NOT_FINITE:
        return ~(AMOUNT_INPUTS | OTHER_AMOUNT_INPUTS | GUESS_INPUTS | INPUT_BIT(CONSTRAINT_TOTALS) |
                 INPUT_BIT(REACTANT_TEMPERATURES));
    case EQC_ERR_BAD_TEMPERATURE:
        return INPUT_BIT(TEMPERATURE) | INPUT_BIT(CHAMBER_TEMPERATURE) |
               INPUT_BIT(DRIVER_TEMPERATURE) | INPUT_BIT(ACCELERATION_TEMPERATURE) |
               INPUT_BIT(WALL_TEMPERATURE);
    case EQC_ERR_BAD_NOSE_RADIUS: return INPUT_BIT(NOSE_RADIUS);
    case EQC_ERR_BAD_PRESSURE:
        return INPUT_BIT(PRESSURE) | INPUT_BIT(SUPPLY_PRESSURE) | INPUT_BIT(DRIVER_PRESSURE) |
               INPUT_BIT(ACCELERATION_PRESSURE);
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
    case EQC_ERR_BELOW_DETONATION_SPEED: return SPEED_INPUTS | INPUT_BIT(WAVE_ANGLE);
    case EQC_ERR_WEAK_DRIVER: return FILL_INPUTS | INPUT_BIT(VELOCITY) | INPUT_BIT(DRIVER_PRESSURE);
    case EQC_ERR_VACUUM:
        return FILL_INPUTS | SPEED_INPUTS | INPUT_BIT(DRIVER_TEMPERATURE) |
               INPUT_BIT(DRIVER_PRESSURE) | INPUT_BIT(ACCELERATION_PRESSURE);
    case EQC_ERR_NO_EXPANSION: return INPUT_BIT(ACCELERATION_PRESSURE) | INPUT_BIT(SECONDARY_SPEED);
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
    gboolean shared = self->feed.core.amounts.stride == 0 &&
                      self->inputs[EQC_IN_DRIVER_AMOUNTS].column.stride == 0 &&
                      self->inputs[EQC_IN_ACCELERATION_AMOUNTS].column.stride == 0;
    if (!blame_feeds(self, row, status, error)) {
        const gboolean inputs_shared = blame_inputs(self, row, status, error);
        shared = suspects(status) ? inputs_shared : shared;
    }
    return shared && eqc_status_is_bad_input(status);
}
