/* The records of NASA Glenn's thermo.inp. */
#ifndef EQC_READ_GLENN_H
#define EQC_READ_GLENN_H

#include "reader.h"

/* Whether `line` could be the second line of a record. */
bool eqc_looks_like_glenn(span line);

/* Whether `line`, with these lines `after` it, is the first of a record, good or bad. */
bool eqc_starts_glenn(span line, line_reader after);

/* Reads the record that starts on the current line. */
eqc_status eqc_read_glenn(species_reader *reader);

#endif
