/* One species: its formula and its fits of cp, h and s. */
#ifndef EQC_SPECIES_H
#define EQC_SPECIES_H

#include <eqc/status.h>
#include <stddef.h>

EQC_BEGIN_DECLS

#define EQC_GAS_CONSTANT 8.31446261815324 /* J/(mol K) */
#define EQC_AVOGADRO 6.02214076e23        /* 1/mol */

/* Immutable. A catalog or a system owns it. */
typedef struct eqc_species eqc_species;

typedef enum {
    EQC_TRAIT_CONDENSED = 1 << 0,
    EQC_TRAIT_REACTANT_ONLY = 1 << 1, /* never chosen as a product automatically */
    EQC_TRAIT_ION = 1 << 2,
    EQC_TRAIT_WARM_PHASE = 1 << 3,   /* the substance has a colder condensed phase */
    EQC_TRAIT_IN_MECHANISM = 1 << 4, /* its file has a list of species. Since: 1.1 */
} eqc_trait;

/* One term of a formula. The electron is the element "E", so a cation has a count of -1. */
typedef struct {
    char element[8]; /* capitalised: "Cl" */
    double count;
} eqc_atoms;

/* A NASA 9-coefficient fit (NASA TP-2002-211556, equations 1 to 3):
 * cp/R = a[0]/T^2 + a[1]/T + a[2] + ... + a[6] T^4; a[7] and a[8] are the constants of h and s. */
typedef struct {
    double t_min, t_max; /* K */
    double a[9];
} eqc_fit;

/* Molar properties at the standard pressure, without dimension. */
typedef struct {
    double cp; /* cp/R */
    double h;  /* h/(R T), with the enthalpy of formation */
    double s;  /* s/R */
} eqc_thermo;

/* None of these functions takes NULL for a species or a count. What they point to lasts as long as
 * the species does, and any thread may call them. */

/* The name as the data spell it. */
EQC_API const char *eqc_species_name(const eqc_species *species);

/* A set of eqc_trait bits. */
EQC_API unsigned eqc_species_traits(const eqc_species *species);

/* The molar mass in kg/mol: as the data list it, or else from the formula. It is positive. */
EQC_API double eqc_species_molar_mass(const eqc_species *species);

/* The pressure, in Pa, at which the fits give the entropy. */
EQC_API double eqc_species_standard_pressure(const eqc_species *species);

/* The terms of the formula, one an element. Sets `count` to their number, from 1 to 8. */
EQC_API const eqc_atoms *eqc_species_formula(const eqc_species *species, size_t *count);

/* The sum of its atoms' usual valences: positive for a fuel, negative for an oxidiser. */
EQC_API double eqc_species_valence(const eqc_species *species);

/* The adjoining fits, coldest first. Sets `count` to their number, which is 0 for a reactant with
 * one assigned enthalpy. */
EQC_API const eqc_fit *eqc_species_fits(const eqc_species *species, size_t *count);

/* The temperature, in K, at which a reactant has its assigned enthalpy: 20.27 for H2(L). It is 0 if
 * the species has fits, or if its data do not say. Since: 1.1 */
EQC_API double eqc_species_enthalpy_temperature(const eqc_species *species);

/* The fit that applies at `temperature` (K): the lower one at a breakpoint, and one of constant cp
 * beyond the fitted range. An assigned enthalpy gives a fit with that h, no cp, and NaN for s. */
EQC_API eqc_fit eqc_species_fit_at(const eqc_species *species, double temperature);

/* Evaluates `fit` at a positive `temperature` (K), whether or not that is in its range.
 * `log_temperature` is its natural logarithm, an argument so that many species can share it. */
EQC_API eqc_thermo eqc_fit_evaluate(const eqc_fit *fit, double temperature, double log_temperature);

/* EQC_ERR_BAD_DATA if the molar mass differs from the formula's by more than 1 %, as that of
 * NASA's ADN does. A formula with a made-up element passes. */
EQC_API eqc_status eqc_species_check(const eqc_species *species, eqc_error *error);

EQC_END_DECLS

#endif
