#include "tally.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>

tally totals;

void tally_failure(const trial *self, size_t row, const char *posed, const char *format, ...)
{
    if (totals.failures++ >= 40)
        return;
    printf("seed %llu, row %u, %u species, %u constraints: %s: ", (unsigned long long)self->seed,
           (unsigned)row, (unsigned)self->count,
           (unsigned)eqc_system_constraint_count(self->system), posed);
    va_list arguments;
    va_start(arguments, format);
    vprintf(format, arguments);
    va_end(arguments);
    printf("\n  feed in %s:", self->feed.unit == EQC_MOLES ? "moles" : "masses");
    for (size_t s = 0, shown = 0; s < self->count && shown < 8; s++)
        if (self->amounts[row][s] > 0 && ++shown)
            printf(" %s:%.17g", eqc_species_name(eqc_system_species(self->system, s)),
                   self->amounts[row][s]);
    printf("\n");
    fflush(stdout);
}

bool tally_verdict(const trial *self, size_t row, const char *posed, const answer *state,
                   const eqc_verdict *verdict)
{
    const eqc_verdict v = *verdict;
    /* The flag also marks an equilibrium that a phase would change if its data went on. */
    const bool out_of_range =
        (state->report.flags & EQC_ROW_PHASE_RANGE) && isinf(state->cv) && !v.passed;
    totals.states++;
    totals.safeguarded += (state->report.flags & EQC_ROW_SAFEGUARDED) != 0;
    totals.out_of_range += out_of_range;
    const double measures[] = {v.element_balance,  v.charge_balance, v.trace_balance,
                               v.first_miss,       v.second_miss,    v.mass_balance,
                               v.momentum_balance, v.energy_balance, v.condition_miss,
                               v.entropy_balance};
    double worst = out_of_range ? 0 : fmax(v.potential_spread, v.phase_affinity);
    for (size_t i = 0; i < sizeof measures / sizeof *measures; i++)
        worst = fmax(worst, measures[i]);
    if (worst < EQC_CERTIFICATE_TOLERANCE && !v.passed == out_of_range) {
        totals.worst = fmax(totals.worst, worst);
        return true;
    }
    tally_failure(self, row, posed,
                  "at %.17g K%s: elements %.0e, charge %.0e, traces %.0e, potentials %.0e, phases "
                  "%.0e, given %.0e %.0e, mass %.0e, momentum %.0e, energy %.0e, entropy %.0e, "
                  "condition %.0e",
                  state->t, out_of_range ? ", flagged" : "", v.element_balance, v.charge_balance,
                  v.trace_balance, v.potential_spread, v.phase_affinity, v.first_miss,
                  v.second_miss, v.mass_balance, v.momentum_balance, v.energy_balance,
                  v.entropy_balance, v.condition_miss);
    return false;
}

void tally_print(const char *noun)
{
    printf("%lu %s, %lu failures; largest certificate measure %.1e; %lu more were refused\n"
           "of %lu states, %.1f %% left the vector path, %lu were compared with the safeguarded "
           "path, %lu had their derivatives checked, and %lu were pinned at the end of a phase\n",
           totals.judged, noun, totals.failures, totals.worst, totals.refused, totals.states,
           100.0 * (double)totals.safeguarded / (double)totals.states, totals.compared,
           totals.differenced, totals.out_of_range);
    if (totals.ambiguous)
        printf("%lu flows fail or differ where a phase is lacking, so that states are not unique\n",
               totals.ambiguous);
}
