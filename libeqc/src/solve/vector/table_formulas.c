/* The order of the elements and of the gases, and their formulas. */
#include "base/numeric.h"
#include "table_parts.h"

#include <eqc-private/species.h>
#include <stdlib.h>

static int true_element_count(const eqc_system *system)
{
    return system->element_count - system->has_ions;
}

static double atom_count(const eqc_system *system, int s)
{
    double atoms = 0;
    for (int j = 0; j < true_element_count(system); j++)
        atoms += formula_row(system, j)[s];
    return atoms;
}

static double electrons_of(const eqc_system *system, int s)
{
    return system->has_ions ? formula_row(system, true_element_count(system))[s] : 0;
}

double eqc_tables_count(const eqc_system *system, const kernel_element *element, int species)
{
    const double count = formula_row(system, element->balance)[species];
    if (element->shift != 0)
        return count + element->shift * atom_count(system, species);
    return element->divisor == 1 ? count : count / element->divisor;
}

static kernel_element describe_element(const eqc_system *system, int balance)
{
    const double *counts = formula_row(system, balance), scale = system->scales[balance];
    kernel_element element = {balance, .is_constraint = balance >= system->element_count,
                              .divisor = 1, .scale = scale};
    if (element.is_constraint) {
        for (int s = 0; s < system->species_count; s++)
            if (counts[s] < 0)
                element.shift =
                    larger(element.shift, floor(-counts[s] / atom_count(system, s)) + 1);
        return element;
    }
    /* A phase such as Fe.947O need not make the gases' counts large. */
    bool divides = true;
    for (int s = 0; s < system->species_count && scale != 1; s++)
        divides &= system->members[s].condensed || is_whole(counts[s] / scale);
    if (divides) {
        element.divisor = scale;
        element.scale = 1;
    }
    element.valence = eqc_element_valence(system->elements[balance]) / element.scale;
    return element;
}

static bool is_neutral_gas(const eqc_system *system, int s)
{
    return !system->members[s].condensed && electrons_of(system, s) == 0;
}

/* The strongest oxidiser that is all that some neutral gas still lacks, or failing that any element
 * left. Constraints come last. */
static int next_element(const eqc_system *system, const kernel_element *elements, int count,
                        const element_set *formulas, element_set placed)
{
    element_set useful = 0;
    for (int s = 0; s < system->species_count; s++) {
        const element_set lacking = formulas[s] & ~placed;
        if (!(lacking & (lacking - 1)) && is_neutral_gas(system, s))
            useful |= lacking;
    }
    int best = 0;
    double best_rank = INFINITY;
    for (int j = 0; j < count; j++) {
        const double valence = elements[j].valence * elements[j].scale;
        const double rank = (useful >> j & 1 ? 0 : 100) + (elements[j].is_constraint ? 70
                                                           : valence == 0            ? 50
                                                                                     : valence);
        if (!(placed >> j & 1) && rank < best_rank) {
            best = j;
            best_rank = rank;
        }
    }
    return best;
}

/* False if a count is negative, or a formula too long, or an element in no gas. */
static bool find_formulas(const eqc_system *system, const kernel_element *elements, int count,
                          element_set *formulas)
{
    element_set in_gases = 0;
    for (int s = 0; s < system->species_count; s++) {
        formulas[s] = 0;
        int width = 0;
        for (int j = 0; j < count; j++) {
            const double atoms = eqc_tables_count(system, &elements[j], s);
            if (!(atoms >= 0 && isfinite(atoms)))
                return false;
            formulas[s] |= (element_set)(atoms > 0) << j;
            width += atoms > 0;
        }
        if (width > WIDEST_RUN || (system->members[s].condensed && electrons_of(system, s) != 0))
            return false;
        in_gases |= system->members[s].condensed ? 0 : formulas[s];
    }
    return in_gases == ((element_set)1 << count) - 1;
}

static bool order_elements(vector_tables *tables, const eqc_system *system, element_set *formulas)
{
    const int n = tables->element_count, true_elements = true_element_count(system);
    kernel_element listed[KERNEL_MAX_ELEMENTS] = {0};
    for (int j = 0; j < n; j++)
        listed[j] = describe_element(system, j < true_elements ? j : j + system->has_ions);
    if (!find_formulas(system, listed, n, formulas))
        return false;
    element_set placed = 0;
    for (int j = 0; j < n; j++) {
        const int next = next_element(system, listed, n, formulas, placed);
        tables->elements[j] = listed[next];
        tables->burns |= tables->elements[0].valence < 0 && listed[next].valence > 0;
        placed |= (element_set)1 << next;
    }
    if (system->has_ions)
        tables->elements[n] =
            (kernel_element){true_elements, .divisor = 1, .scale = system->scales[true_elements]};
    return find_formulas(system, tables->elements, n, formulas);
}

static int last_element(element_set formula)
{
    return 63 - __builtin_clzll(formula | 1);
}

static charge_kind kind_of(double electrons)
{
    return electrons == 0 ? NEUTRALS : electrons > 0 ? ANIONS : CATIONS;
}

/* The parts of a gas's key, from the lowest bits: its place, its size, its run's elements and its
 * kind. */
enum {
    PLACE_BITS = 12,
    SIZE_BITS = 8,
    RUN_SHIFT = PLACE_BITS + SIZE_BITS,
};

_Static_assert(EQC_MAX_SPECIES <= 1 << PLACE_BITS && RUN_SHIFT + KERNEL_MAX_ELEMENTS <= 62,
               "the key is too short");

/* Sorts the gases by this. Where a kernel of fixed size may leave gases dormant, a run has all the
 * elements up to its last, as it has there. */
static uint64_t sort_key(const vector_tables *tables, const eqc_system *system, int s,
                         element_set formula)
{
    const charge_kind kind = kind_of(electrons_of(system, s));
    if (kind == NEUTRALS && tables->has_many_gases && tables->element_count <= KERNEL_FIXED_SIZES)
        formula = ((element_set)2 << last_element(formula)) - 1;
    double size = 0;
    for (int j = 0; j < true_element_count(system); j++)
        size += formula_row(system, j)[s] / system->scales[j];
    return ((uint64_t)kind << KERNEL_MAX_ELEMENTS | formula) << RUN_SHIFT |
           (uint64_t)smaller(size, (1 << SIZE_BITS) - 1) << PLACE_BITS | (uint64_t)s;
}

static int compare_keys(const void *a, const void *b)
{
    return (*(const uint64_t *)a > *(const uint64_t *)b) -
           (*(const uint64_t *)a < *(const uint64_t *)b);
}

static void add_gas(vector_tables *tables, const eqc_system *system, int k, int s, int last)
{
    const int n = tables->element_count;
    const double electrons = electrons_of(system, s);
    double *atoms = tables->atoms + (ptrdiff_t)k * n, valence = 0;
    for (int j = 0; j <= n; j++) {
        const double count = j < n ? eqc_tables_count(system, &tables->elements[j], s) : electrons;
        tables->most_atoms[j] = larger(tables->most_atoms[j], fabs(count));
        tables->has_fractions |= !is_small_whole(count);
        if (j < n) {
            atoms[j] = count;
            valence += count * tables->elements[j].valence;
        }
    }
    const double last_atoms = electrons == 0 ? atoms[last] : fabs(electrons);
    tables->gases[k] =
        (kernel_gas){s, electrons, 1 / last_atoms, last_atoms == 1 ? 0 : log(last_atoms),
                     electrons == 0 && valence > 0 ? 1 / valence : 0};
}

static sparse_run start_run(int index, int first, element_set formula, double *atoms)
{
    sparse_run run = {.index = index, .first = first};
    run.atoms = atoms;
    for (; formula; formula &= formula - 1)
        run.elements[run.width++] = __builtin_ctzll(formula);
    const int used = run.width;
    run.width = used == 0 ? 1 : used < RUN_WIDTHS ? used : WIDEST_RUN;
    for (int i = used; i > 0 && i < run.width; i++)
        run.elements[i] = run.elements[used - 1];
    return run;
}

/* Returns the end of the atoms that it wrote. */
static double *extend_run(const vector_tables *tables, const sparse_run *run, int gas,
                          double *atoms)
{
    const double *dense = tables->atoms + (ptrdiff_t)gas * tables->element_count;
    for (int i = 0; i < run->width; i++)
        *atoms++ = i > 0 && run->elements[i] == run->elements[i - 1] ? 0 : dense[run->elements[i]];
    return atoms;
}

static void sort_runs_by_width(vector_tables *tables)
{
    int sorted = 0;
    for (int kind = 0, first = 0, end = 0; kind < CHARGE_KINDS; kind++, first = end) {
        while (end < tables->run_count && tables->runs[end].first < tables->kind_starts[kind + 1])
            end++;
        for (int width_class = 0; width_class < RUN_WIDTHS; width_class++) {
            for (int r = first; r < end; r++)
                if (tables->runs[r].width == run_width(width_class))
                    tables->by_width[sorted++] = &tables->runs[r];
            tables->width_starts[kind * RUN_WIDTHS + width_class + 1] = sorted;
        }
    }
}

static void order_gases(vector_tables *tables, const eqc_system *system, uint64_t *keys,
                        double *run_atoms)
{
    qsort(keys, (size_t)tables->gas_count, sizeof *keys, compare_keys);
    int run_count = 0;
    for (int k = 0; k < tables->gas_count; k++) {
        const int s = (int)(keys[k] % (1 << PLACE_BITS));
        const element_set formula =
            (keys[k] >> RUN_SHIFT) % ((element_set)1 << KERNEL_MAX_ELEMENTS);
        add_gas(tables, system, k, s, last_element(formula));
        if (k == 0 || keys[k] >> RUN_SHIFT != keys[k - 1] >> RUN_SHIFT) {
            tables->runs[run_count] = start_run(run_count, k, formula, run_atoms);
            run_count++;
        }
        run_atoms = extend_run(tables, &tables->runs[run_count - 1], k, run_atoms);
        tables->run_starts[run_count] = k + 1;

        const charge_kind kind = kind_of(tables->gases[k].electrons);
        for (int later = (int)kind + 1; later <= CHARGE_KINDS; later++)
            tables->kind_starts[later] = k + 1;
        for (int j = last_element(formula) + 1; kind == NEUTRALS && j <= tables->element_count;
             j++) {
            tables->element_starts[j] = k + 1;
            tables->element_runs[j] = run_count;
        }
    }
    tables->run_count = run_count;
    sort_runs_by_width(tables);
}

static kernel_phase describe_phase(const vector_tables *tables, const eqc_system *system, int s,
                                   element_set formula)
{
    kernel_phase phase = {s, -1, -1, system->members[s].t_first,
                          .t_last = system->members[s].t_last};
    for (; formula; formula &= formula - 1, phase.width++) {
        phase.elements[phase.width] = __builtin_ctzll(formula);
        phase.atoms[phase.width] =
            eqc_tables_count(system, &tables->elements[__builtin_ctzll(formula)], s);
    }
    return phase;
}

static bool gives_way_to(const kernel_phase *colder, const kernel_phase *warmer)
{
    bool same = colder->t_last == warmer->t_first && colder->width == warmer->width;
    for (int i = 0; same && i < colder->width; i++)
        same = colder->elements[i] == warmer->elements[i] && colder->atoms[i] == warmer->atoms[i];
    return same;
}

static void link_phases(vector_tables *tables)
{
    for (int warm = 0; warm < tables->phase_count; warm++) {
        for (int cold = 0; cold < tables->phase_count && tables->phases[warm].t_first > 0; cold++) {
            if (gives_way_to(&tables->phases[cold], &tables->phases[warm])) {
                tables->phases[cold].warmer = warm;
                tables->phases[warm].colder = cold;
            }
        }
    }
}

bool eqc_tables_arrange(vector_tables *tables, const eqc_system *system, element_set *formulas,
                        double *run_atoms)
{
    if (!order_elements(tables, system, formulas))
        return false;
    uint64_t *keys = formulas; /* each replaces a formula that has been read */
    for (int s = 0, gases = 0, phases = 0; s < system->species_count; s++) {
        if (system->members[s].condensed)
            tables->phases[phases++] = describe_phase(tables, system, s, formulas[s]);
        else
            keys[gases++] = sort_key(tables, system, s, formulas[s]);
    }
    order_gases(tables, system, keys, run_atoms);
    link_phases(tables);
    return true;
}
