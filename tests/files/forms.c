/* The ways of writing a species that each format's documentation, or common practice, allows. */
#include "samples.h"

/* The first `old` in the sample becomes `new`. */
typedef struct {
    const char *name, *sample, *old, *new;
} edit;

static EqcDatabase *read_edited(const edit *change)
{
    g_autoptr(GString) text = load_sample(change->sample);
    g_assert_cmpuint(g_string_replace(text, change->old, change->new, 1), ==, 1);
    g_autoptr(GError) error = NULL;
    EqcDatabase *database = read_text(text->str, text->len, &error);
    g_assert_no_error(error);
    return database;
}

#define NITROGEN "N   2               G   200.000  6000.000 1000.00      1"
#define BLANK_FORMULA "                    G   200.000  6000.000 1000.00"

/* None of these changes a species. */
static const edit SYNONYMS[] = {
    {"glenn/no-header", GLENN, "thermo\n    200.00   1000.00   6000.00  20000.\n", ""},
    {"glenn/no-end", GLENN, "END REACTANTS\n", ""},
    {"glenn/in-chemkin", GLENN, "thermo\n", "ELEM N O END\nSPEC N2 O2 END\nTHERMO NASA9\n"},
    {"glenn/e-exponent", GLENN, "3.577426000D+00", "3.577426000e+00"},
    {"glenn/no-count", GLENN, "7 -2.0", "0 -2.0"},
    {"glenn/prose", GLENN, "O2  ", "Oxygen comes next.\nO2  "},
    {"glenn/order-of-powers", GLENN,
     "-2.0 -1.0  0.0  1.0  2.0  3.0  4.0  0.0            0.000\n"
     " 0.000000000D+00 0.000000000D+00 3.577426000D+00",
     " 0.0 -1.0 -2.0  1.0  2.0  3.0  4.0  0.0            0.000\n"
     " 3.577426000D+00 0.000000000D+00 0.000000000D+00"},

    {"chemkin/thermo-alone", CHEMKIN, "ELEMENTS N O END\nSPECIES N2 O2 NO N O END\n", ""},
    {"chemkin/pasted", CHEMKIN,
     "ELEMENTS N O END\nSPECIES N2 O2 NO N O END\nTHERMO ALL\n   200.000  1000.000  6000.000\n",
     ""},
    {"chemkin/short-keyword", CHEMKIN, "THERMO ALL", "ther"},
    {"chemkin/no-end", CHEMKIN, "END\nREACTIONS", "REACTIONS"},
    {"chemkin/comments", CHEMKIN, "E-15    2\n", "E-15    2 ! refitted\n! in 2026\n"},
    {"chemkin/blank-in-exponent", CHEMKIN, "3.08431500E+00", "3.08431500E 00"},
    {"chemkin/usual-temperatures", CHEMKIN, NITROGEN,
     "N   2               G                                  1"},
    {"chemkin/wide-middle", CHEMKIN, " 1385.00      1", "   1385.00    1"},
    {"chemkin/molar-mass-for-middle", CHEMKIN, NITROGEN,
     "N  2.   0.   0.   0.G   200.000  6000.000  A  28.01340 1"},
    {"chemkin/zeros-in-slots", CHEMKIN, NITROGEN,
     "n   20   0   00O    g   200.000  6000.000   1000.G     1"},
    {"chemkin/phase-a-column-early", CHEMKIN, NITROGEN,
     "N  2               G    200.000  6000.000 1000.00      1"},
    {"chemkin/fifth-element", CHEMKIN, NITROGEN, BLANK_FORMULA "N   2 1"},
    {"chemkin/formula-beyond-80", CHEMKIN, NITROGEN, BLANK_FORMULA "      1N        2"},
    {"chemkin/continued-formula", CHEMKIN, NITROGEN, BLANK_FORMULA "      1&\nN 2"},
    {"chemkin/remark-beyond-80", CHEMKIN, NITROGEN, NITROGEN " from JANAF 1977"},
    {"chemkin/first-of-a-name", CHEMKIN, "END\nREACTIONS",
     "N2                sample" NITROGEN "\n"
     " 2.50000000E+00 0.00000000E+00 0.00000000E+00 0.00000000E+00 0.00000000E+00    2\n"
     " 0.00000000E+00 0.00000000E+00 2.50000000E+00 0.00000000E+00 0.00000000E+00    3\n"
     " 0.00000000E+00 0.00000000E+00 0.00000000E+00 0.00000000E+00                   4\n"
     "END\nREACTIONS"},
    {"chemkin/comma-after-middle", CHEMKIN, " 1385.00      1", " 1385,        1"},
    {"chemkin/unreadable-middle", CHEMKIN, " 1000.00      1", " n/a          1"},
    {"chemkin/highest-runs-on", CHEMKIN, "  6000.000 1385.00      1", "   6000.000 1385.00     1"},
    {"chemkin/unknown-phase", CHEMKIN, "G   200.000", "X   200.000"},
    {"chemkin/tabs", CHEMKIN, NITROGEN, "N   2\t\t    G\t200.000  6000.000 1000.00      1"},
    {"chemkin/blank-coefficient", CHEMKIN, " 0.00000000E+00", "               "},
    {"chemkin/blanks-before-exponent", CHEMKIN, "3.08431500E+00", "3.084315  E+00"},
    {"chemkin/prose", CHEMKIN, "O2                sample",
     "End of the nitrogen.\n7782-44-7\nSpecies fitted by Smith &\nO2                sample"},
    {"chemkin/one-line", CHEMKIN, "END\nSPECIES", "END SPECIES"},
    {"chemkin/list-of-ranges", CHEMKIN,
     " 3.08431500E+00 1.21878900E-03-4.11724100E-07 6.35150500E-11-3.61554500E-15    2\n"
     "-9.90295100E+02 5.09040931E+00 3.57742600E+00-5.19048000E-04 5.89604300E-07    3\n"
     " 1.23139900E-09-9.51124500E-13-1.05073293E+03 2.76887461E+00                   4\n",
     "TEMP 200 1000 6000\n"
     " 3.08431500E+00 1.21878900E-03-4.11724100E-07 6.35150500E-11-3.61554500E-15\n"
     "-9.90295100E+02 5.09040931E+00\n"
     " 3.57742600E+00-5.19048000E-04 5.89604300E-07 1.23139900E-09-9.51124500E-13\n"
     "-1.05073293E+03 2.76887461E+00\n"},

    {"cantera/no-phases", CANTERA, "phases:", "unused:"},
    {"cantera/quoted-no", CANTERA, "name: NO", "name: 'NO'"},
    {"cantera/own-section", CANTERA, "[N2, O2, NO, N, O]\n\nspecies:", "[{air: all}]\nair:"},
    {"cantera/real-gas", CANTERA, "ideal-gas", "Peng-Robinson"},
    {"cantera/pressure-unit", CANTERA, "1 bar", "0.1 MPa"},
    {"cantera/inner-units", CANTERA, "pressure: 1 bar", "pressure: 1\n    units: {pressure: bar}"},
    {"cantera/kelvin", CANTERA, "1385.0", "1385 K"},
    {"cantera/alias", CANTERA, "species:\n- name: N2\n  composition: {N: 2}",
     "nitrogen: &two {N: 2}\nspecies:\n- name: N2\n  composition: *two"},
    {"cantera/surface-left-out", CANTERA, "\nspecies:\n",
     "- {name: wall, thermo: ideal-surface, species: [PT(S)]}\n"
     "species:\n- {name: PT(S), composition: {Pt: 1}, thermo: {model: constant-cp}}\n"},
};

static void test_synonym(gconstpointer data)
{
    const edit *change = data;
    g_autoptr(EqcDatabase) expected = read_sample(change->sample);
    g_autoptr(EqcDatabase) found = read_edited(change);
    assert_same_species(found, expected);
}

typedef struct {
    edit change;
    const char *species;
    gboolean condensed;
    double molar_mass; /* g/mol */
} meaning;

static const meaning MEANINGS[] = {
    {{"glenn/condensed", GLENN, " 0   28.0134000", " 1   28.0100000"}, "N2", TRUE, 28.01},
    {{"glenn/reactant", GLENN, "air", "air"}, "N2O(L)", TRUE, 44.0128},
    {{"chemkin/solid", CHEMKIN, "G   200", "S   200"}, "N2", TRUE, 28.0134},
    {{"chemkin/solid-a-column-early", CHEMKIN, " G   200", "S    200"}, "N2", TRUE, 28.0134},
    {{"chemkin/isotope", CHEMKIN, "N O END", "N /15.0/ O END"}, "N2", FALSE, 30},
    {{"chemkin/ion", CHEMKIN, "N2                sampleN   2     ",
      "N2+               sampleN   2E  -1"},
     "N2+",
     FALSE,
     28.0134 - 0.000548579903},
    {{"cantera/solid", CANTERA, "ideal-gas", "fixed-stoichiometry"}, "N2", TRUE, 28.0134},
    {{"cantera/gas-with-a-tag", CANTERA, "name: N2", "name: N2(L),cold"},
     "N2(L),cold",
     FALSE,
     28.0134},
    {{"cantera/numbered-gas", CANTERA, "name: N2", "name: N2(17)"}, "N2(17)", FALSE, 28.0134},
    {{"cantera/isotope", CANTERA, "units:", "elements: [{symbol: N, atomic-weight: 15}]\nunits:"},
     "N2",
     FALSE,
     30},
};

static void test_meaning(gconstpointer data)
{
    const meaning *expected = data;
    g_autoptr(EqcDatabase) database = read_edited(&expected->change);
    g_autoptr(EqcSubstance) found = eqc_database_lookup(database, expected->species, NULL);
    g_assert_nonnull(found);
    g_assert_cmpint(eqc_substance_is_condensed(found), ==, expected->condensed);
    g_assert_cmpfloat_with_epsilon(1e3 * eqc_substance_get_molar_mass(found), expected->molar_mass,
                                   1e-9);
}

/* One species of YAML, with none of the usual frame around it. */
static void test_bare_yaml(void)
{
#define ATOM                                                                                       \
    "{\"name\": \"N\", \"composition\": {\"N\": 1}, \"thermo\": {\"model\": \"NASA7\", "           \
    "\"temperature-ranges\": [200, 900], \"data\": [[2.5, 0, 0, 0, 0, 56104, 4.18]]}}"
    static const char *const TEXTS[] = {"- " ATOM, "{\"units\": {}, \"species\": [" ATOM "]}"};
    for (size_t i = 0; i < G_N_ELEMENTS(TEXTS); i++) {
        g_autoptr(GError) error = NULL;
        g_object_unref(read_text(TEXTS[i], strlen(TEXTS[i]), &error));
        g_assert_no_error(error);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(SYNONYMS); i++) {
        g_autofree char *path = g_strconcat("/forms/", SYNONYMS[i].name, NULL);
        g_test_add_data_func(path, &SYNONYMS[i], test_synonym);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(MEANINGS); i++) {
        g_autofree char *path = g_strconcat("/forms/", MEANINGS[i].change.name, NULL);
        g_test_add_data_func(path, &MEANINGS[i], test_meaning);
    }
    g_test_add_func("/forms/cantera/bare", test_bare_yaml);
    return g_test_run();
}
