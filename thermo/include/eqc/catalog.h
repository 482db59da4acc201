/* A set of species to choose from: NASA Glenn's, and any that the user adds.
 *
 * Where a catalog is const, NULL stands for the built-in species alone. Species stay valid until
 * their catalog is freed, even once they have been replaced. Threads may share a catalog while
 * none of them adds to it. A NULL where a function needs a pointer is EQC_ERR_BAD_ARGUMENT. */
#ifndef EQC_CATALOG_H
#define EQC_CATALOG_H

#include <eqc/species.h>

EQC_BEGIN_DECLS

typedef struct eqc_catalog eqc_catalog;

/* Later releases may add members at the end. Those that a caller does not know count as zero. */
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
    unsigned traits; /* EQC_TRAIT_ION and EQC_TRAIT_WARM_PHASE are derived, whatever it says */
    double enthalpy_temperature; /* K, at which `enthalpy` holds; 0 if unknown. Since: 1.1 */
} eqc_species_definition;

/* Makes a catalog of the built-in species, for eqc_catalog_free(). It can run out of memory. */
EQC_API eqc_status eqc_catalog_create(eqc_catalog **catalog);

/* Copies `count` species in, each in place of any of the same name; of two definitions with one
 * name, the first counts. On EQC_ERR_BAD_DATA, EQC_ERR_LIMIT or any other failure, none is added.
 */
EQC_API eqc_status eqc_catalog_add(eqc_catalog *catalog, const eqc_species_definition *definitions,
                                   size_t count, eqc_error *error);

/* Likewise, from `length` bytes of a NASA Glenn thermo.inp or of CHEMKIN thermo data, which need no
 * terminator. One bad record fails the call, and `error` gives its line. */
EQC_API eqc_status eqc_catalog_read(eqc_catalog *catalog, const char *text, size_t length,
                                    eqc_error *error);

/* Adds fits of viscosity and conductivity from the text of a NASA trans.inp, each in place of any
 * for the same species or pair. On failure none is added, and `error` gives the line. Since: 1.1 */
EQC_API eqc_status eqc_catalog_read_transport(eqc_catalog *catalog, const char *text, size_t length,
                                              eqc_error *error);

/* All the text that it has read that way, as one trans.inp with no terminator, for copying or
 * saving the catalog. It lasts until the next such reading. Sets `length`, which may be 0.
 * Since: 1.1 */
EQC_API const char *eqc_catalog_transport_text(const eqc_catalog *catalog, size_t *length);

/* Non-zero if the text starts as a trans.inp does. Since: 1.1 */
EQC_API int eqc_is_transport_text(const char *text, size_t length);

/* The number of species, without those that have been replaced. */
EQC_API size_t eqc_catalog_count(const eqc_catalog *catalog);

/* How many of them were added. They come last, in the order of their adding. */
EQC_API size_t eqc_catalog_added_count(const eqc_catalog *catalog);

/* The species at `index`, or NULL beyond the last. Adding species changes the indices. */
EQC_API const eqc_species *eqc_catalog_species(const eqc_catalog *catalog, size_t index);

/* Finds a name as written, or else in another case where that cannot change its meaning: "Cl2"
 * finds CL2, but "Co2" does not find CO2. Otherwise `species` is set to NULL, the status is
 * EQC_ERR_UNKNOWN_SPECIES, and the error suggests the nearest names; or it is EQC_ERR_BAD_DATA, for
 * a record that was skipped (<eqc/mechanism.h>). */
EQC_API eqc_status eqc_catalog_find(const eqc_catalog *catalog, const char *name,
                                    const eqc_species **species, eqc_error *error);

/* Lists the products made of `elements` alone, in the catalog's order: neutral gases, and those
 * with the `traits` EQC_TRAIT_ION or EQC_TRAIT_CONDENSED if given. The element "E" implies ions.
 * `species` has room for eqc_catalog_count(), and `count` is set to the number listed. An unknown
 * element is EQC_ERR_UNKNOWN_SPECIES.
 *
 * A substance counts once: see eqc_catalog_twin(). A mechanism's spare records are listed only in
 * place of a built-in species, and a skipped record in such a place is EQC_ERR_BAD_DATA. */
EQC_API eqc_status eqc_catalog_select(const eqc_catalog *catalog, const char *const *elements,
                                      size_t element_count, unsigned traits,
                                      const eqc_species **species, size_t *count, eqc_error *error);

/* Frees the catalog and its added species, of which a system keeps copies. Takes NULL. */
EQC_API void eqc_catalog_free(eqc_catalog *catalog);

/* The atomic weight of an element in kg/mol, or 0 if it is unknown or NULL. Case is ignored. */
EQC_API double eqc_element_molar_mass(const char *symbol);

EQC_END_DECLS

#endif
