/* The table of the names that stand for several products. */
#include "named_sets.h"

#include "notation.h"

#define NAMES(...) ((const char *const[]){__VA_ARGS__, NULL})

static const struct {
    const char *name; /* in lower case */
    const char *const *species;
} SETS[] = {
    {"air5", NAMES("N2", "O2", "N", "O", "NO")},
    {"air7", NAMES("N2", "O2", "N", "O", "NO", "NO+", "e-")},
    {"air11", NAMES("N2", "O2", "N", "O", "NO", "N2+", "O2+", "N+", "O+", "NO+", "e-")},
};

static bool is_spelled(const char *typed, const char *lower_case)
{
    for (; *typed && to_small_letter(*typed) == *lower_case; typed++)
        lower_case++;
    return !*typed && !*lower_case;
}

const char *const *eqc_named_set(const char *name)
{
    for (size_t i = 0; name && i < sizeof SETS / sizeof *SETS; i++)
        if (is_spelled(name, SETS[i].name))
            return SETS[i].species;
    return NULL;
}
