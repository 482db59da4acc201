/* What is to be solved, whatever the conditions, and the results for some of them. */
#ifndef CLI_PROBLEM_H
#define CLI_PROBLEM_H

#include "chemistry.h"
#include "measures.h"
#include "notes.h"
#include "parse/inputs.h"
#include "variables.h"

typedef struct {
    Chemistry chemistry;
    gboolean is_flow;
    EqcMode mode;     /* of a state */
    EqcFlowKind kind; /* of a flow */
    EqcOptions options;
    gboolean verify;
    gboolean lists_notes;   /* in a column of CSV */
    gboolean keeps_results; /* of a table's chunks, for a plot */
    GPtrArray *variables;   /* Variable: what is to be written */
} Problem;

/* Sets the mode from the pair and --hold. */
gboolean problem_set_pair(Problem *problem, EqcMode pair, const Arguments *arguments,
                          GError **error);

/* Takes the switches, and the variables: the `usual` ones, then those of --columns. */
gboolean problem_read_options(Problem *problem, const Arguments *arguments, const char *usual,
                              GError **error);

static inline gboolean problem_holds(const Problem *problem)
{
    return eqc_mode_get_hold(problem->mode) != NULL;
}

static inline size_t measure_count(const Problem *problem)
{
    return problem->is_flow ? FLOW_MEASURES : STATE_MEASURES;
}

static inline gboolean problem_is_rocket(const Problem *problem)
{
    return problem->is_flow &&
           (problem->kind == EQC_FLOW_KIND_ROCKET || problem->kind == EQC_FLOW_KIND_FINITE_ROCKET);
}

/* How many values a row has of a variable, and what one of several is called. */
size_t problem_width(const Problem *problem, EqcShape shape);
char *problem_item_name(const Problem *problem, EqcShape shape, size_t index);

/* How many conditions to solve at once, so that memory stays small. */
size_t problem_chunk_size(const Problem *problem);

/* A batch that lacks only its conditions. */
EqcBatch *problem_new_batch(const Problem *problem, size_t count, GError **error);

void problem_clear(Problem *problem);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Problem, problem_clear)

/* A solved batch. It has one row a station: row = condition * station_count + station. */
typedef struct {
    EqcBatch *batch;
    size_t count, station_count;
    size_t widths[EQC_SHAPE_POTENTIALS + 1];
    const double *values[MOST_VARIABLES]; /* of the problem's variables; the batch owns them */
    double *ratios;                       /* a rocket's O/F, one a condition */
    EqcCertificate *certificates;         /* one a row, if they are asked for */
    GPtrArray *notes;                     /* EqcNote */
} Results;

gboolean results_solve(Results *results, const Problem *problem, EqcBatch *batch, GError **error);

static inline const double *results_at(const Results *results, const Variable *variable, size_t row)
{
    return results->values[variable->id] + row * results->widths[variable->shape];
}

/* 0 or an EqcError. */
static inline int results_status(const Results *results, size_t row)
{
    return (int)results->values[EQC_VARIABLE_STATUS][row];
}

/* That of a state, or the worst of a flow's stations'. */
static inline EqcCertificate results_certificate(const Results *results, size_t condition)
{
    return worst_certificate(results->certificates + condition * results->station_count,
                             results->station_count);
}

/* Fails if the condition has no answer, or one that fails its certificate. */
gboolean results_check(const Results *results, size_t condition, GError **error);

void results_clear(Results *results);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Results, results_clear)

#endif
