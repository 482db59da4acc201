/* The ELEMENTS and SPECIES of a CHEMKIN mechanism. */
#ifndef EQC_READ_DECLARATIONS_H
#define EQC_READ_DECLARATIONS_H

#include "reader.h"

/* Notes the atomic weights in `text` and, unless the reader is strict, the list of species. */
eqc_status eqc_read_declarations(species_reader *reader, span text);

#endif
