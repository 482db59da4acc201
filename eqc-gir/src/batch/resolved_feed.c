#include "resolved_feed.h"

#include "../links.h"
#include "../reactants.h"

#include <math.h>

/* A species gets `share` of the amount of the name at `origin`. */
typedef struct {
    gsize origin;
    double share;
} portion;

static gboolean look_up(resolved_feed *self, portion *portions, const EqcReactants *reactants,
                        const shared_catalog *known, GError **error)
{
    for (gsize i = 0; i < reactants->count; i++) {
        const gboolean oxidises = is_blend(reactants) && i >= reactants->blend.fuel_count;
        const eqc_unit unit = oxidises ? unit_of(reactants->blend.oxidiser_basis) : self->core.unit;
        eqc_ingredient found[EQC_MAX_INGREDIENTS];
        const gsize count = eqc_reactants_find(reactants, i, known, unit, found, error);
        if (count == 0)
            return FALSE;
        for (gsize k = 0; k < count; k++) {
            portions[self->core.count] = (portion){i, found[k].share};
            self->species[self->core.count++] = found[k].species;
        }
        if (is_blend(reactants) && !oxidises)
            self->fuel_count = self->core.count;
    }
    return TRUE;
}

static gboolean assign_temperatures(resolved_feed *self, const portion *portions,
                                    const feed_source *source, GError **error)
{
    const eqc_column given = source->temperatures;
    gboolean any = given.data != NULL;
    for (gsize i = 0; i < source->reactants->count; i++)
        any = any || source->reactants->temperatures[i] > 0;
    if (!any)
        return TRUE;
    const gsize rows = given.stride ? source->rows : 1, count = self->core.count;
    double *values;
    self->temperatures = eqc_allocate_columns(rows, count, &values, error);
    for (gsize i = 0; values && i < rows * count; i++) {
        const gsize origin = portions[i % count].origin;
        const double in_row = given.data ? values_in_row(given, i / count)[origin] : 0;
        values[i] = in_row != 0 ? in_row : source->reactants->temperatures[origin];
    }
    self->core.temperatures = values;
    self->core.temperature_stride = given.stride ? (ptrdiff_t)(count * sizeof *values) : 0;
    return values != NULL;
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

/* Mixes one row. Its amounts are NaN if that fails, so that it fails alone. */
static void mix(const resolved_feed *self, const blend_recipe *recipe, eqc_feed fuel, double ratio,
                double *moles)
{
    eqc_feed oxidiser = fuel;
    fuel.count = self->fuel_count;
    oxidiser.count -= fuel.count;
    oxidiser.species += fuel.count;
    oxidiser.amounts.data += fuel.count;
    oxidiser.unit = unit_of(recipe->oxidiser_basis);
    const eqc_ratio kind =
        recipe->kind == EQC_BLEND_EQUIVALENCE ? EQC_EQUIVALENCE : EQC_OXIDISER_TO_FUEL;
    if (eqc_feed_blend(&fuel, &oxidiser, kind, ratio, moles) != EQC_OK)
        for (gsize k = 0; k < self->core.count; k++)
            moles[k] = NAN;
}

static gboolean blend(resolved_feed *self, const feed_source *source, GError **error)
{
    const blend_recipe *recipe = &source->reactants->blend;
    G_GNUC_UNUSED g_autoptr(GBytes) kept = g_steal_pointer(&self->amounts); /* read below */
    const eqc_feed unmixed = self->core;
    const double own_ratio = recipe->kind == EQC_BLEND_BEST ? 1 : recipe->ratio;
    const eqc_column ratios = source->ratios.data ? source->ratios : (eqc_column){&own_ratio, 0, 0};
    gsize rows = source->rows;
    double *moles = allocate_amounts(self, ratios.stride ? ratios : unmixed.amounts, &rows, error);
    self->core.unit = EQC_MOLES;
    for (gsize row = 0; moles && row < rows; row++) {
        eqc_feed own = unmixed;
        own.amounts = column_from_row(unmixed.amounts, row);
        mix(self, recipe, own, *values_in_row(ratios, row), moles + row * self->core.count);
    }
    return moles != NULL;
}

gboolean eqc_resolve_feed(resolved_feed *self, const feed_source *source,
                          const shared_catalog *known, GError **error)
{
    const EqcReactants *reactants = source->reactants;
    self->core = (eqc_feed){.size = sizeof(eqc_feed),
                            .amounts = source->amounts,
                            .unit = source->unit,
                            .temperatures = source->temperatures.data,
                            .temperature_stride = source->temperatures.stride};
    if (!reactants)
        return TRUE;
    if (!source->amounts.data)
        self->core.amounts = (eqc_column){reactants->amounts, 0, 0};
    if (!source->amounts.data || is_blend(reactants))
        self->core.unit = unit_of(reactants->basis);
    const gsize most = reactants->count * EQC_MAX_INGREDIENTS;
    g_autofree portion *portions = g_new0(portion, most);
    self->core.species = self->species = g_new(const eqc_species *, most);
    if (!look_up(self, portions, reactants, known, error) ||
        !assign_temperatures(self, portions, source, error))
        return FALSE;
    if (self->core.count > reactants->count &&
        !apportion(self, portions, self->core.amounts, source->rows, error))
        return FALSE;
    return !is_blend(reactants) || blend(self, source, error);
}

void eqc_resolved_feed_clear(resolved_feed *self)
{
    g_clear_pointer(&self->species, g_free);
    g_clear_pointer(&self->temperatures, g_bytes_unref);
    g_clear_pointer(&self->amounts, g_bytes_unref);
}
