/* Which of a system's gases some data are for. */
#ifndef EQC_TRANSPORT_MATCHING_H
#define EQC_TRANSPORT_MATCHING_H

#include "model.h"

/* The gas of this name; or else NASA's species of this name as a user's file spells it, such as AR
 * for Ar and C2H2 for C2H2,acetylene; or else NULL. */
transport_gas *eqc_gas_named(const transport_model *self, const char *name);

/* Whether `ion` is `neutral` less one electron. */
bool eqc_is_ion_of(const eqc_species *ion, const eqc_species *neutral);

/* In units of the proton's. */
double eqc_charge_of(const eqc_species *species);

#endif
