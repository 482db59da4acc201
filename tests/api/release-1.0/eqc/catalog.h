/* A set of species to choose from: NASA Glenn's, and any that the user adds.
 *
 * Where a catalog is const, NULL stands for the built-in species alone. Species stay valid until
 * their catalog is freed, even once they have been replaced. */
#ifndef EQC_CATALOG_H
#define EQC_CATALOG_H

#include <eqc/species.h>

EQC_BEGIN_DECLS

typedef struct eqc_catalog eqc_catalog;

typedef struct {
    size_t size; /* sizeof(eqc_species_definition) */
    const char *name;
    const eqc_atoms *formula;
    size_t formula_count;
    const eqc_fit *fits; /* adjoining, coldest first */
    size_t fit_count;
    double enthalpy;          /* J/mol, for a reactant with no fits */
    double molar_mass;        /* kg/mol; 0 takes it from the formula */
    double standard_pressure; /* Pa; 0 means 1 bar */
    unsigned traits; /* EQC_TRAIT_CONDENSED and EQC_TRAIT_REACTANT_ONLY; the rest are derived */
} eqc_species_definition;

/* A new catalog holds the built-in species. */
EQC_API eqc_status eqc_catalog_create(eqc_catalog **catalog);

/* Adds species, each in place of any of the same name. On failure nothing is added. */
EQC_API eqc_status eqc_catalog_add(eqc_catalog *catalog, const eqc_species_definition *definitions,
                                   size_t count, eqc_error *error);

/* Likewise, from the text of a NASA Glenn thermo.inp or of CHEMKIN thermo data. */
EQC_API eqc_status eqc_catalog_read(eqc_catalog *catalog, const char *text, size_t length,
                                    eqc_error *error);

/* The built-in species that remain come first, then the added ones. */
EQC_API size_t eqc_catalog_count(const eqc_catalog *catalog);
EQC_API size_t eqc_catalog_added_count(const eqc_catalog *catalog);
EQC_API const eqc_species *eqc_catalog_species(const eqc_catalog *catalog, size_t index);

/* Finds a name as written, or else in another case where that cannot change its meaning: "Cl2"
 * finds CL2, but "Co2" does not find CO2. The error suggests the nearest names. */
EQC_API eqc_status eqc_catalog_find(const eqc_catalog *catalog, const char *name,
                                    const eqc_species **species, eqc_error *error);

/* Lists the products made of `elements` alone: neutral gases, and those with the `traits`
 * EQC_TRAIT_ION or EQC_TRAIT_CONDENSED if given. `species` has room for eqc_catalog_count(). */
EQC_API eqc_status eqc_catalog_select(const eqc_catalog *catalog, const char *const *elements,
                                      size_t element_count, unsigned traits,
                                      const eqc_species **species, size_t *count, eqc_error *error);

EQC_API void eqc_catalog_free(eqc_catalog *catalog);

/* The atomic weight of an element in kg/mol, or 0 if it is unknown. Case is ignored. */
EQC_API double eqc_element_molar_mass(const char *symbol);

EQC_END_DECLS

#endif
