#include "workload.h"

#include "random.h"

#include <stdlib.h>
#include <string.h>

static rig *new_rig(int kind)
{
    switch (kind) {
    case 0: return rig_new(AIR5, AIR);
    case 1: return rig_new(AIR11, AIR);
    case 2: return rig_new("CH4 O2 N2 CO2 H2O CO H2 OH H O NO N HO2 NH3 HCN", "CH4:1 O2:2 N2:8");
    case 3: return rig_of_elements("C H O N", 0, "CH4:1 O2:2 N2:8");
    case 4: return rig_of_elements("Al O H", EQC_TRAIT_CONDENSED, "AL:1 H2O:3 O2:1");
    default: break;
    }
    rig *gas = rig_new(AIR11, AIR " NO:0.125");
    rig_constrain(gas, "NO");
    return gas;
}

static void fill_row(workload *self, size_t row, uint64_t *random, state *at)
{
    rig *gas = self->gas;
    const bool exact = chance(random, 0.3);
    for (size_t s = 0; s < gas->count; s++) {
        const double factor = chance(random, 0.8)   ? uniform(random, 0.5, 2)
                              : chance(random, 0.5) ? 1e-20
                                                    : 0;
        self->amounts[row][s] = gas->amounts[s] * (exact ? 1 : factor);
    }
    gas->feed.amounts.data = self->amounts[row];
    rig_solve(gas, EQC_TP, log_uniform(random, 100, 30000), log_uniform(random, 1e-2, 1e8), at);
    gas->feed.amounts.data = gas->amounts;
    for (eqc_pair pair = EQC_TP; pair <= EQC_S_RHO; pair++) {
        self->firsts[pair][row] = chance(random, 0.95) ? *first_of(at, pair) : -1e12;
        self->seconds[pair][row] = chance(random, 0.97) ? *second_of(at, pair) : NAN;
    }
    self->guesses[row][0] = at->t * (chance(random, 0.7) ? 1.001 : uniform(random, -1, 5));
    self->guesses[row][1] = at->rho;
    memcpy(&self->guesses[row][2], at->potentials, sizeof at->potentials);
    if (chance(random, 0.1))
        self->guesses[row][2] = NAN;
}

workload *workload_new(int kind)
{
    workload *self = calloc(1, sizeof *self);
    state *at = calloc(1, sizeof *at);
    if (!self || !at)
        abort();
    self->gas = new_rig(kind);
    uint64_t random = (uint64_t)kind;
    for (size_t row = 0; row < WORKLOAD_ROWS; row++)
        fill_row(self, row, &random, at);
    free(at);
    return self;
}

void workload_free(workload *self)
{
    rig_free(self->gas);
    free(self);
}

eqc_problem workload_problem(const workload *self, eqc_pair pair, bool warm, size_t row,
                             size_t count, bool backwards, eqc_feed *feed)
{
    const ptrdiff_t sign = backwards ? -1 : 1, one = sign * (ptrdiff_t)sizeof(double);
    *feed = (eqc_feed){.size = sizeof *feed,
                       .amounts = {self->amounts[row], sign * (ptrdiff_t)sizeof *self->amounts, 0}};
    eqc_problem problem = {.size = sizeof problem,
                           .count = count,
                           .pair = pair,
                           .first = {&self->firsts[pair][row], one, 0},
                           .second = {&self->seconds[pair][row], one, 0},
                           .feed = feed};
    if (warm) {
        const ptrdiff_t stride = sign * (ptrdiff_t)sizeof *self->guesses;
        problem.guess_temperature = (eqc_column){&self->guesses[row][0], stride, 0};
        problem.guess_density = (eqc_column){&self->guesses[row][1], stride, 0};
        problem.guess_potentials = (eqc_column){&self->guesses[row][2], stride, 0};
    }
    return problem;
}

uint64_t workload_flows(const rig *gas)
{
    uint64_t hash = 0;
    for (eqc_process process = EQC_SHOCK; process <= EQC_ROCKET; process++) {
        const bool from_rest = process == EQC_NOZZLE || process == EQC_ROCKET;
        const double t = from_rest ? 3000 : 400, p = 1e5, velocity = 3500, angle = 0.5, area = 10;
        const eqc_conditions conditions = {
            .size = sizeof conditions,
            .count = 1,
            .process = process,
            .feed = &gas->feed,
            .temperature = {&t, 0, 0},
            .pressure = {&p, 0, 0},
            .velocity = {from_rest || process == EQC_DETONATION ? NULL : &velocity, 0, 0},
            .deflection = {process == EQC_OBLIQUE_SHOCK ? &angle : NULL, 0, 0},
            .area_ratio = {from_rest || process == EQC_SHOCK_TUNNEL ? &area : NULL, 0, 0}};
        union {
            double values[7];
            uint64_t bits[7];
        } pressures = {{0}};
        const eqc_output output = {EQC_OUT_PRESSURE, pressures.values, 0, 0};
        if (eqc_solve_flow(gas->workspace, &conditions, &output, 1, NULL) == EQC_ERR_BAD_ARGUMENT)
            abort();
        for (int i = 0; i < 7; i++)
            hash = hash * 31 + pressures.bits[i];
    }
    return hash;
}
