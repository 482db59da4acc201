#include "reactants.h"

#include "database.h"
#include "links.h"

#include <math.h>

/**
 * EqcReactants:
 *
 * A feed by name, which never changes.
 *
 * It may name anything in a mixture's database, product or not, `air` (N2 0.79 and O2 0.21 by
 * moles), and propellants by their everyday names, such as `LOX`. Names are looked up when it is
 * used, so it serves any mixture.
 */
G_DEFINE_BOXED_TYPE(EqcReactants, eqc_reactants, eqc_reactants_ref, eqc_reactants_unref)

static EqcReactants *allocate(gsize count, EqcBasis basis)
{
    EqcReactants *self = g_atomic_rc_box_new0(EqcReactants);
    self->count = count;
    self->names = g_new0(char *, count + 1);
    self->amounts = g_new0(double, count);
    self->temperatures = g_new0(double, count);
    self->basis = basis;
    return self;
}

static void clear(gpointer data)
{
    EqcReactants *self = data;
    g_strfreev(self->names);
    g_free(self->amounts);
    g_free(self->temperatures);
}

/**
 * eqc_reactants_ref:
 * @self: reactants
 *
 * Takes a reference.
 *
 * Returns: (transfer full): the reactants
 */
EqcReactants *eqc_reactants_ref(EqcReactants *self)
{
    return g_atomic_rc_box_acquire(self);
}

/**
 * eqc_reactants_unref:
 * @self: (transfer full): reactants
 *
 * Releases a reference.
 */
void eqc_reactants_unref(EqcReactants *self)
{
    g_atomic_rc_box_release_full(self, clear);
}

gsize eqc_reactants_find(const EqcReactants *self, gsize index, const shared_catalog *known,
                         eqc_unit unit, eqc_ingredient found[EQC_MAX_INGREDIENTS], GError **error)
{
    size_t count;
    eqc_error details;
    const eqc_status status =
        eqc_find_ingredients(catalog_of(known), self->names[index], unit, found, &count, &details);
    return eqc_succeeded(status, &details, error) ? count : 0;
}

gboolean eqc_check_amount(const char *name, double amount, GError **error)
{
    if (amount >= 0 && isfinite(amount))
        return TRUE;
    return eqc_fail(error, EQC_ERR_BAD_FEED,
                    "the feed's amount of %s is %s: it must be finite and not negative", name,
                    eqc_show_number(amount).text);
}

gboolean eqc_check_temperature(const char *name, double temperature, GError **error)
{
    if (temperature >= EQC_MIN_TEMPERATURE && temperature <= EQC_MAX_TEMPERATURE)
        return TRUE;
    return eqc_fail(error, EQC_ERR_BAD_TEMPERATURE, "%s: %s, not %s", name,
                    eqc_status_message(EQC_ERR_BAD_TEMPERATURE), eqc_show_number(temperature).text);
}

static EqcReactants *if_valid(EqcReactants *self, GError **error)
{
    gboolean any = FALSE;
    for (gsize i = 0; i < self->count; i++) {
        if (!eqc_check_amount(self->names[i], self->amounts[i], error))
            return NULL;
        any = any || self->amounts[i] > 0;
    }
    return eqc_succeeded(any ? EQC_OK : EQC_ERR_EMPTY_FEED, NULL, error) ? eqc_reactants_ref(self)
                                                                         : NULL;
}

/**
 * eqc_reactants_new:
 * @names: (array zero-terminated=1): the reactants
 * @amounts: (array length=n_amounts): one a name
 * @n_amounts: how many there are
 * @basis: what they measure
 * @error: where to put an error
 *
 * Makes a feed from lists.
 *
 * Returns: (transfer full): the reactants
 */
EqcReactants *eqc_reactants_new(const char *const *names, const double *amounts, gsize n_amounts,
                                EqcBasis basis, GError **error)
{
    const guint count = names ? g_strv_length((char **)names) : 0;
    if (count != n_amounts) {
        eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "the feed has %u names but %zu amounts", count,
                 n_amounts);
        return NULL;
    }
    g_autoptr(EqcReactants) self = allocate(count, basis);
    for (gsize i = 0; i < count; i++) {
        self->names[i] = g_strdup(names[i]);
        self->amounts[i] = amounts[i];
    }
    return if_valid(self, error);
}

/**
 * eqc_reactants_parse: (constructor)
 * @text: items `name[:amount][@kelvin]`, with spaces or commas between: `CH4:1@300 air:9.52@700`
 * @basis: what the amounts measure. An amount left out is 1. Percentages, as in
 *   `ethanol:75% water:25%`, are by mass whatever this is
 * @database: (nullable): says which commas belong to names
 * @error: where to put an error
 *
 * Reads a feed as a person types it.
 *
 * Returns: (transfer full): the reactants
 */
EqcReactants *eqc_reactants_parse(const char *text, EqcBasis basis, EqcDatabase *database,
                                  GError **error)
{
    g_autoptr(shared_catalog) known = eqc_database_snapshot(database);
    const eqc_catalog *catalog = catalog_of(known);
    eqc_unit unit = unit_of(basis);
    eqc_error details;
    if (!eqc_succeeded(eqc_list_read_unit(catalog, text, &unit, &details), &details, error))
        return NULL;
    g_autoptr(GArray) items = g_array_new(FALSE, FALSE, sizeof(eqc_list_item));
    for (eqc_list_item item; eqc_list_next(catalog, &text, &item);)
        g_array_append_val(items, item);
    g_autoptr(EqcReactants) self =
        allocate(items->len, unit == EQC_MASSES ? EQC_BASIS_MASSES : basis);
    for (gsize i = 0; i < self->count; i++) {
        const eqc_list_item *item = &g_array_index(items, eqc_list_item, i);
        if (!eqc_succeeded(eqc_list_read_amount(catalog, item, &self->amounts[i],
                                                &self->temperatures[i], &details),
                           &details, error))
            return NULL;
        self->names[i] = g_strndup(item->start, item->name_length);
    }
    return if_valid(self, error);
}

/**
 * eqc_reactants_new_from_text:
 * @text: such as `air` or `CH4:1 O2:2`
 * @error: where to put an error
 *
 * [ctor@Eqc.Reactants.parse] for a feed in moles, with the built-in database.
 *
 * Returns: (transfer full): the reactants
 *
 * Since: 1.1
 */
EqcReactants *eqc_reactants_new_from_text(const char *text, GError **error)
{
    return eqc_reactants_parse(text, EQC_BASIS_MOLES, NULL, error);
}

static void copy_items(EqcReactants *to, gsize first, const EqcReactants *from)
{
    for (gsize i = 0; i < from->count; i++) {
        to->names[first + i] = g_strdup(from->names[i]);
        to->amounts[first + i] = from->amounts[i];
        to->temperatures[first + i] = from->temperatures[i];
    }
}

/**
 * eqc_reactants_with_temperature:
 * @self: reactants
 * @name: one of their names
 * @temperature: K
 * @error: where to put an error
 *
 * Gives a reactant its own temperature, for the two hold modes and for rockets.
 *
 * A reactant with one assigned enthalpy keeps it.
 *
 * Returns: (transfer full): new reactants
 */
EqcReactants *eqc_reactants_with_temperature(EqcReactants *self, const char *name,
                                             double temperature, GError **error)
{
    if (!g_strv_contains((const char *const *)self->names, name)) {
        eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "%s has a temperature, but is not in the feed", name);
        return NULL;
    }
    if (!eqc_check_temperature(name, temperature, error))
        return NULL;
    EqcReactants *copy = allocate(self->count, self->basis);
    copy->blend = self->blend;
    copy_items(copy, 0, self);
    for (gsize i = 0; i < copy->count; i++)
        if (g_str_equal(copy->names[i], name))
            copy->temperatures[i] = temperature;
    return copy;
}

/**
 * eqc_reactants_blend:
 * @self: the fuel
 * @oxidiser: the oxidiser
 * @kind: what the ratio measures
 * @ratio: the mixture ratio. A batch may replace it, to sweep it
 * @error: where to put an error
 *
 * Mixes a fuel with an oxidiser. Neither may be a blend itself.
 *
 * Returns: (transfer full): new reactants
 */
EqcReactants *eqc_reactants_blend(EqcReactants *self, EqcReactants *oxidiser, EqcBlend kind,
                                  double ratio, GError **error)
{
    if (is_blend(self) || is_blend(oxidiser)) {
        eqc_fail(error, EQC_ERR_BAD_ARGUMENT,
                 "a blend cannot be the fuel or the oxidiser of another");
        return NULL;
    }
    EqcReactants *both = allocate(self->count + oxidiser->count, self->basis);
    both->blend = (blend_recipe){self->count, oxidiser->basis, kind, ratio};
    copy_items(both, 0, self);
    copy_items(both, self->count, oxidiser);
    return both;
}

/**
 * eqc_reactants_get_names:
 * @self: reactants
 *
 * Their names as given. A blend has the fuel's, then the oxidiser's.
 *
 * Returns: (transfer none) (array zero-terminated=1): the names
 */
const char *const *eqc_reactants_get_names(EqcReactants *self)
{
    return (const char *const *)self->names;
}

/**
 * eqc_reactants_get_amounts:
 * @self: reactants
 * @n_amounts: (out): how many there are
 *
 * Their amounts as given, one a name.
 *
 * Returns: (transfer none) (array length=n_amounts): the amounts
 *
 * Since: 1.1
 */
const double *eqc_reactants_get_amounts(EqcReactants *self, gsize *n_amounts)
{
    *n_amounts = self->count;
    return self->amounts;
}

/**
 * eqc_reactants_get_basis:
 * @self: reactants
 *
 * What their amounts measure; of a blend, the fuel's.
 *
 * Returns: the basis
 *
 * Since: 1.1
 */
EqcBasis eqc_reactants_get_basis(EqcReactants *self)
{
    return self->basis;
}
