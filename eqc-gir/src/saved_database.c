/* The saved form is a little-endian GVariant: a format version, and that format's contents.
 *
 * Format 1 is a list of species, each with its name, formula, fits (two temperatures and nine
 * coefficients each), assigned enthalpy, molar mass, standard pressure and traits.
 *
 * Format 2 is that list; the temperature of each one's assigned enthalpy; the mechanisms' names;
 * the notes, each with its kind, traits, species and text; whether thermo files are taken; the
 * text of its transport files; and the symbols and molar masses of the mechanisms' own elements. */
#include "saved_database.h"

#define SAVED_TYPE "(uv)"
#define SPECIES_TYPE "(sa(sd)addddu)"
#define FORMAT_1_TYPE "a" SPECIES_TYPE
#define FORMAT_2_TYPE "(" FORMAT_1_TYPE "adasa(uuss)baya(sd))"
enum {
    FORMAT = 2,
    FIT_LENGTH = sizeof(eqc_fit) / sizeof(double),
};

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

/* A note may quote any bytes, and may be cut short within a character. */
static GVariant *pack_text(const char *text)
{
    return g_variant_new_take_string(g_utf8_make_valid(text, -1));
}

static GVariant *pack_catalog(const eqc_catalog *catalog)
{
    GVariantBuilder species, temperatures, names, notes, elements;
    g_variant_builder_init(&species, G_VARIANT_TYPE(FORMAT_1_TYPE));
    g_variant_builder_init(&temperatures, G_VARIANT_TYPE("ad"));
    for (size_t i = 0; i < eqc_catalog_added_count(catalog); i++) {
        const eqc_species_definition definition = eqc_define_added(catalog, i);
        g_variant_builder_add_value(&species, pack(&definition));
        g_variant_builder_add(&temperatures, "d", definition.enthalpy_temperature);
    }
    const eqc_mechanism *mechanism = eqc_catalog_mechanism(catalog);
    g_variant_builder_init(&names, G_VARIANT_TYPE_STRING_ARRAY);
    for (size_t i = 0; i < mechanism->species_count; i++)
        g_variant_builder_add_value(&names, pack_text(mechanism->species[i]));
    g_variant_builder_init(&notes, G_VARIANT_TYPE("a(uuss)"));
    for (size_t i = 0; i < mechanism->note_count; i++) {
        const eqc_record_note *note = &mechanism->notes[i];
        g_variant_builder_add(&notes, "(uu@s@s)", note->kind, note->traits,
                              pack_text(note->species), pack_text(note->text));
    }
    g_variant_builder_init(&elements, G_VARIANT_TYPE("a(sd)"));
    for (size_t i = 0; i < mechanism->element_count; i++)
        g_variant_builder_add(&elements, "(@sd)", pack_text(mechanism->elements[i].symbol),
                              mechanism->elements[i].molar_mass);
    size_t length;
    const char *transport = eqc_catalog_transport_text(catalog, &length);
    return g_variant_new("(" FORMAT_1_TYPE "adasa(uuss)b@aya(sd))", &species, &temperatures, &names,
                         &notes, mechanism->takes_thermo_files,
                         g_variant_new_fixed_array(G_VARIANT_TYPE_BYTE, transport, length, 1),
                         &elements);
}

GBytes *eqc_shared_catalog_save(const shared_catalog *self)
{
    g_autoptr(GVariant) saved =
        g_variant_ref_sink(g_variant_new(SAVED_TYPE, FORMAT, pack_catalog(catalog_of(self))));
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

/* The strings point into `contents`, which is of format 2, and the arrays into `storage`. */
static eqc_mechanism unpack_mechanism(GVariant *contents, GPtrArray *storage)
{
    eqc_mechanism mechanism = {.size = sizeof mechanism};
    g_autoptr(GVariant) names = NULL;
    g_autoptr(GVariant) packed = NULL;
    g_autoptr(GVariant) declared = NULL;
    g_variant_get(contents, "(**@as@a(uuss)b*@a(sd))", NULL, NULL, &names, &packed,
                  &mechanism.takes_thermo_files, NULL, &declared);
    mechanism.species = g_variant_get_strv(names, &mechanism.species_count);
    g_ptr_array_add(storage, (gpointer)mechanism.species);

    mechanism.note_count = g_variant_n_children(packed);
    eqc_record_note *notes = g_new0(eqc_record_note, mechanism.note_count);
    for (size_t i = 0; i < mechanism.note_count; i++) {
        guint32 kind;
        g_variant_get_child(packed, i, "(uu&s&s)", &kind, &notes[i].traits, &notes[i].species,
                            &notes[i].text);
        notes[i].kind = (eqc_note_kind)kind;
    }
    mechanism.notes = notes;
    g_ptr_array_add(storage, notes);

    mechanism.element_count = g_variant_n_children(declared);
    eqc_own_element *elements = g_new0(eqc_own_element, mechanism.element_count);
    for (size_t i = 0; i < mechanism.element_count; i++) {
        const char *symbol;
        g_variant_get_child(declared, i, "(&sd)", &symbol, &elements[i].molar_mass);
        g_strlcpy(elements[i].symbol, symbol, sizeof elements[i].symbol);
    }
    mechanism.elements = elements;
    g_ptr_array_add(storage, elements);
    return mechanism;
}

static shared_catalog *unpack_catalog(guint32 format, GVariant *contents, GError **error)
{
    g_autoptr(GPtrArray) storage = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GVariant) list =
        format == 1 ? g_variant_ref(contents) : g_variant_get_child_value(contents, 0);
    const size_t count = g_variant_n_children(list);
    g_autofree eqc_species_definition *species = g_new(eqc_species_definition, count);
    for (size_t i = 0; i < count; i++) {
        g_autoptr(GVariant) packed = g_variant_get_child_value(list, i);
        species[i] = unpack(packed, storage);
    }
    eqc_mechanism mechanism = {.size = sizeof mechanism};
    g_autoptr(GVariant) transport = format >= 2 ? g_variant_get_child_value(contents, 5) : NULL;
    gsize length = 0;
    const char *text = transport ? g_variant_get_fixed_array(transport, &length, 1) : NULL;
    if (format >= 2) {
        g_autoptr(GVariant) temperatures = g_variant_get_child_value(contents, 1);
        for (size_t i = 0; i < MIN(count, g_variant_n_children(temperatures)); i++)
            g_variant_get_child(temperatures, i, "d", &species[i].enthalpy_temperature);
        mechanism = unpack_mechanism(contents, storage);
    }
    return eqc_shared_catalog_new(species, count, &mechanism, text, length, error);
}

shared_catalog *eqc_shared_catalog_load(GBytes *bytes, GError **error)
{
    g_autoptr(GVariant) portable =
        g_variant_ref_sink(g_variant_new_from_bytes(G_VARIANT_TYPE(SAVED_TYPE), bytes, FALSE));
    g_autoptr(GVariant) saved = to_little_endian(portable);
    g_autoptr(GVariant) contents = NULL;
    guint32 format;
    g_variant_get(saved, SAVED_TYPE, &format, &contents);
    if (!g_variant_is_normal_form(portable) || format < 1 || format > FORMAT ||
        !g_variant_is_of_type(contents,
                              G_VARIANT_TYPE(format == 1 ? FORMAT_1_TYPE : FORMAT_2_TYPE))) {
        eqc_fail(error, EQC_ERR_BAD_DATA,
                 "this is no saved database, or it comes from a later release of eqc");
        return NULL;
    }
    return unpack_catalog(format, contents, error);
}
