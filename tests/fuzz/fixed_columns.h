/* The harness of the core's readers, which get the bytes as they are, with no terminator. */
#ifndef EQC_TESTS_FIXED_COLUMNS_H
#define EQC_TESTS_FIXED_COLUMNS_H

#include "../../thermo/src/reader.h"
#include "fuzz.h"

#include <eqc/mechanism.h>

static inline void check_record(const eqc_species *species)
{
    size_t count;
    const eqc_fit *fits = eqc_species_fits(species, &count);
    g_assert_true(*species->name && species->formula_count > 0 && species->molar_mass > 0);
    for (size_t i = 0; i < count; i++)
        g_assert_true(fits[i].t_min > 0 && fits[i].t_min <= fits[i].t_max);
}

static inline void check_added(const eqc_catalog *catalog)
{
    const size_t added = eqc_catalog_added_count(catalog), count = eqc_catalog_count(catalog);
    for (size_t i = count - added; i < count; i++)
        check_record(eqc_catalog_species(catalog, i));
}

/* Each species of a list is the one that its name finds, and no twin is in it. */
static inline void check_list(const eqc_catalog *catalog, const eqc_species **list, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const eqc_species *found, *twin = eqc_catalog_twin(catalog, list[i]->name);
        g_assert_true(eqc_catalog_find(catalog, list[i]->name, &found, NULL) == EQC_OK);
        g_assert_true(found == list[i]);
        for (size_t k = 0; twin && k < count; k++)
            g_assert_true(list[k] != twin);
    }
}

/* The halves of the text are a mechanism and its thermo file, in some order. */
static inline void read_leniently(const char *text, size_t size)
{
    eqc_catalog *catalog;
    g_assert_true(eqc_catalog_create(&catalog) == EQC_OK);
    const size_t half = size % 2 ? size / 2 : size;
    eqc_catalog_read_mechanism(catalog, "first", text, half, NULL);
    eqc_catalog_read_mechanism(catalog, "second", text + half, size - half, NULL);
    check_added(catalog);
    const eqc_mechanism *mechanism = eqc_catalog_mechanism(catalog);
    for (size_t i = 0; i < mechanism->note_count; i++)
        g_assert_true(g_str_is_ascii(mechanism->notes[i].text));

    g_autofree const eqc_species **list = g_new(const eqc_species *, eqc_catalog_count(catalog));
    size_t count;
    if (eqc_catalog_select_mechanism(catalog, list, &count, NULL) == EQC_OK)
        check_list(catalog, list, count);
    if (eqc_catalog_select(catalog, (const char *[]){"N", "O", "E"}, 3, 0, list, &count, NULL) ==
        EQC_OK)
        check_list(catalog, list, count);
    eqc_catalog_free(catalog);
}

/* Keeps only inputs with a line that `is_of_format`, so that the effort goes to one reader. */
static inline int fuzz_fixed_columns(const uint8_t *data, size_t size, bool is_of_format(span))
{
    eqc_catalog *catalog;
    eqc_error error = {0};
    g_assert_true(eqc_catalog_create(&catalog) == EQC_OK);
    const bool read = eqc_catalog_read(catalog, (const char *)data, size, &error) == EQC_OK;
    const size_t added = eqc_catalog_added_count(catalog);
    g_assert_true(read ? added > 0 : added == 0 && g_str_is_ascii(error.message) && *error.message);
    g_assert_true(error.line <= size);
    check_added(catalog);
    eqc_catalog_free(catalog);
    read_leniently((const char *)data, size);

    line_reader lines = {{(const char *)data, size}, 0};
    for (span line; eqc_next_line(&lines, &line);)
        if (is_of_format(line))
            return 0;
    return FUZZ_IGNORE;
}

#endif
