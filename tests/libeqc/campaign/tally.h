/* What a campaign has found. */
#ifndef TESTS_TALLY_H
#define TESTS_TALLY_H

#include "answer.h"

typedef struct {
    unsigned long judged; /* states or flows */
    unsigned long failures, refused;
    unsigned long ambiguous; /* flows that go unjudged, since their states are not unique */
    unsigned long states, safeguarded, out_of_range; /* a flow has several states */
    unsigned long compared, differenced;
    double worst;
} tally;

extern tally totals;

/* Counts a failure, and prints the first few. `posed` says what was asked of the row. */
void tally_failure(const trial *self, size_t row, const char *posed, const char *format, ...)
    __attribute__((format(__printf__, 4, 5)));

/* Counts a solved state. It must pass, unless it is flagged and pinned at the end of a phase's
 * range: then its potentials may fail, and nothing else. */
bool tally_verdict(const trial *self, size_t row, const char *posed, const answer *state,
                   const eqc_verdict *verdict);

void tally_print(const char *noun);

#endif
