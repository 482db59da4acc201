/* Numbers as tables spell them: 1.0D+05, 12,5 or 1 234,5. */
#ifndef CLI_NUMERAL_H
#define CLI_NUMERAL_H

#include "text.h"

typedef enum {
    MARK_POINT,
    MARK_COMMA,
    MARK_COUNT
} Mark;

/* What a mark stands for in a number such as 1,234 that can be read both ways. */
typedef enum {
    MEANS_DECIMAL = 1 << 0,
    MEANS_THOUSANDS = 1 << 1,
    MEANS_EITHER = MEANS_DECIMAL | MEANS_THOUSANDS,
} Meaning;

typedef enum {
    NUMERAL_OK,
    NUMERAL_INVALID,
    NUMERAL_AMBIGUOUS
} NumeralResult;

NumeralResult numeral_read(Span text, const Meaning marks[MARK_COUNT], double *value);

gboolean is_numeral(Span text);

/* Adds to `seen` the meanings that `text` leaves in no doubt. */
void numeral_observe(Span text, Meaning seen[MARK_COUNT]);

#endif
