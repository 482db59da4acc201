#include "named_sets.h"

static const char *const AIR[] = {"N2",  "O2", "N",  "O",   "NO", "N2+",
                                  "O2+", "N+", "O+", "NO+", "e-"};

GPtrArray *eqc_expand_species(const char *const *names)
{
    GPtrArray *expanded = g_ptr_array_new();
    for (; names && *names; names++) {
        const int size = !g_ascii_strcasecmp(*names, "air5")    ? 5
                         : !g_ascii_strcasecmp(*names, "air11") ? 11
                                                                : 0;
        for (int s = 0; s < size; s++)
            g_ptr_array_add(expanded, (gpointer)AIR[s]);
        if (size == 0)
            g_ptr_array_add(expanded, (gpointer)*names);
    }
    return expanded;
}

/* "Air" is NASA's, with argon and CO2, and a user's own "air" comes before ours. */
static gboolean is_named_feed(const shared_catalog *known, const char *name)
{
    if (!g_str_equal(name, "air"))
        return FALSE;
    const eqc_species *own = eqc_shared_catalog_find(known, name, NULL);
    return !own || !g_str_equal(eqc_species_name(own), name);
}

gsize eqc_expand_reactant(const shared_catalog *known, const char *name,
                          ingredient found[MAX_INGREDIENTS], GError **error)
{
    static const double air_fractions[MAX_INGREDIENTS] = {0.79, 0.21};
    const gboolean is_air = is_named_feed(known, name);
    const gsize count = is_air ? MAX_INGREDIENTS : 1;
    for (gsize i = 0; i < count; i++) {
        found[i].species = eqc_shared_catalog_find(known, is_air ? AIR[i] : name, error);
        found[i].mole_fraction = is_air ? air_fractions[i] : 1;
        eqc_error details;
        if (!found[i].species ||
            !eqc_succeeded(eqc_species_check(found[i].species, &details), &details, error))
            return 0;
    }
    return count;
}
