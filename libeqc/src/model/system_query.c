/* Questions about a system. */
#include "system.h"

#include <stdlib.h>
#include <string.h>

size_t eqc_system_species_count(const eqc_system *system)
{
    return (size_t)system->species_count;
}

const eqc_species *eqc_system_species(const eqc_system *system, size_t index)
{
    return index < (size_t)system->species_count ? system->members[index].species : NULL;
}

static int compare_name(const void *name, const void *entry)
{
    return strcmp(name, eqc_species_name((*(const member *const *)entry)->species));
}

ptrdiff_t eqc_system_find(const eqc_system *system, const char *name)
{
    const member *const *found = name
                                     ? bsearch(name, system->by_name, (size_t)system->species_count,
                                               sizeof(member *), compare_name)
                                     : NULL;
    return found ? *found - system->members : -1;
}

size_t eqc_system_element_count(const eqc_system *system)
{
    return (size_t)system->element_count;
}

const char *eqc_system_element(const eqc_system *system, size_t index)
{
    return index < (size_t)system->element_count ? system->elements[index] : NULL;
}

int eqc_system_element_index(const eqc_system *system, const char symbol[8])
{
    for (int j = 0; j < system->element_count; j++)
        if (memcmp(system->elements[j], symbol, 8) == 0)
            return j;
    return -1;
}

size_t eqc_system_constraint_count(const eqc_system *system)
{
    return (size_t)(system->balance_count - system->element_count);
}

static void convert(const eqc_system *system, size_t count, const double *from, double *to,
                    bool to_mass)
{
    const int width = system->species_count;
    for (size_t row = 0; row < count; row++, from += width, to += width) {
        double total = 0;
        for (int s = 0; s < width; s++) {
            const double molar_mass = system->members[s].molar_mass;
            to[s] = to_mass ? from[s] * molar_mass : from[s] / molar_mass;
            total += to[s];
        }
        for (int s = 0; s < width && total != 0; s++)
            to[s] /= total;
    }
}

void eqc_system_mass_fractions(const eqc_system *system, size_t count, const double *moles,
                               double *fractions)
{
    convert(system, count, moles, fractions, true);
}

void eqc_system_mole_fractions(const eqc_system *system, size_t count, const double *masses,
                               double *fractions)
{
    convert(system, count, masses, fractions, false);
}
