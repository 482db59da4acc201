/* The loops that must not pay for Python. library.py declares them again for ctypes. */
#ifndef BENCH_LOOPS_H
#define BENCH_LOOPS_H

#include <eqc/eqc.h>

/* As eqc_solve(), but with a call for each row. Every stride must be given. */
EQC_API eqc_status bench_solve_singly(eqc_workspace *workspace, const eqc_problem *problem,
                                      const eqc_output *outputs, size_t output_count,
                                      eqc_report *reports);

/* Makes and frees a system and its workspace, `repeats` times. */
EQC_API eqc_status bench_set_up(const char *const *names, size_t count, size_t repeats);

/* equilibrium-c's solve for p and s, which has no batch form. */
typedef int peer_solve(double pressure, double entropy, const double *feed, int species,
                       int elements, const double *fits, const double *masses, const double *atoms,
                       double *fractions, double *temperature, int verbose);

/* Gives it the form of the others. */
EQC_API int bench_peer_batch(peer_solve *solve, int count, const double *pressures,
                             const double *entropies, const double *feeds, int species,
                             int elements, const double *fits, const double *masses,
                             const double *atoms, double *fractions, double *temperatures,
                             int verbose);

/* Runs independent AVX-512 multiply-adds, and returns their flops: 0 where there are none. */
EQC_API double bench_multiply_add(size_t repeats);

/* Single-steps eqc_solve(). Writes each instruction's offset from the start of eqc_solve(), and
 * returns how many there were: 0 where the platform cannot do it. */
EQC_API size_t bench_trace(eqc_workspace *workspace, const eqc_problem *problem,
                           const eqc_output *outputs, size_t output_count, int64_t *offsets,
                           size_t room);

#endif
