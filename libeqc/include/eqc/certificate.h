/* Checking an answer, from eqc or from anywhere else, without trusting whatever produced it. */
#ifndef EQC_CERTIFICATE_H
#define EQC_CERTIFICATE_H

#include <eqc/flow.h>

EQC_BEGIN_DECLS

/* An answer passes if every measure is below this. */
#define EQC_CERTIFICATE_TOLERANCE 1e-8

typedef struct {
    size_t size;                  /* sizeof(eqc_answer) */
    double temperature, pressure; /* K, Pa */
    const double *mole_fractions; /* one a species */
    double density;               /* optional, or 0: checked against T, p and the composition */
    const double *potentials;     /* optional: they settle what the species present leave open */
} eqc_answer;

/* Relative errors, and potentials over RT. One that cannot be computed is infinite. */
typedef struct {
    size_t size; /* sizeof(eqc_verdict), set by the caller */
    int passed;
    double element_balance; /* and constraints; for a frozen station, its composition */
    double charge_balance;
    double trace_balance; /* the balances with the major species eliminated, which traces decide */
    double potential_spread; /* between a species' chemical potential and its elements' */
    double phase_affinity;   /* how much an absent phase could lower the free energy, a mole */
    double first_miss, second_miss; /* on the two given variables */
    /* Between a station of a flow and the one that it comes from; otherwise 0. Since: 1.1 */
    double mass_balance, momentum_balance, energy_balance, entropy_balance;
    /* On what was asked of a station, such as an area ratio or the greatest flux. Since: 1.1 */
    double condition_miss;
} eqc_verdict;

/* Judges `answer` against row `row` of `problem`, and fills in `verdict`. The workspace is for the
 * problem's system. Nothing is allocated.
 *
 * Returns EQC_OK whether or not the answer passes. Otherwise the verdict has not passed, and the
 * status is what eqc_solve() would give a row with such inputs or such a temperature; or it is
 * EQC_ERR_BAD_ARGUMENT, as for a frozen problem, and eqc_workspace_refusal() says why. */
EQC_API eqc_status eqc_certify(eqc_workspace *workspace, const eqc_problem *problem, size_t row,
                               const eqc_answer *answer, eqc_verdict *verdict);

/* A station of a flow: its state as in an eqc_answer, and the outputs of these names. Since: 1.1 */
typedef struct {
    size_t size; /* sizeof(eqc_station_answer) */
    double temperature, pressure, density;
    const double *mole_fractions, *potentials;
    double velocity, wave_speed, wave_angle, deflection; /* read only where they apply */
} eqc_station_answer;

/* Judges a flow against row `row` of `conditions`, without the searches of eqc_solve_flow().
 * `stations` and `verdicts` are arrays of eqc_station_count() items, each with its `size` set.
 *
 * A station's verdict covers its own state, the conservation laws between it and the station that
 * it comes from, and what was asked of it. A frozen or unreacted state need not be an equilibrium,
 * but must have kept its composition. A station that is NaN does not pass, nor does one that comes
 * from it. Nothing is allocated.
 *
 * Returns EQC_OK whether or not the stations pass. Otherwise none has passed, and the status is
 * that of the row's feed, T and p; or it is EQC_ERR_BAD_ARGUMENT or EQC_ERR_LIMIT with nothing
 * written, and eqc_workspace_refusal() says why.
 *
 * Since: 1.1 */
EQC_API eqc_status eqc_certify_flow(eqc_workspace *workspace, const eqc_conditions *conditions,
                                    size_t row, const eqc_station_answer *stations,
                                    eqc_verdict *verdicts);

/* The check of Gibbons (2024): writes to `gradient`, for each species, the derivative of the
 * Lagrangian with respect to its amount, in J/mol, by central differences. Absent species get 0.
 *
 * Returns EQC_ERR_BAD_ARGUMENT if an argument is NULL or `answer` lacks its potentials, and
 * EQC_ERR_BAD_TEMPERATURE if its temperature is out of range. Nothing is then written. */
EQC_API eqc_status eqc_lagrangian_gradient(const eqc_system *system, const eqc_answer *answer,
                                           double *gradient);

EQC_END_DECLS

#endif
