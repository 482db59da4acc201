/* Species from text in fixed columns: NASA Glenn or CHEMKIN. */
#ifndef EQC_READ_SPECIES_H
#define EQC_READ_SPECIES_H

#include "record.h"
#include "text.h"

/* Recognises the format and appends the species. An error gets the number of its line. */
eqc_status eqc_read_species(span text, record_list *records, eqc_error *error);

#endif
