#include "matching.h"

#include <string.h>

static double count_of(const eqc_species *species, const char *element)
{
    size_t terms;
    const eqc_atoms *formula = eqc_species_formula(species, &terms);
    for (size_t k = 0; k < terms; k++)
        if (strcmp(formula[k].element, element) == 0)
            return formula[k].count;
    return 0;
}

double eqc_charge_of(const eqc_species *species)
{
    return -count_of(species, "E");
}

/* How many atoms `part` has, if `whole` has as many of each of its elements; otherwise -1. */
static double atoms_shared(const eqc_species *part, const eqc_species *whole)
{
    size_t terms;
    const eqc_atoms *formula = eqc_species_formula(part, &terms);
    double atoms = 0;
    for (size_t k = 0; k < terms; k++) {
        if (strcmp(formula[k].element, "E") == 0)
            continue;
        if (count_of(whole, formula[k].element) != formula[k].count)
            return -1;
        atoms += formula[k].count;
    }
    return atoms;
}

static bool have_same_atoms(const eqc_species *a, const eqc_species *b)
{
    return atoms_shared(a, b) >= 0 && atoms_shared(b, a) >= 0;
}

bool eqc_is_ion_of(const eqc_species *ion, const eqc_species *neutral)
{
    return eqc_charge_of(ion) == 1 && eqc_charge_of(neutral) == 0 && have_same_atoms(ion, neutral);
}

/* Ignores case, and what follows a comma in NASA's name. */
static bool spells(const char *name, const char *nasa_name)
{
    for (; *name && *nasa_name; name++, nasa_name++)
        if ((*name | ' ') != (*nasa_name | ' '))
            return false;
    return !*name && (!*nasa_name || *nasa_name == ',');
}

/* Only a species of three atoms or more can have isomers. */
static bool stands_for(const eqc_species *own, const eqc_species *nasa)
{
    return have_same_atoms(own, nasa) && eqc_charge_of(own) == eqc_charge_of(nasa) &&
           (atoms_shared(own, nasa) < 3 || spells(eqc_species_name(own), eqc_species_name(nasa)));
}

transport_gas *eqc_gas_named(const transport_model *self, const char *name)
{
    transport_gas *const end = self->gases + self->gas_count;
    const ptrdiff_t place = eqc_system_find(self->system, name);
    for (transport_gas *gas = self->gases; place >= 0 && gas < end; gas++)
        if (gas->species == place)
            return gas;
    const eqc_species *nasa;
    if (eqc_catalog_find(NULL, name, &nasa, NULL) != EQC_OK)
        return NULL;
    for (transport_gas *gas = self->gases; gas < end; gas++)
        if (stands_for(self->system->members[gas->species].species, nasa))
            return gas;
    return NULL;
}
