/* The reactants of a row, as the solve took them. */
#include "batch.h"

#include <math.h>

static double mass_of(const batch_request *request, gsize row, gsize index)
{
    const eqc_feed *feed = &request->feed.core;
    const double amount = values_in_row(feed->amounts, row)[index];
    return feed->unit == EQC_MASSES
               ? amount
               : amount * eqc_species_molar_mass(eqc_request_reactant(request, index));
}

static double temperature_of(const batch_request *request, gsize row, gsize index)
{
    const eqc_species *species = eqc_request_reactant(request, index);
    const double *own = own_temperatures(&request->feed.core, row);
    size_t fit_count;
    eqc_species_fits(species, &fit_count);
    if (fit_count == 0)
        return eqc_species_enthalpy_temperature(species) > 0
                   ? eqc_species_enthalpy_temperature(species)
                   : NAN;
    if (own && own[index] > 0)
        return own[index];
    return is_given(request, EQC_IN_TEMPERATURE)
               ? *values_in_row(request->inputs[EQC_IN_TEMPERATURE].column, row)
               : NAN;
}

/**
 * eqc_batch_describe_feed:
 * @self: a solved batch
 * @row: from 0. It need not have an answer
 * @error: where to put an error
 *
 * The species of a row's feed, with `air` spelled out and a blend mixed.
 *
 * Each has its name, whether it is condensed, its mass fraction and its temperature in K. That of
 * a reactant with one assigned enthalpy is the one that it is assigned at. One not known is NaN.
 *
 * Returns: (transfer full): an array of the type `a(sbdd)`
 *
 * Since: 1.1
 */
GVariant *eqc_batch_describe_feed(EqcBatch *self, gsize row, GError **error)
{
    if (!eqc_batch_check_place(self, row, error))
        return NULL;
    const batch_request *request = &self->request;
    const gsize count = eqc_request_reactant_count(request);
    double total = 0;
    for (gsize i = 0; i < count; i++)
        total += mass_of(request, row, i);
    GVariantBuilder table;
    g_variant_builder_init(&table, G_VARIANT_TYPE("a(sbdd)"));
    for (gsize i = 0; i < count; i++) {
        const eqc_species *species = eqc_request_reactant(request, i);
        g_autofree char *name = g_utf8_make_valid(eqc_species_name(species), -1);
        g_variant_builder_add(&table, "(sbdd)", name,
                              (eqc_species_traits(species) & EQC_TRAIT_CONDENSED) != 0,
                              mass_of(request, row, i) / total, temperature_of(request, row, i));
    }
    return g_variant_ref_sink(g_variant_builder_end(&table));
}
