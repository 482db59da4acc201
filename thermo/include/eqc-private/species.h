/* What a system needs in order to own its species. Not installed. */
#ifndef EQC_PRIVATE_SPECIES_H
#define EQC_PRIVATE_SPECIES_H

#include <eqc/species.h>

/* A copy to release with free(), or NULL if memory is short. */
eqc_species *eqc_species_copy(const eqc_species *species);

/* The usual valence of an element, or 0 if it is unknown. */
int eqc_element_valence(const char *symbol);

#endif
