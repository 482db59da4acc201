/* Species from text in fixed columns: NASA Glenn or CHEMKIN. */
#ifndef EQC_READ_SPECIES_H
#define EQC_READ_SPECIES_H

#include "addition.h"

/* Recognises the format and gathers the species. An error gets the number of its line. With the
 * name of a `file`, it reads as eqc_catalog_read_mechanism() does; with NULL it is strict. */
eqc_status eqc_read_species(span text, const char *file, addition *news, eqc_error *error);

#endif
