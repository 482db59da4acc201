/* The records of CHEMKIN thermo data. */
#ifndef EQC_READ_CHEMKIN_H
#define EQC_READ_CHEMKIN_H

#include "reader.h"

/* Whether `line` could be the second line of a record. */
bool eqc_looks_like_chemkin(span line);

/* Reads the record that starts on the current line. */
eqc_status eqc_read_chemkin(species_reader *reader);

/* Notes the atomic weights that a line of ELEMENTS gives as SYMBOL /weight/. */
void eqc_read_chemkin_elements(species_reader *reader, span line);

#endif
