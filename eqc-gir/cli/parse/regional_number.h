/* Numbers as tables spell them: 1.0D+05, 12,5 or 1 234,5. */
#ifndef CLI_REGIONAL_NUMBER_H
#define CLI_REGIONAL_NUMBER_H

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
} MarkMeaning;

typedef enum {
    NUMBER_OK,
    NUMBER_INVALID,
    NUMBER_AMBIGUOUS
} NumberReading;

NumberReading regional_number_read(Span text, const MarkMeaning marks[MARK_COUNT], double *value);

gboolean is_regional_number(Span text);

/* Adds to `seen` the meanings that `text` leaves in no doubt. */
void regional_number_observe(Span text, MarkMeaning seen[MARK_COUNT]);

#endif
