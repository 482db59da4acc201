/* The fits of the gases and of the phases, with the elements' ground states taken out. */
#include "base/arena.h"
#include "base/numeric.h"
#include "model/breakpoints.h"
#include "table_parts.h"

#include <string.h>

enum {
    MAX_FIT_PAGES = 1 << 16, /* 75 MB of coefficients, in their two forms */
};

static double ground_energy(const vector_tables *tables, int k)
{
    double energy = tables->gases[k].electrons * tables->ground[tables->element_count];
    for (int j = 0; j < tables->element_count; j++)
        energy += tables->atoms[k * tables->element_count + j] * tables->ground[j];
    return energy;
}

/* K: the least energy at 0 K above the ground states found so far, for one count of these gases'
 * last element or of their charge. */
static double least_energy(const vector_tables *tables, const eqc_system *system, int first,
                           int end)
{
    double least = INFINITY;
    for (int k = first; k < end; k++) {
        const double at_zero_kelvin = system->members[tables->gases[k].member].fits[0].a[7];
        least = smaller(least, (at_zero_kelvin - ground_energy(tables, k)) *
                                   tables->gases[k].per_last_atom);
    }
    return isfinite(least) ? least : 0;
}

static void find_ground(vector_tables *tables, const eqc_system *system)
{
    const int n = tables->element_count, *kinds = tables->kind_starts;
    for (int j = 0; j < n; j++)
        tables->ground[j] =
            least_energy(tables, system, tables->element_starts[j], tables->element_starts[j + 1]);
    tables->ground[n] = least_energy(tables, system, kinds[ANIONS], kinds[CATIONS]);
    /* By Saha's equation, a pair that costs 25 kT is rarer than 1e-3 at any usual pressure. */
    tables->t_ionised = least_energy(tables, system, kinds[CATIONS], kinds[CHARGE_KINDS]) / 25;
}

static void fill_gas_fits(vector_tables *tables, const eqc_system *system)
{
    for (int k = 0; k < tables->gas_count; k++) {
        const double ground = ground_energy(tables, k);
        const eqc_fit *fit = system->members[tables->gases[k].member].fits;
        for (int i = 0; i <= tables->breakpoint_count; i++) {
            fit += i > 0 && fit->t_max == tables->breakpoints[i - 1].temperature;
            double *own = tables->fits[i * tables->gas_count + k];
            memcpy(own, fit->a, sizeof fit->a);
            own[7] -= ground;
            for (int c = 0; c < PAGE_COEFFICIENTS; c++)
                tables->pages[i / FIT_PAGE * tables->gas_count + k][c][i % FIT_PAGE] = own[c];
        }
    }
}

/* The h and s that a fit has at one of its ends, with no heat capacity. That is the least stable
 * continuation with which the problem stays convex, so if it does not form, no state with the phase
 * at another temperature is better. */
static void hold_at(eqc_fit *extension, double end)
{
    const eqc_thermo thermo = eqc_fit_evaluate(extension, end, log(end));
    *extension =
        (eqc_fit){extension->t_min, extension->t_max, {[7] = thermo.h * end, [8] = thermo.s}};
}

static void fill_phase_fits(const vector_tables *tables, const member *species, kernel_phase *phase)
{
    const size_t count = species->fit_count + 2;
    memcpy(phase->fits, species->fits, count * sizeof *phase->fits);
    if (phase->t_first > 0)
        hold_at(&phase->fits[0], phase->t_first);
    hold_at(&phase->fits[count - 1], phase->t_last);
    double ground = 0;
    for (int i = 0; i < phase->width; i++)
        ground += phase->atoms[i] * tables->ground[phase->elements[i]];
    for (size_t i = 0; i < count; i++) {
        phase->fits[i].a[7] -= ground;
        phase->breakpoints[i] = eqc_breakpoint_after(species, &species->fits[i]);
    }
}

static void lay_out(vector_tables *tables, const eqc_system *system, arena *memory)
{
    const size_t gases = (size_t)tables->gas_count, breakpoints = (size_t)tables->breakpoint_count;
    tables->fits = arena_take(memory, gases * (breakpoints + 1), sizeof *tables->fits);
    tables->pages = ARENA_TAKE(memory, gases * (breakpoints / FIT_PAGE + 1), fit_page);
    for (kernel_phase *phase = tables->phases; phase < tables->phases + tables->phase_count;
         phase++) {
        const size_t count = system->members[phase->member].fit_count + 2;
        phase->fits = ARENA_TAKE(memory, count, eqc_fit);
        phase->breakpoints = ARENA_TAKE(memory, count, breakpoint);
    }
}

bool eqc_tables_add_fits(vector_tables *tables, const eqc_system *system)
{
    if (tables->breakpoint_count / FIT_PAGE >= MAX_FIT_PAGES / tables->gas_count)
        return true;
    arena memory = {0};
    lay_out(tables, system, &memory);
    tables->fit_memory = arena_allocate(&memory, true);
    if (!tables->fit_memory)
        return false;
    lay_out(tables, system, &memory);
    find_ground(tables, system);
    fill_gas_fits(tables, system);
    for (kernel_phase *phase = tables->phases; phase < tables->phases + tables->phase_count;
         phase++) {
        fill_phase_fits(tables, &system->members[phase->member], phase);
        tables->t_last_phase = larger(tables->t_last_phase, phase->t_last);
    }
    return true;
}
