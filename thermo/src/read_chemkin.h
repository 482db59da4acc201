/* The records of CHEMKIN thermo data. */
#ifndef EQC_READ_CHEMKIN_H
#define EQC_READ_CHEMKIN_H

#include "reader.h"

/* Whether `line` could be the second line of a record. */
bool eqc_looks_like_chemkin(span line);

/* Whether `line`, with these lines `after` it, is the first of a record, good or bad. */
bool eqc_starts_chemkin(span line, line_reader after);

/* Reads the record that starts on the current line. */
eqc_status eqc_read_chemkin(species_reader *reader);

#endif
