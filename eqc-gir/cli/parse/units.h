/* Units, and numbers that carry one. */
#ifndef CLI_UNITS_H
#define CLI_UNITS_H

#include "text.h"

#define DEGREE (G_PI / 180) /* rad */

typedef enum {
    DIMENSION_NONE,
    DIMENSION_TEMPERATURE,
    DIMENSION_PRESSURE,
    DIMENSION_DENSITY,
    DIMENSION_ENERGY,
    DIMENSION_ENTROPY,
    DIMENSION_MOLAR_ENERGY,
    DIMENSION_SPEED,
    DIMENSION_LENGTH,
    DIMENSION_ANGLE,
    DIMENSION_MOLES,
    DIMENSION_MASS,
} Dimension;

typedef struct {
    Dimension dimension;
    const char *name;
    double scale, offset; /* SI = (value + offset) * scale */
    const char *aliases;  /* in letters and digits alone, `|`-separated; or NULL */
} Unit;

/* Finds a unit however it is punctuated: "J/(kg K)", "J/kg/K" or "J kg-1 K-1". */
const Unit *unit_find(Span text, Dimension dimension, GError **error);

/* With no unit, the value is SI already. */
double unit_to_si(const Unit *unit, double value);

/* Reads a finite number, with or without a unit, as SI. */
gboolean quantity_read(Span text, Dimension dimension, double *value, GError **error);

#endif
