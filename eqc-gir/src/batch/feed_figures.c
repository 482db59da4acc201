#include "feed_figures.h"

#include "../reactants.h"

#include <math.h>

void eqc_batch_heating_values(EqcBatch *self, gboolean higher, double *values)
{
    const batch_request *request = &self->request;
    eqc_feed feed = request->feed.core;
    feed.count = eqc_request_reactant_count(request);
    g_autofree const eqc_species **species = g_new(const eqc_species *, feed.count);
    for (gsize i = 0; i < feed.count; i++)
        species[i] = eqc_request_reactant(request, i);
    feed.species = species;
    double both[2] = {NAN, NAN};
    for (gsize row = 0, place = 0; row < request->count; row++) {
        if (row == 0 || feed.amounts.stride)
            eqc_feed_heating_values(&feed, row, &both[0], &both[1], NULL);
        for (gsize station = 0; station < request->station_count; station++, place++)
            values[place] = self->reports[place].status == EQC_OK ? both[higher != FALSE] : NAN;
    }
}

/* From the moles of a row that is mixed already. */
static double measure_ratio(const resolved_feed *feed, gsize row, EqcBlend kind)
{
    const double *moles = values_in_row(feed->core.amounts, row);
    double sums[2] = {0}; /* the fuel's, and the oxidiser's */
    for (gsize k = 0; k < feed->core.count; k++)
        sums[k >= feed->fuel_count] +=
            moles[k] * (kind == EQC_BLEND_EQUIVALENCE ? eqc_species_valence(feed->species[k])
                                                      : eqc_species_molar_mass(feed->species[k]));
    if (kind != EQC_BLEND_EQUIVALENCE)
        return sums[1] / sums[0];
    return sums[0] >= 0 && sums[1] <= 0 ? sums[0] / fabs(sums[1]) : NAN;
}

/**
 * eqc_batch_dup_mixture_ratios:
 * @self: a solved batch
 * @kind: O/F or the equivalence ratio
 * @n_values: (out): how many there are
 * @error: where to put an error
 *
 * Each row's mixture ratio, whether it was given as either kind or found as the best.
 *
 * It is NaN if the feed is no blend, and in a row that fails at every ratio.
 *
 * Returns: (transfer full) (array length=n_values): one a row
 *
 * Since: 1.1
 */
double *eqc_batch_dup_mixture_ratios(EqcBatch *self, EqcBlend kind, gsize *n_values, GError **error)
{
    const batch_request *request = &self->request;
    *n_values = 0;
    if (!eqc_batch_is_solved(self, error))
        return NULL;
    const EqcReactants *reactants = request->reactants;
    const gboolean sought = seeks_best_ratio(reactants);
    const eqc_column *known =
        sought ? &request->best_ratios.column : &request->inputs[EQC_IN_MIXTURE_RATIO].column;
    *n_values = request->count;
    double *ratios = g_new(double, request->count + 1);
    for (gsize row = 0; row < request->count; row++) {
        if (!is_blend(reactants) || (sought && row_status(self, row) != EQC_OK))
            ratios[row] = NAN;
        else if ((kind == EQC_BLEND_EQUIVALENCE) !=
                 (reactants->blend.kind == EQC_BLEND_EQUIVALENCE))
            ratios[row] = measure_ratio(&request->feed, row, kind);
        else
            ratios[row] = known->data ? *values_in_row(*known, row) : reactants->blend.ratio;
    }
    return ratios;
}
