/* Which species of one solved state are to blame for the flags in its report. */
#ifndef EQC_FINDINGS_H
#define EQC_FINDINGS_H

#include "model/system.h"

#include <eqc/review.h>

/* A list that grows. */
typedef struct {
    eqc_finding *items;
    size_t count, capacity;
    bool out_of_memory;
} finding_list;

typedef struct {
    const eqc_system *system;
    const char *station;
    double temperature;
    const double *mole_fractions, *potentials;
    eqc_report report;
} reviewed_state;

void eqc_findings_add(finding_list *list, eqc_finding finding);

/* Adds those of every kind but the omitted species. */
void eqc_blame_data(finding_list *list, const reviewed_state *state);

/* Adds the omitted species that the potentials alone point to, with no amounts. */
void eqc_blame_omitted(finding_list *list, const reviewed_state *state);

#endif
