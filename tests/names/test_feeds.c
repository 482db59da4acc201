/* Feeds from text. */
#include <eqc/eqc.h>
#include <glib.h>
#include <locale.h>
#include <string.h>

static void check_feed(const char *text, eqc_unit unit, const char *expected)
{
    eqc_recipe *recipe;
    g_assert_cmpint(eqc_recipe_create(NULL, text, unit, &recipe, NULL), ==, EQC_OK);
    const eqc_feed *feed = eqc_recipe_feed(recipe);
    g_autoptr(GString) found = g_string_new(NULL);
    for (size_t i = 0; i < feed->count; i++) {
        char amount[G_ASCII_DTOSTR_BUF_SIZE];
        g_string_append_printf(
            found, "%s%s:%s", i ? " " : "", eqc_species_name(feed->species[i]),
            g_ascii_formatd(amount, sizeof amount, "%.4g", feed->amounts.data[i]));
        if (feed->temperatures)
            g_string_append_printf(found, "@%.0f", feed->temperatures[i]);
    }
    g_assert_cmpstr(found->str, ==, expected);
    g_assert_cmpint(feed->unit, ==, unit);
    eqc_recipe_free(recipe);
}

static void test_forms(void)
{
    check_feed("CH4:1 O2:2", EQC_MOLES, "CH4:1 O2:2");
    check_feed(" CH4 : 1.5e-1 ,\tO2\n", EQC_MOLES, "CH4:0.15 O2:1");
    check_feed("C2H2,acetylene:1,O2:2,Cl2", EQC_MOLES, "C2H2,acetylene:1 O2:2 CL2:1");
    check_feed("CH4 @ 300K air:10@700.0", EQC_MOLES, "CH4:1@300 N2:7.9@700 O2:2.1@700");
    check_feed("air", EQC_MASSES, "N2:0.7671 O2:0.2329");
    check_feed("Air", EQC_MOLES, "Air:1");
}

static void test_refusals(void)
{
    static const struct {
        const char *text, *words;
        eqc_status status;
    } cases[] = {
        {"", "empty", EQC_ERR_EMPTY_FEED},
        {"N2:0", "empty", EQC_ERR_EMPTY_FEED},
        {"N2:-1.5", "amount of N2 is -1.5:", EQC_ERR_BAD_FEED},
        {"N2:nan", "amount of N2 is NaN", EQC_ERR_BAD_FEED},
        {"N2:", "cannot read 'N2:'", EQC_ERR_BAD_FEED},
        {":1", "cannot read ':1'", EQC_ERR_BAD_FEED},
        {"N2:1K", "cannot read", EQC_ERR_BAD_FEED},
        {"N2:0,79", "decimal point", EQC_ERR_BAD_FEED},
        {"N2=0.79", "decimal point", EQC_ERR_BAD_FEED},
        {"N2@5.5", "not 5.5", EQC_ERR_BAD_TEMPERATURE},
        {"N22x", "nearest", EQC_ERR_UNKNOWN_SPECIES},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        eqc_recipe *recipe;
        eqc_error error;
        g_assert_cmpint(eqc_recipe_create(NULL, cases[i].text, EQC_MOLES, &recipe, &error), ==,
                        cases[i].status);
        g_assert_null(recipe);
        g_assert_nonnull(strstr(error.message, cases[i].words));
    }
}

static void test_decimal_comma(void)
{
    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    g_autofree char *make = g_strdup_printf("localedef -i de_DE -f ISO-8859-1 %s/de", folder);
    g_autofree char *clear = g_strdup_printf("rm -r %s", folder);
    g_spawn_command_line_sync(make, NULL, NULL, NULL, NULL);
    g_setenv("LOCPATH", folder, TRUE);
    const gboolean has_comma = setlocale(LC_NUMERIC, "de") != NULL;
    g_spawn_command_line_sync(clear, NULL, NULL, NULL, NULL);
    if (!has_comma) {
        g_test_skip("there is no German locale");
        return;
    }
    test_forms();
    test_refusals();
    setlocale(LC_NUMERIC, "C");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/feeds/forms", test_forms);
    g_test_add_func("/feeds/refusals", test_refusals);
    g_test_add_func("/feeds/decimal-comma", test_decimal_comma);
    return g_test_run();
}
