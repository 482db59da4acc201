/* What reactants come to in a database, with no mixture and no solve. */
#include "batch/resolved_feed.h"
#include "database.h"
#include "reactants.h"

#include <math.h>

/**
 * eqc_reactants_list_everyday_names:
 *
 * The names, such as `LOX` and `ethanol`, that a feed may use in any case besides a database's.
 *
 * Returns: (transfer full) (array zero-terminated=1): the names
 *
 * Since: 1.1
 */
char **eqc_reactants_list_everyday_names(void)
{
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    for (size_t i = 0; eqc_everyday_name(i); i++)
        g_strv_builder_add(names, eqc_everyday_name(i));
    return g_strv_builder_end(names);
}

static gboolean resolve(resolved_feed *feed, EqcReactants *self, const shared_catalog *known,
                        GError **error)
{
    if (seeks_best_ratio(self))
        return eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "only a rocket has a best mixture ratio");
    return eqc_resolve_feed(feed, &(feed_source){.reactants = self, .rows = 1}, known, error) &&
           eqc_succeeded(isnan(feed->core.amounts.data[0]) ? EQC_ERR_BAD_RATIO : EQC_OK, NULL,
                         error);
}

/**
 * eqc_reactants_spell_out:
 * @self: reactants
 * @database: (nullable): where their names are looked up
 * @error: where to put an error
 *
 * The same feed by the database's own names, with `air` and the like spelled out and a blend mixed.
 *
 * Returns: (transfer full): new reactants
 *
 * Since: 1.1
 */
EqcReactants *eqc_reactants_spell_out(EqcReactants *self, EqcDatabase *database, GError **error)
{
    g_autoptr(shared_catalog) known = eqc_database_snapshot(database);
    g_auto(resolved_feed) feed = {0};
    if (!resolve(&feed, self, known, error))
        return NULL;
    g_autofree const char **names = g_new0(const char *, feed.core.count + 1);
    for (gsize k = 0; k < feed.core.count; k++)
        names[k] = eqc_species_name(feed.species[k]);
    EqcReactants *plain =
        eqc_reactants_new(names, feed.core.amounts.data, feed.core.count,
                          feed.core.unit == EQC_MASSES ? EQC_BASIS_MASSES : EQC_BASIS_MOLES, error);
    for (gsize k = 0; plain && feed.core.temperatures && k < plain->count; k++)
        plain->temperatures[k] = feed.core.temperatures[k];
    return plain;
}

/**
 * eqc_reactants_get_heating_values:
 * @self: reactants
 * @database: (nullable): where their names are looked up
 * @lower: (out): with the water as vapour, J/kg
 * @higher: (out): with it as liquid, J/kg
 * @error: where to put an error
 *
 * The heat that a kilogram of them gives when it burns completely in oxygen at 298.15 K.
 *
 * Returns: whether the values are known
 *
 * Since: 1.1
 */
gboolean eqc_reactants_get_heating_values(EqcReactants *self, EqcDatabase *database, double *lower,
                                          double *higher, GError **error)
{
    g_autoptr(shared_catalog) known = eqc_database_snapshot(database);
    g_auto(resolved_feed) feed = {0};
    eqc_error details;
    *lower = *higher = NAN;
    return resolve(&feed, self, known, error) &&
           eqc_succeeded(eqc_feed_heating_values(&feed.core, 0, lower, higher, &details), &details,
                         error);
}
