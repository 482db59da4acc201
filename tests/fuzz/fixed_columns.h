/* The harness of the core's readers, which get the bytes as they are, with no terminator. */
#ifndef EQC_TESTS_FIXED_COLUMNS_H
#define EQC_TESTS_FIXED_COLUMNS_H

#include "../../thermo/src/reader.h"
#include "fuzz.h"

static inline void check_record(const eqc_species *species)
{
    size_t count;
    const eqc_fit *fits = eqc_species_fits(species, &count);
    g_assert_true(*species->name && species->formula_count > 0 && species->molar_mass > 0);
    for (size_t i = 0; i < count; i++)
        g_assert_true(fits[i].t_min > 0 && fits[i].t_min <= fits[i].t_max);
}

/* Keeps only inputs with a line that `is_of_format`, so that the effort goes to one reader. */
static inline int fuzz_fixed_columns(const uint8_t *data, size_t size, bool is_of_format(span))
{
    eqc_catalog *catalog;
    eqc_error error = {0};
    g_assert_true(eqc_catalog_create(&catalog) == EQC_OK);
    const bool read = eqc_catalog_read(catalog, (const char *)data, size, &error) == EQC_OK;
    const size_t added = eqc_catalog_added_count(catalog), count = eqc_catalog_count(catalog);
    g_assert_true(read ? added > 0 : added == 0 && g_str_is_ascii(error.message) && *error.message);
    g_assert_true(error.line <= size);
    for (size_t i = count - added; i < count; i++)
        check_record(eqc_catalog_species(catalog, i));
    eqc_catalog_free(catalog);

    line_reader lines = {{(const char *)data, size}, 0};
    for (span line; eqc_next_line(&lines, &line);)
        if (is_of_format(line))
            return 0;
    return FUZZ_IGNORE;
}

#endif
