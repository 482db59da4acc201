/* The same five species of air in each format. */
#ifndef EQC_TESTS_SAMPLES_H
#define EQC_TESTS_SAMPLES_H

#include <eqc-gir.h>

#define GLENN "air-glenn.inp"
#define CHEMKIN "air-chemkin.inp"
#define CANTERA "air-cantera.yaml"

static inline GString *load_sample(const char *name)
{
    g_autofree char *path = g_build_filename(g_getenv("EQC_TEST_DATA"), name, NULL);
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    return g_string_new(text);
}

/* The database holds what was read, or nothing at all after an error. */
static inline EqcDatabase *read_text(const char *text, gsize size, GError **error)
{
    EqcDatabase *database = eqc_database_new();
    g_autoptr(GBytes) bytes = g_bytes_new(text, size);
    const gboolean read = eqc_database_add_bytes(database, bytes, "file", error);
    g_auto(GStrv) added = eqc_database_list_added(database);
    g_assert_true(read == (added[0] != NULL));
    return database;
}

static inline EqcDatabase *read_sample(const char *name)
{
    g_autoptr(GString) text = load_sample(name);
    return read_text(text->str, text->len, NULL);
}

/* Whatever a solve would use of a species, to the last digit. */
static inline char *describe(EqcDatabase *database, const char *name)
{
    g_autoptr(EqcSubstance) substance = eqc_database_lookup(database, name, NULL);
    GString *text = g_string_new(NULL);
    g_string_printf(
        text, "%s %d N%g O%g %.17g %.17g", name, eqc_substance_is_condensed(substance),
        eqc_substance_get_atoms(substance, "N"), eqc_substance_get_atoms(substance, "O"),
        eqc_substance_get_molar_mass(substance), eqc_substance_get_standard_pressure(substance));
    gsize count;
    g_autofree double *bounds = eqc_substance_get_breakpoints(substance, &count);
    for (gsize i = 0; i < count; i++) {
        double cp, h, s;
        g_assert_true(eqc_substance_evaluate(substance, bounds[i], &cp, &h, &s, NULL));
        g_string_append_printf(text, "; %.17g K %.17g %.17g %.17g", bounds[i], cp, h, s);
    }
    return g_string_free(text, FALSE);
}

static inline void assert_same_species(EqcDatabase *found, EqcDatabase *expected)
{
    g_auto(GStrv) names = eqc_database_list_added(expected);
    g_auto(GStrv) found_names = eqc_database_list_added(found);
    g_assert_cmpuint(g_strv_length(names), ==, 5);
    g_assert_cmpstrv(found_names, names);
    for (char **name = names; *name; name++) {
        g_autofree char *is = describe(found, *name), *should_be = describe(expected, *name);
        g_assert_cmpstr(is, ==, should_be);
    }
}

#endif
