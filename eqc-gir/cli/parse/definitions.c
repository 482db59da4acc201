#include "definitions.h"

#include "units.h"

#include <eqc-gir.h>
#include <math.h>
#include <string.h>

/* A bare number is for a mole. */
static gboolean read_enthalpy(ReactantDefinition *definition, Span text, GError **error)
{
    g_autoptr(GError) not_molar = NULL;
    if (measurement_read(text, DIMENSION_MOLAR_ENERGY, &definition->enthalpy, &not_molar))
        return TRUE;
    if (!measurement_read(text, DIMENSION_ENERGY, &definition->enthalpy, NULL))
        return fail(error, "%s; or give it for a mass, as in kJ/kg or cal/g", not_molar->message);
    const double molar_mass = eqc_formula_molar_mass(definition->formula, error);
    definition->enthalpy *= molar_mass;
    return !isnan(molar_mass);
}

gboolean reactant_definition_read(ReactantDefinition *definition, const char *text, GError **error)
{
    g_auto(GStrv) parts = g_strsplit(text, ":", 4);
    if (g_strv_length(parts) < 3)
        return fail(error, "write NAME:FORMULA:ENTHALPY, as in ethanol:C2H5OH:-277.6kJ/mol:liquid");
    definition->name = g_strdup(g_strstrip(parts[0]));
    definition->formula = g_strdup(g_strstrip(parts[1]));
    const char *phase = parts[3] ? g_strstrip(parts[3]) : "gas";
    definition->condensed = is_one_of(phase, "liquid|solid|condensed");
    if (!definition->condensed && !is_one_of(phase, "gas"))
        return fail(error, "the phase is gas, liquid or solid, not \"%s\"", phase);
    return read_enthalpy(definition, span_of(parts[2]), error);
}

void reactant_definition_clear(ReactantDefinition *definition)
{
    g_free(definition->name);
    g_free(definition->formula);
}

gboolean cut_number(char *text, char sign, double *value, GError **error)
{
    char *found = strchr(text, sign);
    if (!found)
        return TRUE;
    *found = '\0';
    return measurement_read(span_of(found + 1), DIMENSION_NONE, value, error);
}
