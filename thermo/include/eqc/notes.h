/* Notes: what eqc knows about an answer that is exact, but may not be the one that was meant. */
#ifndef EQC_NOTES_H
#define EQC_NOTES_H

#include <eqc/macros.h>

EQC_BEGIN_DECLS

/* Later releases may add kinds at the end. */
typedef enum {
    EQC_NOTE_OMITTED_PHASE,
    EQC_NOTE_OMITTED_IONS,
    EQC_NOTE_HIGHER_IONS,
    EQC_NOTE_EXTRAPOLATED,
    EQC_NOTE_PHASE_RANGE,
    EQC_NOTE_REACTANT_TEMPERATURE,
    EQC_NOTE_TWIN_SPECIES,
    EQC_NOTE_SKIPPED_RECORD,
    EQC_NOTE_GUESSED_PHASE,
    EQC_NOTE_UNREACTED_DRIVER,
} eqc_note_kind;

EQC_END_DECLS

#endif
