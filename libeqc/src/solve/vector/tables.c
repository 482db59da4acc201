#include "tables.h"

#include "base/arena.h"
#include "base/numeric.h"

#include <eqc-private/species.h>

enum {
    MAX_FIT_PAGES = 1 << 17, /* 75 MB of coefficients */
};

static double count_of(const eqc_system *system, int balance, int s)
{
    return formula_row(system, balance)[s];
}

static double electrons_of(const eqc_system *system, int s)
{
    return system->has_ions ? count_of(system, system->element_count - 1, s) : 0;
}

/* Whether a neutral species is made of `element` and otherwise of those already placed. */
static bool completes(const eqc_system *system, const bool *placed, int element, int s)
{
    for (int j = 0; j < system->element_count; j++)
        if (j != element && !placed[j] && count_of(system, j, s) != 0)
            return false;
    return count_of(system, element, s) != 0;
}

/* The strongest oxidiser that completes some species, or failing that any element left. */
static int next_element(const eqc_system *system, int element_count, const bool *placed)
{
    int best = -1, best_rank = 0;
    for (int j = 0; j < element_count; j++) {
        bool useful = false;
        for (int s = 0; s < system->species_count && !useful && !placed[j]; s++)
            useful = completes(system, placed, j, s);
        const int valence = eqc_element_valence(system->elements[j]);
        const int rank = (useful ? 0 : 100) + (valence == 0 ? 50 : valence);
        if (!placed[j] && (best < 0 || rank < best_rank)) {
            best = j;
            best_rank = rank;
        }
    }
    return best;
}

static void append_species(vector_tables *tables, const eqc_system *system, int s,
                           double last_atoms)
{
    tables->species[tables->species_count++] = (kernel_species){
        .member = s,
        .electrons = electrons_of(system, s),
        .per_last_atom = 1 / last_atoms,
        .log_last_atoms = log(last_atoms),
    };
}

static void put_in_order(vector_tables *tables, const eqc_system *system)
{
    bool placed[KERNEL_MAX_ELEMENTS + 1] = {false};
    for (int j = 0; j < tables->element_count; j++) {
        const int element = tables->balances[j] =
            next_element(system, tables->element_count, placed);
        for (int s = 0; s < system->species_count; s++)
            if (completes(system, placed, element, s))
                append_species(tables, system, s, count_of(system, element, s));
        placed[element] = true;
        tables->run_starts[j + 1] = tables->species_count;
    }
    tables->balances[tables->element_count] = tables->element_count;
    for (int sign = 1; sign >= -1; sign -= 2) {
        tables->anion_end = tables->species_count;
        for (int s = 0; s < system->species_count; s++)
            if (sign * electrons_of(system, s) > 0)
                append_species(tables, system, s, fabs(electrons_of(system, s)));
    }
    tables->run_starts[tables->element_count + 1] = tables->species_count;
}

static void fill_atoms(vector_tables *tables, const eqc_system *system)
{
    for (int j = 0; j < system->element_count; j++) {
        tables->scales[j] = system->scales[tables->balances[j]];
        for (int k = 0; k < tables->species_count; k++) {
            const double count = count_of(system, tables->balances[j], tables->species[k].member);
            tables->most_atoms[j] = larger(tables->most_atoms[j], fabs(count));
            tables->has_fractions |= !is_small_whole(count);
            if (j < tables->element_count)
                tables->atoms[k * tables->element_count + j] = count;
        }
    }
}

static void fill_valences(vector_tables *tables, const eqc_system *system)
{
    const int n = tables->element_count;
    for (int j = 0; j < n; j++) {
        tables->valences[j] =
            eqc_element_valence(system->elements[tables->balances[j]]) / tables->scales[j];
        tables->burns |= tables->valences[0] < 0 && tables->valences[j] > 0;
    }
    for (int k = 0; k < tables->run_starts[n]; k++) {
        const double valence =
            eqc_species_valence(system->members[tables->species[k].member].species);
        tables->species[k].per_valence = valence > 0 ? 1 / valence : 0;
    }
}

static double ground_energy(const vector_tables *tables, int k)
{
    double energy = tables->species[k].electrons * tables->ground[tables->element_count];
    for (int j = 0; j < tables->element_count; j++)
        energy += tables->atoms[k * tables->element_count + j] * tables->ground[j];
    return energy;
}

static void find_ground(vector_tables *tables, const eqc_system *system)
{
    for (int j = 0, k = 0; j <= tables->element_count; j++) {
        double lowest = INFINITY;
        for (; k < (j < tables->element_count ? tables->run_starts[j + 1] : tables->anion_end);
             k++) {
            const double at_zero_kelvin = system->members[tables->species[k].member].fits[0].a[7];
            lowest = smaller(lowest, (at_zero_kelvin - ground_energy(tables, k)) *
                                         tables->species[k].per_last_atom);
        }
        tables->ground[j] = isfinite(lowest) ? lowest : 0;
    }
}

static void fill_fits(vector_tables *tables, const eqc_system *system)
{
    for (int k = 0; k < tables->species_count; k++) {
        const double ground = ground_energy(tables, k);
        for (int i = 0; i <= tables->breakpoint_count; i++) {
            const double top =
                i < tables->breakpoint_count ? tables->breakpoints[i].temperature : INFINITY;
            const eqc_fit *fit = member_fit(&system->members[tables->species[k].member], top);
            fit_page *page = &tables->fits[i / FIT_PAGE * tables->species_count + k];
            for (int c = 0; c < FIT_COEFFICIENTS; c++)
                (*page)[c][i % FIT_PAGE] = fit->a[c] - (c == 7 ? ground : 0);
        }
    }
}

static void lay_out(vector_tables *tables, size_t species, arena *memory)
{
    tables->species = ARENA_TAKE(memory, species, kernel_species);
    tables->atoms = ARENA_TAKE(memory, species * (size_t)tables->element_count, double);
    tables->fits =
        ARENA_TAKE(memory, species * (size_t)(tables->breakpoint_count / FIT_PAGE + 1), fit_page);
}

bool eqc_vector_tables_create(const eqc_system *system, vector_tables **result)
{
    const int element_count = system->element_count - system->has_ions;
    *result = NULL;
    if (system->has_condensed || system->balance_count > system->element_count ||
        element_count < 1 || element_count > KERNEL_MAX_ELEMENTS ||
        system->breakpoint_count / FIT_PAGE >= MAX_FIT_PAGES / system->species_count)
        return true;

    vector_tables *tables = *result = calloc(1, sizeof *tables);
    if (!tables)
        return false;
    *tables = (vector_tables){
        .element_count = element_count,
        .has_ions = system->has_ions,
        .breakpoints = system->breakpoints,
        .breakpoint_count = system->breakpoint_count,

    };
    arena memory = {0};
    lay_out(tables, (size_t)system->species_count, &memory);
    tables->memory = arena_allocate(&memory, true);
    if (!tables->memory)
        return false;
    lay_out(tables, (size_t)system->species_count, &memory);
    put_in_order(tables, system);
    fill_atoms(tables, system);
    fill_valences(tables, system);
    find_ground(tables, system);
    fill_fits(tables, system);
    return true;
}

void eqc_vector_tables_free(vector_tables *tables)
{
    if (tables)
        free(tables->memory);
    free(tables);
}
