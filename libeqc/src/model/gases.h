/* The gases of a tube, each of which has a feed of its own. */
#ifndef EQC_GASES_H
#define EQC_GASES_H

#include "feed.h"

#include <eqc/tables.h>

enum {
    GAS_COUNT = EQC_ACCELERATION_GAS + 1
};

static inline const eqc_feed **feed_of_gas(eqc_conditions *conditions, eqc_gas gas)
{
    return gas == EQC_DRIVER_GAS         ? &conditions->driver
           : gas == EQC_ACCELERATION_GAS ? &conditions->acceleration
                                         : &conditions->feed;
}

/* The same conditions, with that gas's feed and fill in place of the test gas's. */
static inline eqc_conditions conditions_of_gas(const eqc_conditions *conditions, eqc_gas gas)
{
    eqc_conditions own = *conditions;
    if (gas == EQC_TEST_GAS)
        return own;
    const bool drives = gas == EQC_DRIVER_GAS;
    own.feed = *feed_of_gas(&own, gas);
    own.temperature = drives ? own.driver_temperature : own.acceleration_temperature;
    own.pressure = drives ? own.driver_pressure : own.acceleration_pressure;
    own.density = own.constraint_totals = (eqc_column){0};
    return own;
}

/* Whether a gas, whose feed is bound, comes to equilibrium among the system's species. */
bool eqc_gas_reacts(bound_feed *feed, eqc_gas gas);

#endif
