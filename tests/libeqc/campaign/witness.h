/* What single states can tell about a flow that has no answer. They come from the safeguarded path,
 * and from none of the flow's searches. */
#ifndef TESTS_WITNESS_H
#define TESTS_WITNESS_H

#include "answer.h"

/* Whether the feed's pressure rises as it reacts at constant volume, from this T and p. */
bool burning_raises_pressure(const trial *self, size_t row, double t, double p);

/* Whether, at this density, the entropy falls as T passes an end of some phase's range. Several
 * states then meet one target. */
bool entropy_falls(const trial *self, size_t row, double density);

/* Whether T jumps on the isentrope from `head` before the pressure has fallen to `least_pressure`.
 */
bool isentrope_jumps(const trial *self, size_t row, const answer *head, double least_pressure);

/* Whether the gas of an injector reaches its equilibrium sound speed in the chamber while it is
 * still too slow for a frozen throat at this contraction ratio. */
bool chokes_before_freezing(const trial *self, size_t row, const answer *injector,
                            double contraction);

#endif
