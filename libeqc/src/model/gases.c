#include "gases.h"

static bool is_atom(const eqc_species *species)
{
    size_t terms;
    const eqc_atoms *formula = eqc_species_formula(species, &terms);
    return terms == 1 && formula->count == 1;
}

/* A system that was chosen for the test gas need not list the others. A driver then stays as it is,
 * but an acceleration gas meets a strong shock, so it does only if it cannot dissociate. */
bool eqc_gas_reacts(bound_feed *feed, eqc_gas gas)
{
    if (gas == EQC_TEST_GAS)
        return true;
    eqc_feed_describe(feed);
    bool is_listed = true, has_molecules = false;
    for (int i = 0; i < feed->count; i++) {
        is_listed = is_listed && feed->reactants[i].member >= 0;
        has_molecules = has_molecules || !is_atom(feed->reactants[i].species);
    }
    return is_listed || (gas == EQC_ACCELERATION_GAS && has_molecules);
}
