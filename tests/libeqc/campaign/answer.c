#include "answer.h"

#include <math.h>
#include <stddef.h>

static const struct {
    eqc_quantity quantity;
    size_t offset;
} PLACES[] = {
    {EQC_OUT_TEMPERATURE, offsetof(answer, t)},
    {EQC_OUT_PRESSURE, offsetof(answer, p)},
    {EQC_OUT_DENSITY, offsetof(answer, rho)},
    {EQC_OUT_ENTHALPY, offsetof(answer, h)},
    {EQC_OUT_ENERGY, offsetof(answer, u)},
    {EQC_OUT_ENTROPY, offsetof(answer, s)},
    {EQC_OUT_CP, offsetof(answer, cp)},
    {EQC_OUT_CV, offsetof(answer, cv)},
    {EQC_OUT_FROZEN_CP, offsetof(answer, frozen_cp)},
    {EQC_OUT_GAMMA, offsetof(answer, gamma)},
    {EQC_OUT_DP_DRHO, offsetof(answer, dp_drho)},
    {EQC_OUT_DP_DU, offsetof(answer, dp_du)},
    {EQC_OUT_DT_DRHO, offsetof(answer, dt_drho)},
    {EQC_OUT_DT_DU, offsetof(answer, dt_du)},
    {EQC_OUT_VELOCITY, offsetof(answer, velocity)},
    {EQC_OUT_WAVE_SPEED, offsetof(answer, wave_speed)},
    {EQC_OUT_WAVE_ANGLE, offsetof(answer, wave_angle)},
    {EQC_OUT_DEFLECTION, offsetof(answer, deflection)},
    {EQC_OUT_MOLE_FRACTIONS, offsetof(answer, x)},
    {EQC_OUT_POTENTIALS, offsetof(answer, potentials)},
};

enum {
    OUTPUTS = sizeof PLACES / sizeof *PLACES
};

/* Solves `problem`, or else `conditions`. */
static void solve_into(eqc_workspace *workspace, const eqc_problem *problem,
                       const eqc_conditions *conditions, answer *rows, size_t count)
{
    static eqc_report reports[MOST_ROWS * MOST_STATIONS];
    eqc_output outputs[OUTPUTS];
    for (size_t i = 0; i < OUTPUTS; i++)
        outputs[i] = (eqc_output){PLACES[i].quantity, (void *)((char *)rows + PLACES[i].offset),
                                  sizeof *rows, 0};
    for (size_t row = 0; row < count; row++)
        reports[row] = (eqc_report){.status = EQC_ERR_BAD_ARGUMENT};
    if (problem)
        eqc_solve(workspace, problem, outputs, OUTPUTS, reports);
    else
        eqc_solve_flow(workspace, conditions, outputs, OUTPUTS, reports);
    for (size_t row = 0; row < count; row++)
        rows[row].report = reports[row];
}

void solve_states(eqc_workspace *workspace, const eqc_problem *problem, answer *rows)
{
    solve_into(workspace, problem, NULL, rows, problem->count);
}

void solve_flows(eqc_workspace *workspace, const eqc_conditions *conditions, answer *stations)
{
    solve_into(workspace, NULL, conditions, stations,
               conditions->count * eqc_station_count(conditions->process));
}

static bool is_near(double a, double b, double tolerance)
{
    return a == b || fabs(a - b) <= tolerance * fabs(b);
}

const char *disagreement(const trial *self, const answer *a, const answer *b, double doubt)
{
    if (a->report.status != b->report.status)
        return "status";
    if (a->report.status != EQC_OK)
        return NULL;
    if (!is_near(a->t, b->t, doubt * 1e-9))
        return "temperature";
    if (!is_near(a->p, b->p, doubt * 1e-6) || !is_near(a->rho, b->rho, doubt * 1e-6))
        return "pressure or density";
    for (size_t s = 0; s < self->count; s++) {
        /* A phase is what the gas leaves over, so its error is not relative to its own amount. */
        const double least = trial_is_phase(self, s) ? 1e-3 : 1e-250;
        if (!(fabs(a->x[s] - b->x[s]) <= doubt * 1e-6 * fmax(b->x[s], least)))
            return "mole fractions";
    }
    return NULL;
}

bool has_same_phases(const trial *self, const answer *a, const answer *b)
{
    for (size_t s = 0; s < self->count; s++)
        if (trial_is_phase(self, s) && (a->x[s] > 0) != (b->x[s] > 0))
            return false;
    return !isinf(a->cv) == !isinf(b->cv) && !isinf(a->rho) == !isinf(b->rho);
}
