#include "trial.h"

#include "../random.h"
#include "solve/workspace.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Feeds that people use, in moles. A system of gases takes a phase as its vapour, if it has one. */
typedef struct recipe {
    struct {
        const char *name;
        double moles;
    } parts[28];
} recipe;

static const recipe RECIPES[] = {
    {{{"N2", 0.78}, {"O2", 0.21}, {"Ar", 0.01}}},
    {{{"CO2", 0.96}, {"N2", 0.04}}},
    {{{"H2O", 1}, {"N2", 0.3}}},
    {{{"H2O", 1}}},
    {{{"H2", 2}, {"O2", 1}}},
    {{{"CH4", 1}, {"O2", 2}, {"N2", 7.52}}},
    {{{"C2H2,acetylene", 1}, {"O2", 0.8}, {"N2", 1}}},
    {{{"NH4CLO4(I)", 0.6}, {"AL(cr)", 0.67}, {"C2H4", 0.43}}},
    {{{"NH3", 0.6}, {"HCL", 0.6}, {"O2", 1.2}, {"AL(cr)", 0.67}, {"C2H4", 0.43}}},
    {{{"KNO3(a)", 1}, {"CH3OH", 1}, {"S(a)", 0.2}}},
    {{{"Mg(cr)", 4.2}, {"C2F4", 0.45}}},
    {{{"AL(cr)", 1}, {"O2", 0.21}, {"N2", 0.79}}},
    {{{"Fe2O3(cr)", 1}, {"AL(cr)", 2}, {"Ar", 0.5}}},
    {{{"Fe(a)", 1}, {"O2", 0.7}, {"CO", 1}}},
    {{{"B2H6", 1}, {"O2", 3}}},
    {{{"SiH4", 1}, {"O2", 2}, {"N2", 4}}},
    {{{"TiCL4", 1}, {"O2", 1}, {"H2", 1}}},
    {{{"Li(cr)", 1}, {"F2", 1}, {"H2", 2}}},
};

/* Roughly the Sun's elements. It is slow, and so drawn less often. */
static const recipe SUN = {{{"H2", 0.5},  {"He", 0.085}, {"O", 5e-4},  {"C", 3e-4},  {"Ne", 9e-5},
                            {"N", 7e-5},  {"Mg", 4e-5},  {"Si", 3e-5}, {"Fe", 3e-5}, {"S", 1e-5},
                            {"AL", 3e-6}, {"Ar", 3e-6},  {"Ca", 2e-6}, {"Na", 2e-6}, {"Ni", 2e-6},
                            {"Cr", 4e-7}, {"CL", 3e-7},  {"Mn", 3e-7}, {"P", 3e-7},  {"K", 1e-7},
                            {"Co", 1e-7}, {"Ti", 9e-8},  {"F", 4e-8},  {"Zn", 4e-8}, {"Cu", 2e-8},
                            {"V", 9e-9},  {"Ge", 4e-9}}};

static void require(const trial *self, eqc_status status)
{
    if (status == EQC_OK)
        return;
    printf("seed %llu cannot be set up: %s\n", (unsigned long long)self->seed,
           eqc_status_name(status));
    exit(EXIT_FAILURE);
}

static unsigned random_traits(trial *self)
{
    return (self->condensed ? EQC_TRAIT_CONDENSED : 0) |
           (chance(&self->random, 0.4) ? EQC_TRAIT_ION : 0);
}

static size_t products_of_recipe(trial *self, const char **names)
{
    static const eqc_species *pool[EQC_MAX_SPECIES];
    const char *elements[EQC_MAX_BALANCES];
    size_t element_count = 0, count;
    for (size_t i = 0; self->recipe->parts[i].name; i++) {
        const eqc_species *species;
        require(self, eqc_catalog_find(NULL, self->recipe->parts[i].name, &species, NULL));
        size_t terms;
        const eqc_atoms *formula = eqc_species_formula(species, &terms);
        for (size_t k = 0; k < terms; k++)
            elements[element_count++] = formula[k].element;
    }
    require(self, eqc_catalog_select(NULL, elements, element_count, random_traits(self), pool,
                                     &count, NULL));
    for (size_t s = 0; s < count; s++)
        names[s] = eqc_species_name(pool[s]);
    return count;
}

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
    const unsigned traits = random_traits(self);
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

static void draw_wild_feed(trial *self, double *amounts)
{
    uint64_t *random = &self->random;
    const size_t kind = below(random, 4);
    const size_t terms = chance(random, 0.1) ? self->count : 1 + below(random, 5);
    for (size_t i = 0; i < terms; i++) {
        const bool exact = kind == 0 || (kind == 1 && i + 1 < terms);
        amounts[below(random, self->count)] = exact       ? (double)(1 + below(random, 4))
                                              : kind == 2 ? uniform(random, 0.01, 1)
                                                          : log_uniform(random, 1e-30, 1);
    }
}

static void draw_from_recipe(trial *self, double *amounts)
{
    const double spread = chance(&self->random, 0.2) ? 1 : 3;
    for (size_t i = 0; self->recipe->parts[i].name; i++) {
        const char *name = self->recipe->parts[i].name;
        char vapour[32];
        snprintf(vapour, sizeof vapour, "%.*s", (int)strcspn(name, "("), name);
        const ptrdiff_t place = eqc_system_find(self->system, self->condensed ? name : vapour);
        if (place >= 0)
            amounts[place] =
                self->recipe->parts[i].moles * log_uniform(&self->random, 1 / spread, spread);
    }
}

void trial_draw_feed(trial *self, size_t row)
{
    double *amounts = self->amounts[row];
    memset(amounts, 0, self->count * sizeof *amounts);
    (self->recipe ? draw_from_recipe : draw_wild_feed)(self, amounts);
    /* A batch has one unit, so a feed by mass is turned into moles, with the same rounding. */
    if (!chance(&self->random, 0.2) || self->feed.unit == EQC_MASSES)
        return;
    for (size_t s = 0; s < self->count && !self->recipe; s++)
        amounts[s] /= eqc_species_molar_mass(eqc_system_species(self->system, s));
}

bool trial_feeds_a_phase(const trial *self, size_t row)
{
    for (size_t s = 0; s < self->count; s++)
        if (self->amounts[row][s] > 0 && trial_is_phase(self, s))
            return true;
    return false;
}

/* Holds a count over some of the species at the feed's own total. */
static void add_constraint(trial *self)
{
    static double coefficients[EQC_MAX_SPECIES];
    uint64_t *random = &self->random;
    const double share = log_uniform(random, 1 / (double)self->count, 1);
    for (size_t s = 0; s < self->count; s++)
        coefficients[s] = chance(random, share) ? (double)(1 + below(random, 3)) : 0;
    coefficients[below(random, self->count)] = 1;
    /* Forbidding a phase is as good as leaving it out, which only wild systems do. */
    for (size_t s = 0; s < self->count && self->recipe; s++)
        coefficients[s] = s == 0 ? 1 : trial_is_phase(self, s) ? 0 : coefficients[s];
    eqc_system *base = self->system;
    require(self, eqc_system_constrain(base, coefficients, &self->system, NULL));
    eqc_system_free(base);
}

void trial_start(trial *self, uint64_t seed, bool condensed)
{
    static const char *names[EQC_MAX_SPECIES];
    uint64_t shape = ~seed;
    self->seed = self->random = seed;
    self->random = random_bits(&self->random);
    self->condensed = condensed;
    self->recipe = seed % 2 && seed % 8 != 7
                       ? &RECIPES[below(&shape, sizeof RECIPES / sizeof *RECIPES)]
                       : NULL;
    if (self->recipe && chance(&shape, 0.004))
        self->recipe = &SUN;
    self->count = (self->recipe ? products_of_recipe : random_species)(self, names);
    self->rows = self->count > 300                          ? 8
                 : self->count < 100 && chance(&shape, 0.1) ? MOST_ROWS
                                                            : 8 + below(&shape, 10);
    require(self, eqc_system_create(NULL, names, self->count, &self->system, NULL));
    for (size_t left = seed % 8 >= 5 && seed % 2 ? 1 + below(&shape, 2) : 0; left > 0; left--)
        add_constraint(self);
    self->feed = (eqc_feed){.size = sizeof(eqc_feed),
                            .amounts = {self->amounts[0], sizeof self->amounts[0], 0},
                            .unit = seed % 5 == 0 && !self->recipe ? EQC_MASSES : EQC_MOLES};

    require(self, eqc_workspace_create(self->system, &self->workspace));
    eqc_workspace_set_isa(self->workspace, (eqc_isa)below(&self->random, 4));
    require(self, eqc_workspace_create(self->system, &self->safeguarded));
    self->safeguarded->kernel = NULL;
}

bool trial_has_vector_path(const trial *self)
{
    return self->workspace->kernel != NULL;
}

void trial_end(trial *self)
{
    eqc_workspace_free(self->workspace);
    eqc_workspace_free(self->safeguarded);
    eqc_system_free(self->system);
}
