/* What a batch asks of the core: a mode or a flow, its inputs and its feed. */
#ifndef EQC_REQUEST_H
#define EQC_REQUEST_H

#include "../mixture.h"
#include "resolved_feed.h"

enum {
    INPUT_COUNT = EQC_INPUT_PRESSURE_RATIO + 1
};

#define INPUT_BIT(name) (1U << EQC_INPUT_##name)

typedef struct {
    eqc_column column; /* no data if it is not given; a stride of 0 if all rows share it */
    GBytes *owner;
    double value; /* holds a single number, which needs no owner */
} input_column;

typedef struct {
    EqcMixture *mixture;
    gsize count;
    gboolean is_flow;
    EqcMode mode;
    EqcFlowKind kind;
    EqcOptions options;
    EqcReactants *reactants;
    input_column inputs[INPUT_COUNT];
    resolved_feed feed; /* from eqc_request_prepare() */
} batch_request;

static inline gboolean is_given(const batch_request *self, EqcInput input)
{
    return self->inputs[input].column.data != NULL;
}

/* Rows of results for each row of inputs. */
static inline gsize station_count(const batch_request *self)
{
    return self->is_flow ? eqc_station_count((eqc_process)self->kind) : 1;
}

/* Such as "the area ratio". */
const char *eqc_input_name(EqcInput input);

/* The first or the second variable of a mode. */
EqcInput eqc_mode_input(EqcMode mode, int place);

/* How many values a row of the input has. */
gsize eqc_request_width(const batch_request *self, EqcInput input);

/* Points an input at `data`, and takes over the reference to `owner`. */
void eqc_request_set(batch_request *self, EqcInput input, const double *data, gboolean per_row,
                     GBytes *owner);
void eqc_request_set_value(batch_request *self, EqcInput input, double value);

/* Checks that the inputs and options are those that the mode or flow takes, and resolves the feed.
 */
gboolean eqc_request_prepare(batch_request *self, GError **error);

/* The core's form of some rows. It points to `feed`, which this fills in. */
eqc_problem eqc_request_problem(const batch_request *self, gsize first, gsize count,
                                eqc_feed *feed);

/* Solves some rows of a prepared request, as eqc_solve() does. */
eqc_status eqc_request_solve(const batch_request *self, eqc_workspace *workspace, gsize first,
                             gsize count, const eqc_output *outputs, gsize output_count,
                             eqc_report *reports);

void eqc_request_clear(batch_request *self);

#endif
