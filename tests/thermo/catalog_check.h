/* What the tests of the species table share. */
#ifndef TESTS_CATALOG_CHECK_H
#define TESTS_CATALOG_CHECK_H

#include <eqc/catalog.h>
#include <glib.h>
#include <math.h>
#include <stdbool.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(eqc_catalog, eqc_catalog_free)

static inline const eqc_species *find(const eqc_catalog *catalog, const char *name)
{
    const eqc_species *species;
    eqc_error error;
    if (eqc_catalog_find(catalog, name, &species, &error) != EQC_OK)
        g_error("%s", error.message);
    return species;
}

static inline eqc_catalog *new_catalog(void)
{
    eqc_catalog *catalog;
    g_assert_cmpint(eqc_catalog_create(&catalog), ==, EQC_OK);
    return catalog;
}

#endif
