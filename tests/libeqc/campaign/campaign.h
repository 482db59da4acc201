/* The parts of the campaign. Each adds to the tally. */
#ifndef TESTS_CAMPAIGN_H
#define TESTS_CAMPAIGN_H

#include "tally.h"

void campaign_states(trial *self);
void campaign_flows(trial *self);

/* Holds the derivatives of a problem's answers against differences in its own two variables. */
void campaign_derivatives(const trial *self, const eqc_problem *problem, const answer *answers);

/* What one row of a problem asks, in words that last until the next call. */
const char *posed_state(const eqc_problem *problem, size_t row);

#endif
