/* Reading and checking one row of a request. */
#ifndef EQC_ROW_H
#define EQC_ROW_H

#include "model/feed.h"
#include "request.h"

/* K: where most chemistry is under way, so that a search's first slope says something. */
#define START_TEMPERATURE 2900.0

/* Loads a row's feed, and reads its two variables. A hold becomes the pair that it keeps. */
eqc_status eqc_read_row(bound_feed *feed, const block_request *request, int row, target *goal);

#endif
