/* The temperatures at which each phase may be present. */
#include "phases.h"

#include <math.h>

void eqc_phases_apply_ranges(reactor *self)
{
    const eqc_system *system = self->basis.system;
    const double temperature = self->at.temperature, blend = self->at.blend;
    for (int s = 0; s < system->species_count; s++) {
        const member *phase = &system->members[s];
        if (!phase->condensed)
            continue;
        /* At the end of its range a phase is priced out gradually, so that no state is skipped. */
        const double fading =
            temperature == (blend < 0 ? phase->t_first : phase->t_last) ? fabs(blend) : 0;
        const bool available =
            temperature >= phase->t_first && temperature <= phase->t_last && fading < 1;
        self->gibbs[s] += 1e4 * fading * fading * fading;
        self->started = self->started && available == self->available[s];
        self->available[s] = available;
    }
}

static bool gives_way_to(const eqc_system *system, int colder, int warmer)
{
    bool same = system->members[colder].t_last == system->members[warmer].t_first;
    for (int j = 0; same && j < system->element_count; j++)
        same = formula_row(system, j)[colder] == formula_row(system, j)[warmer];
    return same;
}

double eqc_phases_next_isolated_start(const eqc_system *system, double temperature)
{
    double next = INFINITY;
    for (int s = 0; s < system->species_count; s++) {
        const double start = system->members[s].t_first;
        bool isolated = start > temperature && start < next;
        for (int other = 0; isolated && other < system->species_count; other++)
            isolated = !gives_way_to(system, other, s);
        if (isolated)
            next = start;
    }
    return next;
}

/* The phase keeps the h and s of its end. That is the least stable continuation with which the
 * problem stays convex, so if it does not form, no colder state with the phase is better. */
bool eqc_phases_is_cut_short(const eqc_system *system, int phase, const solution *state)
{
    const double t = state->sums.temperature, end = system->members[phase].t_last;
    if (t <= end)
        return false;
    const eqc_thermo last =
        eqc_fit_evaluate(member_fit(&system->members[phase], end), end, log(end));
    return potential_of_elements(system, state->potentials, phase) > last.h * end / t - last.s;
}
