/* One seed of the campaign: a random system, and random feeds for it. */
#ifndef TESTS_TRIAL_H
#define TESTS_TRIAL_H

#include <eqc/eqc.h>
#include <stdbool.h>

typedef struct {
    uint64_t seed, random;
    bool condensed;
    eqc_system *system;
    eqc_workspace *workspace;
    size_t count;
    double amounts[EQC_MAX_SPECIES];
    eqc_feed feed;
} trial;

/* Draws the species and the instruction set. A fault in the set-up ends the program. */
void trial_start(trial *self, uint64_t seed, bool condensed);

/* Exact ratios, ordinary amounts or traces, of a few species or of many. */
void trial_draw_feed(trial *self);

void trial_end(trial *self);

#endif
