/* Twins: an added species and a built-in one that are the same substance under two names. */
#ifndef EQC_TWINS_H
#define EQC_TWINS_H

#include "catalog.h"

/* Pairs the twins, and marks what automatic lists must leave out: built-in twins, all electrons but
 * one, and spare records that take no built-in species' place. False if memory is short. */
bool eqc_count_substances_once(catalog_contents *contents);

#endif
