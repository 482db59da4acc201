#include "resolved_feed.h"

#include "../links.h"
#include "../mixture.h"
#include "../reactants.h"

#include <math.h>

/* A species gets `share` of the amount of the name at `origin`. */
typedef struct {
    gsize origin;
    double share;
} portion;

static gboolean look_up(resolved_feed *self, portion *portions, const EqcReactants *reactants,
                        EqcMixture *mixture, GError **error)
{
    for (gsize i = 0; i < reactants->count; i++) {
        const gboolean oxidises = is_blend(reactants) && i >= reactants->blend.fuel_count;
        const eqc_unit unit = oxidises ? unit_of(reactants->blend.oxidiser_basis) : self->core.unit;
        eqc_ingredient found[EQC_MAX_INGREDIENTS];
        const gsize count = eqc_reactants_find(reactants, i, mixture->known, unit, found, error);
        if (count == 0)
            return FALSE;
        for (gsize k = 0; k < count; k++) {
            portions[self->core.count] = (portion){i, found[k].share};
            self->species[self->core.count++] = found[k].species;
        }
    }
    for (gsize k = 0; k < self->core.count; k++) {
        self->temperatures[k] = reactants->temperatures[portions[k].origin];
        if (self->temperatures[k] > 0)
            self->core.temperatures = self->temperatures;
    }
    const gsize most = eqc_system_species_count(mixture->system) + EQC_MAX_EXTRA_REACTANTS;
    return self->core.count <= most ||
           eqc_fail(error, EQC_ERR_LIMIT,
                    "the feed has %zu reactants, and this mixture takes at most %zu",
                    self->core.count, most);
}

/* Gives the feed new amounts, with one row for each of `like`'s. */
static double *allocate_amounts(resolved_feed *self, eqc_column like, gsize *rows, GError **error)
{
    double *amounts;
    *rows = like.stride ? *rows : 1;
    self->amounts = eqc_allocate_columns(*rows, self->core.count, &amounts, error);
    self->core.amounts =
        (eqc_column){amounts, like.stride ? (ptrdiff_t)(self->core.count * sizeof *amounts) : 0, 0};
    return amounts;
}

static gboolean apportion(resolved_feed *self, const portion *portions, eqc_column given,
                          gsize rows, GError **error)
{
    double *amounts = allocate_amounts(self, given, &rows, error);
    for (gsize row = 0; amounts && row < rows; row++)
        for (gsize k = 0; k < self->core.count; k++)
            amounts[row * self->core.count + k] =
                values_in_row(given, row)[portions[k].origin] * portions[k].share;
    return amounts != NULL;
}

/* A row whose ratio is bad gets NaN amounts, so that it fails alone. */
static gboolean blend(resolved_feed *self, const portion *portions, const feed_source *source,
                      GError **error)
{
    const blend_recipe *recipe = &source->reactants->blend;
    G_GNUC_UNUSED g_autoptr(GBytes) unblended = g_steal_pointer(&self->amounts); /* read below */
    eqc_feed fuel = self->core, oxidiser = self->core;
    for (fuel.count = 0; portions[fuel.count].origin < recipe->fuel_count;)
        fuel.count++;
    oxidiser.count -= fuel.count;
    oxidiser.species += fuel.count;
    oxidiser.amounts.data += fuel.count;
    oxidiser.unit = unit_of(recipe->oxidiser_basis);

    const eqc_column ratios =
        source->ratios.data ? source->ratios : (eqc_column){&recipe->ratio, 0, 0};
    const eqc_ratio kind =
        recipe->kind == EQC_BLEND_EQUIVALENCE ? EQC_EQUIVALENCE : EQC_OXIDISER_TO_FUEL;
    gsize rows = source->rows;
    double *moles = allocate_amounts(self, ratios, &rows, error);
    self->core.unit = EQC_MOLES;
    for (gsize row = 0; moles && row < rows; row++) {
        double *own = moles + row * self->core.count;
        if (eqc_feed_blend(&fuel, &oxidiser, kind, *values_in_row(ratios, row), own) != EQC_OK)
            for (gsize k = 0; k < self->core.count; k++)
                own[k] = NAN;
    }
    return moles != NULL;
}

gboolean eqc_resolve_feed(resolved_feed *self, const feed_source *source, EqcMixture *mixture,
                          GError **error)
{
    const EqcReactants *reactants = source->reactants;
    self->core =
        (eqc_feed){.size = sizeof(eqc_feed), .amounts = source->amounts, .unit = source->unit};
    if (!reactants)
        return TRUE;
    if (!source->amounts.data) {
        self->core.amounts = (eqc_column){reactants->amounts, 0, 0};
        self->core.unit = unit_of(reactants->basis);
    }
    const gsize most = reactants->count * EQC_MAX_INGREDIENTS;
    g_autofree portion *portions = g_new0(portion, most);
    self->core.species = self->species = g_new(const eqc_species *, most);
    self->temperatures = g_new(double, most);
    if (!look_up(self, portions, reactants, mixture, error))
        return FALSE;
    if (self->core.count > reactants->count &&
        !apportion(self, portions, self->core.amounts, source->rows, error))
        return FALSE;
    return !is_blend(reactants) || blend(self, portions, source, error);
}

void eqc_resolved_feed_clear(resolved_feed *self)
{
    g_clear_pointer(&self->species, g_free);
    g_clear_pointer(&self->temperatures, g_free);
    g_clear_pointer(&self->amounts, g_bytes_unref);
}
