#include "shared_catalog.h"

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

eqc_species_definition eqc_define_added(const eqc_catalog *catalog, size_t index)
{
    const eqc_species *species = eqc_catalog_species(
        catalog, eqc_catalog_count(catalog) - eqc_catalog_added_count(catalog) + index);
    eqc_species_definition definition = {
        .size = sizeof definition,
        .name = eqc_species_name(species),
        .molar_mass = eqc_species_molar_mass(species),
        .standard_pressure = eqc_species_standard_pressure(species),
        .traits = eqc_species_traits(species),
        .enthalpy_temperature = eqc_species_enthalpy_temperature(species),
    };
    definition.formula = eqc_species_formula(species, &definition.formula_count);
    definition.fits = eqc_species_fits(species, &definition.fit_count);
    if (definition.fit_count == 0)
        definition.enthalpy = eqc_species_fit_at(species, 1).a[7] * EQC_GAS_CONSTANT;
    return definition;
}

shared_catalog *eqc_shared_catalog_new(const eqc_species_definition *definitions, size_t count,
                                       const eqc_mechanism *mechanism, const char *transport_text,
                                       size_t transport_length, GError **error)
{
    g_autoptr(shared_catalog) self = g_atomic_rc_box_new0(shared_catalog);
    const gboolean is_empty = !count && !mechanism->species_count && !mechanism->note_count;
    eqc_error details;
    if (!eqc_succeeded(eqc_catalog_create(&self->catalog), NULL, error) ||
        (!is_empty && !eqc_succeeded(eqc_catalog_add_mechanism(self->catalog, definitions, count,
                                                               mechanism, &details),
                                     &details, error)))
        return NULL;
    if (transport_length && !eqc_succeeded(eqc_catalog_read_transport(self->catalog, transport_text,
                                                                      transport_length, &details),
                                           &details, error))
        return NULL;
    return g_steal_pointer(&self);
}

shared_catalog *eqc_shared_catalog_copy(const shared_catalog *original, GError **error)
{
    const eqc_catalog *catalog = catalog_of(original);
    const size_t count = eqc_catalog_added_count(catalog);
    g_autofree eqc_species_definition *definitions = g_try_new(eqc_species_definition, count + 1);
    if (!definitions) {
        eqc_succeeded(EQC_ERR_NO_MEMORY, NULL, error);
        return NULL;
    }
    for (size_t i = 0; i < count; i++)
        definitions[i] = eqc_define_added(catalog, i);
    size_t length;
    const char *transport = eqc_catalog_transport_text(catalog, &length);
    return eqc_shared_catalog_new(definitions, count, eqc_catalog_mechanism(catalog), transport,
                                  length, error);
}
