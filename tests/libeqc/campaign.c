/* The random campaign: campaign gas|condensed STATES [FIRST_SEED]
 *
 * Each seed makes one system and a few feeds. Each feed is solved at a random T and p, and then in
 * the other five pairs, from cold or from a nonsense guess. Every answer must pass its certificate,
 * and a gas must come back to the same state. */
#include "random.h"
#include "trial.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    FEEDS_A_SYSTEM = 8,
    PAIRS = 6
};

typedef struct {
    double temperature, pressure, density, enthalpy, energy, entropy, cp;
    double fractions[EQC_MAX_SPECIES], potentials[EQC_MAX_BALANCES];
    eqc_report report;
} answer;

static struct {
    unsigned long states, failures, safeguarded, out_of_reach;
    double worst;
} tally;

static void fail(const trial *self, const eqc_problem *problem, const char *why)
{
    if (tally.failures++ >= 20)
        return;
    printf("seed %llu, pair %d (%.17g, %.17g), %s, %u species: %s\n  feed in %s:",
           (unsigned long long)self->seed, problem->pair, *problem->first.data,
           *problem->second.data, problem->guess_density.data ? "warm" : "cold",
           (unsigned)self->count, why, self->feed.unit == EQC_MOLES ? "moles" : "masses");
    for (size_t s = 0, shown = 0; s < self->count && shown < 8; s++)
        if (self->amounts[s] > 0 && ++shown)
            printf(" %s:%.17g", eqc_species_name(eqc_system_species(self->system, s)),
                   self->amounts[s]);
    printf("\n");
    fflush(stdout);
}

static eqc_status solve(const trial *self, const eqc_problem *problem, answer *result)
{
    const eqc_output outputs[] = {
        {EQC_OUT_TEMPERATURE, &result->temperature, 0, 0},
        {EQC_OUT_PRESSURE, &result->pressure, 0, 0},
        {EQC_OUT_DENSITY, &result->density, 0, 0},
        {EQC_OUT_ENTHALPY, &result->enthalpy, 0, 0},
        {EQC_OUT_ENERGY, &result->energy, 0, 0},
        {EQC_OUT_ENTROPY, &result->entropy, 0, 0},
        {EQC_OUT_CP, &result->cp, 0, 0},
        {EQC_OUT_MOLE_FRACTIONS, result->fractions, 0, 0},
        {EQC_OUT_POTENTIALS, result->potentials, 0, 0},
    };
    return eqc_solve(self->workspace, problem, outputs, sizeof outputs / sizeof *outputs,
                     &result->report);
}

static bool judge(const trial *self, const eqc_problem *problem, const answer *result)
{
    tally.states++;
    tally.safeguarded += (result->report.flags & EQC_ROW_SAFEGUARDED) != 0;
    if (result->report.status != EQC_OK) {
        fail(self, problem, eqc_status_name(result->report.status));
        return false;
    }
    const eqc_answer claim = {sizeof claim,      result->temperature, result->pressure,
                              result->fractions, result->density,     result->potentials};
    eqc_verdict v = {.size = sizeof v};
    const bool overstays = result->report.flags & EQC_ROW_PHASE_RANGE;
    if (eqc_certify(self->workspace, problem, 0, &claim, &v) != EQC_OK || v.passed == overstays) {
        char why[256];
        snprintf(why, sizeof why,
                 "at %.17g K: elements %.1e, charge %.1e, traces %.1e, potentials %.1e, phases "
                 "%.1e, given %.1e %.1e",
                 result->temperature, v.element_balance, v.charge_balance, v.trace_balance,
                 v.potential_spread, v.phase_affinity, v.first_miss, v.second_miss);
        fail(self, problem, why);
        return false;
    }
    if (overstays)
        return true;
    tally.worst =
        fmax(fmax(fmax(tally.worst, v.element_balance), fmax(v.charge_balance, v.trace_balance)),
             fmax(fmax(v.potential_spread, v.phase_affinity), fmax(v.first_miss, v.second_miss)));
    return true;
}

static double nonsense(uint64_t *random)
{
    static const double SPECIAL[] = {0, -1, NAN, INFINITY, -INFINITY, 1e300, 1e-300};
    return chance(random, 0.1) ? SPECIAL[below(random, 7)]
                               : uniform(random, -1, 1) * log_uniform(random, 1, 1e4);
}

/* Just above a breakpoint, the same h, u or s may also be met just below it. */
static bool is_same_state(const trial *self, const answer *origin, const answer *result)
{
    const double shift = result->temperature / origin->temperature - 1;
    const bool straddles = (result->temperature <= 1000) != (origin->temperature <= 1000) ||
                           (result->temperature <= 6000) != (origin->temperature <= 6000);
    if (straddles)
        return shift < 0 && shift > -1e-3;
    bool same = fabs(shift) <= 1e-9;
    for (size_t s = 0; s < self->count; s++)
        same &= fabs(result->fractions[s] - origin->fractions[s]) <=
                1e-6 * fmax(origin->fractions[s], 1e-250);
    return same;
}

/* How far the state at a temperature is above the problem's target; NaN if there is none. */
static double miss_at(const trial *self, const eqc_problem *problem, double temperature)
{
    static answer sample;
    eqc_problem given = *problem;
    given.pair = problem->pair % 2 ? EQC_T_RHO : EQC_TP;
    given.first.data = &temperature;
    solve(self, &given, &sample);
    const double energy = problem->pair == EQC_HP ? sample.enthalpy : sample.energy;
    return (problem->pair >= EQC_SP ? sample.entropy : energy) - *problem->first.data;
}

/* Whether bisection between two temperatures closes on the target, and not on a gap in the states.
 */
static bool closes(const trial *self, const eqc_problem *problem, double low, double high)
{
    for (int step = 0; step < 40; step++) {
        const double middle = 0.5 * (low + high), miss = miss_at(self, problem, middle);
        if (isnan(miss))
            return false;
        *(miss < 0 ? &low : &high) = middle;
    }
    return true;
}

static bool is_within_reach(const trial *self, const eqc_problem *problem)
{
    double low = NAN, low_miss = NAN;
    for (int step = 0; step <= 100; step++) {
        const double high = fmin(EQC_MIN_TEMPERATURE * pow(1e5, step / 100.0), EQC_MAX_TEMPERATURE);
        const double miss = miss_at(self, problem, high);
        if (low_miss <= 0 && miss >= 0 && closes(self, problem, low, high))
            return true;
        low = high;
        low_miss = miss;
    }
    return false;
}

static void round_trips(trial *self, const answer *origin)
{
    static answer result;
    uint64_t *random = &self->random;
    double first[PAIRS] = {
        0, origin->temperature, origin->enthalpy, origin->energy, origin->entropy, origin->entropy};
    for (int pair = EQC_T_RHO; pair < PAIRS; pair++) {
        double second = pair % 2 ? origin->density : origin->pressure, guess[2 + EQC_MAX_BALANCES];
        bool moved = isinf(second);
        if (moved) /* no gas, so any density will do */
            second = log_uniform(random, 1e-6, 1e4);
        eqc_problem problem = {.size = sizeof problem,
                               .count = 1,
                               .pair = (eqc_pair)pair,
                               .first = {&first[pair], 0, 0},
                               .second = {&second, 0, 0},
                               .feed = &self->feed};
        if (chance(random, 0.3)) {
            for (size_t i = 0; i < 2 + eqc_output_width(self->system, EQC_OUT_POTENTIALS); i++)
                guess[i] =
                    i < 2 && chance(random, 0.8) ? log_uniform(random, 10, 1e5) : nonsense(random);
            problem.guess_temperature.data = &guess[0];
            problem.guess_density.data = &guess[1];
            problem.guess_potentials.data = &guess[2];
        }
        /* Round trips never land inside a change of phase, so aim between two states as well. */
        if (self->condensed && pair != EQC_T_RHO && chance(random, 0.5)) {
            first[pair] += uniform(random, 0, pair >= EQC_SP ? 1e3 : 1e6);
            moved = true;
        }
        const eqc_status status = solve(self, &problem, &result);
        if (moved && (status == EQC_ERR_TOO_HOT || status == EQC_ERR_TOO_COLD) &&
            !is_within_reach(self, &problem)) {
            tally.out_of_reach++;
            continue;
        }
        if (judge(self, &problem, &result) && !self->condensed &&
            !is_same_state(self, origin, &result))
            fail(self, &problem, "the round trip ends at another state");
    }
}

/* A condensed phase in the feed may be out of its range, with nothing else to hold its elements. */
static bool feeds_a_phase(const trial *self)
{
    for (size_t s = 0; s < self->count; s++)
        if (self->amounts[s] > 0 &&
            (eqc_species_traits(eqc_system_species(self->system, s)) & EQC_TRAIT_CONDENSED))
            return true;
    return false;
}

static void run_seed(uint64_t seed, bool condensed)
{
    static trial self;
    static answer origin;
    trial_start(&self, seed, condensed);
    for (int i = 0; i < FEEDS_A_SYSTEM; i++) {
        trial_draw_feed(&self);
        const double temperature =
                         log_uniform(&self.random, 100, condensed && i % 4 ? 6000 : 30000),
                     pressure = log_uniform(&self.random, 1e-6, 1e10);
        const eqc_problem problem = {.size = sizeof problem,
                                     .count = 1,
                                     .pair = EQC_TP,
                                     .first = {&temperature, 0, 0},
                                     .second = {&pressure, 0, 0},
                                     .feed = &self.feed};
        if (solve(&self, &problem, &origin) == EQC_ERR_INFEASIBLE_FEED && feeds_a_phase(&self))
            tally.out_of_reach++;
        else if (judge(&self, &problem, &origin))
            round_trips(&self, &origin);
    }
    trial_end(&self);
}

int main(int argc, char **argv)
{
    if (argc < 3 || (strcmp(argv[1], "gas") != 0 && strcmp(argv[1], "condensed") != 0)) {
        fputs("usage: campaign gas|condensed STATES [FIRST_SEED]\n", stderr);
        return 2;
    }
    const double wanted = strtod(argv[2], NULL);
    for (uint64_t seed = argc > 3 ? strtoull(argv[3], NULL, 10) : 1; (double)tally.states < wanted;
         seed++)
        run_seed(seed, strcmp(argv[1], "condensed") == 0);
    printf("%lu states, %lu failures; largest certificate measure %.1e; %.0f %% safeguarded; %lu "
           "more were out of reach\n",
           tally.states, tally.failures, tally.worst,
           100.0 * (double)tally.safeguarded / (double)tally.states, tally.out_of_reach);
    return tally.failures ? EXIT_FAILURE : EXIT_SUCCESS;
}
