/* Seeded batches that reach every path: easy and hard rows, bad ones, phases and flows. */
#ifndef TESTS_WORKLOAD_H
#define TESTS_WORKLOAD_H

#include "rig.h"

enum {
    WORKLOAD_KINDS = 6,
    WORKLOAD_ROWS = 70, /* more than the kernel takes at once */
    WORKLOAD_MOST_SPECIES = 200
};

typedef struct {
    rig *gas;
    double firsts[PAIRS][WORKLOAD_ROWS], seconds[PAIRS][WORKLOAD_ROWS];
    double amounts[WORKLOAD_ROWS][WORKLOAD_MOST_SPECIES];
    double guesses[WORKLOAD_ROWS][2 + EQC_MAX_BALANCES]; /* near, far or nonsense */
} workload;

workload *workload_new(int kind);
void workload_free(workload *self);

/* `count` rows from `row`, which may run backwards. The problem points to `feed`. */
eqc_problem workload_problem(const workload *self, eqc_pair pair, bool warm, size_t row,
                             size_t count, bool backwards, eqc_feed *feed);

/* Runs every process on the rig's own feed, and returns a hash of all the results' bits. */
uint64_t workload_flows(const rig *gas);

#endif
