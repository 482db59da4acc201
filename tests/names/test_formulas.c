/* Chemical formulas. */
#include <eqc/eqc.h>
#include <glib.h>
#include <string.h>

static void test_readings(void)
{
    static const char *const cases[][2] = {
        {"C2H5OH", "C2 H6 O1"},
        {"CH1.95", "C1 H1.95"},
        {"C 1 H 1.95", "C1 H1.95"},
        {"C:1, H:4", "C1 H4"},
        {"C 1e-05 H .5", "C1e-05 H0.5"},
        {"CH3 CO OH", "C2 H4 O2"},
        {"N O E-1", "N1 O1 E-1"},
        {"SI 1 O 2", "Si1 O2"},
        {"al2 o3", "Al2 O3"},
        {"CO 1 O 1", "Co1 O1"},
        {"S I O2", "S1 I1 O2"},
        {"AL", "Al1"},
        {"AL2O3", "Al2 O3"},
        {"NH4CLO4", "N1 H4 Cl1 O4"},
        {"NH4ClO4", "N1 H4 Cl1 O4"},
        {"NACL", "Na1 Cl1"},
        {"SCL2", "S1 Cl2"},
        {"FE2O3", "Fe2 O3"},
        {"TIO2", "Ti1 O2"},
        {"CO2", "C1 O2"},
        {"Co2", "Co2"},
        {"HF", "H1 F1"},
        {"H3PO4", "H3 P1 O4"},
        {"CH3CHO", "C2 H4 O1"},
        {"NaSCN", "Na1 S1 C1 N1"},
        {"(NH4)2SO4", "N2 H8 S1 O4"},
        {"K4[Fe(CN)6]", "K4 Fe1 C6 N6"},
        {"C3H5(ONO2)3", "C3 H5 O9 N3"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        eqc_atoms formula[EQC_MAX_FORMULA_TERMS];
        size_t count;
        eqc_error error = {0};
        eqc_read_formula(cases[i][0], formula, &count, &error);
        g_assert_cmpstr(error.message, ==, "");
        g_autoptr(GString) found = g_string_new(NULL);
        for (size_t k = 0; k < count; k++)
            g_string_append_printf(found, "%s%s%g", k ? " " : "", formula[k].element,
                                   formula[k].count);
        g_assert_cmpstr(found->str, ==, cases[i][1]);
    }
}

static void test_refusals(void)
{
    g_autofree char *long_run = g_strnfill(5000, 'H'), *deep = g_strnfill(5000, '(');
    const char *const cases[][2] = {
        {"SIO2", "SI may be Si, or S and then I"},
        {"NI", "ambiguous"},
        {"COCL2", "CO may be Co"},
        {"CXx2", "unknown element"},
        {"2 much", "from '2 much' on"},
        {"c2", "from 'c2' on"},
        {"(NH4", "bracket open"},
        {"NH4)2", "from ')2' on"},
        {"", "empty"},
        {long_run, "cannot read"},
        {deep, "cannot read"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        eqc_atoms formula[EQC_MAX_FORMULA_TERMS];
        size_t count;
        eqc_error error;
        g_assert_cmpint(eqc_read_formula(cases[i][0], formula, &count, &error), ==,
                        EQC_ERR_BAD_DATA);
        g_assert_nonnull(strstr(error.message, cases[i][1]));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/formulas/readings", test_readings);
    g_test_add_func("/formulas/refusals", test_refusals);
    return g_test_run();
}
