/* What a batch asks of the core: a mode or a flow, its inputs and its feed. */
#ifndef EQC_REQUEST_H
#define EQC_REQUEST_H

#include "../links.h"
#include "../mixture.h"
#include "resolved_feed.h"

#define INPUT_BIT(name) EQC_INPUT_BIT(EQC_IN_##name)
#define AMOUNT_INPUTS (INPUT_BIT(MOLES) | INPUT_BIT(MASSES))
#define OTHER_AMOUNT_INPUTS (INPUT_BIT(DRIVER_AMOUNTS) | INPUT_BIT(ACCELERATION_AMOUNTS))
#define GUESS_INPUTS                                                                               \
    (INPUT_BIT(GUESS_TEMPERATURE) | INPUT_BIT(GUESS_DENSITY) | INPUT_BIT(GUESS_POTENTIALS))

typedef struct {
    eqc_column column; /* no data if it is not given; a stride of 0 if all rows share it */
    GBytes *owner;
    double value; /* holds a single number, which needs no owner */
} input_column;

enum {
    GAS_COUNT = EQC_ACCELERATION_GAS + 1
};

/* A tube's driver, or its acceleration gas. */
typedef struct {
    EqcReactants *reactants; /* NULL if there is none */
    resolved_feed feed;
} other_gas;

typedef struct {
    EqcMixture *mixture;
    gsize count;
    gboolean is_flow;
    EqcFlowKind kind;
    eqc_pair pair;       /* of a state; that of T and p for a flow */
    eqc_process process; /* of a flow */
    gsize station_count; /* rows of results for each row of inputs */
    EqcOptions options;
    EqcReactants *reactants;
    eqc_input_set given;
    input_column inputs[MOST_INPUTS]; /* by eqc_input */
    input_column best_ratios;         /* of a blend that seeks them, once they are found */
    resolved_feed feed;               /* from eqc_request_resolve_feed() */
    other_gas others[GAS_COUNT - 1];
} batch_request;

static inline const other_gas *other_gas_of(const batch_request *self, eqc_gas gas)
{
    return &self->others[gas - EQC_DRIVER_GAS];
}

static inline eqc_input amounts_of_gas(eqc_gas other)
{
    return other == EQC_DRIVER_GAS ? EQC_IN_DRIVER_AMOUNTS : EQC_IN_ACCELERATION_AMOUNTS;
}

static inline gboolean is_given(const batch_request *self, eqc_input input)
{
    return (self->given & EQC_INPUT_BIT(input)) != 0;
}

/* The first input of a set that is not empty. */
static inline eqc_input first_input(eqc_input_set set)
{
    return __builtin_ctzll(set);
}

/* Whether the state comes from burning the feed, whose reactants may then differ in temperature. */
gboolean eqc_request_burns_feed(const batch_request *self);

/* The species of a resolved feed. */
gsize eqc_request_reactant_count(const batch_request *self);
const eqc_species *eqc_request_reactant(const batch_request *self, gsize index);

/* How many values a row of the input has. */
gsize eqc_request_width(const batch_request *self, eqc_input input);

/* Points an input at `data`, and takes over the reference to `owner`. */
void eqc_request_set(batch_request *self, eqc_input input, const double *data, gboolean per_row,
                     GBytes *owner);
void eqc_request_set_value(batch_request *self, eqc_input input, double value);

/* Looks up the feed of a request whose signature has been checked. */
gboolean eqc_request_resolve_feed(batch_request *self, GError **error);

/* The core's forms of some rows. They point to the feeds, which these fill in. */
eqc_problem eqc_request_problem(const batch_request *self, gsize first, gsize count,
                                eqc_feed *feed);
eqc_conditions eqc_request_conditions(const batch_request *self, gsize first, gsize count,
                                      eqc_feed feeds[GAS_COUNT]);

/* Solves some rows of a request whose feed is resolved, as eqc_solve() does. */
eqc_status eqc_request_solve(const batch_request *self, eqc_workspace *workspace, gsize first,
                             gsize count, const eqc_output *outputs, gsize output_count,
                             eqc_report *reports);

/* Likewise, as eqc_find_best_ratio() does. `ratios` starts at the first of these rows. */
eqc_status eqc_request_find_ratios(const batch_request *self, eqc_workspace *workspace, gsize first,
                                   gsize count, double *ratios);

void eqc_request_clear(batch_request *self);

#endif
