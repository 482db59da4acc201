/* One trial temperature of a search, at the pressure or density of its target. */
#ifndef EQC_PROBE_H
#define EQC_PROBE_H

#include "reactor.h"

/* The equilibrium under some conditions, and how far it is from the target. */
typedef struct {
    setting at; /* log_volume is -inf where the gas has vanished */
    solution state;
    double miss; /* as target_miss(); infinite if the species cannot hold the feed there */
    bool known;
    bool is_loose;  /* the species that can form are too few to fix every potential */
    bool overstays; /* a phase is present where its data end, and out of equilibrium */
} probe;

typedef struct {
    reactor reactor;
    target goal;
    probe current;   /* the answer, in the end */
    probe low, high; /* the bracket */
    probe best;      /* an answer, while others are tried */
} state_search;

/* Makes `current` the equilibrium at these conditions, with the volume set by the target's density
 * or pressure unless `keep_volume`. */
eqc_status eqc_search_probe(state_search *self, setting at, bool keep_volume);

/* Makes `current` one end of the bracket. */
void eqc_search_keep(state_search *self);

/* Whether `current` meets the target. Rounding noise in a search that has stalled is forgiven. */
bool eqc_search_is_met(const state_search *self, bool stalled);

#endif
