/* Finding species, and adding one's own. */
#include "catalog_check.h"

static const eqc_species *selected[4096];

static void test_every_name(void)
{
    for (size_t i = 0; i < eqc_catalog_count(NULL); i++) {
        const eqc_species *species = eqc_catalog_species(NULL, i);
        g_assert_true(find(NULL, eqc_species_name(species)) == species);
    }
}

static void test_case(void)
{
    static const char *const NAMES[][2] = {
        {"Cl2", "CL2"},   {"HCl", "HCL"},       {"Al2O3(a)", "AL2O3(a)"},
        {"CO", "CO"},     {"Co", "Co"},         {"co2", "CO2"},
        {"AR", "Ar"},     {"h2o(l)", "H2O(L)"}, {"E-", "e-"},
        {"rp-1", "RP-1"}, {"NaCl", "NaCL"},     {"c2h2,Acetylene", "C2H2,acetylene"}};
    for (size_t i = 0; i < G_N_ELEMENTS(NAMES); i++)
        g_assert_cmpstr(eqc_species_name(find(NULL, NAMES[i][0])), ==, NAMES[i][1]);
}

static void test_unknown_names(void)
{
    static const char *const NAMES[][2] = {{"co", "ambiguous"},    {"Co2", " CO2"},
                                           {"Hf", " HF"},          {"C2H2", " C2H2,acetylene"},
                                           {"H20", " H2O"},        {"C8H18", ",isooctane"},
                                           {"", "unknown"},        {"N2 ", " N2"},
                                           {"\xff\xfe", "unknown"}};
    const eqc_species *species;
    eqc_error error;
    for (size_t i = 0; i < G_N_ELEMENTS(NAMES); i++) {
        g_assert_cmpint(eqc_catalog_find(NULL, NAMES[i][0], &species, &error), ==,
                        EQC_ERR_UNKNOWN_SPECIES);
        g_assert_null(species);
        g_assert_nonnull(strstr(error.message, NAMES[i][1]));
    }
    g_autofree char *endless = g_strnfill(100000, 'C');
    g_assert_cmpint(eqc_catalog_find(NULL, endless, &species, &error), ==, EQC_ERR_UNKNOWN_SPECIES);
}

static void assert_selects(const char *elements, unsigned traits, const char *names)
{
    g_auto(GStrv) symbols = g_strsplit(elements, " ", 0);
    g_autoptr(GString) found = g_string_new("");
    size_t count;
    g_assert_cmpint(eqc_catalog_select(NULL, (const char *const *)symbols, g_strv_length(symbols),
                                       traits, selected, &count, NULL),
                    ==, EQC_OK);
    for (size_t i = 0; i < count; i++)
        g_string_append_printf(found, i ? " %s" : "%s", eqc_species_name(selected[i]));
    g_assert_cmpstr(found->str, ==, names);
}

static void test_by_elements(void)
{
    assert_selects("H O", 0, "H HO2 H2 H2O H2O2 O OH O2 O3");
    assert_selects("o h H", EQC_TRAIT_CONDENSED, "H HO2 H2 H2O H2O2 O OH O2 O3 H2O(cr) H2O(L)");
    assert_selects("AR", EQC_TRAIT_ION, "e- Ar Ar+");
    assert_selects("Ar E", 0, "e- Ar Ar+");
    assert_selects("Ic Ih", 0, "");

    size_t count;
    eqc_error error;
    eqc_catalog_select(NULL, (const char *[]){"C", "H", "O", "N"}, 4, 0, selected, &count, NULL);
    g_assert_cmpuint(count, ==, 158);
    g_assert_cmpint(
        eqc_catalog_select(NULL, (const char *[]){"Xx"}, 1, 0, selected, &count, &error), ==,
        EQC_ERR_UNKNOWN_SPECIES);
    g_assert_nonnull(strstr(error.message, "'Xx'"));
}

static const eqc_fit FITS[] = {{200, 500, {[2] = 3}},
                               {500, 900, {[2] = 4}},
                               {900, 2000, {[2] = 5}},
                               {2000, 4000, {[2] = 6}},
                               {4000, 9000, {[2] = 7}}};

static eqc_species_definition define(const char *name, const eqc_atoms *formula, size_t terms)
{
    return (eqc_species_definition){.size = sizeof(eqc_species_definition),
                                    .name = name,
                                    .formula = formula,
                                    .formula_count = terms,
                                    .fits = FITS,
                                    .fit_count = G_N_ELEMENTS(FITS)};
}

static void test_adding_and_replacing(void)
{
    g_autoptr(eqc_catalog) catalog = new_catalog();
    const eqc_species_definition definitions[] = {
        define("Ar2", &(eqc_atoms){"AR", 2}, 1), define("AR", &(eqc_atoms){"Ar", 1}, 1),
        define("CO", (eqc_atoms[]){{"C", 1}, {"O", 1}}, 2)};
    g_assert_cmpint(eqc_catalog_add(catalog, definitions, 3, NULL), ==, EQC_OK);
    g_assert_cmpuint(eqc_catalog_count(catalog), ==, eqc_catalog_count(NULL) + 1);
    g_assert_cmpuint(eqc_catalog_added_count(catalog), ==, 3);
    g_assert_cmpstr(eqc_species_name(find(catalog, "Ar")), ==, "AR");
    g_assert_true(find(catalog, "Co") == find(NULL, "Co"));

    const eqc_species *dimer = find(catalog, "Ar2");
    g_assert_cmpfloat_with_epsilon(eqc_species_molar_mass(dimer), 2 * 39.948e-3, 1e-15);
    for (size_t i = 0; i < G_N_ELEMENTS(FITS); i++)
        g_assert_cmpfloat(eqc_species_fit_at(dimer, FITS[i].t_max).a[2], ==, FITS[i].a[2]);
    g_assert_cmpint(eqc_catalog_add(catalog, definitions, 1, NULL), ==, EQC_OK);
    g_assert_true(find(catalog, "Ar2") != dimer);
    g_assert_cmpstr(eqc_species_name(dimer), ==, "Ar2");
}

static void test_bad_definitions(void)
{
    static const char *const WORDS[] = {"no name", "no elements", "'Xx'",       "count of O",
                                        "range 2", "not finite",  "molar mass", "pressure"};
    const eqc_species_definition good = define("good", &(eqc_atoms){"O", 4}, 1);
    eqc_species_definition bad[] = {good, good, good, good, good, good, good, good};
    bad[0].name = "";
    bad[1].formula_count = 0;
    bad[2].formula = &(eqc_atoms){"Xx", 1};
    bad[3].formula = &(eqc_atoms){"O", -1};
    bad[4].fits = (eqc_fit[]){FITS[0], FITS[2], FITS[3], FITS[4], FITS[4]};
    bad[5].enthalpy = NAN;
    bad[6].molar_mass = -1;
    bad[7].standard_pressure = -1;
    g_autoptr(eqc_catalog) catalog = new_catalog();
    for (size_t i = 0; i < G_N_ELEMENTS(bad); i++) {
        eqc_error error;
        g_assert_cmpint(
            eqc_catalog_add(catalog, (eqc_species_definition[]){good, bad[i]}, 2, &error), ==,
            EQC_ERR_BAD_DATA);
        g_assert_nonnull(strstr(error.message, WORDS[i]));
        g_assert_cmpuint(eqc_catalog_added_count(catalog), ==, 0);
    }
}

static void test_definition_sizes(void)
{
    struct {
        eqc_species_definition known;
        double from_a_later_release;
    } larger[] = {{define("O4", &(eqc_atoms){"O", 4}, 1), 1},
                  {define("O5", &(eqc_atoms){"O", 5}, 1), 1}};
    larger[0].known.size = larger[1].known.size = sizeof *larger;
    g_autoptr(eqc_catalog) catalog = new_catalog();
    g_assert_cmpint(eqc_catalog_add(catalog, &larger[0].known, 2, NULL), ==, EQC_OK);
    g_assert_cmpfloat_with_epsilon(eqc_species_molar_mass(find(catalog, "O5")), 79.997e-3, 1e-9);

    eqc_error error;
    larger[1].known.size = 0;
    g_assert_cmpint(eqc_catalog_add(catalog, &larger[0].known, 2, &error), ==,
                    EQC_ERR_BAD_ARGUMENT);
    g_assert_nonnull(strstr(error.message, "size of species definition 1 is 0"));
}

/* The first release's definitions end before `enthalpy_temperature`. */
static void test_enthalpy_temperature(void)
{
    g_assert_cmpfloat(eqc_species_enthalpy_temperature(find(NULL, "H2(L)")), ==, 20.27);
    g_assert_cmpfloat(eqc_species_enthalpy_temperature(find(NULL, "H2")), ==, 0);

    const size_t first_size = offsetof(eqc_species_definition, enthalpy_temperature);
    eqc_species_definition slush = define("slush", &(eqc_atoms){"H", 2}, 1);
    slush.fit_count = 0;
    slush.enthalpy_temperature = 13.8;
    g_autoptr(eqc_catalog) catalog = new_catalog();
    g_assert_cmpint(eqc_catalog_add(catalog, &slush, 1, NULL), ==, EQC_OK);
    g_assert_cmpfloat(eqc_species_enthalpy_temperature(find(catalog, "slush")), ==, 13.8);

    slush.size = first_size;
    g_autofree char *older = g_malloc(2 * first_size);
    memcpy(older, &slush, first_size);
    slush.name = "ice";
    memcpy(older + first_size, &slush, first_size);
    g_assert_cmpint(eqc_catalog_add(catalog, (void *)older, 2, NULL), ==, EQC_OK);
    g_assert_cmpfloat(eqc_species_enthalpy_temperature(find(catalog, "slush")), ==, 0);
    g_assert_cmpfloat(eqc_species_enthalpy_temperature(find(catalog, "ice")), ==, 0);
}

static void test_statuses(void)
{
    g_assert_cmpstr(eqc_status_name(EQC_OK), ==, "ok");
    g_assert_cmpstr(eqc_status_name(EQC_ERR_TOO_COLD), ==, "too-cold");
    g_assert_nonnull(strstr(eqc_status_message(EQC_ERR_SUBSONIC), "subsonic"));
    g_assert_nonnull(eqc_status_name((eqc_status)1000));
    g_assert_nonnull(eqc_status_message((eqc_status)1000));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/catalog/every-name", test_every_name);
    g_test_add_func("/catalog/case", test_case);
    g_test_add_func("/catalog/unknown-names", test_unknown_names);
    g_test_add_func("/catalog/by-elements", test_by_elements);
    g_test_add_func("/catalog/adding-and-replacing", test_adding_and_replacing);
    g_test_add_func("/catalog/bad-definitions", test_bad_definitions);
    g_test_add_func("/catalog/definition-sizes", test_definition_sizes);
    g_test_add_func("/catalog/enthalpy-temperature", test_enthalpy_temperature);
    g_test_add_func("/catalog/statuses", test_statuses);
    return g_test_run();
}
