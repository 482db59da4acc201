#include "shared_catalog.h"

/* The saved form is a little-endian GVariant: a format version, and that format's contents. In
 * format 1 a species is its name, formula, fits (two temperatures and nine coefficients each),
 * assigned enthalpy, molar mass, standard pressure and traits. */
#define SAVED_TYPE "(uv)"
#define SPECIES_TYPE "(sa(sd)addddu)"
enum {
    FORMAT = 1,
    FIT_LENGTH = sizeof(eqc_fit) / sizeof(double),
};

static void clear(gpointer self)
{
    eqc_catalog_free(((shared_catalog *)self)->catalog);
}

shared_catalog *eqc_shared_catalog_ref(shared_catalog *self)
{
    return self ? g_atomic_rc_box_acquire(self) : NULL;
}

void eqc_shared_catalog_unref(shared_catalog *self)
{
    if (self)
        g_atomic_rc_box_release_full(self, clear);
}

const eqc_species *eqc_shared_catalog_find(const shared_catalog *self, const char *name,
                                           GError **error)
{
    const eqc_species *species = NULL;
    eqc_error details, *wanted = error ? &details : NULL; /* suggestions take time */
    eqc_succeeded(eqc_catalog_find(catalog_of(self), name, &species, wanted), wanted, error);
    return species;
}

static GArray *new_definitions(void)
{
    return g_array_new(FALSE, FALSE, sizeof(eqc_species_definition));
}

static GArray *define_added(const eqc_catalog *catalog)
{
    GArray *definitions = new_definitions();
    const size_t count = eqc_catalog_count(catalog);
    for (size_t i = count - eqc_catalog_added_count(catalog); i < count; i++) {
        const eqc_species *species = eqc_catalog_species(catalog, i);
        eqc_species_definition definition = {
            .size = sizeof definition,
            .name = eqc_species_name(species),
            .molar_mass = eqc_species_molar_mass(species),
            .standard_pressure = eqc_species_standard_pressure(species),
            .traits = eqc_species_traits(species),
        };
        definition.formula = eqc_species_formula(species, &definition.formula_count);
        definition.fits = eqc_species_fits(species, &definition.fit_count);
        if (definition.fit_count == 0)
            definition.enthalpy = eqc_species_fit_at(species, 1).a[7] * EQC_GAS_CONSTANT;
        g_array_append_val(definitions, definition);
    }
    return definitions;
}

static shared_catalog *create(const GArray *definitions, GError **error)
{
    g_autoptr(shared_catalog) self = g_atomic_rc_box_new0(shared_catalog);
    eqc_error details;
    if (!eqc_succeeded(eqc_catalog_create(&self->catalog), NULL, error) ||
        !eqc_succeeded(eqc_catalog_add(self->catalog, (const void *)definitions->data,
                                       definitions->len, &details),
                       &details, error))
        return NULL;
    return g_steal_pointer(&self);
}

shared_catalog *eqc_shared_catalog_copy(const shared_catalog *original, GError **error)
{
    g_autoptr(GArray) definitions = define_added(catalog_of(original));
    return create(definitions, error);
}

static GVariant *to_little_endian(GVariant *value)
{
    return G_BYTE_ORDER == G_LITTLE_ENDIAN ? g_variant_ref(value) : g_variant_byteswap(value);
}

static GVariant *pack(const eqc_species_definition *species)
{
    GVariantBuilder formula;
    g_variant_builder_init(&formula, G_VARIANT_TYPE("a(sd)"));
    for (size_t k = 0; k < species->formula_count; k++)
        g_variant_builder_add(&formula, "(sd)", species->formula[k].element,
                              species->formula[k].count);
    GVariant *fits = g_variant_new_fixed_array(G_VARIANT_TYPE_DOUBLE, species->fits,
                                               species->fit_count * FIT_LENGTH, sizeof(double));
    return g_variant_new("(sa(sd)@addddu)", species->name, &formula, fits, species->enthalpy,
                         species->molar_mass, species->standard_pressure, species->traits);
}

GBytes *eqc_shared_catalog_save(const shared_catalog *self)
{
    g_autoptr(GArray) definitions = define_added(catalog_of(self));
    GVariantBuilder list;
    g_variant_builder_init(&list, G_VARIANT_TYPE("a" SPECIES_TYPE));
    for (guint i = 0; i < definitions->len; i++)
        g_variant_builder_add_value(&list,
                                    pack(&g_array_index(definitions, eqc_species_definition, i)));
    g_autoptr(GVariant) saved =
        g_variant_ref_sink(g_variant_new(SAVED_TYPE, FORMAT, g_variant_builder_end(&list)));
    g_autoptr(GVariant) portable = to_little_endian(saved);
    return g_variant_get_data_as_bytes(portable);
}

/* The name points into `packed`, and the formula and the fits into `storage`. */
static eqc_species_definition unpack(GVariant *packed, GPtrArray *storage)
{
    eqc_species_definition species = {.size = sizeof species};
    g_autoptr(GVariant) formula = NULL;
    g_autoptr(GVariant) fits = NULL;
    g_variant_get(packed, "(&s@a(sd)@addddu)", &species.name, &formula, &fits, &species.enthalpy,
                  &species.molar_mass, &species.standard_pressure, &species.traits);

    species.formula_count = g_variant_n_children(formula);
    eqc_atoms *atoms = g_new0(eqc_atoms, species.formula_count);
    for (size_t k = 0; k < species.formula_count; k++) {
        const char *element;
        g_variant_get_child(formula, k, "(&sd)", &element, &atoms[k].count);
        g_strlcpy(atoms[k].element, element, sizeof atoms[k].element);
    }
    species.formula = atoms;
    g_ptr_array_add(storage, atoms);

    gsize length;
    const double *numbers = g_variant_get_fixed_array(fits, &length, sizeof(double));
    eqc_fit *copy = g_memdup2(numbers, length * sizeof(double));
    species.fits = copy;
    species.fit_count = length / FIT_LENGTH;
    g_ptr_array_add(storage, copy);
    return species;
}

shared_catalog *eqc_shared_catalog_load(GBytes *bytes, GError **error)
{
    g_autoptr(GVariant) portable =
        g_variant_ref_sink(g_variant_new_from_bytes(G_VARIANT_TYPE(SAVED_TYPE), bytes, FALSE));
    g_autoptr(GVariant) saved = to_little_endian(portable);
    g_autoptr(GVariant) list = NULL;
    guint32 format;
    g_variant_get(saved, SAVED_TYPE, &format, &list);
    if (!g_variant_is_normal_form(portable) || format != FORMAT ||
        !g_variant_is_of_type(list, G_VARIANT_TYPE("a" SPECIES_TYPE))) {
        eqc_fail(error, EQC_ERR_BAD_DATA,
                 "this is no saved database, or it comes from a later release of eqc");
        return NULL;
    }

    g_autoptr(GArray) definitions = new_definitions();
    g_autoptr(GPtrArray) storage = g_ptr_array_new_with_free_func(g_free);
    for (gsize i = 0; i < g_variant_n_children(list); i++) {
        g_autoptr(GVariant) packed = g_variant_get_child_value(list, i);
        const eqc_species_definition species = unpack(packed, storage);
        g_array_append_val(definitions, species);
    }
    return create(definitions, error);
}
