/* Whether a species is condensed, where its file does not say. */
#ifndef EQC_GUESS_PHASE_H
#define EQC_GUESS_PHASE_H

#include "record.h"

typedef enum {
    LIKELY_GAS,
    LIKELY_CONDENSED,
    SURELY_CONDENSED
} phase_verdict;

/* Judges by the formula and the fits alone. */
phase_verdict eqc_judge_phase(const eqc_species *species);

#endif
