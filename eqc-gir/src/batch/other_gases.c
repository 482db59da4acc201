/* Giving a batch of tubes its driver and its acceleration gas. */
#include "../reactants.h"
#include "batch.h"

static gboolean set_gas(EqcBatch *self, eqc_gas gas, EqcReactants *reactants, GError **error)
{
    LOCK_UNTIL_RETURN(&self->lock);
    const char *phrase = eqc_describe_input(amounts_of_gas(gas))->phrase;
    if (!eqc_batch_expect(self, BATCH_OPEN, error))
        return FALSE;
    if (is_given(&self->request, amounts_of_gas(gas)))
        return eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "set %s before its amounts", phrase);
    for (gsize i = 0; reactants && i < reactants->count; i++)
        if (reactants->temperatures[i] > 0)
            return eqc_fail(error, EQC_ERR_BAD_ARGUMENT,
                            "%s has one temperature, so %s cannot have its own", phrase,
                            reactants->names[i]);
    if (seeks_best_ratio(reactants))
        return eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "only a rocket has a best mixture ratio");
    other_gas *own = &self->request.others[gas - EQC_DRIVER_GAS];
    g_clear_pointer(&own->reactants, eqc_reactants_unref);
    own->reactants = reactants ? eqc_reactants_ref(reactants) : NULL;
    return TRUE;
}

/**
 * eqc_batch_set_driver:
 * @self: a batch of tubes that has no driver amounts yet
 * @driver: (nullable): the driver gas of every row
 * @error: where to put an error
 *
 * Gives the driver by name. Driver amounts set afterwards replace its own.
 *
 * It is at equilibrium if the mixture lists all of its species, and otherwise does not react. If
 * it is hot, and would, the flow has a note.
 *
 * Returns: whether it is set
 *
 * Since: 1.1
 */
gboolean eqc_batch_set_driver(EqcBatch *self, EqcReactants *driver, GError **error)
{
    return set_gas(self, EQC_DRIVER_GAS, driver, error);
}

/**
 * eqc_batch_set_acceleration_gas:
 * @self: a batch of expansion tubes that has no acceleration amounts yet
 * @gas: (nullable): the acceleration gas of every row
 * @error: where to put an error
 *
 * Gives the acceleration gas by name. Acceleration amounts set afterwards replace its own.
 *
 * It reacts among the mixture's species, unless it is a gas of atoms that the mixture lacks.
 *
 * Returns: whether it is set
 *
 * Since: 1.1
 */
gboolean eqc_batch_set_acceleration_gas(EqcBatch *self, EqcReactants *gas, GError **error)
{
    return set_gas(self, EQC_ACCELERATION_GAS, gas, error);
}
