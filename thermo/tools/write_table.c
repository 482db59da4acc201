/* Turns a thermo.inp on standard input into data/nasa-glenn.txt on standard output. */
#include "read_species.h"

#include <stdio.h>
#include <stdlib.h>

static const char HEADER[] =
    "# The NASA Glenn thermodynamic database. See NOTICE. `./dev update-table` writes this file.\n"
    "#\n"
    "# name  traits  g/mol  enthalpy of formation in J/mol  element:count ...\n"
    "#   then one indented line a range:  lowest T  highest T  a1 ... a7  b1  b2\n"
    "#   or, for an assigned enthalpy, one with its temperature\n"
    "# Traits: g gas, c condensed, r reactant only, i ion, w has a colder phase.\n";

static void write_species(const eqc_species *species, const record_list *all)
{
    bool warm = false;
    for (size_t i = 0; i < all->count; i++)
        warm = warm || eqc_is_colder_phase(all->items[i], species);
    printf("%s %s%s%s%s %.12g %.12g", species->name,
           species->traits & EQC_TRAIT_CONDENSED ? "c" : "g",
           species->traits & EQC_TRAIT_REACTANT_ONLY ? "r" : "",
           species->traits & EQC_TRAIT_ION ? "i" : "", warm ? "w" : "", 1e3 * species->molar_mass,
           species->enthalpy);
    for (unsigned k = 0; k < species->formula_count; k++)
        printf(" %s:%.12g", species->formula[k].element, species->formula[k].count);
    printf("\n");

    size_t count;
    const eqc_fit *fits = eqc_species_fits(species, &count);
    if (count == 0)
        printf("  %.12g\n", species->enthalpy_temperature);
    for (size_t i = 0; i < count; i++) {
        printf("  %.12g %.12g", fits[i].t_min, fits[i].t_max);
        for (int k = 0; k < 9; k++)
            printf(" %.12g", fits[i].a[k]);
        printf("\n");
    }
}

int main(void)
{
    static char text[16 << 20];
    const size_t length = fread(text, 1, sizeof text, stdin);
    addition news = {0};
    eqc_error error = {0, "the input is too long"};
    const bool read = length < sizeof text &&
                      eqc_read_species((span){text, length}, NULL, &news, &error) == EQC_OK;
    if (read) {
        fputs(HEADER, stdout);
        for (size_t i = 0; i < news.records.count; i++)
            write_species(news.records.items[i], &news.records);
    } else {
        fprintf(stderr, "line %u: %s\n", error.line, error.message);
    }
    eqc_addition_clear(&news);
    return read && fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
