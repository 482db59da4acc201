/* Oversized and hostile files are refused quickly: each runs with capped memory and time. */
#include "samples.h"

#include <string.h>
#include <sys/resource.h>

enum {
    MIB = 1 << 20,
    MEMORY_CAP = 1024 * MIB,
    SECONDS_CAP = 30 /* of processor time, with room for the sanitizers */
};

/* Each '@' in the `body` becomes the number of the repeat. */
typedef struct {
    const char *name, *head, *body;
    unsigned repeats;
    const char *message; /* a pattern */
} excess;

#define RECORD(phase)                                                                              \
    "S@                 C   1               " phase "   200.000  6000.000 1000.00      1\n"        \
    " 2.50000000E+00 0.00000000E+00 0.00000000E+00 0.00000000E+00 0.00000000E+00    2\n"           \
    " 0.00000000E+00 0.00000000E+00 2.50000000E+00 0.00000000E+00 0.00000000E+00    3\n"           \
    " 0.00000000E+00 0.00000000E+00 0.00000000E+00 0.00000000E+00                   4\n"

static const excess EXCESSES[] = {
    {"file-size", "", "! a comment line\n", 4 * MIB, "file: *larger than the limit of 64 MiB"},
    {"line-length", "THERMO\n", "x", 1000001, "file:2: *longer than the limit of 1000000 bytes"},
    {"species", "THERMO\n", RECORD("G"), 100001, "file:400002: *limit of 100000 species"},
    {"lines", "THERMO\n", "x\n", 2000000, "file:2000001: *limit of 2000000 lines of data"},
    {"listed", "ELEM O END SPECIES\n", "S@\n", 100001, "file: *limit of 100000 species"},
    {"bad-records", "THERMO\n", RECORD("I"), 100001, "file:*limit of 100000 records with a note"},
    {"yaml-species", "species:\n", "- 0\n", 100001, "file:2: *limit of 100000 species"},
    {"yaml-phases", "phases:\n", "- {}\n", 10001, "file:2: *limit of 10000 phases*"},
    {"yaml-names", "phases:\n- species:\n", "  - A\n", MIB, "file: *limit of 1000000 names*"},
    {"condensed-phases", "THERMO\n", RECORD("S"), 4097, "file: *limit of 4096 condensed phases"},
    {"yaml-flow-nesting", "species: ", "[", MIB, "file:1: *deeper than the limit of 64 levels"},
    {"yaml-block-nesting", "species:\n", "- ", MIB, "file:2: *deeper than the limit of 64 levels"},
    {"yaml-values", "species: [", "0,", 4 * MIB, "file:1: *limit of 4000000 YAML values*"},
    {"yaml-keys", "species:\n", "  k@: 0\n", 1001, "file:1002: *limit of 1000 keys*"},
    {"yaml-anchors", "species:\n", "- &a@ 0\n", 10001, "file:10002: *limit of 10000 YAML anchors"},
    {"yaml-directives", "{species: []}\n", "%TAG !t@! x\n", 100000, "file: *100 YAML directives"},
    {"yaml-aliases",
     "a: &a [0, 0, 0, 0, 0, 0, 0, 0, 0, 0]\n"
     "b: &b [*a, *a, *a, *a, *a, *a, *a, *a, *a, *a]\n"
     "c: &c [*b, *b, *b, *b, *b, *b, *b, *b, *b, *b]\n"
     "d: &d [*c, *c, *c, *c, *c, *c, *c, *c, *c, *c]\n"
     "e: &e [*d, *d, *d, *d, *d, *d, *d, *d, *d, *d]\n"
     "species: [",
     "*e, ", 100000, "file:6: *limit of 4000000 YAML values, with aliases written out"},
};

/* False if memory cannot be capped. */
static gboolean cap_memory(rlim_t bytes)
{
    /* The sanitizers reserve terabytes of addresses. */
#if !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__) &&                             \
    !g_macro__has_feature(address_sanitizer) && !g_macro__has_feature(thread_sanitizer)
    const struct rlimit memory = {bytes, MEMORY_CAP};
    g_assert_cmpint(setrlimit(RLIMIT_AS, &memory), ==, 0);
    return TRUE;
#else
    (void)bytes;
    return FALSE;
#endif
}

static void cap_resources(void)
{
    const struct rlimit seconds = {SECONDS_CAP, SECONDS_CAP};
    g_assert_cmpint(setrlimit(RLIMIT_CPU, &seconds), ==, 0);
    cap_memory(MEMORY_CAP);
}

/* True in the capped process. Its parent waits for it, and fails if it does. */
static gboolean enter_capped_process(void)
{
    if (g_test_subprocess()) {
        cap_resources();
        return TRUE;
    }
    g_test_trap_subprocess(NULL, 0, G_TEST_SUBPROCESS_INHERIT_STDERR);
    g_test_trap_assert_passed();
    return FALSE;
}

static void assert_limit(const GError *error, const char *pattern)
{
    g_assert_error(error, EQC_ERROR, EQC_ERROR_LIMIT);
    if (!g_pattern_match_simple(pattern, error->message))
        g_error("\"%s\" does not match \"%s\"", error->message, pattern);
}

static void test_excess(gconstpointer data)
{
    if (!enter_capped_process())
        return;
    const excess *file = data;
    g_autoptr(GString) text = g_string_new(file->head);
    const char *counter = strchr(file->body, '@');
    for (unsigned i = 0; i < file->repeats; i++) {
        if (counter)
            g_string_append_printf(text, "%.*s%06u%s", (int)(counter - file->body), file->body, i,
                                   counter + 1);
        else
            g_string_append(text, file->body);
    }
    g_autoptr(GError) error = NULL;
    g_object_unref(read_text(text->str, text->len, &error));
    assert_limit(error, file->message);
}

/* Under a rising cap, memory runs out at each stage of the reading in turn. */
static void test_short_memory(gconstpointer data)
{
    if (!enter_capped_process())
        return;
    g_autoptr(GString) text = g_string_new(NULL);
    for (unsigned i = 0; i < 10000; i++) {
        g_auto(GStrv) halves = g_strsplit(data, "@", 2);
        g_string_append_printf(text, "%s%06u%s", halves[0], i, halves[1]);
    }
    g_autoptr(GBytes) bytes = g_bytes_new_static(text->str, text->len);
    g_autoptr(EqcDatabase) database = eqc_database_new();
    for (rlim_t cap = MIB; cap_memory(cap); cap += MIB / 2) {
        g_autoptr(GError) error = NULL;
        const gboolean read = eqc_database_add_bytes(database, bytes, "file", &error);
        cap_memory(MEMORY_CAP);
        if (read) {
            g_assert_cmpuint(cap, >, MIB);
            break;
        }
        g_assert_error(error, EQC_ERROR, EQC_ERROR_NO_MEMORY);
    }
}

static void test_endless_file(void)
{
    if (!enter_capped_process())
        return;
    g_autoptr(EqcDatabase) database = eqc_database_new();
    g_autoptr(GError) error = NULL;
    g_assert_false(eqc_database_add_file(database, "/dev/zero", &error));
    assert_limit(error, "/dev/zero: *larger than the limit of 64 MiB");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(EXCESSES); i++) {
        g_autofree char *path = g_strconcat("/limits/", EXCESSES[i].name, NULL);
        g_test_add_data_func(path, &EXCESSES[i], test_excess);
    }
    g_test_add_data_func("/limits/short-memory/chemkin", RECORD("G"), test_short_memory);
    g_test_add_data_func(
        "/limits/short-memory/yaml",
        "- name: S@\n  composition: {O: 1}\n  thermo: {model: constant-cp, s0: 2e5}\n",
        test_short_memory);
    g_test_add_func("/limits/endless-file", test_endless_file);
    return g_test_run();
}
