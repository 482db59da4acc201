/* Units, and numbers that carry one. */
#ifndef CLI_UNITS_H
#define CLI_UNITS_H

#include "../../text/unit_table.h"
#include "text.h"

/* Finds a unit however it is punctuated: "J/(kg K)", "J/kg/K" or "J kg-1 K-1". */
const Unit *unit_find(Span text, Dimension dimension, GError **error);

/* With no unit, the value is SI already. */
double unit_to_si(const Unit *unit, double value);

/* Reads a finite number, with or without a unit, as SI. */
gboolean measurement_read(Span text, Dimension dimension, double *value, GError **error);

#endif
