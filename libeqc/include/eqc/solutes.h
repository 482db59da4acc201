/* Equilibria in an ideal dilute solution, from reactions and their constants (docs/networks.md).
 *
 * Constants and free energies are for concentrations in mol/L. Matrices are packed by rows, with
 * one column a species. Everything here is Since: 1.1 */
#ifndef EQC_SOLUTES_H
#define EQC_SOLUTES_H

#include <eqc/certificate.h>

EQC_BEGIN_DECLS

#define EQC_MAX_REACTIONS 16384

/* The species of a network, with what they conserve and their free energies. Immutable, so threads
 * can share it. */
typedef struct eqc_solutes eqc_solutes;

/* All the memory that solving takes. Use one a thread. */
typedef struct eqc_solutes_workspace eqc_solutes_workspace;

/* Reads `length` bytes with one reaction a line, such as "A + 2 B <=> AB2 ; 1e6". The species are
 * in order of first appearance. A line that cannot be read, or whose constant contradicts the lines
 * before it, is EQC_ERR_BAD_DATA, and `error` gives its number. */
EQC_API eqc_status eqc_solutes_read(const char *text, size_t length, eqc_solutes **solutes,
                                    eqc_error *error);

/* From a row of coefficients a reaction, negative for what it consumes, and each one's ln K. The
 * coefficients are whole numbers or simple fractions. */
EQC_API eqc_status eqc_solutes_from_reactions(const char *const *species, size_t species_count,
                                              const double *coefficients, const double *log_k,
                                              size_t reaction_count, eqc_solutes **solutes,
                                              eqc_error *error);

/* From a row of counts for each conserved sum, of which there may be none, and each species' free
 * energy over RT. The counts are whole numbers or simple fractions, of either sign. */
EQC_API eqc_status eqc_solutes_from_sums(const char *const *species, size_t species_count,
                                         const double *counts, size_t sum_count,
                                         const double *energies, eqc_solutes **solutes,
                                         eqc_error *error);

EQC_API size_t eqc_solutes_count(const eqc_solutes *solutes);

/* The names, followed by NULL. This and the two arrays below last as long as the solutes do. */
EQC_API const char *const *eqc_solutes_names(const eqc_solutes *solutes);

/* Independent conserved sums in whole numbers, of which as few as possible have a negative count.
 * Sets `count` to the number of rows. */
EQC_API const double *eqc_solutes_sums(const eqc_solutes *solutes, size_t *count);

/* Each species' free energy over RT. Reactions fix these only up to multiples of the sums. */
EQC_API const double *eqc_solutes_energies(const eqc_solutes *solutes);

/* The solutes must outlive the workspace. */
EQC_API eqc_status eqc_solutes_workspace_create(const eqc_solutes *solutes,
                                                eqc_solutes_workspace **workspace);

/* Solves `count` rows of starting concentrations, in place if need be. `unit` is the size in mol/L
 * of their unit, and of the results': 1e-6 for micromolar. `reports` may be NULL.
 *
 * A row that fails is NaN, and the status of the first is returned: EQC_ERR_BAD_FEED for a start
 * that is negative or not finite, and EQC_ERR_LIMIT for concentrations out of range. */
EQC_API eqc_status eqc_solutes_solve(eqc_solutes_workspace *workspace, size_t count,
                                     const double *start, double unit, double *concentrations,
                                     eqc_report *reports);

/* Judges one row of concentrations, from anywhere, as eqc_certify() does. */
EQC_API eqc_status eqc_solutes_certify(eqc_solutes_workspace *workspace, const double *start,
                                       double unit, const double *concentrations,
                                       eqc_verdict *verdict);

/* Both take NULL. */
EQC_API void eqc_solutes_workspace_free(eqc_solutes_workspace *workspace);
EQC_API void eqc_solutes_free(eqc_solutes *solutes);

EQC_END_DECLS

#endif
