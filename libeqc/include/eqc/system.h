/* A system: the species that may form. It is immutable, so threads can share it. */
#ifndef EQC_SYSTEM_H
#define EQC_SYSTEM_H

#include <eqc/catalog.h>

EQC_BEGIN_DECLS

#define EQC_MAX_SPECIES 4096
#define EQC_MAX_BALANCES 96      /* elements, the electron and constraints together */
#define EQC_MIN_TEMPERATURE 10.0 /* K */
#define EQC_MAX_TEMPERATURE 1e6

typedef struct eqc_system eqc_system;

/* Copies the named species from `catalog` (NULL for the built-in one), which may then be freed. A
 * name may be that of a set, such as "air5". On failure `*system` is NULL. */
EQC_API eqc_status eqc_system_create(const eqc_catalog *catalog, const char *const *names,
                                     size_t count, eqc_system **system, eqc_error *error);

/* Makes a system like `base` that also holds the sum of coefficients[s] * moles[s] fixed. */
EQC_API eqc_status eqc_system_constrain(const eqc_system *base, const double *coefficients,
                                        eqc_system **system, eqc_error *error);

/* Species are in the order of every composition. One lasts as long as the system; past the last
 * there is NULL. */
EQC_API size_t eqc_system_species_count(const eqc_system *system);
EQC_API const eqc_species *eqc_system_species(const eqc_system *system, size_t index);

/* The place of the species with exactly this name, or -1. */
EQC_API ptrdiff_t eqc_system_find(const eqc_system *system, const char *name);

/* Elements are in order of first appearance, with the electron, "E", last. */
EQC_API size_t eqc_system_element_count(const eqc_system *system);
EQC_API const char *eqc_system_element(const eqc_system *system, size_t index);

/* How many sums it holds besides the elements. */
EQC_API size_t eqc_system_constraint_count(const eqc_system *system);

/* Convert `count` packed rows of amounts to fractions that sum to 1, in place if need be. */
EQC_API void eqc_system_mass_fractions(const eqc_system *system, size_t count, const double *moles,
                                       double *fractions);
EQC_API void eqc_system_mole_fractions(const eqc_system *system, size_t count, const double *masses,
                                       double *fractions);

/* Free its workspaces first. Takes NULL too. */
EQC_API void eqc_system_free(eqc_system *system);

EQC_END_DECLS

#endif
