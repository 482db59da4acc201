/* A state's derivatives must foretell how its neighbours differ from it, when they are solved from
 * the same pair and with the state as their guess. */
#include "campaign.h"

#include <math.h>

static const double STEP = 1e-5;
/* Of a change, relatively; and of ln T and ln p, however small the change. */
static const double TOLERANCE = 1e-4, NOISE = 2e-9;

typedef enum {
    PRESSURE,    /* from dp/drho and dp/du */
    TEMPERATURE, /* from dT/drho and dT/du */
    HEAT,        /* from cp or cv, if the second variable is the same */
    GAMMA,       /* if the entropy is the same */
    FORECASTS
} forecast;

static const char *const NAMES[FORECASTS] = {"the slopes of p", "the slopes of T", "cp or cv",
                                             "gamma"};

typedef struct {
    double miss, size; /* in ln p or ln T */
} outcome;

static outcome compare(double change, double first_term, double second_term)
{
    return (outcome){change - first_term - second_term, fabs(first_term) + fabs(second_term)};
}

static outcome try_forecast(forecast which, eqc_pair pair, bool first_moved, const answer *at,
                            const answer *near)
{
    const double heating = log(near->t / at->t), pressing = log(near->p / at->p);
    const double packing = log(near->rho / at->rho), energy = near->u - at->u;
    if (which == HEAT && first_moved)
        return compare(heating, (pair % 2 ? energy / at->cv : (near->h - at->h) / at->cp) / at->t,
                       0);
    if (isinf(at->rho))
        return (outcome){0, 0};
    if (which == PRESSURE)
        return compare(pressing, at->dp_drho * at->rho / at->p * packing,
                       at->dp_du / at->p * energy);
    if (which == TEMPERATURE)
        return compare(heating, at->dt_drho * at->rho / at->t * packing,
                       at->dt_du / at->t * energy);
    if (which == GAMMA && !first_moved && pair >= EQC_SP)
        return compare(pressing, at->gamma * packing, 0);
    return (outcome){0, 0};
}

/* A neighbour beyond a change of phase, or across a jump, says nothing of the state. */
static bool is_comparable(const trial *self, const answer *at, const answer *near)
{
    return near->report.status == EQC_OK && has_same_phases(self, at, near) &&
           !((at->report.flags ^ near->report.flags) & EQC_ROW_PHASE_RANGE) &&
           fabs(log(near->t / at->t)) < 100 * STEP && fabs(log(near->p / at->p)) < 300 * STEP &&
           (isinf(at->rho) || fabs(log(near->rho / at->rho)) < 300 * STEP);
}

static bool is_small(outcome found)
{
    return fabs(found.miss) <= TOLERANCE * found.size + NOISE;
}

/* A wrong derivative misses on both sides, with opposite signs. Curvature gives misses of one sign,
 * and a kink in the data one miss only. */
static bool holds(outcome below, outcome above)
{
    return is_small(below) || is_small(above) || below.miss * above.miss > 0;
}

static double step_of_first(eqc_pair pair, const answer *at)
{
    return STEP * (pair <= EQC_T_RHO ? at->t : at->frozen_cp * (pair >= EQC_SP ? 1 : at->t));
}

static void solve_beside(const trial *self, const eqc_problem *problem, const answer *answers,
                         bool first_moved, double sign, answer *neighbours)
{
    double moved[MOST_ROWS];
    for (size_t row = 0; row < problem->count; row++)
        moved[row] = first_moved ? problem->first.data[row] +
                                       sign * step_of_first(problem->pair, &answers[row])
                                 : problem->second.data[row] * (1 + sign * STEP);
    eqc_problem beside = *problem;
    (first_moved ? &beside.first : &beside.second)->data = moved;
    beside.guess_temperature = (eqc_column){&answers->t, sizeof *answers, 0};
    beside.guess_density = (eqc_column){&answers->rho, sizeof *answers, 0};
    beside.guess_potentials = (eqc_column){answers->potentials, sizeof *answers, 0};
    solve_states(self->workspace, &beside, neighbours);
}

void campaign_derivatives(const trial *self, const eqc_problem *problem, const answer *answers)
{
    static answer below[MOST_ROWS], above[MOST_ROWS];
    for (int first_moved = 0; first_moved < 2; first_moved++) {
        solve_beside(self, problem, answers, first_moved, -1, below);
        solve_beside(self, problem, answers, first_moved, 1, above);
        for (size_t row = 0; row < problem->count; row++) {
            const answer *at = &answers[row];
            if (at->report.status != EQC_OK || !is_comparable(self, at, &below[row]) ||
                !is_comparable(self, at, &above[row]))
                continue;
            totals.differenced += (unsigned)first_moved;
            for (forecast which = 0; which < FORECASTS; which++) {
                const outcome down =
                                  try_forecast(which, problem->pair, first_moved, at, &below[row]),
                              up = try_forecast(which, problem->pair, first_moved, at, &above[row]);
                if (!holds(down, up))
                    tally_failure(self, row, posed_state(problem, row),
                                  "at %.17g K, %s miss by %.1e and %.1e of %.1e", at->t,
                                  NAMES[which], down.miss, up.miss, up.size);
            }
        }
    }
}
