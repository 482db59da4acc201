/* The mixture object. mixture_choice.c has the ways to choose its species. */
#include "mixture.h"

#include "database.h"
#include "database_notes.h"
#include "note.h"
#include "reactants.h"

/**
 * EqcMixture:
 *
 * The species that may form, their data, and any constraints on them.
 *
 * A mixture never changes, so any number of solvers and threads can share it. One made from bad
 * properties, not by a constructor, reports that from [method@Gio.Initable.init] and from each use.
 */
enum {
    PROP_SPECIES = 1,
    PROP_DATABASE,
    PROP_ELEMENTS,
    PROP_N_CONSTRAINTS,
};

static gboolean initialise(GInitable *self, G_GNUC_UNUSED GCancellable *cancellable, GError **error)
{
    return eqc_mixture_check(EQC_MIXTURE(self), error);
}

static void initable_init(GInitableIface *interface)
{
    interface->init = initialise;
}

G_DEFINE_FINAL_TYPE_WITH_CODE(EqcMixture, eqc_mixture, G_TYPE_OBJECT,
                              G_IMPLEMENT_INTERFACE(G_TYPE_INITABLE, initable_init))

/* Takes the names and the notes from the system, if there is one. */
static void describe_system(EqcMixture *self)
{
    g_strfreev(self->species);
    g_strfreev(self->elements);
    const size_t species_count = self->system ? eqc_system_species_count(self->system) : 0;
    self->species = g_new0(char *, species_count + 1);
    for (size_t s = 0; s < species_count; s++)
        self->species[s] = g_strdup(eqc_species_name(eqc_system_species(self->system, s)));
    const size_t element_count = self->system ? eqc_system_element_count(self->system) : 0;
    self->elements = g_new0(char *, element_count + 1);
    for (size_t j = 0; j < element_count; j++)
        self->elements[j] = g_strdup(eqc_system_element(self->system, j));
    if (self->system)
        eqc_collect_database_notes(self->known, self->system, self->is_automatic, self->notes);
}

static void constructed(GObject *object)
{
    G_OBJECT_CLASS(eqc_mixture_parent_class)->constructed(object);
    EqcMixture *self = EQC_MIXTURE(object);
    eqc_error details;
    eqc_succeeded(eqc_system_create(catalog_of(self->known), (const char *const *)self->species,
                                    self->species ? g_strv_length(self->species) : 0, &self->system,
                                    &details),
                  &details, &self->failure);
    describe_system(self);
}

EqcMixture *eqc_mixture_wrap(eqc_system *system, shared_catalog *known, gboolean is_automatic)
{
    EqcMixture *self = g_object_new(EQC_TYPE_MIXTURE, NULL);
    g_clear_error(&self->failure); /* that it has no species */
    self->system = system;
    self->is_automatic = is_automatic;
    self->known = eqc_shared_catalog_ref(known);
    describe_system(self);
    return self;
}

static void finalize(GObject *object)
{
    EqcMixture *self = EQC_MIXTURE(object);
    g_ptr_array_unref(self->idle_workspaces);
    g_ptr_array_unref(self->idle_reviewers);
    g_ptr_array_unref(self->notes);
    g_mutex_clear(&self->lock);
    g_strfreev(self->species);
    g_strfreev(self->elements);
    g_strfreev(self->choice.elements);
    g_clear_pointer(&self->choice.reactants, g_ptr_array_unref);
    g_clear_pointer(&self->choice.omitted, g_ptr_array_unref);
    g_clear_error(&self->failure);
    eqc_system_free(self->system);
    eqc_shared_catalog_unref(self->known);
    G_OBJECT_CLASS(eqc_mixture_parent_class)->finalize(object);
}

static void set_property(GObject *object, guint id, const GValue *value,
                         G_GNUC_UNUSED GParamSpec *spec)
{
    EqcMixture *self = EQC_MIXTURE(object);
    if (id == PROP_SPECIES)
        self->species = g_value_dup_boxed(value);
    else
        self->known = eqc_database_snapshot(g_value_get_object(value));
}

static void get_property(GObject *object, guint id, GValue *value, G_GNUC_UNUSED GParamSpec *spec)
{
    EqcMixture *self = EQC_MIXTURE(object);
    switch (id) {
    case PROP_SPECIES: g_value_set_boxed(value, self->species); break;
    case PROP_ELEMENTS: g_value_set_boxed(value, self->elements); break;
    default: g_value_set_uint(value, eqc_mixture_get_n_constraints(self));
    }
}

static void eqc_mixture_class_init(EqcMixtureClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->constructed = constructed;
    object_class->finalize = finalize;
    object_class->set_property = set_property;
    object_class->get_property = get_property;
    const GParamFlags readable = G_PARAM_READABLE | G_PARAM_STATIC_STRINGS;
    const GParamFlags at_construction =
        G_PARAM_WRITABLE | G_PARAM_CONSTRUCT_ONLY | G_PARAM_STATIC_STRINGS;

    /**
     * EqcMixture:species:
     *
     * The names of the species, in the order of every composition.
     */
    g_object_class_install_property(
        object_class, PROP_SPECIES,
        g_param_spec_boxed("species", NULL, NULL, G_TYPE_STRV, readable | at_construction));
    /**
     * EqcMixture:database:
     *
     * Where the species, and the reactants of any feed, are looked up.
     */
    g_object_class_install_property(
        object_class, PROP_DATABASE,
        g_param_spec_object("database", NULL, NULL, EQC_TYPE_DATABASE, at_construction));
    /**
     * EqcMixture:elements:
     *
     * The elements in order of first appearance, with the electron, `E`, last.
     */
    g_object_class_install_property(
        object_class, PROP_ELEMENTS,
        g_param_spec_boxed("elements", NULL, NULL, G_TYPE_STRV, readable));
    /**
     * EqcMixture:n-constraints:
     *
     * How many sums it holds besides the elements.
     */
    g_object_class_install_property(
        object_class, PROP_N_CONSTRAINTS,
        g_param_spec_uint("n-constraints", NULL, NULL, 0, EQC_MAX_BALANCES, 0, readable));
}

static void free_workspace(gpointer workspace)
{
    eqc_workspace_free(workspace);
}

static void free_reviewer(gpointer reviewer)
{
    eqc_reviewer_free(reviewer);
}

static void eqc_mixture_init(EqcMixture *self)
{
    g_mutex_init(&self->lock);
    self->idle_workspaces = g_ptr_array_new_with_free_func(free_workspace);
    self->idle_reviewers = g_ptr_array_new_with_free_func(free_reviewer);
    self->notes = eqc_notes_new();
}

gboolean eqc_mixture_check(EqcMixture *self, GError **error)
{
    if (!self)
        return eqc_fail(error, EQC_ERR_BAD_ARGUMENT,
                        "this object has no mixture: make it with one of its constructors");
    if (self->failure)
        g_propagate_error(error, g_error_copy(self->failure));
    return !self->failure;
}

/* NULL if none is idle. */
static gpointer take_idle(EqcMixture *self, GPtrArray *idle)
{
    g_mutex_lock(&self->lock);
    gpointer item = idle->len ? g_ptr_array_steal_index_fast(idle, idle->len - 1) : NULL;
    g_mutex_unlock(&self->lock);
    return item;
}

static void make_idle(EqcMixture *self, GPtrArray *idle, gpointer item)
{
    g_mutex_lock(&self->lock);
    g_ptr_array_add(idle, item);
    g_mutex_unlock(&self->lock);
}

eqc_workspace *eqc_mixture_borrow_workspace(EqcMixture *self, GError **error)
{
    eqc_workspace *workspace = take_idle(self, self->idle_workspaces);
    if (!workspace)
        eqc_succeeded(eqc_workspace_create(self->system, &workspace), NULL, error);
    return workspace;
}

void eqc_mixture_return_workspace(EqcMixture *self, eqc_workspace *workspace)
{
    make_idle(self, self->idle_workspaces, workspace);
}

eqc_reviewer *eqc_mixture_borrow_reviewer(EqcMixture *self, GError **error)
{
    eqc_reviewer *reviewer = take_idle(self, self->idle_reviewers);
    if (!reviewer)
        eqc_succeeded(eqc_reviewer_create(self->system, &reviewer), NULL, error);
    return reviewer;
}

void eqc_mixture_return_reviewer(EqcMixture *self, eqc_reviewer *reviewer)
{
    make_idle(self, self->idle_reviewers, reviewer);
}

/**
 * eqc_mixture_get_species: (get-property species)
 * @self: a mixture
 *
 * The names of the species as the data spell them, in the order of every composition.
 *
 * Returns: (transfer none) (array zero-terminated=1): the names
 */
const char *const *eqc_mixture_get_species(EqcMixture *self)
{
    return (const char *const *)self->species;
}

/**
 * eqc_mixture_get_elements: (get-property elements)
 * @self: a mixture
 *
 * The elements, in the order of the element potentials.
 *
 * Returns: (transfer none) (array zero-terminated=1): their symbols
 */
const char *const *eqc_mixture_get_elements(EqcMixture *self)
{
    return (const char *const *)self->elements;
}

/**
 * eqc_mixture_get_n_constraints: (get-property n-constraints)
 * @self: a mixture
 *
 * How many sums it holds besides the elements.
 *
 * Returns: the count
 */
guint eqc_mixture_get_n_constraints(EqcMixture *self)
{
    return self->system ? (guint)eqc_system_constraint_count(self->system) : 0;
}

/**
 * eqc_mixture_dup_database:
 * @self: a mixture
 *
 * Its database, as that was when the mixture was made.
 *
 * Returns: (transfer full): a new database
 */
EqcDatabase *eqc_mixture_dup_database(EqcMixture *self)
{
    return eqc_database_wrap(self->known);
}

/**
 * eqc_mixture_find:
 * @self: a mixture
 * @species: a name, as for [method@Eqc.Database.lookup]
 * @error: where to put an error
 *
 * The place of a species in every composition.
 *
 * Returns: its index, or −1 on error
 */
int eqc_mixture_find(EqcMixture *self, const char *species, GError **error)
{
    const eqc_species *found = eqc_mixture_check(self, error)
                                   ? eqc_shared_catalog_find(self->known, species, error)
                                   : NULL;
    const int index = found ? (int)eqc_system_find(self->system, eqc_species_name(found)) : -1;
    if (found && index < 0)
        eqc_fail(error, EQC_ERR_UNKNOWN_SPECIES, "%s is not among the mixture's species", species);
    return index;
}

typedef void conversion(const eqc_system *system, size_t count, const double *from, double *to);

static gboolean check_composition(EqcMixture *self, const double *amounts, GError **error)
{
    gboolean any = FALSE;
    for (gsize s = 0; self->species[s]; s++) {
        if (!eqc_check_amount(self->species[s], amounts[s], error))
            return FALSE;
        any = any || amounts[s] > 0;
    }
    return eqc_succeeded(any ? EQC_OK : EQC_ERR_EMPTY_FEED, NULL, error);
}

static double *convert(EqcMixture *self, conversion *function, const double *amounts, gsize length,
                       gsize *n_fractions, GError **error)
{
    *n_fractions = 0;
    if (!eqc_mixture_check(self, error))
        return NULL;
    const size_t width = eqc_system_species_count(self->system);
    if (length == 0 || length % width) {
        eqc_fail(error, EQC_ERR_BAD_ARGUMENT,
                 "there are %zu amounts, but the mixture has %zu species", length, width);
        return NULL;
    }
    for (gsize start = 0; start < length; start += width)
        if (!check_composition(self, amounts + start, error))
            return NULL;
    double *fractions = g_new(double, length);
    function(self->system, length / width, amounts, fractions);
    *n_fractions = length;
    return fractions;
}

/**
 * eqc_mixture_to_mass_fractions:
 * @self: a mixture
 * @moles: (array length=n_moles): one or more compositions, one after another
 * @n_moles: how many values there are
 * @n_fractions: (out): the same
 * @error: where to put an error
 *
 * Converts moles to mass fractions.
 *
 * Returns: (transfer full) (array length=n_fractions): the fractions
 */
double *eqc_mixture_to_mass_fractions(EqcMixture *self, const double *moles, gsize n_moles,
                                      gsize *n_fractions, GError **error)
{
    return convert(self, eqc_system_mass_fractions, moles, n_moles, n_fractions, error);
}

/**
 * eqc_mixture_to_mole_fractions:
 * @self: a mixture
 * @masses: (array length=n_masses): one or more compositions, one after another
 * @n_masses: how many values there are
 * @n_fractions: (out): the same
 * @error: where to put an error
 *
 * Converts masses to mole fractions.
 *
 * Returns: (transfer full) (array length=n_fractions): the fractions
 */
double *eqc_mixture_to_mole_fractions(EqcMixture *self, const double *masses, gsize n_masses,
                                      gsize *n_fractions, GError **error)
{
    return convert(self, eqc_system_mole_fractions, masses, n_masses, n_fractions, error);
}
