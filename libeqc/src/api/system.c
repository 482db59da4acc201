/* Making and freeing a system: the model, the vector path's tables of it, and its watch list. */
#include "system.h"

#include "base/fp_guard.h"
#include "model/watch.h"
#include "solve/vector/tables.h"

#include <eqc-private/error.h>
#include <math.h>

static eqc_status add_tables(eqc_system **system, const eqc_species *const *omitted,
                             size_t omitted_count, eqc_error *error)
{
    const fp_guard guard = fp_guard_enter();
    const bool made = eqc_vector_tables_create(*system, &(*system)->tables) &&
                      eqc_watch_create(*system, omitted, omitted_count);
    fp_guard_leave(&guard);
    if (made)
        return EQC_OK;
    eqc_system_free(*system);
    *system = NULL;
    return EQC_FAIL_NO_MEMORY(error);
}

eqc_status eqc_system_assemble(const eqc_species *const *species, size_t count,
                               const eqc_species *const *omitted, size_t omitted_count,
                               eqc_system **system, eqc_error *error)
{
    if (count == 0)
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "the list of species is empty");
    if (count > EQC_MAX_SPECIES)
        return EQC_FAIL(error, EQC_ERR_LIMIT, "more than the limit of %d species", EQC_MAX_SPECIES);
    EQC_TRY(eqc_system_build(species, (int)count, system, error));
    return add_tables(system, omitted, omitted_count, error);
}

eqc_status eqc_system_constrain(const eqc_system *base, const double *coefficients,
                                eqc_system **system, eqc_error *error)
{
    if (!base || !coefficients || !system)
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "the system or the coefficients are NULL");
    *system = NULL;
    bool any = false;
    for (int s = 0; s < base->species_count; s++) {
        const double size = fabs(coefficients[s]);
        if (!isfinite(size) || size > 1e12 || (size > 0 && size < 1e-12))
            return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT,
                            "a constraint's coefficients must be 0, or from 1e-12 to 1e12 in size");
        any = any || size > 0;
    }
    if (!any)
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT,
                        "a constraint needs a coefficient that is not zero");

    EQC_TRY(eqc_system_build_constrained(base, coefficients, system, error));
    const struct watch_list *watch = base->watch;
    return add_tables(system, watch ? (const eqc_species *const *)watch->omitted : NULL,
                      watch ? watch->omitted_count : 0, error);
}

void eqc_system_free(eqc_system *system)
{
    if (!system)
        return;
    eqc_vector_tables_free(system->tables);
    eqc_watch_free(system->watch);
    eqc_system_destroy(system);
}
