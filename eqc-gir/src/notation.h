/* The core's readers of lists and formulas, with results in GLib's containers. */
#ifndef EQC_NOTATION_H
#define EQC_NOTATION_H

#include "shared_catalog.h"

/* Splits at spaces, and at commas that are not inside a known name. An item keeps any ":amount"
 * and "@temperature". */
char **eqc_split_list(const char *text, const shared_catalog *known);

/* The eqc_atoms of a formula such as "C2H5OH" or "C 1 H 1.95". */
GArray *eqc_parse_formula(const char *text, GError **error);

#endif
