/* What a row's report says about an answer that may not be the one that was meant. */
#ifndef EQC_ROW_NOTES_H
#define EQC_ROW_NOTES_H

#include "base/isa.h"
#include "block.h"

/* Adds to the flags of some rows, which hold at least their composition. */
typedef void note_function(state_block *block, row_set rows);
DECLARE_FOR_EACH_ISA(note_function, eqc_note_rows);

#endif
