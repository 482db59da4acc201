/* Finding out why an exact answer may not be the one that was meant, and saying so.
 *
 * A solve only sets flags in a row's report, which is cheap and misses nothing. A review settles
 * whether there is anything to say, and which species are to blame. */
#ifndef EQC_REVIEW_H
#define EQC_REVIEW_H

#include <eqc/flow.h>
#include <eqc/notes.h>

EQC_BEGIN_DECLS

/* One species' part in a note. */
typedef struct { /* NOLINT(clang-analyzer-optin.performance.Padding): there are few */
    eqc_note_kind kind;
    const eqc_species *species; /* the system's, the feed's or a built-in one */
    const char *station;        /* its name; NULL except in a flow */
    double fraction;            /* the mole fraction that would form; NaN if that is not known */
    double temperature;         /* K */
    double limit;               /* K: the nearest temperature that the species' data cover */
    int cures;                  /* non-zero: the row failed, but has an answer with the species */
} eqc_finding;

/* Whether a row with this report could have a finding of this kind. Since: 1.1 */
EQC_API int eqc_needs_review(const eqc_system *system, const eqc_report *report,
                             eqc_note_kind kind);

/* The memory of reviews. Unlike a workspace it grows as it is used. Use one a thread. */
typedef struct eqc_reviewer eqc_reviewer;

/* The system must outlive the reviewer. Since: 1.1 */
EQC_API eqc_status eqc_reviewer_create(const eqc_system *system, eqc_reviewer **reviewer);

/* Solves one row again, and if need be once more with the species that the system left out. The
 * findings last until the reviewer's next call. That the row has no answer is no error.
 * Since: 1.1 */
EQC_API eqc_status eqc_review_state(eqc_reviewer *reviewer, const eqc_problem *problem, size_t row,
                                    const eqc_finding **findings, size_t *count);

/* The same for all the stations of one condition. Since: 1.1 */
EQC_API eqc_status eqc_review_flow(eqc_reviewer *reviewer, const eqc_conditions *conditions,
                                   size_t condition, const eqc_finding **findings, size_t *count);

/* Takes NULL too. Since: 1.1 */
EQC_API void eqc_reviewer_free(eqc_reviewer *reviewer);

/* Finds the reactants whose data do not cover their temperatures, in one row of a feed that a hold
 * or a rocket burns from `temperature`. Writes at most `room` findings, and returns how many.
 * Since: 1.1 */
EQC_API size_t eqc_review_feed(const eqc_system *system, const eqc_feed *feed, size_t row,
                               double temperature, eqc_finding *findings, size_t room);

typedef struct {
    char text[1024]; /* empty if there is nothing to say */
} eqc_sentence;

/* Words those of the findings that are of one kind, which may come from many rows. It names the
 * worst few species, each at its worst. Since: 1.1 */
EQC_API eqc_sentence eqc_word_findings(eqc_note_kind kind, const eqc_finding *findings,
                                       size_t count);

EQC_END_DECLS

#endif
