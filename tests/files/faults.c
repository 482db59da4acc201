/* A damaged record is skipped, and a damaged file adds nothing. Either way, the message gives the
 * line and the cause. */
#include "samples.h"

#include <string.h>

typedef struct {
    const char *sample;
    const char *old, *new; /* the first `old` becomes `new`; with NULL, the file ends before it */
    const char *message;   /* a pattern for what follows "file:" */
} damage;

static const damage BAD_RECORDS[] = {
    {GLENN, "3.577426000D+00", "3,577426000D+00",
     "7: N2: expected a coefficient in columns 33 to 48, but found '3,577426000D+00'"},
    {GLENN, "   1000.000   6000", "   1100.000   6000",
     "4: N2: temperature range 2 does not start*"},
    {GLENN, "-2.0 -1.0", "-3.0 -1.0", "6: N2: the powers of T must be*"},
    {GLENN, " 2 sample O ", " 3 sample O ", "20: O2: expected the lowest temperature*'NO'"},
    {GLENN, "31.9988000", "28.9600000", "12: O2 is listed with a molar mass of 29 g/mol, but*"},
    {GLENN, "31.9988000", " 0.000000x", "13: O2: expected the molar mass*"},
    {GLENN, "   1200.000   6000", NULL, "16: O2: the file ends inside the record"},
    {GLENN, "NO  ", "NÖ  ", "20: the species name 'N?' is not plain ASCII"},

    {CHEMKIN, " 3.88865000E+00", "3.88865000E+00",
     "11: O2: expected a coefficient in columns 16 to 30*"},
    {CHEMKIN, "sampleO   2", "sampleQq  2", "10: O2: unknown element 'Qq'"},
    {CHEMKIN, "sampleN   1O   1", "samplN 1250O   1",
     "14: NO: expected an element and its count in columns 25 to 29, but found '1250'"},
    {CHEMKIN, "sampleO   2", "sampleO  -2", "10: O2: the count of O must be*"},
    {CHEMKIN, "sampleO   2", "sample     ", "10: O2 has no elements"},
    {CHEMKIN, "G   200.000", "I   200.000", "6: N2: expected the phase G, L or S in column 45"},
    {CHEMKIN, "G   200.000", "G  7000.000",
     "6: N2: temperature range 1 must be positive and rising"},
    {CHEMKIN, "E-15    2", "E-15    3",
     "7: N2: expected line 2 of the record, but column 80 says 3"},
    {CHEMKIN, "1000.00      1\n", "1000.00      1&\nN two\n", "7: N2: expected pairs*"},
    {CHEMKIN, "1000.00      1\n", "1000.00      1\nTEMP 300\n", "7: N2: expected 2 to 33 temp*"},
    {CHEMKIN, "O2                sample", "!", "11: expected the first line of a record*"},
    {CHEMKIN, "12021E+00", NULL, "25: O: the file ends inside a coefficient"},

    {CANTERA, "NASA9", "piecewise-Gibbs", "23: O2: the thermo model 'piecewise-Gibbs' is not*"},
    {CANTERA, "NASA9", "NASA7", "27: O2: expected a list of 7 coefficients, but found 9"},
    {CANTERA, "model: NASA9", "kind: NASA9", "23: O2: 'thermo' has no 'model'"},
    {CANTERA, "1 bar", "1 furlong", "24: O2: unknown pressure unit 'furlong'*"},
    {CANTERA, "1 bar", "-1 bar", "24: O2: expected a positive reference-pressure*"},
    {CANTERA, "kPa", "psi", "35: NO: unknown pressure unit 'psi'*"},
    {CANTERA, "1200.0", "927 C", "25: O2: expected a temperature in K, but found '927 C'"},
    {CANTERA, "1200.0, ", "", "23: O2: 'temperature-ranges' must list one temperature more*"},
    {CANTERA, "1200.0", "7000.0", "20: O2: temperature range 2 must be positive and rising"},
    {CANTERA, "3.88865", "nan", "29: O2: expected a coefficient, but found 'nan'"},
    {CANTERA, "{O: 2}", "{Qq: 2}", "21: O2: unknown element 'Qq'"},
    {CANTERA, "{O: 2}", "{O: two}", "21: O2: expected a number of atoms, but found 'two'"},
    {CANTERA, "{O: 2}", "O2", "20: O2: expected a 'composition' mapping"},
    {CANTERA, "name: O2", "label: O2", "20: expected a species with a 'name'"},
    {CANTERA, "name: O2", "name: O2-4567890123456789012345678901234567890123456789012345678901234",
     "20: a species name is longer than the limit of 63 bytes"},
    {CANTERA, "name: O2", "name: O\xb2", "20: a species name must be printable, and in UTF-8*"},
    {CANTERA, "name: O2", "name: O3", "7: the phase lists 'O2', but 'species' does not have it"},
};

static const damage BAD_FILES[] = {
    {GLENN, "2300D+00\nO2", NULL, "11: N2: the file ends inside the entropy constant"},
    {CHEMKIN, "ELEMENTS", NULL, " no species records in *"},
    {CHEMKIN, "SPECIES", NULL, " the mechanism holds no THERMO data*"},
    {CANTERA, "ideal-gas", "HMW-electrolyte", "6: N2: the phase model 'HMW-electrolyte' is not*"},
    {CANTERA, "{O: 2}", "{O: 2", "22: invalid YAML: *from line 21"},
    {CANTERA, "{O: 2}", "{O: 2\x01}", "21: invalid YAML: control characters*"},
    {CANTERA, "{O: 2}", "&loop {O: *loop}", "21: the YAML alias *loop refers to nothing*"},
    {CANTERA, "units:", "elements: [{symbol: Qq}]\nunits:", "2: an element needs a 'symbol' and*"},
    {CANTERA, "\nspecies:", "\nspecies: none\nother:", "9: expected a list of species"},
    {CANTERA, "[N2, O2, NO, N, O]\n\nspecies:", "[{gri30.yaml/species: all}]\nother:",
     "7: the species are in 'gri30.yaml/species'*"},
    {CANTERA, "\nspecies:", NULL, " the YAML lists no gas or condensed 'species'"},
};

static void assert_message(const GError *error, const char *pattern)
{
    g_assert_nonnull(error);
    if (error->domain != EQC_ERROR || !g_pattern_match_simple(pattern, error->message))
        g_test_fail_printf("\"%s\" does not match \"%s\"", error->message, pattern);
}

static EqcDatabase *read_damaged(const damage *change, GError **error)
{
    g_autoptr(GString) text = load_sample(change->sample);
    const char *place = strstr(text->str, change->old);
    g_assert_nonnull(place);
    if (change->new)
        g_string_replace(text, change->old, change->new, 1);
    else
        g_string_truncate(text, (gsize)(place - text->str));
    return read_text(text->str, text->len, error);
}

static void test_bad_file(gconstpointer data)
{
    const damage *change = data;
    g_autoptr(GError) error = NULL;
    g_object_unref(read_damaged(change, &error));
    g_autofree char *pattern = g_strconcat("file:", change->message, NULL);
    assert_message(error, pattern);
}

/* The other records are as they were, and the built-in species does not stand in. */
static void test_bad_record(gconstpointer data)
{
    const damage *change = data;
    g_autoptr(GError) error = NULL;
    g_autoptr(EqcDatabase) database = read_damaged(change, &error);
    g_assert_no_error(error);
    g_autoptr(GPtrArray) notes = eqc_database_get_notes(database);
    g_autofree char *pattern =
        g_strconcat("file:", change->message, "; the record was skipped", NULL);
    const char *text = NULL;
    for (guint i = 0; i < notes->len; i++) {
        g_assert_cmpstr(eqc_note_get_kind(notes->pdata[i]), ==, "skipped-record");
        if (g_pattern_match_simple(pattern, eqc_note_get_text(notes->pdata[i])))
            text = eqc_note_get_text(notes->pdata[i]);
    }
    if (!text) {
        g_test_fail_printf("no note matches \"%s\"", pattern);
        return;
    }

    g_autoptr(EqcDatabase) whole = read_sample(change->sample);
    g_auto(GStrv) names = eqc_database_list_added(whole), kept = eqc_database_list_added(database);
    guint lost = 0;
    for (char **name = names; *name; name++) {
        g_autofree char *mention = g_strdup_printf(" %s: ", *name);
        if (g_strv_contains((const char *const *)kept, *name)) {
            g_autofree char *is = describe(database, *name), *was = describe(whole, *name);
            g_assert_cmpstr(is, ==, was);
            continue;
        }
        lost++;
        if (strstr(text, mention)) {
            g_assert_null(eqc_database_lookup(database, *name, &error));
            g_assert_error(error, EQC_ERROR, EQC_ERROR_BAD_DATA);
            g_assert_true(g_str_has_prefix(error->message, text));
            g_clear_error(&error);
        }
    }
    g_assert_true(lost == 1 || (lost > 1 && !change->new));
}

static void add_damages(const damage *damages, size_t count, const char *kind, GTestDataFunc test)
{
    for (size_t i = 0; i < count; i++) {
        g_autofree char *path = g_strdup_printf("/faults/%s/%s/%zu", kind, damages[i].sample, i);
        g_test_add_data_func(path, &damages[i], test);
    }
}

static void test_unreadable(void)
{
    g_autoptr(EqcDatabase) database = eqc_database_new();
    const char *folder = g_getenv("EQC_TEST_DATA");
    g_autofree char *missing = g_build_filename(folder, "missing.dat", NULL);
    g_autoptr(GError) not_a_file = NULL, not_there = NULL;
    g_assert_false(eqc_database_add_file(database, folder, &not_a_file));
    assert_message(not_a_file, "*data: cannot read the file: *directory");
    g_assert_false(eqc_database_add_file(database, missing, &not_there));
    assert_message(not_there, "*missing.dat: cannot read the file: No such file*");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_damages(BAD_RECORDS, G_N_ELEMENTS(BAD_RECORDS), "record", test_bad_record);
    add_damages(BAD_FILES, G_N_ELEMENTS(BAD_FILES), "file", test_bad_file);
    g_test_add_func("/faults/unreadable", test_unreadable);
    return g_test_run();
}
