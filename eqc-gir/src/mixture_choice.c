/* The ways to choose a mixture's species and constraints. */
#include "database.h"
#include "mixture.h"
#include "reactants.h"
#include "substance.h"

/**
 * eqc_mixture_new:
 * @species: (array zero-terminated=1): names of built-in species, or sets such as `air5`
 * @error: where to put an error
 *
 * Makes a mixture of the named species.
 *
 * Returns: (transfer full): the mixture
 */
EqcMixture *eqc_mixture_new(const char *const *species, GError **error)
{
    return eqc_mixture_new_from_database(species, NULL, error);
}

/**
 * eqc_mixture_new_from_database:
 * @species: (array zero-terminated=1): names of species or sets
 * @database: (nullable): where to look them up
 * @error: where to put an error
 *
 * Like [ctor@Eqc.Mixture.new], with your own data.
 *
 * Returns: (transfer full): the mixture
 */
EqcMixture *eqc_mixture_new_from_database(const char *const *species, EqcDatabase *database,
                                          GError **error)
{
    return g_initable_new(EQC_TYPE_MIXTURE, NULL, error, "species", species, "database", database,
                          NULL);
}

/**
 * eqc_mixture_new_from_file:
 * @path: (type filename): a file for [method@Eqc.Database.add_file]
 * @error: where to put an error
 *
 * Makes a mixture of the species that a file means: see [method@Eqc.Database.list_mechanism].
 *
 * Returns: (transfer full): the mixture
 */
EqcMixture *eqc_mixture_new_from_file(const char *path, GError **error)
{
    g_autoptr(EqcDatabase) database = eqc_database_new();
    if (!eqc_database_add_file(database, path, error))
        return NULL;
    g_auto(GStrv) species = eqc_database_list_mechanism(database, error);
    if (!species)
        return NULL;
    if (!*species) {
        eqc_fail(error, EQC_ERR_BAD_DATA, "%s has only reactants, and no species that may form",
                 path);
        return NULL;
    }
    return eqc_mixture_new_from_database((const char *const *)species, database, error);
}

static unsigned included_traits(EqcProducts products)
{
    return (products & EQC_PRODUCTS_IONS ? EQC_TRAIT_ION : 0) |
           (products & EQC_PRODUCTS_CONDENSED ? EQC_TRAIT_CONDENSED : 0);
}

static unsigned excluded_traits(EqcProducts products)
{
    return (products & EQC_PRODUCTS_NO_IONS ? EQC_TRAIT_ION : 0) |
           (products & EQC_PRODUCTS_NO_CONDENSED ? EQC_TRAIT_CONDENSED : 0);
}

/* Any of the choice's lists may be NULL. */
static EqcMixture *from_choice(product_choice choice, shared_catalog *known, GError **error)
{
    const eqc_product_choice wanted = {
        .size = sizeof wanted,
        .elements = (const char *const *)choice.elements,
        .element_count = choice.elements ? g_strv_length(choice.elements) : 0,
        .reactants = choice.reactants ? (const eqc_species *const *)choice.reactants->pdata : NULL,
        .reactant_count = choice.reactants ? choice.reactants->len : 0,
        .included = included_traits(choice.products),
        .excluded = excluded_traits(choice.products),
        .omitted = choice.omitted ? (const char *const *)choice.omitted->pdata : NULL,
        .omitted_count = choice.omitted ? choice.omitted->len : 0,
    };
    eqc_system *system;
    eqc_error details;
    if (!eqc_succeeded(eqc_system_create_products(catalog_of(known), &wanted, &system, &details),
                       &details, error))
        return NULL;
    EqcMixture *self = eqc_mixture_wrap(system, known, TRUE);
    self->choice = (product_choice){
        g_strdupv(choice.elements), choice.reactants ? g_ptr_array_ref(choice.reactants) : NULL,
        choice.omitted ? g_ptr_array_ref(choice.omitted) : NULL, choice.products};
    return self;
}

/**
 * eqc_mixture_new_from_elements:
 * @elements: (array zero-terminated=1): symbols, in any case
 * @products: which species to take
 * @database: (nullable): where to take them from
 * @error: where to put an error
 *
 * Makes a mixture of all the products that consist of these elements.
 *
 * Returns: (transfer full): the mixture
 */
EqcMixture *eqc_mixture_new_from_elements(const char *const *elements, EqcProducts products,
                                          EqcDatabase *database, GError **error)
{
    g_autoptr(shared_catalog) known = eqc_database_snapshot(database);
    return from_choice((product_choice){(char **)elements, .products = products}, known, error);
}

/**
 * eqc_mixture_new_from_reactants:
 * @reactants: a feed
 * @products: which species to take. A charged reactant implies ions
 * @database: (nullable): where to take them from
 * @error: where to put an error
 *
 * Makes a mixture of all the products that consist of a feed's elements.
 *
 * Returns: (transfer full): the mixture
 */
EqcMixture *eqc_mixture_new_from_reactants(EqcReactants *reactants, EqcProducts products,
                                           EqcDatabase *database, GError **error)
{
    g_autoptr(shared_catalog) known = eqc_database_snapshot(database);
    g_autoptr(GPtrArray) species = g_ptr_array_new();
    for (gsize i = 0; i < reactants->count; i++) {
        eqc_ingredient found[EQC_MAX_INGREDIENTS];
        const gsize count = eqc_reactants_find(reactants, i, known, EQC_MOLES, found, error);
        if (count == 0)
            return NULL;
        for (gsize k = 0; k < count; k++)
            g_ptr_array_add(species, (gpointer)found[k].species);
    }
    return from_choice((product_choice){.reactants = species, .products = products}, known, error);
}

/* `names` has NULL after its last. */
static EqcMixture *from_names(GPtrArray *names, shared_catalog *known, GError **error)
{
    g_autoptr(EqcDatabase) database = eqc_database_wrap(known);
    return eqc_mixture_new_from_database((const char *const *)names->pdata, database, error);
}

/* Whether it has that species, or the built-in one that the species stands in for. */
static gboolean has_substance(EqcMixture *self, const char *name)
{
    g_autoptr(EqcSubstance) substance =
        eqc_substance_wrap(self->known, eqc_shared_catalog_find(self->known, name, NULL));
    return eqc_system_find(self->system, name) >= 0 ||
           eqc_system_find(self->system, eqc_substance_get_twin(substance)) >= 0;
}

static gboolean check_unconstrained(EqcMixture *self, const char *change, GError **error)
{
    return eqc_mixture_check(self, error) &&
           (eqc_mixture_get_n_constraints(self) == 0 ||
            eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "%s species before you add constraints", change));
}

/**
 * eqc_mixture_with_products:
 * @self: a mixture with no constraints
 * @products: the kinds to add, and those to leave out
 * @error: where to put an error
 *
 * Adds to its list all the ions or condensed phases of its elements, or takes them out.
 *
 * The result is a list of names: its answers are not tested for what it lacks.
 *
 * Returns: (transfer full): the mixture
 *
 * Since: 1.1
 */
EqcMixture *eqc_mixture_with_products(EqcMixture *self, EqcProducts products, GError **error)
{
    if (!check_unconstrained(self, "choose", error))
        return NULL;
    const unsigned included = included_traits(products), excluded = excluded_traits(products);
    g_autoptr(EqcMixture) offered =
        from_choice((product_choice){self->elements, .products = products}, self->known, error);
    if (!offered)
        return NULL;
    g_autoptr(GPtrArray) names = g_ptr_array_new_null_terminated(1, NULL, TRUE);
    for (gsize s = 0; self->species[s]; s++)
        if (!(eqc_species_traits(eqc_system_species(self->system, s)) & excluded))
            g_ptr_array_add(names, self->species[s]);
    for (gsize s = 0; offered->species[s]; s++)
        if (eqc_species_traits(eqc_system_species(offered->system, s)) & included &&
            !has_substance(self, offered->species[s]))
            g_ptr_array_add(names, offered->species[s]);
    return from_names(names, self->known, error);
}

static EqcMixture *without(EqcMixture *self, GPtrArray *omitted, GError **error)
{
    product_choice choice = self->choice;
    if (self->is_automatic) {
        if (choice.omitted)
            g_ptr_array_extend(omitted, choice.omitted, NULL, NULL);
        choice.omitted = omitted;
        return from_choice(choice, self->known, error);
    }
    g_autoptr(GPtrArray) names = g_ptr_array_new_null_terminated(1, NULL, TRUE);
    for (char **name = self->species; *name; name++)
        if (!g_ptr_array_find_with_equal_func(omitted, *name, g_str_equal, NULL))
            g_ptr_array_add(names, *name);
    return from_names(names, self->known, error);
}

/**
 * eqc_mixture_omit:
 * @self: a mixture with no constraints
 * @species: (array zero-terminated=1): names from its database
 * @error: where to put an error
 *
 * Leaves species out. It is no error if one was not there.
 *
 * Returns: (transfer full): the mixture without them
 */
EqcMixture *eqc_mixture_omit(EqcMixture *self, const char *const *species, GError **error)
{
    if (!check_unconstrained(self, "omit", error))
        return NULL;
    if (!species || !*species)
        return g_object_ref(self);
    g_autoptr(GPtrArray) omitted = g_ptr_array_new();
    for (; *species; species++) {
        const eqc_species *unwanted = eqc_shared_catalog_find(self->known, *species, error);
        if (!unwanted)
            return NULL;
        g_ptr_array_add(omitted, (gpointer)eqc_species_name(unwanted));
    }
    return without(self, omitted, error);
}

/**
 * eqc_mixture_constrain:
 * @self: a mixture
 * @species: (array zero-terminated=1): some of its species
 * @coefficients: (array length=n_coefficients): one a name
 * @n_coefficients: how many there are
 * @error: where to put an error
 *
 * Holds the sum of each coefficient times its species' moles.
 *
 * The sum keeps the value that it has in the feed, unless a batch gives another.
 *
 * Returns: (transfer full): a new mixture
 */
EqcMixture *eqc_mixture_constrain(EqcMixture *self, const char *const *species,
                                  const double *coefficients, gsize n_coefficients, GError **error)
{
    if (!eqc_mixture_check(self, error))
        return NULL;
    const guint count = species ? g_strv_length((char **)species) : 0;
    if (count != n_coefficients) {
        eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "the constraint has %u species but %zu coefficients",
                 count, n_coefficients);
        return NULL;
    }
    g_autofree double *row = g_new0(double, eqc_system_species_count(self->system));
    for (guint i = 0; i < count; i++) {
        const int index = eqc_mixture_find(self, species[i], error);
        if (index < 0)
            return NULL;
        row[index] += coefficients[i];
    }

    eqc_system *system;
    eqc_error details;
    if (!eqc_succeeded(eqc_system_constrain(self->system, row, &system, &details), &details, error))
        return NULL;
    EqcMixture *constrained = eqc_mixture_wrap(system, self->known, self->is_automatic);
    constrained->choice.products = self->choice.products;
    return constrained;
}

/**
 * eqc_mixture_fix:
 * @self: a mixture
 * @species: (array zero-terminated=1): some of its species
 * @error: where to put an error
 *
 * Holds each of these species at its amount in the feed, with one constraint for each.
 *
 * Returns: (transfer full): a new mixture
 */
EqcMixture *eqc_mixture_fix(EqcMixture *self, const char *const *species, GError **error)
{
    EqcMixture *mixture = g_object_ref(self);
    for (; mixture && species && *species; species++) {
        g_autoptr(EqcMixture) before = mixture;
        mixture = eqc_mixture_constrain(before, (const char *[]){*species, NULL}, (double[]){1}, 1,
                                        error);
    }
    return mixture;
}
