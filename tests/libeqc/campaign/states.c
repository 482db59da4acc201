/* Each feed is solved at a random T and p, and then in the other five pairs, from cold or from a
 * nonsense guess. Every answer must pass its certificate and be that of the safeguarded path, and a
 * gas must come back to the same state. */
#include "../random.h"
#include "base/columns.h"
#include "campaign.h"

#include <stdio.h>

enum {
    PAIRS = EQC_S_RHO + 1
};

typedef struct {
    double first[MOST_ROWS], second[MOST_ROWS];
    double guesses[MOST_ROWS][2 + EQC_MAX_BALANCES]; /* T, density, potentials; NaN for none */
    double shifts[MOST_ROWS];                        /* of the target, from the first state's */
} batch;

static batch batches[PAIRS];
static answer origins[MOST_ROWS], results[MOST_ROWS];

const char *posed_state(const eqc_problem *problem, size_t row)
{
    static char text[96];
    snprintf(text, sizeof text, "%s (%.17g, %.17g)", eqc_describe_pair(problem->pair)->name,
             problem->first.data[row], problem->second.data[row]);
    return text;
}

static double nonsense(uint64_t *random)
{
    static const double SPECIAL[] = {0, -1, NAN, INFINITY, -INFINITY, 1e300, 1e-300};
    return chance(random, 0.1) ? SPECIAL[below(random, 7)]
                               : uniform(random, -1, 1) * log_uniform(random, 1, 1e4);
}

static void draw_row(trial *self, size_t row)
{
    uint64_t *random = &self->random;
    trial_draw_feed(self, row);
    const bool usual = self->recipe != NULL;
    batches[EQC_TP].first[row] = log_uniform(random, usual ? 300 : 100,
                                             (self->condensed || usual) && row % 4 ? 6000 : 30000);
    batches[EQC_TP].second[row] = log_uniform(random, usual ? 1 : 1e-6, usual ? 1e8 : 1e10);
    for (int pair = EQC_T_RHO; pair < PAIRS; pair++) {
        const bool warm = chance(random, 0.3);
        for (size_t i = 0; i < 2 + eqc_output_width(self->system, EQC_OUT_POTENTIALS); i++)
            batches[pair].guesses[row][i] = !warm ? NAN
                                            : i < 2 && chance(random, 0.8)
                                                ? log_uniform(random, 10, 1e5)
                                                : nonsense(random);
        /* Round trips never land inside a change of phase, so aim between two states as well. */
        batches[pair].shifts[row] = self->condensed && pair != EQC_T_RHO && chance(random, 0.5)
                                        ? uniform(random, 0, pair >= EQC_SP ? 1e3 : 1e6)
                                        : 0;
    }
}

static eqc_problem problem_of(const trial *self, eqc_pair pair)
{
    const batch *given = &batches[pair];
    eqc_problem problem = {.size = sizeof problem,
                           .count = self->rows,
                           .pair = pair,
                           .first = {given->first, sizeof(double), 0},
                           .second = {given->second, sizeof(double), 0},
                           .feed = &self->feed};
    if (pair != EQC_TP && self->seed % 3 != 2) {
        problem.guess_temperature = (eqc_column){&given->guesses[0][0], sizeof *given->guesses, 0};
        problem.guess_density = (eqc_column){&given->guesses[0][1], sizeof *given->guesses, 0};
        problem.guess_potentials = (eqc_column){&given->guesses[0][2], sizeof *given->guesses, 0};
    }
    return problem;
}

/* One row's feed and second variable, from cold, on the safeguarded path. */
static const answer *solve_alone(const trial *self, const eqc_problem *problem, size_t row,
                                 eqc_pair pair, double first)
{
    static answer result;
    const eqc_feed feed = trial_feed_from(self, row);
    solve_states(self->safeguarded,
                 &(eqc_problem){.size = sizeof *problem,
                                .count = 1,
                                .pair = pair,
                                .first = {&first, 0, 0},
                                .second = {&problem->second.data[row], 0, 0},
                                .feed = &feed},
                 &result);
    return &result;
}

static bool has_same_derivatives(const answer *a, const answer *b)
{
    return fabs(a->gamma - b->gamma) <= 1e-6 &&
           (a->cv == b->cv || fabs(a->cv / b->cv - 1) <= 1e-6) &&
           (isinf(a->rho) || fabs(a->dp_du - b->dp_du) <= 1e-6 * (a->rho + fabs(a->dp_du)));
}

static void compare_paths(const trial *self, const eqc_problem *problem, size_t row,
                          const answer *fast)
{
    const answer *safe = solve_alone(self, problem, row, problem->pair, problem->first.data[row]);
    const char *what = disagreement(self, fast, safe, 1);
    if (!what && !has_same_derivatives(fast, safe))
        what = "derivatives";
    if (!what && (fast->report.flags ^ safe->report.flags) & EQC_ROW_PHASE_RANGE)
        what = "flags";
    totals.compared++;
    if (what)
        tally_failure(self, row, posed_state(problem, row), "the two paths differ in their %s",
                      what);
}

/* A row solved by itself, from the same guess, has the bits that it has in its batch. */
static void compare_with_single(const trial *self, const eqc_problem *problem, size_t row,
                                const answer *in_batch)
{
    static answer single;
    const eqc_feed feed = trial_feed_from(self, row);
    eqc_problem one = *problem;
    one.count = 1;
    one.feed = &feed;
    eqc_column *columns[] = {&one.first,         &one.second,           &one.guess_temperature,
                             &one.guess_density, &one.guess_potentials, NULL};
    for (eqc_column **column = columns; *column; column++)
        **column = column_from(**column, row);
    solve_states(self->workspace, &one, &single);
    bool same = single.t == in_batch->t && single.rho == in_batch->rho && single.s == in_batch->s &&
                single.cv == in_batch->cv;
    for (size_t s = 0; s < self->count; s++)
        same = same && single.x[s] == in_batch->x[s];
    if (!same)
        tally_failure(self, row, posed_state(problem, row), "it differs from the same row alone");
}

static bool judge(const trial *self, const eqc_problem *problem, size_t row, const answer *result)
{
    const char *posed = posed_state(problem, row);
    totals.judged++;
    if (result->report.status != EQC_OK) {
        tally_failure(self, row, posed, "%s", eqc_status_name(result->report.status));
        return false;
    }
    const eqc_answer claim = {sizeof claim, result->t,   result->p,
                              result->x,    result->rho, result->potentials};
    eqc_verdict verdict = {.size = sizeof verdict};
    eqc_certify(self->workspace, problem, row, &claim, &verdict);
    if (!tally_verdict(self, row, posed, result, &verdict))
        return false;
    if (!(result->report.flags & EQC_ROW_SAFEGUARDED))
        compare_paths(self, problem, row, result);
    if (row % (result->report.flags & EQC_ROW_SAFEGUARDED ? 16 : 2) == 1)
        compare_with_single(self, problem, row, result);
    return true;
}

/* Just above a breakpoint, the same h, u or s may also be met just below it. */
static bool is_same_state(const trial *self, const answer *origin, const answer *result)
{
    const double shift = result->t / origin->t - 1;
    const bool straddles =
        (result->t <= 1000) != (origin->t <= 1000) || (result->t <= 6000) != (origin->t <= 6000);
    return straddles ? shift < 0 && shift > -1e-3 : !disagreement(self, result, origin, 1);
}

static double first_of(const answer *state, eqc_pair pair)
{
    const double values[PAIRS] = {state->t, state->t, state->h, state->u, state->s, state->s};
    return values[pair];
}

/* How far the state at a temperature is above the row's target; NaN if there is none. */
static double miss_at(const trial *self, const eqc_problem *problem, size_t row, double temperature)
{
    const answer *sample =
        solve_alone(self, problem, row, problem->pair % 2 ? EQC_T_RHO : EQC_TP, temperature);
    return first_of(sample, problem->pair) - problem->first.data[row];
}

/* Whether bisection between two temperatures closes on the target, not on a gap in the states. */
static bool closes(const trial *self, const eqc_problem *problem, size_t row, double low,
                   double high)
{
    for (int step = 0; step < 40; step++) {
        const double middle = 0.5 * (low + high), miss = miss_at(self, problem, row, middle);
        if (isnan(miss))
            return false;
        *(miss < 0 ? &low : &high) = middle;
    }
    return true;
}

static bool is_within_reach(const trial *self, const eqc_problem *problem, size_t row)
{
    double low = NAN, low_miss = NAN;
    for (int step = 0; step <= 100; step++) {
        const double high = fmin(EQC_MIN_TEMPERATURE * pow(1e5, step / 100.0), EQC_MAX_TEMPERATURE);
        const double miss = miss_at(self, problem, row, high);
        if (low_miss <= 0 && miss >= 0 && closes(self, problem, row, low, high))
            return true;
        low = high;
        low_miss = miss;
    }
    return false;
}

static void round_trip(trial *self, eqc_pair pair)
{
    batch *given = &batches[pair];
    for (size_t row = 0; row < self->rows; row++) {
        given->first[row] = first_of(&origins[row], pair) + given->shifts[row];
        given->second[row] = pair % 2 ? origins[row].rho : origins[row].p;
        if (isinf(given->second[row])) /* no gas, so any density will do */
            given->second[row] = log_uniform(&self->random, 1e-6, 1e4);
    }
    const eqc_problem problem = problem_of(self, pair);
    solve_states(self->workspace, &problem, results);
    for (size_t row = 0; row < self->rows; row++) {
        const eqc_status status = results[row].report.status;
        if (origins[row].report.status != EQC_OK)
            continue;
        const bool moved = given->shifts[row] != 0 || (pair % 2 && isinf(origins[row].rho));
        if (moved && (status == EQC_ERR_TOO_HOT || status == EQC_ERR_TOO_COLD) &&
            !is_within_reach(self, &problem, row))
            totals.refused++;
        else if (judge(self, &problem, row, &results[row]) && !self->condensed &&
                 !is_same_state(self, &origins[row], &results[row]))
            tally_failure(self, row, posed_state(&problem, row),
                          "the round trip ends at another state");
    }
}

void campaign_states(trial *self)
{
    for (size_t row = 0; row < self->rows; row++)
        draw_row(self, row);
    eqc_problem problem = problem_of(self, EQC_TP);
    solve_states(self->workspace, &problem, origins);
    for (size_t row = 0; row < self->rows; row++) {
        const eqc_status status = origins[row].report.status;
        if ((status == EQC_ERR_INFEASIBLE_FEED || status == EQC_ERR_INFEASIBLE_CONSTRAINTS) &&
            trial_feeds_a_phase(self, row))
            totals.refused++;
        else
            judge(self, &problem, row, &origins[row]);
    }
    const eqc_pair differenced = (eqc_pair)below(&self->random, PAIRS);
    for (eqc_pair pair = EQC_TP; pair <= EQC_S_RHO; pair++) {
        if (pair != EQC_TP)
            round_trip(self, pair);
        problem = problem_of(self, pair);
        if (pair == differenced)
            campaign_derivatives(self, &problem, pair == EQC_TP ? origins : results);
    }
}
