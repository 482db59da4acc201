/* The problems tp, hp, sp, tv, uv and sv. */
#include "query.h"

static const EqcMode modes[PROBLEM_COUNT] = {
    [PROBLEM_TP] = EQC_MODE_TP,    [PROBLEM_TV] = EQC_MODE_T_RHO, [PROBLEM_HP] = EQC_MODE_HP,
    [PROBLEM_UV] = EQC_MODE_U_RHO, [PROBLEM_SP] = EQC_MODE_SP,    [PROBLEM_SV] = EQC_MODE_S_RHO,
};

void solve_states(const Job *job)
{
    const Case *source = job->source;
    EqcInput thermal, mechanical;
    eqc_mode_get_inputs(modes[source->kind], &thermal, &mechanical);
    const List *outer = &source->lists[is_at_volume(source) ? LIST_DENSITY : LIST_PRESSURE];
    const List *temperatures = &source->lists[LIST_TEMPERATURE];
    const double only = first_value(source, LIST_ENTROPY, job->mix->energy);
    Stage *stage = add_stage(add_table(job), STAGE_STATES, FALSE);
    for (guint i = 0; i < outer->count; i++)
        for (guint k = 0; k < MAX(temperatures->count, 1); k++) {
            Query query = {.mode = modes[source->kind]};
            query_give(&query, thermal, temperatures->count ? temperatures->values[k] : only);
            query_give(&query, mechanical, outer->values[i]);
            g_autoptr(GPtrArray) columns = query_or_report(job, &query, 0, &source->problem_word);
            if (columns)
                add_column(stage, columns->pdata[0]);
        }
}
