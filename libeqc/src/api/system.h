#ifndef EQC_API_SYSTEM_H
#define EQC_API_SYSTEM_H

#include "model/system.h"

/* Makes a system of copies of these species, ready to solve, whose answers are tested for those
 * `omitted`. */
eqc_status eqc_system_assemble(const eqc_species *const *species, size_t count,
                               const eqc_species *const *omitted, size_t omitted_count,
                               eqc_system **system, eqc_error *error);

#endif
