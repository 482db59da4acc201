/* The steps of making the tables. */
#ifndef EQC_TABLE_PARTS_H
#define EQC_TABLE_PARTS_H

#include "tables.h"

#include <stdint.h>

/* Bit j stands for element j. */
typedef uint64_t element_set;

/* A species' count of one of the tables' elements. */
double eqc_tables_count(const eqc_system *system, const kernel_element *element, int species);

/* Orders the elements and the gases, and fills in their formulas. `formulas` has room for a set of
 * each species' elements. False if the kernel cannot take them. */
bool eqc_tables_arrange(vector_tables *tables, const eqc_system *system, element_set *formulas,
                        double *run_atoms);

/* Fills in the ground states and all fits, in memory of their own. False if that is short. Leaves
 * `fits` NULL if they would be too many. */
bool eqc_tables_add_fits(vector_tables *tables, const eqc_system *system);

#endif
