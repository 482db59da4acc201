/* Two gases that meet at an interface, each in a stream of its own. They take turns in the
 * workspace, and each has a block, so that neither loses its guesses or a frozen composition. */
#ifndef EQC_SECOND_GAS_H
#define EQC_SECOND_GAS_H

#include "stream.h"

#include <eqc/tables.h>

/* Opens a stream beside the test gas's, and gives it the turn. That must go back in the end. */
void eqc_open_second_gas(stream *self, stream *test_gas, const eqc_conditions *conditions,
                         eqc_gas gas, row_set rows);

/* Passes the turn, with the rows' failures and the stations that are written. */
void eqc_hand_over(const stream *from, stream *to);

#endif
