/* The value of a numeric option: one number, a list, or a range. */
#ifndef CLI_SERIES_H
#define CLI_SERIES_H

#include "units.h"

#define SERIES_MAX_POINTS 1000000000

typedef struct {
    size_t count;
    double *listed; /* NULL for a range */
    double first, last;
    gboolean logarithmic;
    gboolean some_bare, some_converted; /* of its numbers, to SI; a bare 0 does not count */
} Series;

/* Reads "1bar", "1bar 2bar 5bar", "FIRST:LAST:POINTS" or "FIRST:LAST:POINTS:log". */
gboolean series_read(Series *series, const char *text, Dimension dimension, GError **error);

double series_value(const Series *series, size_t index);

void series_clear(Series *series);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Series, series_clear)

#endif
