#include "watch.h"

#include "base/arena.h"
#include "second_ionisation.h"

#include <eqc-private/species.h>
#include <math.h>
#include <string.h>

#define KELVIN_PER_EV 11604.518
#define NEGLIGIBLE_COUNT 1e-9

enum {
    WIDEST_BASIS = 32 /* balances, so that it fits on the stack */
};

/* Where the next species' fits and terms go. */
typedef struct {
    eqc_fit *fits;
    formula_term *terms;
} storage;

static bool has_trait(const eqc_species *species, unsigned trait)
{
    return (eqc_species_traits(species) & trait) != 0;
}

static double atoms_in(const eqc_species *species, const char *element)
{
    size_t count;
    const eqc_atoms *formula = eqc_species_formula(species, &count);
    for (size_t k = 0; k < count; k++)
        if (strcmp(formula[k].element, element) == 0)
            return formula[k].count;
    return 0;
}

/* Whether `other` is the same substance, condensed, and has data where those of `phase` end. */
static bool takes_over(const eqc_species *other, const member *phase)
{
    size_t fit_count, term_count, other_term_count;
    const eqc_fit *fits = eqc_species_fits(other, &fit_count);
    if (fit_count == 0 || fits[0].t_min > phase->t_max || fits[fit_count - 1].t_max <= phase->t_max)
        return false;
    const eqc_atoms *formula = eqc_species_formula(phase->species, &term_count);
    eqc_species_formula(other, &other_term_count);
    bool same = term_count == other_term_count;
    for (size_t k = 0; same && k < term_count; k++)
        same = atoms_in(other, formula[k].element) == formula[k].count;
    return same;
}

static bool is_last_phase(const member *phase, const eqc_species *const *warm, size_t warm_count)
{
    for (size_t i = 0; i < warm_count; i++)
        if (takes_over(warm[i], phase))
            return false;
    return true;
}

/* Lists the phases that follow a colder one: the system's, those omitted and the built-in ones, as
 * a phase whose successor was left out on purpose has not run out of data. */
static size_t list_warm_phases(const eqc_system *system, const eqc_species **warm)
{
    size_t count = 0;
    for (int s = 0; s < system->species_count; s++)
        if (has_trait(system->members[s].species, EQC_TRAIT_WARM_PHASE))
            warm[count++] = system->members[s].species;
    for (size_t i = 0; i < system->watch->omitted_count; i++)
        if (has_trait(system->watch->omitted[i], EQC_TRAIT_WARM_PHASE))
            warm[count++] = system->watch->omitted[i];
    for (size_t i = 0, built_in = eqc_catalog_count(NULL); i < built_in; i++)
        if (has_trait(eqc_catalog_species(NULL, i), EQC_TRAIT_WARM_PHASE))
            warm[count++] = eqc_catalog_species(NULL, i);
    return count;
}

/* False if it has an element that the system lacks. `s` is its place there, or -1. */
static bool write_terms(watched_species *entry, const eqc_system *system, int s, storage *next)
{
    size_t count;
    const eqc_atoms *formula = eqc_species_formula(entry->data.species, &count);
    formula_term *term = next->terms;
    for (size_t k = 0; k < count; k++) {
        const int j = eqc_system_element_index(system, formula[k].element);
        if (strcmp(formula[k].element, "E") == 0)
            entry->electrons = formula[k].count;
        else if (j < 0)
            return false;
        else
            *term++ = (formula_term){j, formula[k].count};
    }
    for (int j = system->element_count; s >= 0 && j < system->balance_count; j++)
        if (formula_row(system, j)[s] != 0)
            *term++ = (formula_term){j, formula_row(system, j)[s] / system->scales[j]};
    entry->terms = next->terms;
    entry->term_count = (int)(term - next->terms);
    next->terms = term;
    return true;
}

static void watch_end(struct watch_list *watch, watched_species phase, storage *next)
{
    const double end = phase.data.t_max;
    const eqc_thermo last = eqc_fit_evaluate(member_fit(&phase.data, end), end, log(end));
    *next->fits = (eqc_fit){0, INFINITY, {[7] = last.h * end, [8] = last.s}};
    phase.data.fits = next->fits++;
    phase.data.t_first = nextafter(end, INFINITY);
    phase.data.t_last = INFINITY;
    watch->ended.items[watch->ended.count++] = phase;
}

static bool watch_species(eqc_system *system, storage next)
{
    struct watch_list *watch = system->watch;
    const size_t room =
        (size_t)system->species_count + watch->omitted_count + eqc_catalog_count(NULL);
    const eqc_species **warm = malloc(room * sizeof(eqc_species *));
    if (!warm)
        return false;
    const size_t warm_count = list_warm_phases(system, warm);
    for (size_t i = 0; i < watch->omitted_count; i++) {
        watched_species entry = {.data.species = watch->omitted[i]};
        next.fits = eqc_describe_member(&entry.data, next.fits);
        if (!write_terms(&entry, system, -1, &next))
            continue;
        watched_list *list = entry.data.condensed ? &watch->phases : &watch->ions;
        list->items[list->count++] = entry;
        if (entry.data.condensed && is_last_phase(&entry.data, warm, warm_count))
            watch_end(watch, entry, &next);
    }
    for (int s = 0; s < system->species_count; s++) {
        watched_species entry = {.data = system->members[s]};
        if (entry.data.condensed && is_last_phase(&entry.data, warm, warm_count) &&
            write_terms(&entry, system, s, &next))
            watch_end(watch, entry, &next);
    }
    free(warm);
    return true;
}

/* The element of an ion that is one atom with so many electrons added, or NULL. */
static const char *atomic_ion_of(const eqc_species *species, double electrons)
{
    size_t count;
    const eqc_atoms *formula = eqc_species_formula(species, &count);
    if (count != 2 || atoms_in(species, "E") != electrons)
        return NULL;
    const eqc_atoms *atom = strcmp(formula[0].element, "E") == 0 ? &formula[1] : &formula[0];
    return atom->count == 1 ? atom->element : NULL;
}

static bool has_double_ion(const eqc_system *system, const char *element)
{
    for (int s = 0; s < system->species_count; s++) {
        const char *own = atomic_ion_of(system->members[s].species, -2);
        if (own && strcmp(own, element) == 0)
            return true;
    }
    return false;
}

static int find_electron(const eqc_system *system)
{
    for (int s = 0; s < system->species_count; s++) {
        size_t count;
        eqc_species_formula(system->members[s].species, &count);
        if (count == 1 && atoms_in(system->members[s].species, "E") == 1)
            return s;
    }
    return -1;
}

static void watch_cations(eqc_system *system)
{
    struct watch_list *watch = system->watch;
    watch->electron = find_electron(system);
    watch->least_energy = INFINITY;
    for (int s = 0; watch->electron >= 0 && s < system->species_count; s++) {
        const char *element = atomic_ion_of(system->members[s].species, -1);
        const double energy = element ? eqc_second_ionisation_energy(element) : 0;
        if (energy == 0 || has_double_ion(system, element))
            continue;
        /* The electron's h is 5/2 RT and a constant, which is therefore its h at rest. */
        const double at_rest = system->members[watch->electron].fits[1].a[7];
        const ionisable cation = {s, energy * KELVIN_PER_EV - at_rest};
        watch->cations[watch->cation_count++] = cation;
        watch->least_energy = fmin(watch->least_energy, cation.energy);
    }
}

static storage lay_out(const eqc_system *system, arena *memory)
{
    struct watch_list *watch = system->watch;
    size_t fits = 0, terms = 0, listed_phases = 0, count;
    for (size_t i = 0; i < watch->omitted_count; i++) {
        eqc_species_fits(watch->omitted[i], &count);
        fits += count + 3; /* two extensions, and one for its end */
        eqc_species_formula(watch->omitted[i], &count);
        terms += count;
    }
    for (int s = 0; s < system->species_count; s++)
        listed_phases += system->members[s].condensed;
    watch->phases.items = ARENA_TAKE(memory, watch->omitted_count, watched_species);
    watch->ions.items = ARENA_TAKE(memory, watch->omitted_count, watched_species);
    watch->ended.items = ARENA_TAKE(memory, watch->omitted_count + listed_phases, watched_species);
    watch->cations = ARENA_TAKE(memory, (size_t)system->species_count, ionisable);
    storage start = {.fits = ARENA_TAKE(memory, fits + listed_phases, eqc_fit)};
    start.terms =
        ARENA_TAKE(memory, terms + listed_phases * (size_t)system->balance_count, formula_term);
    return start;
}

bool eqc_watch_create(eqc_system *system, const eqc_species *const *omitted, size_t count)
{
    if (count == 0 && !system->has_condensed && !system->has_ions)
        return true;
    struct watch_list *watch = system->watch = calloc(1, sizeof *watch);
    if (!watch || !(watch->omitted = calloc(count + 1, sizeof(eqc_species *))))
        return false;
    for (; watch->omitted_count < count; watch->omitted_count++)
        if (!(watch->omitted[watch->omitted_count] =
                  eqc_species_copy(omitted[watch->omitted_count])))
            return false;
    arena memory = {0};
    lay_out(system, &memory);
    if (!(watch->memory = arena_allocate(&memory, false)))
        return false;
    const storage start = lay_out(system, &memory);
    watch_cations(system);
    return (count == 0 && !system->has_condensed) || watch_species(system, start);
}

void eqc_watch_free(struct watch_list *watch)
{
    if (!watch)
        return;
    for (size_t i = 0; i < watch->omitted_count; i++)
        free(watch->omitted[i]);
    free(watch->omitted);
    free(watch->memory);
    free(watch);
}

double eqc_watched_affinity(const watched_species *phase, double temperature,
                            const double *potentials)
{
    if (!(temperature >= phase->data.t_first && temperature <= phase->data.t_last))
        return -INFINITY;
    const eqc_thermo own =
        eqc_fit_evaluate(member_fit(&phase->data, temperature), temperature, log(temperature));
    double affinity = own.s - own.h;
    for (int k = 0; k < phase->term_count; k++)
        affinity += phase->terms[k].count * potentials[phase->terms[k].balance];
    return affinity;
}

/* The place of the entry that is largest in size, or -1 if all are rounding errors. */
static int largest_entry(const double *formula, int width)
{
    int largest = 0;
    for (int j = 1; j < width; j++)
        if (fabs(formula[j]) > fabs(formula[largest]))
            largest = j;
    return fabs(formula[largest]) > NEGLIGIBLE_COUNT ? largest : -1;
}

static void eliminate(double *formula, const double *by, int pivot, int width)
{
    const double factor = formula[pivot] / by[pivot];
    for (int j = 0; j < width; j++)
        formula[j] -= factor * by[j];
}

bool eqc_affinity_is_fixed(const eqc_system *system, const watched_species *phase,
                           const double *amounts, ptrdiff_t stride)
{
    const int width = system->balance_count;
    if (width > WIDEST_BASIS)
        return true;
    double basis[WIDEST_BASIS][WIDEST_BASIS] = {{0}}, left[WIDEST_BASIS] = {0};
    int pivots[WIDEST_BASIS], rank = 0;
    for (int k = 0; k < phase->term_count; k++)
        left[phase->terms[k].balance] = phase->terms[k].count;
    for (int s = 0; s < system->species_count && rank < width; s++) {
        if (!(amounts[s * stride] > 0))
            continue;
        for (int j = 0; j < width; j++)
            basis[rank][j] = formula_row(system, j)[s] / system->scales[j];
        for (int k = 0; k < rank; k++)
            eliminate(basis[rank], basis[k], pivots[k], width);
        pivots[rank] = largest_entry(basis[rank], width);
        if (pivots[rank] < 0)
            continue;
        eliminate(left, basis[rank], pivots[rank], width);
        rank++;
    }
    return largest_entry(left, width) < 0;
}
