/* The built-in species and their properties. */
#include "catalog_check.h"

enum {
    NASA_COUNT = 2100, /* they come first */
    PROPELLANT_COUNT = 12
};

static eqc_thermo thermo_at(const eqc_species *species, double t)
{
    const eqc_fit fit = eqc_species_fit_at(species, t);
    return eqc_fit_evaluate(&fit, t, log(t));
}

static void test_counts(void)
{
    size_t gases = 0, phases = 0;
    for (size_t i = 0; i < eqc_catalog_count(NULL); i++) {
        const unsigned traits = eqc_species_traits(eqc_catalog_species(NULL, i));
        if (!(traits & EQC_TRAIT_REACTANT_ONLY))
            ++*(traits & EQC_TRAIT_CONDENSED ? &phases : &gases);
    }
    g_assert_cmpuint(gases, ==, 1262);
    g_assert_cmpuint(phases, ==, 750);
    g_assert_cmpuint(eqc_catalog_count(NULL), ==, NASA_COUNT + PROPELLANT_COUNT);
    g_assert_null(eqc_catalog_species(NULL, NASA_COUNT + PROPELLANT_COUNT));
}

/* CODATA's key values at 298.15 K, in kJ/mol and J/(mol K). */
static void test_key_values(void)
{
    static const struct {
        const char *name;
        double h, s;
    } VALUES[] = {{"O2", 0, 205.152},         {"CO2", -393.51, 213.785},  {"H", 217.998, 114.717},
                  {"H2O", -241.826, 188.835}, {"H2O(L)", -285.83, 69.95}, {"C(gr)", 0, 5.74}};
    for (size_t i = 0; i < G_N_ELEMENTS(VALUES); i++) {
        const eqc_thermo thermo = thermo_at(find(NULL, VALUES[i].name), 298.15);
        g_assert_cmpfloat_with_epsilon(thermo.h * EQC_GAS_CONSTANT * 0.29815, VALUES[i].h, 0.01);
        g_assert_cmpfloat_with_epsilon(thermo.s * EQC_GAS_CONSTANT, VALUES[i].s, 0.02);
    }
}

/* cp = dh/dT = T ds/dT, in every range and beyond both ends. */
static void assert_consistent(const eqc_species *species, double t)
{
    const double step = 1e-6;
    const eqc_thermo up = thermo_at(species, t * (1 + step)),
                     down = thermo_at(species, t * (1 - step));
    const double cp = thermo_at(species, t).cp;
    g_assert_cmpfloat(cp, >, 0);
    g_assert_cmpfloat_with_epsilon((up.h * (1 + step) - down.h * (1 - step)) / (2 * step), cp,
                                   1e-3 * cp);
    g_assert_cmpfloat_with_epsilon((up.s - down.s) / (2 * step), cp, 1e-3 * cp);
}

static void assert_continuous(const eqc_species *species, double edge, double beyond)
{
    const eqc_thermo inside = thermo_at(species, edge),
                     outside = thermo_at(species, nextafter(edge, beyond));
    g_assert_cmpfloat_with_epsilon(outside.h, inside.h, 1e-9);
    g_assert_cmpfloat_with_epsilon(outside.s, inside.s, 1e-9);
    g_assert_cmpfloat(thermo_at(species, beyond).cp, ==, inside.cp);
    assert_consistent(species, beyond);
}

static void test_every_fit(void)
{
    for (size_t i = 0; i < eqc_catalog_count(NULL); i++) {
        const eqc_species *species = eqc_catalog_species(NULL, i);
        size_t count;
        const eqc_fit *fits = eqc_species_fits(species, &count);
        for (size_t k = 0; k < count; k++) {
            g_assert_true(k == 0 || fits[k].t_min == fits[k - 1].t_max);
            g_assert_cmpfloat(eqc_species_fit_at(species, fits[k].t_max).t_min, ==, fits[k].t_min);
            assert_consistent(species, 0.5 * (fits[k].t_min + fits[k].t_max));
        }
        if (count) {
            assert_continuous(species, fits[0].t_min, 0.5 * fits[0].t_min);
            assert_continuous(species, fits[count - 1].t_max, 2 * fits[count - 1].t_max);
        }
    }
}

static void test_assigned_enthalpy(void)
{
    const eqc_thermo thermo = thermo_at(find(NULL, "H2(L)"), 500);
    g_assert_cmpfloat_with_epsilon(thermo.h * EQC_GAS_CONSTANT * 500, -9012, 1e-9);
    g_assert_true(thermo.cp == 0 && isnan(thermo.s));
}

static void test_record_out_of_column(void)
{
    size_t count;
    const eqc_atoms *formula = eqc_species_formula(find(NULL, "Paraffin"), &count);
    g_assert_cmpuint(count, ==, 2);
    g_assert_true(strcmp(formula[0].element, "C") == 0 && formula[0].count == 73);
    g_assert_true(strcmp(formula[1].element, "H") == 0 && formula[1].count == 124);
}

static void test_only_adn_contradicts_its_formula(void)
{
    for (size_t i = 0; i < eqc_catalog_count(NULL); i++) {
        const eqc_species *species = eqc_catalog_species(NULL, i);
        const bool is_adn = strcmp(eqc_species_name(species), "ADN") == 0;
        eqc_error error;
        g_assert_cmpint(eqc_species_check(species, &error), ==, is_adn ? EQC_ERR_BAD_DATA : EQC_OK);
        g_assert_true(!is_adn || (strstr(error.message, "ADN") && strstr(error.message, "630")));
    }
}

static void test_phase_in_several_records(void)
{
    static const struct {
        const char *name;
        double t_max;
    } PHASES[] = {{"Fe(a)", 1184}, {"Ni(cr)", 1728}, {"Cr(cr)", 2130}, {"Fe2O3(cr)", 6000}};
    for (size_t i = 0; i < G_N_ELEMENTS(PHASES); i++) {
        size_t count;
        const eqc_fit *fits = eqc_species_fits(find(NULL, PHASES[i].name), &count);
        g_assert_cmpfloat(fits[0].t_min, <=, 300);
        g_assert_cmpfloat(fits[count - 1].t_max, ==, PHASES[i].t_max);
    }
}

static void test_made_up_elements(void)
{
    size_t inert = 0;
    for (size_t i = 0; i < eqc_catalog_count(NULL); i++) {
        const eqc_species *species = eqc_catalog_species(NULL, i);
        if (g_str_has_prefix(eqc_species_name(species), "Inert") && ++inert)
            g_assert_true(eqc_species_traits(species) & EQC_TRAIT_REACTANT_ONLY);
    }
    g_assert_cmpuint(inert, >, 10);
}

static void assert_same_species(const eqc_species *a, const eqc_species *b)
{
    size_t a_count, b_count;
    g_assert_cmpuint(eqc_species_traits(a), ==, eqc_species_traits(b));
    g_assert_cmpfloat(eqc_species_molar_mass(a), ==, eqc_species_molar_mass(b));
    g_assert_cmpfloat(thermo_at(a, 500).h, ==, thermo_at(b, 500).h);
    const eqc_atoms *a_atoms = eqc_species_formula(a, &a_count),
                    *b_atoms = eqc_species_formula(b, &b_count);
    g_assert_cmpmem(a_atoms, a_count * sizeof *a_atoms, b_atoms, b_count * sizeof *b_atoms);
    const eqc_fit *a_fits = eqc_species_fits(a, &a_count), *b_fits = eqc_species_fits(b, &b_count);
    g_assert_cmpmem(a_fits, a_count * sizeof *a_fits, b_fits, b_count * sizeof *b_fits);
}

static void test_table_is_nasas_file(void)
{
    g_autofree char *path = g_build_filename(g_getenv("EQC_SHARED_DATA"), "thermo.inp", NULL);
    g_autofree char *text = NULL;
    size_t length;
    if (!g_file_get_contents(path, &text, &length, NULL)) {
        g_test_skip("NASA's thermo.inp is not here");
        return;
    }
    g_autoptr(eqc_catalog) catalog = new_catalog();
    g_assert_cmpint(eqc_catalog_read(catalog, text, length, NULL), ==, EQC_OK);
    g_assert_cmpuint(eqc_catalog_added_count(catalog), ==, NASA_COUNT);
    for (size_t i = 0; i < NASA_COUNT; i++) {
        const eqc_species *builtin = eqc_catalog_species(NULL, i);
        assert_same_species(find(catalog, eqc_species_name(builtin)), builtin);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/table/counts", test_counts);
    g_test_add_func("/table/key-values", test_key_values);
    g_test_add_func("/table/every-fit", test_every_fit);
    g_test_add_func("/table/assigned-enthalpy", test_assigned_enthalpy);
    g_test_add_func("/table/record-out-of-column", test_record_out_of_column);
    g_test_add_func("/table/molar-masses", test_only_adn_contradicts_its_formula);
    g_test_add_func("/table/phase-in-several-records", test_phase_in_several_records);
    g_test_add_func("/table/made-up-elements", test_made_up_elements);
    g_test_add_func("/table/is-nasas-file", test_table_is_nasas_file);
    return g_test_run();
}
