/* A system, a workspace and a feed, set up from text. It needs no GLib, so that it cross-builds.
 * A fault in the set-up ends the program. */
#ifndef TESTS_RIG_H
#define TESTS_RIG_H

#include <eqc/eqc.h>
#include <stdbool.h>
#include <stdint.h>

#define AIR5 "N2 O2 N O NO"
#define AIR11 AIR5 " N2+ O2+ N+ O+ NO+ e-"
#define AIR "N2:0.79 O2:0.21"
#define ATMOSPHERE 101325.0 /* Pa */

enum {
    MOST_REACTANTS = 32,
    MOST_STATIONS = 16,
    PAIRS = EQC_S_RHO + 1,
    QUANTITIES = EQC_OUT_ISP_VACUUM + 1
};

typedef struct {
    eqc_system *system;
    eqc_workspace *workspace;
    size_t count; /* of species */
    eqc_feed feed;
    double amounts[EQC_MAX_SPECIES];
    const eqc_species *reactants[MOST_REACTANTS];
} rig;

/* Every output of one row. */
typedef struct {
    double t, p, rho, molar_mass, h, u, s, cp, cv, gamma, sound_speed;
    double frozen_cp, frozen_cv, frozen_gamma, frozen_sound_speed;
    double dp_drho, dp_du, dt_drho, dt_du;
    double velocity, mach, mass_flux, wave_speed, wave_angle, deflection;
    double area_ratio, c_star, thrust_coefficient, isp_vacuum;
    double potentials[EQC_MAX_BALANCES];
    double x[EQC_MAX_SPECIES], y[EQC_MAX_SPECIES], number_densities[EQC_MAX_SPECIES];
    double dx_dt[EQC_MAX_SPECIES], dx_dp[EQC_MAX_SPECIES];
    eqc_report report;
} state;

/* Names and elements are separated by spaces. `feed` is as for rig_feed(), or NULL. */
rig *rig_new(const char *names, const char *feed);
rig *rig_of_elements(const char *elements, unsigned traits, const char *feed);
rig *rig_of_names(const eqc_catalog *catalog, const char *const *names, size_t count);
void rig_free(rig *self);

/* Sets the moles from text like AIR. The feed lists its species if any is not a product. */
void rig_feed(rig *self, const char *feed);

/* Adds a constraint whose coefficients are written like a feed. */
void rig_constrain(rig *self, const char *coefficients);
void rig_constrain_row(rig *self, const double *coefficients);

size_t rig_index(const rig *self, const char *name);

/* One row. The two values must outlive it. */
eqc_problem rig_problem(const rig *self, eqc_pair pair, const double *first, const double *second);

/* Solves for every output of each row. */
eqc_status rig_solve_rows(const rig *self, const eqc_problem *problem, state *rows);
eqc_status rig_solve(const rig *self, eqc_pair pair, double first, double second, state *result);

/* Fills in the size, and a count of 1 and the rig's feed if there are none. */
eqc_status rig_flow(const rig *self, eqc_conditions conditions, state *stations);

/* A status other than EQC_OK is a verdict that has not passed. */
eqc_verdict rig_certify(const rig *self, const eqc_problem *problem, const state *answer);

/* Judges the stations of the first row, filling in the conditions as rig_flow() does. Returns a bit
 * for each station that fails. */
unsigned rig_certify_flow(const rig *self, eqc_conditions conditions, const state *stations,
                          eqc_verdict *verdicts);

/* Warm-starts a problem's rows from these. */
void guess_from(eqc_problem *problem, const state *rows);

const double *first_of(const state *known, eqc_pair pair);
const double *second_of(const state *known, eqc_pair pair);

/* Whether every output has the same bits. */
bool is_identical(const rig *self, const state *a, const state *b);

/* A column with one value, which lives as long as the enclosing block. */
#define GIVEN(value) ((eqc_column){&(const double){value}, 0, 0})

#endif
