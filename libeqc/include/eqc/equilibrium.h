/* The short way to one state, from text and the built-in species. Unlike a solve, it allocates. */
#ifndef EQC_ONE_STATE_H
#define EQC_ONE_STATE_H

#include <eqc/review.h>

EQC_BEGIN_DECLS

/* One solved state. It is immutable. */
typedef struct eqc_equilibrium eqc_equilibrium;

/* Finds the equilibrium of a feed in moles, such as "CH4:1 air:9.52", at a pair of values.
 * `species` is a list such as "air5", or NULL for all the gases of the feed's elements, and
 * their ions and condensed phases if those matter. On failure `*state` is NULL. Since: 1.1 */
EQC_API eqc_status eqc_equilibrate(const char *species, const char *feed, eqc_pair pair,
                                   double first, double second, eqc_equilibrium **state,
                                   eqc_error *error);

/* A value by its name in the command's CSV: "T", "sound_speed", "X_NO" or "potentials_O". NaN if
 * the state has none of that name. Since: 1.1 */
EQC_API double eqc_equilibrium_get(const eqc_equilibrium *state, const char *name);

/* Its note of one kind, which is empty if it has none. Since: 1.1 */
EQC_API eqc_sentence eqc_equilibrium_note(const eqc_equilibrium *state, eqc_note_kind kind);

/* The species that could form in it. The system lasts as long as the state. Since: 1.1 */
EQC_API const eqc_system *eqc_equilibrium_system(const eqc_equilibrium *state);

/* Takes NULL too. Since: 1.1 */
EQC_API void eqc_equilibrium_free(eqc_equilibrium *state);

EQC_END_DECLS

#endif
