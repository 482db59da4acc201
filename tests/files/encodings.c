/* However a file is saved, it gives the same species. */
#include "samples.h"

static const char *const SAMPLES[] = {GLENN, CHEMKIN, CANTERA};

typedef struct {
    const char *name, *encoding, *prefix, *old, *new;
} variant;

static const variant VARIANTS[] = {
    {"utf-8-mark", "UTF-8", "\ufeff", "air", "air"},
    {"utf-16le", "UTF-16LE", "\ufeff", "\n", "\r\n"},
    {"utf-16be", "UTF-16BE", "\ufeff", "Five", "Fünf"},
    {"utf-16le-unmarked", "UTF-16LE", "", "air", "air"},
    {"utf-16be-unmarked", "UTF-16BE", "", "air", "air"},
    {"utf-32", "UTF-32LE", "\ufeff", "air", "air"},
    {"windows-1252", "WINDOWS-1252", "", "Five", "“Fünf” – 25 °C"},
    {"windows-1251", "WINDOWS-1251", "", "Five", "Пять"},
    {"crlf", "UTF-8", "", "\n", "\r\n"},
    {"cr", "UTF-8", "", "\n", "\r"},
    {"blank-lines", "UTF-8", "\n\n", "\n", "  \n\n"},
    {"accent-before-columns", "UTF-8", "", "ample", "émplé"},
    {"code-page-before-columns", "WINDOWS-1252", "", "ample", "émplé"},
    {"no-break-spaces", "UTF-8", "", "    0.00 ", "\u00a0\u00a0  0.00\u00a0"},
    {"no-break-indent", "UTF-8", "", "  ", "\u00a0\u00a0"},
    {"typographic-minus", "UTF-8", "", "-1", "\u22121"},
};

static void test_variant(gconstpointer data)
{
    const variant *saved = data;
    for (size_t i = 0; i < G_N_ELEMENTS(SAMPLES); i++) {
        g_autoptr(GString) text = load_sample(SAMPLES[i]);
        g_autoptr(GError) error = NULL;
        g_autoptr(EqcDatabase) expected = read_sample(SAMPLES[i]);
        g_string_replace(text, saved->old, saved->new, 0);
        g_string_prepend(text, saved->prefix);
        gsize size;
        g_autofree char *bytes =
            g_convert(text->str, -1, saved->encoding, "UTF-8", NULL, &size, NULL);
        g_autoptr(EqcDatabase) found = read_text(bytes, size, &error);
        g_assert_no_error(error);
        assert_same_species(found, expected);
    }
}

static void assert_refused(const char *bytes, gsize size, const char *pattern)
{
    g_autoptr(GError) error = NULL;
    g_object_unref(read_text(bytes, size, &error));
    g_assert_error(error, EQC_ERROR, EQC_ERROR_BAD_DATA);
    g_assert_true(g_pattern_match_simple(pattern, error->message));
}

static void test_not_text(void)
{
    assert_refused("", 0, "file: the file is empty");
    assert_refused("\x1f\x8b\x08\0\0\0", 6, "file:1: a zero byte, so this is not text*");
    assert_refused("\xff\xfeT\0H", 5, "file: *not valid UTF-16LE");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(VARIANTS); i++) {
        g_autofree char *path = g_strconcat("/encodings/", VARIANTS[i].name, NULL);
        g_test_add_data_func(path, &VARIANTS[i], test_variant);
    }
    g_test_add_func("/encodings/not-text", test_not_text);
    return g_test_run();
}
