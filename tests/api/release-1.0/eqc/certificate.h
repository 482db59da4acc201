/* Checking an answer, from eqc or from anywhere else, without trusting whatever produced it. */
#ifndef EQC_CERTIFICATE_H
#define EQC_CERTIFICATE_H

#include <eqc/solve.h>

EQC_BEGIN_DECLS

/* An answer passes if every measure is below this. */
#define EQC_CERTIFICATE_TOLERANCE 1e-8

typedef struct {
    size_t size; /* sizeof(eqc_answer) */
    double temperature, pressure;
    const double *mole_fractions;
    double density;           /* optional, or 0: checked against T, p and the composition */
    const double *potentials; /* optional: they settle what the species present leave open */
} eqc_answer;

/* Relative errors, and potentials over RT. */
typedef struct {
    size_t size; /* sizeof(eqc_verdict), set by the caller */
    int passed;
    double element_balance; /* and constraints */
    double charge_balance;
    double trace_balance; /* the balances with the major species eliminated, which traces decide */
    double potential_spread; /* between a species' chemical potential and its elements' */
    double phase_affinity;   /* how much an absent phase could lower the free energy, a mole */
    double first_miss, second_miss; /* on the two given variables */
} eqc_verdict;

/* Judges `answer` against one row of `problem`. */
EQC_API eqc_status eqc_certify(eqc_workspace *workspace, const eqc_problem *problem, size_t row,
                               const eqc_answer *answer, eqc_verdict *verdict);

/* The check of Gibbons (2024): the derivative of the Lagrangian with respect to each species'
 * amount, in J/mol, by central differences. `answer` needs its potentials. Absent species get 0. */
EQC_API eqc_status eqc_lagrangian_gradient(const eqc_system *system, const eqc_answer *answer,
                                           double *gradient);

EQC_END_DECLS

#endif
