/* The value of --start: concentrations by species, of which any may be a list or a range. */
#ifndef CLI_STARTS_H
#define CLI_STARTS_H

#include "../parse/series.h"

typedef struct {
    size_t species;
    Series series;
} Start;

/* Every combination of the values, with the last varying fastest. */
typedef struct {
    GArray *items; /* of Start */
    size_t count;
} Starts;

/* Reads "A:1e-3 B:1e-6:0.1:50:log", or the same with = after each name. */
gboolean starts_read(Starts *starts, const char *text, const char *const *species,
                     Dimension dimension, GError **error);

/* Sets the given species in `row` to one of the combinations. */
void starts_fill(const Starts *starts, size_t index, double *row);

void starts_clear(Starts *starts);

#endif
