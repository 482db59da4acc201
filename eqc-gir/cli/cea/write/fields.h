/* How each row of a table is named and written. */
#ifndef CEA_FIELDS_H
#define CEA_FIELDS_H

#include "cea/results.h"

/* In place of a number of decimals. */
enum {
    BY_SIZE = -1,
    WITH_EXPONENT = -2,
};

typedef struct {
    const char *key; /* in JSON */
    int decimals;
    /* In the listing, with `siunits` and with `calories`. The second is left out if it is the same.
     */
    struct {
        const char *label;
        double unit; /* in SI */
    } forms[2];
} FieldInfo;

extern const FieldInfo fields[FIELD_COUNT];

const char *field_label(const Case *source, Field field);

/* In the listing's unit. */
double field_value(const Case *source, const Column *column, Field field);

/* By mass or by moles, as the case asks. One that CEA2 would flush to 0 is 0, unless it reaches
 * the case's trace. */
double fraction_of(const Case *source, const Column *column, const Product *product);

#endif
