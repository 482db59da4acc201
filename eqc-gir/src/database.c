#include "database.h"

#include "database_notes.h"
#include "files/species_file.h"
#include "notation.h"
#include "note.h"
#include "saved_database.h"
#include "substance.h"

/**
 * EqcDatabase:
 *
 * Species to choose from: NASA Glenn's, and any that you add.
 *
 * An added species replaces one of the same name. A mixture keeps the species that its database had
 * when the mixture was made. Wherever a database is nullable, %NULL means the built-in species.
 */
struct _EqcDatabase {
    GObject parent;
    GMutex lock;
    shared_catalog *species; /* each addition makes a new one */
};

G_DEFINE_FINAL_TYPE(EqcDatabase, eqc_database, G_TYPE_OBJECT)

static void finalize(GObject *object)
{
    EqcDatabase *self = EQC_DATABASE(object);
    eqc_shared_catalog_unref(self->species);
    g_mutex_clear(&self->lock);
    G_OBJECT_CLASS(eqc_database_parent_class)->finalize(object);
}

static void eqc_database_class_init(EqcDatabaseClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
}

static void eqc_database_init(EqcDatabase *self)
{
    g_mutex_init(&self->lock);
}

/**
 * eqc_database_new:
 *
 * Makes a database of the built-in species.
 *
 * Returns: (transfer full): the database
 */
EqcDatabase *eqc_database_new(void)
{
    return g_object_new(EQC_TYPE_DATABASE, NULL);
}

EqcDatabase *eqc_database_wrap(shared_catalog *species)
{
    EqcDatabase *self = eqc_database_new();
    self->species = eqc_shared_catalog_ref(species);
    return self;
}

shared_catalog *eqc_database_snapshot(EqcDatabase *self)
{
    if (!self)
        return NULL;
    g_mutex_lock(&self->lock);
    shared_catalog *species = eqc_shared_catalog_ref(self->species);
    g_mutex_unlock(&self->lock);
    return species;
}

/* One of the three sources of species. */
typedef struct {
    const char *name;
    GBytes *contents;
    const eqc_species_definition *definition;
} addition;

static gboolean add_to(eqc_catalog *catalog, addition source, GError **error)
{
    eqc_error details;
    if (source.definition)
        return eqc_succeeded(eqc_catalog_add(catalog, source.definition, 1, &details), &details,
                             error);
    if (source.contents)
        return eqc_read_species_bytes(catalog, source.contents, source.name, error);
    return eqc_read_species_file(catalog, source.name, error);
}

static gboolean add(EqcDatabase *self, addition source, GError **error)
{
    g_mutex_lock(&self->lock);
    shared_catalog *larger = eqc_shared_catalog_copy(self->species, error);
    const gboolean added = larger && add_to(larger->catalog, source, error);
    eqc_shared_catalog_unref(added ? self->species : larger);
    if (added)
        self->species = larger;
    g_mutex_unlock(&self->lock);
    return added;
}

/**
 * eqc_database_add_file:
 * @self: a database
 * @path: (type filename): a NASA Glenn, CHEMKIN or Cantera YAML file, recognised by its content
 * @error: where to put an error, which gives the file, the line and the cause
 *
 * Adds the species of a file, or after an error none.
 *
 * A bad record is skipped with a note, and it is then an error to ask for its species. A CHEMKIN
 * mechanism and its thermo file may be added in either order. A path that goes on past a YAML file,
 * such as `mech.yaml/gas`, chooses that phase of it.
 *
 * Returns: whether they were added
 */
gboolean eqc_database_add_file(EqcDatabase *self, const char *path, GError **error)
{
    return add(self, (addition){.name = path}, error);
}

/**
 * eqc_database_add_bytes:
 * @self: a database
 * @contents: what a species file would hold
 * @name: what errors call it
 * @error: where to put an error
 *
 * Like [method@Eqc.Database.add_file], from memory. Imports of other files are not followed.
 *
 * Returns: whether the species were added
 */
gboolean eqc_database_add_bytes(EqcDatabase *self, GBytes *contents, const char *name,
                                GError **error)
{
    return add(self, (addition){.name = name, .contents = contents}, error);
}

/**
 * eqc_database_add_reactant:
 * @self: a database
 * @name: what feeds will call it
 * @formula: such as `C2H5OH`, `CH1.95` or `C 1 H 1.95`
 * @enthalpy: J/mol: the enthalpy of formation, plus any heat that it holds
 * @condensed: whether it is a solid or a liquid, and so takes no volume
 * @error: where to put an error
 *
 * Defines a reactant, which has the same enthalpy at any temperature.
 *
 * Returns: whether it was added
 */
gboolean eqc_database_add_reactant(EqcDatabase *self, const char *name, const char *formula,
                                   double enthalpy, gboolean condensed, GError **error)
{
    g_autoptr(GArray) atoms = eqc_parse_formula(formula, error);
    if (!atoms)
        return FALSE;
    const eqc_species_definition definition = {
        .size = sizeof definition,
        .name = name,
        .formula = (const void *)atoms->data,
        .formula_count = atoms->len,
        .enthalpy = enthalpy,
        .traits = condensed ? EQC_TRAIT_CONDENSED : 0,
    };
    return add(self, (addition){.definition = &definition}, error);
}

/**
 * eqc_database_lookup:
 * @self: a database
 * @name: as written, or in another case that means the same: `Cl2` finds `CL2`
 * @error: where to put an error, which gives the nearest names
 *
 * Finds a species.
 *
 * Returns: (transfer full): its data
 */
EqcSubstance *eqc_database_lookup(EqcDatabase *self, const char *name, GError **error)
{
    g_autoptr(shared_catalog) known = eqc_database_snapshot(self);
    const eqc_species *species = eqc_shared_catalog_find(known, name, error);
    return species ? eqc_substance_wrap(known, species) : NULL;
}

static char **list(EqcDatabase *self, gboolean added_products)
{
    g_autoptr(shared_catalog) known = eqc_database_snapshot(self);
    const eqc_catalog *catalog = catalog_of(known);
    const size_t count = eqc_catalog_count(catalog);
    char **names = g_new0(char *, count + 1), **next = names;
    for (size_t i = added_products ? count - eqc_catalog_added_count(catalog) : 0; i < count; i++) {
        const eqc_species *species = eqc_catalog_species(catalog, i);
        if (!added_products || !(eqc_species_traits(species) & EQC_TRAIT_REACTANT_ONLY))
            *next++ = g_strdup(eqc_species_name(species));
    }
    return names;
}

/**
 * eqc_database_list:
 * @self: a database
 *
 * Lists every species, the built-in ones first.
 *
 * Returns: (transfer full) (array zero-terminated=1): their names
 */
char **eqc_database_list(EqcDatabase *self)
{
    return list(self, FALSE);
}

/**
 * eqc_database_list_added:
 * @self: a database
 *
 * Lists the added species, without those that are only reactants.
 *
 * Returns: (transfer full) (array zero-terminated=1): their names
 */
char **eqc_database_list_added(EqcDatabase *self)
{
    return list(self, TRUE);
}

/**
 * eqc_database_list_mechanism:
 * @self: a database
 * @error: where to put an error, if a listed species has no good record
 *
 * Lists the species that the added files mean: those under a CHEMKIN mechanism's `SPECIES` or in a
 * Cantera phase, without spare records, or all the products of a file that has no such list.
 *
 * Returns: (transfer full) (array zero-terminated=1): their names
 *
 * Since: 1.1
 */
char **eqc_database_list_mechanism(EqcDatabase *self, GError **error)
{
    g_autoptr(shared_catalog) known = eqc_database_snapshot(self);
    g_autofree const eqc_species **species =
        g_new(const eqc_species *, eqc_catalog_added_count(catalog_of(known)));
    size_t count;
    eqc_error details;
    if (!eqc_succeeded(eqc_catalog_select_mechanism(catalog_of(known), species, &count, &details),
                       &details, error))
        return NULL;
    char **names = g_new0(char *, count + 1);
    for (size_t i = 0; i < count; i++)
        names[i] = g_strdup(eqc_species_name(species[i]));
    return names;
}

/**
 * eqc_database_get_notes:
 * @self: a database
 *
 * What there is to say of its files: each record that was skipped, and each phase that was guessed.
 *
 * Returns: (transfer container) (element-type EqcNote): the notes
 *
 * Since: 1.1
 */
GPtrArray *eqc_database_get_notes(EqcDatabase *self)
{
    g_autoptr(shared_catalog) known = eqc_database_snapshot(self);
    GPtrArray *notes = eqc_notes_new();
    eqc_collect_file_notes(known, notes);
    return notes;
}

/**
 * eqc_database_split_names:
 * @self: a database
 * @text: names, with spaces or commas between them
 *
 * Splits a list as a person types it. A comma inside a known name (`C2H2,acetylene`) stays.
 *
 * Returns: (transfer full) (array zero-terminated=1): the names, known or not
 */
char **eqc_database_split_names(EqcDatabase *self, const char *text)
{
    g_autoptr(shared_catalog) known = eqc_database_snapshot(self);
    return eqc_split_list(text, known);
}

/**
 * eqc_database_serialize:
 * @self: a database
 *
 * Saves what has been added, in a form that later releases and other machines can read.
 *
 * Returns: (transfer full): bytes for [ctor@Eqc.Database.deserialize]
 */
GBytes *eqc_database_serialize(EqcDatabase *self)
{
    g_autoptr(shared_catalog) known = eqc_database_snapshot(self);
    return eqc_shared_catalog_save(known);
}

/**
 * eqc_database_deserialize: (constructor)
 * @bytes: from [method@Eqc.Database.serialize]
 * @error: where to put an error
 *
 * Restores a saved database.
 *
 * Returns: (transfer full): the database
 */
EqcDatabase *eqc_database_deserialize(GBytes *bytes, GError **error)
{
    g_autoptr(shared_catalog) species = eqc_shared_catalog_load(bytes, error);
    return species ? eqc_database_wrap(species) : NULL;
}
