/* Reading files as their authors ship them, from C. */
#include "catalog_check.h"

#include <eqc/mechanism.h>

static eqc_status read_file(eqc_catalog *catalog, const char *name, bool strict, eqc_error *error)
{
    g_autofree char *path =
        g_build_filename(g_getenv("EQC_TEST_DATA"), "species-files", name, NULL);
    g_autofree char *text = NULL;
    gsize length;
    g_assert_true(g_file_get_contents(path, &text, &length, NULL));
    return strict ? eqc_catalog_read(catalog, text, length, error)
                  : eqc_catalog_read_mechanism(catalog, name, text, length, error);
}

static void test_strict_call(void)
{
    static const struct {
        const char *name;
        unsigned line;
    } FAULTS[] = {{"one-bad-record.dat", 5}, {"prose.dat", 1}, {"chem-only.inp", 0}};
    for (size_t i = 0; i < G_N_ELEMENTS(FAULTS); i++) {
        g_autoptr(eqc_catalog) catalog = new_catalog();
        eqc_error error;
        g_assert_cmpint(read_file(catalog, FAULTS[i].name, true, &error), ==, EQC_ERR_BAD_DATA);
        g_assert_cmpuint(error.line, ==, FAULTS[i].line);
        g_assert_cmpuint(eqc_catalog_added_count(catalog), ==, 0);
        g_assert_cmpint(read_file(catalog, FAULTS[i].name, false, NULL), ==, EQC_OK);
    }
}

static void test_mechanism_and_notes(void)
{
    g_autoptr(eqc_catalog) catalog = new_catalog();
    const eqc_species *species[3];
    size_t count;
    g_assert_cmpint(read_file(catalog, "one-bad-record.dat", false, NULL), ==, EQC_OK);
    g_assert_cmpint(read_file(catalog, "spare-record.inp", false, NULL), ==, EQC_OK);
    g_assert_cmpint(eqc_catalog_select_mechanism(catalog, species, &count, NULL), ==, EQC_OK);
    g_assert_true(count == 2 && species[0] == find(catalog, "O2") &&
                  species[1] == find(catalog, "O"));

    const eqc_mechanism *files = eqc_catalog_mechanism(catalog);
    g_assert_cmpuint(files->note_count, ==, 1);
    g_assert_cmpstr(files->notes[0].species, ==, "MIX");
    g_assert_cmpint(eqc_catalog_find(catalog, "mix", species, NULL), ==, EQC_ERR_BAD_DATA);
    g_assert_cmpuint(eqc_catalog_mechanism(NULL)->note_count, ==, 0);

    const eqc_mechanism unsized = {0};
    g_assert_cmpint(eqc_catalog_add_mechanism(catalog, NULL, 0, &unsized, NULL), ==,
                    EQC_ERR_BAD_ARGUMENT);
}

static eqc_species_definition define_like(const eqc_species *species, const char *name)
{
    eqc_species_definition copy = {.size = sizeof copy,
                                   .name = name,
                                   .molar_mass = eqc_species_molar_mass(species),
                                   .traits = eqc_species_traits(species)};
    copy.formula = eqc_species_formula(species, &copy.formula_count);
    copy.fits = eqc_species_fits(species, &copy.fit_count);
    return copy;
}

/* Among all the isomers and phases of its formula, each product finds itself. */
static void test_every_twin(void)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    g_autofree eqc_species_definition *copies =
        g_new(eqc_species_definition, eqc_catalog_count(NULL));
    for (size_t i = 0; i < eqc_catalog_count(NULL); i++) {
        g_ptr_array_add(names, g_strdup_printf("copy %zu", i));
        copies[i] = define_like(eqc_catalog_species(NULL, i), names->pdata[i]);
    }
    g_autoptr(eqc_catalog) catalog = new_catalog();
    g_assert_cmpint(eqc_catalog_add(catalog, copies, names->len, NULL), ==, EQC_OK);
    for (size_t i = 0; i < names->len; i++) {
        const eqc_species *original = eqc_catalog_species(NULL, i);
        const bool is_product = !(eqc_species_traits(original) & EQC_TRAIT_REACTANT_ONLY);
        g_assert_true(eqc_catalog_twin(catalog, names->pdata[i]) == (is_product ? original : NULL));
    }
}

/* A slightly odd formula hides the original, so that entropy and heat capacity must decide. */
static void test_guessed_phases(void)
{
    size_t phases = 0, recognised = 0;
    for (size_t i = 0; i < eqc_catalog_count(NULL); i++) {
        eqc_species_definition copy = define_like(eqc_catalog_species(NULL, i), "copy");
        const bool is_condensed = copy.traits & EQC_TRAIT_CONDENSED;
        int guess;
        if (copy.fit_count == 0)
            continue;
        g_assert_cmpint(eqc_definition_check(&copy, &guess, NULL), ==, EQC_OK);
        g_assert_cmpint(guess, ==, is_condensed);

        g_autofree eqc_atoms *odd = g_memdup2(copy.formula, copy.formula_count * sizeof *odd);
        odd[0].count *= 1 - 1e-6;
        copy.formula = odd;
        g_assert_cmpint(eqc_definition_check(&copy, &guess, NULL), ==, EQC_OK);
        g_assert_true(is_condensed || !guess);
        phases += is_condensed;
        recognised += (size_t)guess;
    }
    g_test_message("%zu of %zu condensed phases", recognised, phases);
    g_assert_cmpfloat((double)recognised, >, 0.95 * (double)phases);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/mechanism/strict-call", test_strict_call);
    g_test_add_func("/mechanism/list-and-notes", test_mechanism_and_notes);
    g_test_add_func("/mechanism/every-twin", test_every_twin);
    g_test_add_func("/mechanism/guessed-phases", test_guessed_phases);
    return g_test_run();
}
