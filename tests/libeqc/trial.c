#include "trial.h"

#include "random.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The elements of a few random species, so that the species share some chemistry. */
static size_t random_elements(uint64_t *random, size_t wanted, const char **elements)
{
    size_t count = 0;
    while (wanted) {
        const eqc_species *species =
            eqc_catalog_species(NULL, below(random, eqc_catalog_count(NULL)));
        if (eqc_species_traits(species) & (EQC_TRAIT_REACTANT_ONLY | EQC_TRAIT_ION))
            continue;
        size_t terms;
        const eqc_atoms *formula = eqc_species_formula(species, &terms);
        for (size_t k = 0; k < terms; k++)
            elements[count++] = formula[k].element;
        wanted--;
    }
    return count;
}

static size_t random_species(trial *self, const char **names)
{
    static const eqc_species *pool[EQC_MAX_SPECIES];
    uint64_t *random = &self->random;
    size_t pooled = 0, count = 0;
    const unsigned traits =
        (self->condensed ? EQC_TRAIT_CONDENSED : 0) | (chance(random, 0.4) ? EQC_TRAIT_ION : 0);
    const bool whole_database = chance(random, 0.1);
    if (whole_database) {
        for (size_t i = 0; i < eqc_catalog_count(NULL); i++)
            if (!(eqc_species_traits(eqc_catalog_species(NULL, i)) &
                  ~(traits | EQC_TRAIT_WARM_PHASE)))
                pool[pooled++] = eqc_catalog_species(NULL, i);
    }
    while (pooled == 0) { /* a few elements have no gas */
        const char *elements[32];
        eqc_catalog_select(NULL, elements, random_elements(random, 1 + below(random, 3), elements),
                           traits, pool, &pooled, NULL);
    }
    const double share = chance(random, whole_database ? 0.01 : 0.4)
                             ? 1
                             : log_uniform(random, 1.0 / (double)pooled, whole_database ? 0.1 : 1);
    const size_t surely = below(random, pooled);
    for (size_t i = 0; i < pooled; i++)
        if (i == surely || chance(random, share))
            names[count++] = eqc_species_name(pool[i]);
    return count;
}

void trial_draw_feed(trial *self)
{
    uint64_t *random = &self->random;
    const size_t kind = below(random, 4);
    const size_t terms = chance(random, 0.1) ? self->count : 1 + below(random, 5);
    memset(self->amounts, 0, sizeof self->amounts);
    for (size_t i = 0; i < terms; i++) {
        const bool exact = kind == 0 || (kind == 1 && i + 1 < terms);
        self->amounts[below(random, self->count)] = exact       ? (double)(1 + below(random, 4))
                                                    : kind == 2 ? uniform(random, 0.01, 1)
                                                                : log_uniform(random, 1e-30, 1);
    }
    self->feed = (eqc_feed){sizeof(eqc_feed),
                            {self->amounts, 0, 0},
                            chance(random, 0.2) ? EQC_MASSES : EQC_MOLES,
                            NULL,
                            0,
                            NULL};
}

void trial_start(trial *self, uint64_t seed, bool condensed)
{
    static const char *names[EQC_MAX_SPECIES];
    self->seed = self->random = seed;
    self->random = random_bits(&self->random);
    self->condensed = condensed;
    self->count = random_species(self, names);
    eqc_error error;
    if (eqc_system_create(NULL, names, self->count, &self->system, &error) != EQC_OK ||
        eqc_workspace_create(self->system, &self->workspace) != EQC_OK) {
        printf("seed %llu: %s\n", (unsigned long long)seed, error.message);
        exit(EXIT_FAILURE);
    }
    eqc_workspace_set_isa(self->workspace, (eqc_isa)below(&self->random, 4));
}

void trial_end(trial *self)
{
    eqc_workspace_free(self->workspace);
    eqc_system_free(self->system);
}
