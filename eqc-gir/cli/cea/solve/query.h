/* Asking the library for one state or flow, and turning its answer into columns. */
#ifndef CEA_QUERY_H
#define CEA_QUERY_H

#include "cea/results.h"

/* A case that is being solved, at one of its mixture ratios. */
typedef struct {
    Results *results;
    Case *source;
    EqcSolver *solver;
    const Mix *mix;
    EqcReactants *reactants;
} Job;

enum {
    MOST_INPUTS = 6
};

typedef struct {
    gboolean is_flow;
    EqcMode mode;
    EqcFlowKind kind;
    EqcOptions options;
    const double *moles; /* of the mixture's species, in place of the job's reactants */
    struct {
        EqcInput input;
        double value; /* with CEA2's gas constant */
    } given[MOST_INPUTS];
    guint count;
} Query;

void query_give(Query *query, EqcInput input, double value);

/* The caller says which stations the library's options leave frozen, with a bit for each. Returns
 * a column for each station, or NULL with a message if there is no answer. */
GPtrArray *query_solve(const Job *job, const Query *query, unsigned frozen_stations,
                       GError **error);

/* Like query_solve(), but a failure goes to the case's messages, as being about `word`. */
GPtrArray *query_or_report(const Job *job, const Query *query, unsigned frozen_stations,
                           const Word *word);

void report_failure(const Job *job, const Query *query, const Word *word, const GError *error);

Table *add_table(const Job *job);
Stage *add_stage(Table *table, StageKind kind, gboolean is_frozen);
void add_column(Stage *stage, Column *column);

/* Each adds the tables of one mixture ratio. */
void solve_states(const Job *job);
void solve_rocket(const Job *job);
void solve_detonation(const Job *job);
void solve_shock(const Job *job);

#endif
