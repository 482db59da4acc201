#include "reactants.h"

#include "database.h"
#include "notation.h"

#include <math.h>
#include <string.h>

/**
 * EqcReactants:
 *
 * A feed by name, which never changes.
 *
 * It may name anything in a mixture's database, product or not, and `air` (N2 0.79 and O2 0.21 by
 * moles). Names are looked up when it is used, so it serves any mixture.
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

gboolean eqc_check_amount(const char *name, double amount, GError **error)
{
    if (amount >= 0 && isfinite(amount))
        return TRUE;
    return eqc_fail(error, EQC_ERR_BAD_FEED,
                    "the feed's amount of %s is %s: it must be finite and not negative", name,
                    eqc_show_number(amount).text);
}

static gboolean check_temperature(const char *name, double temperature, GError **error)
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

/* If `*text` starts with `mark`, reads the number after it. */
static gboolean read_marked(const char **text, char mark, double *value)
{
    if (**text != mark)
        return FALSE;
    char *end;
    *value = g_ascii_strtod(*text + 1, &end);
    if (end > *text + 1)
        *text = end;
    return TRUE;
}

static gboolean parse_item(EqcReactants *self, gsize index, const char *item, GError **error)
{
    const char *rest = item + strcspn(item, ":@");
    self->names[index] = g_strndup(item, (gsize)(rest - item));
    self->amounts[index] = 1;
    read_marked(&rest, ':', &self->amounts[index]);
    const gboolean heated = read_marked(&rest, '@', &self->temperatures[index]);
    if (!*self->names[index] || (*rest && !(heated && g_str_equal(rest, "K"))))
        return eqc_fail(
            error, EQC_ERR_BAD_FEED,
            "cannot read '%.100s' in the feed; write NAME, NAME:AMOUNT or NAME:AMOUNT@KELVIN",
            item);
    return !heated || check_temperature(self->names[index], self->temperatures[index], error);
}

/* "N2 0.79", "N2=0.79" and "N2:0,79" would otherwise give an unknown species, or an empty feed. */
static gboolean check_name(const char *name, const shared_catalog *known, GError **error)
{
    const gboolean has_amount = name[strspn(name, "0123456789.")] == '\0' || strchr(name, '=');
    return !has_amount || eqc_shared_catalog_find(known, name, NULL) ||
           eqc_fail(error, EQC_ERR_BAD_FEED,
                    "cannot read '%.100s' in the feed; write NAME:AMOUNT with a decimal point, as "
                    "in N2:0.79",
                    name);
}

/**
 * eqc_reactants_parse: (constructor)
 * @text: items `name[:amount][@kelvin]`, with spaces or commas between: `CH4:1@300 air:9.52@700`
 * @basis: what the amounts measure. An amount left out is 1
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
    g_auto(GStrv) items = eqc_split_list(text, known);
    g_autoptr(EqcReactants) self = allocate(g_strv_length(items), basis);
    for (gsize i = 0; i < self->count; i++)
        if (!parse_item(self, i, items[i], error) || !check_name(self->names[i], known, error))
            return NULL;
    return if_valid(self, error);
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
    if (!check_temperature(name, temperature, error))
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
