#include "findings.h"

#include "model/watch.h"

#include <math.h>
#include <stdlib.h>

/* How near to the end of its data, relatively, a phase counts as pinned there. */
#define PINNED 1e-9

void eqc_findings_add(finding_list *list, eqc_finding finding)
{
    if (list->count == list->capacity) {
        const size_t capacity = 2 * list->capacity + 16;
        eqc_finding *larger = realloc(list->items, capacity * sizeof *larger);
        list->out_of_memory |= !larger;
        if (!larger)
            return;
        list->items = larger;
        list->capacity = capacity;
    }
    list->items[list->count++] = finding;
}

static void blame(finding_list *list, const reviewed_state *state, eqc_note_kind kind,
                  const member *species, double fraction)
{
    const double limit = fmin(fmax(state->temperature, species->t_min), species->t_max);
    eqc_findings_add(list, (eqc_finding){kind, species->species, state->station, fraction,
                                         state->temperature, limit, 0});
}

static void blame_extrapolated(finding_list *list, const reviewed_state *state)
{
    for (int s = 0; s < state->system->species_count; s++) {
        const member *species = &state->system->members[s];
        if (state->mole_fractions[s] > MAIN_FRACTION &&
            (state->temperature < coldest_trusted(species) ||
             state->temperature > HOT_MARGIN * species->t_max))
            blame(list, state, EQC_NOTE_EXTRAPOLATED, species, NAN);
    }
}

static void blame_supersaturated(finding_list *list, const reviewed_state *state,
                                 eqc_note_kind kind, const watched_list *phases)
{
    for (int i = 0; i < phases->count; i++)
        if (eqc_watched_affinity(&phases->items[i], state->temperature, state->potentials) > 0)
            blame(list, state, kind, &phases->items[i].data, NAN);
}

static void blame_ends(finding_list *list, const reviewed_state *state)
{
    for (int s = 0; s < state->system->species_count; s++) {
        const member *phase = &state->system->members[s];
        if (phase->condensed && state->mole_fractions[s] > 0 &&
            (fabs(state->temperature - phase->t_last) < PINNED * state->temperature ||
             fabs(state->temperature - phase->t_first) < PINNED * state->temperature))
            blame(list, state, EQC_NOTE_PHASE_RANGE, phase, NAN);
    }
    const watched_list *ended = &state->system->watch->ended;
    for (int i = 0; i < ended->count; i++)
        if (eqc_affinity_is_fixed(state->system, &ended->items[i], state->mole_fractions, 1))
            blame_supersaturated(list, state, EQC_NOTE_PHASE_RANGE,
                                 &(watched_list){&ended->items[i], 1});
}

static void blame_cations(finding_list *list, const reviewed_state *state)
{
    const eqc_system *system = state->system;
    const double potential = state->potentials[system->element_count - 1];
    for (int i = 0; i < system->watch->cation_count; i++) {
        const ionisable *ion = &system->watch->cations[i];
        const double once = state->mole_fractions[ion->species];
        const double once_over_twice = exp(ion->energy / state->temperature + potential);
        if (once / fmax(once_over_twice, 1) > MAIN_FRACTION)
            blame(list, state, EQC_NOTE_HIGHER_IONS, &system->members[ion->species],
                  once / (1 + once_over_twice));
    }
}

void eqc_blame_data(finding_list *list, const reviewed_state *state)
{
    if (state->report.flags & EQC_ROW_FAR_EXTRAPOLATED)
        blame_extrapolated(list, state);
    if (state->report.flags & EQC_ROW_PHASE_RANGE)
        blame_ends(list, state);
    if (state->report.flags & EQC_ROW_HIGHER_IONS)
        blame_cations(list, state);
}

void eqc_blame_omitted(finding_list *list, const reviewed_state *state)
{
    const struct watch_list *watch = state->system->watch;
    if (state->report.flags & EQC_ROW_OMITTED_PHASE)
        blame_supersaturated(list, state, EQC_NOTE_OMITTED_PHASE, &watch->phases);
    for (int i = 0; state->report.flags & EQC_ROW_OMITTED_IONS && i < watch->ions.count; i++)
        if (watch->ions.items[i].term_count == 0) /* the electron */
            blame(list, state, EQC_NOTE_OMITTED_IONS, &watch->ions.items[i].data, NAN);
}
