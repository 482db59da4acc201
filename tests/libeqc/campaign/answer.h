/* The outputs that the campaign judges. */
#ifndef TESTS_ANSWER_H
#define TESTS_ANSWER_H

#include "trial.h"

typedef struct {
    double t, p, rho, h, u, s, cp, cv, frozen_cp, gamma, dp_drho, dp_du, dt_drho, dt_du;
    double velocity, wave_speed, wave_angle, deflection;
    double x[EQC_MAX_SPECIES], potentials[EQC_MAX_BALANCES];
    eqc_report report;
} answer;

enum {
    MOST_STATIONS = 16
};

void solve_states(eqc_workspace *workspace, const eqc_problem *problem, answer *rows);
void solve_flows(eqc_workspace *workspace, const eqc_conditions *conditions, answer *stations);

/* How two answers to one problem differ by more than `doubt` times the stated accuracy, or NULL. */
const char *disagreement(const trial *self, const answer *a, const answer *b, double doubt);

bool has_same_phases(const trial *self, const answer *a, const answer *b);

#endif
