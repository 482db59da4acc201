/* The temperatures at which each phase may be present. */
#include "phases.h"

#include "base/numeric.h"

#include <eqc/certificate.h>

/* Over RT. At the end of its range a phase is priced out gradually, so that no state is skipped. */
static const double TOP_PRICE = 1e4;
/* Over RT. Two phases whose Gibbs energies differ by more than this do not meet at a transition. */
static const double WIDEST_HANDOVER = 0.1;

/* How far a phase has been priced out, from 0 to 1. */
static double fading(const reactor *self, int phase)
{
    const member *range = &self->basis.system->members[phase];
    const double end = self->at.blend < 0 ? range->t_first : range->t_last;
    return self->at.temperature == end ? fabs(self->at.blend) : 0;
}

static double price(const reactor *self, int phase)
{
    const double share = fading(self, phase);
    return TOP_PRICE * share * share * share;
}

double eqc_phases_price_slope(const reactor *self, int phase)
{
    const double share = fading(self, phase);
    return copysign(3 * TOP_PRICE * share * share, self->at.blend);
}

void eqc_phases_apply_ranges(reactor *self)
{
    const eqc_system *system = self->basis.system;
    const double temperature = self->at.temperature;
    for (int s = 0; s < system->species_count; s++) {
        const member *phase = &system->members[s];
        if (!phase->condensed)
            continue;
        const bool available = self->supplied[s] && temperature >= phase->t_first &&
                               temperature <= phase->t_last && fading(self, s) < 1;
        self->gibbs[s] += price(self, s);
        self->started = self->started && available == self->available[s];
        self->available[s] = available;
    }
}

/* A constraint that tells two phases apart may forbid the change. */
static bool is_same_substance(const eqc_system *system, int a, int b)
{
    for (int j = 0; j < system->balance_count; j++)
        if (formula_row(system, j)[a] != formula_row(system, j)[b])
            return false;
    return true;
}

static bool gives_way_to(const eqc_system *system, int colder, int warmer)
{
    return system->members[colder].t_last == system->members[warmer].t_first &&
           is_same_substance(system, colder, warmer);
}

double eqc_phases_handover_gap(const reactor *self, int phase)
{
    const eqc_system *system = self->basis.system;
    const member *own = &system->members[phase];
    const double t = self->at.temperature;
    if (t != own->t_last && t != own->t_first)
        return 0;
    double widest = 0;
    for (int other = 0; other < system->species_count; other++) {
        const double gap = (self->thermo[other].h - self->thermo[other].s) -
                           (self->thermo[phase].h - self->thermo[phase].s);
        const member *next = &system->members[other];
        /* The ranges may overlap, as those of SiC do by 2 K. */
        const bool goes_on = t == own->t_last ? next->t_first <= t && t < next->t_last
                                              : next->t_first < t && t <= next->t_last;
        if (gap <= WIDEST_HANDOVER && next->condensed && goes_on &&
            is_same_substance(system, phase, other))
            widest = larger(widest, gap);
    }
    return widest;
}

bool eqc_phases_overstay(const reactor *self, const solution *state)
{
    const eqc_system *system = self->basis.system;
    for (int s = 0; s < system->species_count; s++)
        if (system->members[s].condensed && state->moles[s] > 0 &&
            price(self, s) > eqc_phases_handover_gap(self, s) + EQC_CERTIFICATE_TOLERANCE)
            return true;
    return false;
}

double eqc_phases_next_isolated_start(const reactor *self, double temperature)
{
    const eqc_system *system = self->basis.system;
    double next = INFINITY;
    for (int s = 0; s < system->species_count; s++) {
        const double start = system->members[s].t_first;
        bool isolated = self->supplied[s] && start > temperature && start < next;
        for (int other = 0; isolated && other < system->species_count; other++)
            isolated = !gives_way_to(system, other, s);
        if (isolated)
            next = start;
    }
    return next;
}

/* The phase keeps the h and s of its end. That is the least stable continuation with which the
 * problem stays convex, so if it does not form, no colder state with the phase is better. */
bool eqc_phases_is_cut_short(const reactor *self, int phase, const solution *state, bool is_loose)
{
    const eqc_system *system = self->basis.system;
    const double t = state->sums.temperature, end = system->members[phase].t_last;
    if (t <= end || !self->supplied[phase])
        return false;
    for (int other = 0; is_loose && other < system->species_count; other++)
        is_loose = !gives_way_to(system, phase, other);
    if (is_loose)
        return true;
    const eqc_thermo last =
        eqc_fit_evaluate(member_fit(&system->members[phase], end), end, log(end));
    return potential_of_elements(system, state->potentials, phase) > last.h * end / t - last.s;
}
