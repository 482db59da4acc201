/* How species are stored, and how they are made from definitions. */
#ifndef EQC_RECORD_H
#define EQC_RECORD_H

#include <eqc/catalog.h>
#include <stdbool.h>
#include <stdint.h>

enum {
    NAME_SIZE = 64,
    FORMULA_TERMS = 8,
    MAX_FITS = 1000,
    MAX_ADDED_SPECIES = 100000,
};

struct eqc_species {
    char name[NAME_SIZE];
    eqc_atoms formula[FORMULA_TERMS];
    double molar_mass;           /* kg/mol */
    double enthalpy;             /* J/mol: the assigned value, or that of formation */
    double enthalpy_temperature; /* K, of an assigned value; 0 if unknown */
    double standard_pressure;    /* Pa */
    unsigned traits;
    unsigned formula_count;
    unsigned fit_count;
    /* Bytes from this record to its fits. Pointers would have to be relocated at every start-up. */
    unsigned fits_offset;
};

/* The generated table. */
extern const eqc_species *const eqc_builtin_species;
extern const size_t eqc_builtin_count;
extern const uint16_t eqc_builtin_by_name[]; /* indices in the order of eqc_compare_folded() */

/* A growing list that owns its species. */
typedef struct {
    eqc_species **items;
    size_t count, capacity;
} record_list;

eqc_status eqc_records_reserve(record_list *list, size_t count, eqc_error *error);

/* Checks a definition and appends its record. */
eqc_status eqc_records_append(record_list *list, const eqc_species_definition *definition,
                              eqc_error *error);

void eqc_records_clear(record_list *list);

typedef struct {
    double low, high; /* K */
} temperature_range;

/* The species must have fits. */
temperature_range eqc_fitted_range(const eqc_species *species);

/* `temperature` is in K. */
eqc_thermo eqc_thermo_at(const eqc_species *species, double temperature);

bool eqc_is_electron(const eqc_species *species);

bool eqc_same_formula(const eqc_species *a, const eqc_species *b);

/* Whether `other` is a phase of the same substance that gives way to `phase` on heating. */
bool eqc_is_colder_phase(const eqc_species *other, const eqc_species *phase);

/* Whether the formula has the element, whose symbol may be in any case. */
bool eqc_has_element(const eqc_species *species, const char *symbol);

#endif
