/* The rocket problem. Its columns are the chamber's, the throat, and then the exits by pressure
 * ratio, by subsonic area ratio and by supersonic area ratio. `nfz` counts those columns. */
#include "query.h"

#include <math.h>

/* The reactants carry their own energies, so any temperature would do. */
#define ANY_TEMPERATURE 298.15

enum {
    CHAMBER = 1,
    THROAT = 2,
    ALL_STATIONS = 0xF,
};

typedef struct {
    ListKind list;
    double ratio;
} Exit;

static const Word *word_of(const Job *job, Exit exit)
{
    return &job->source->lists[exit.list].word;
}

static void omit(const Job *job, Exit exit, const char *reason)
{
    add_note(&job->source->messages, NOTE_OMITTED, word_of(job, exit), "%g is left out: %s",
             exit.ratio, reason);
}

static guint freezing_point(const Case *source)
{
    return (guint)first_value(source, LIST_FREEZING_POINT, CHAMBER);
}

static GArray *list_exits(const Job *job)
{
    const Case *source = job->source;
    GArray *exits = g_array_new(FALSE, FALSE, sizeof(Exit));
    for (ListKind list = LIST_PRESSURE_RATIO; list <= LIST_SUPERSONIC; list++)
        for (guint i = 0; i < source->lists[list].count; i++) {
            const Exit exit = {list, source->lists[list].values[i]};
            if (list == LIST_PRESSURE_RATIO && exit.ratio <= 1)
                omit(job, exit, "expected the chamber's pressure over the exit's, above 1");
            else if (exit.ratio < 1)
                omit(job, exit, "expected an area ratio of at least 1");
            else if (list == LIST_SUBSONIC && !has_switch(source, SWITCH_EQUILIBRIUM) &&
                     freezing_point(source) > CHAMBER)
                omit(job, exit, "a frozen table has no point before its freezing point");
            else
                g_array_append_val(exits, exit);
        }
    return exits;
}

static void add_station(Stage *stage, Column *column)
{
    double *values = column->values;
    const Column *first = stage->columns->len ? column_at(stage, 0) : column;
    values[FIELD_PRESSURE_RATIO] = first->values[FIELD_PRESSURE] / values[FIELD_PRESSURE];
    values[FIELD_ISP] = values[FIELD_VELOCITY];
    values[FIELD_VELOCITY] = NAN;
    if (column == first)
        for (Field field = FIELD_AREA_RATIO; field <= FIELD_ISP; field++)
            values[field] = NAN;
    add_column(stage, column);
}

/* Whether the exit lies at or before `bound`, on the way through the nozzle. */
static gboolean is_before(Exit exit, const Column *bound, gboolean bound_is_subsonic)
{
    const double area = bound->values[FIELD_AREA_RATIO];
    if (exit.list == LIST_PRESSURE_RATIO)
        return exit.ratio < bound->values[FIELD_PRESSURE_RATIO];
    if (exit.list == LIST_SUBSONIC)
        return !bound_is_subsonic || exit.ratio >= area;
    return !bound_is_subsonic && area > 1 && exit.ratio <= area;
}

static gboolean add_exit(const Job *job, Query query, Exit exit, Stage *stage)
{
    const gboolean by_pressure = exit.list == LIST_PRESSURE_RATIO;
    query_give(&query, by_pressure ? EQC_INPUT_PRESSURE_RATIO : EQC_INPUT_AREA_RATIO, exit.ratio);
    query.options |= exit.list == LIST_SUBSONIC ? EQC_OPTIONS_SUBSONIC : 0;
    g_autoptr(GPtrArray) columns =
        query_or_report(job, &query, stage->is_frozen ? ALL_STATIONS : 0, word_of(job, exit));
    if (!columns)
        return FALSE;
    Column *column = columns->pdata[columns->len - 1];
    add_station(stage, column);
    /* As it was given, since the listing's digits go by whether it reaches 10 or 100. */
    column->values[by_pressure ? FIELD_PRESSURE_RATIO : FIELD_AREA_RATIO] = exit.ratio;
    return TRUE;
}

/* Adds the columns up to the throat. */
static gboolean add_engine(const Job *job, const Query *query, Stage *stage)
{
    g_autoptr(GPtrArray) columns = query_or_report(job, query, stage->is_frozen ? ALL_STATIONS : 0,
                                                   &job->source->problem_word);
    for (guint i = 0; columns && i < engine_columns(job->source); i++)
        add_station(stage, columns->pdata[i]);
    return columns != NULL;
}

/* Solves the first `count` exits. Returns whether they all have an answer. */
static gboolean expand_at_equilibrium(const Job *job, const Query *query, const GArray *exits,
                                      guint count, Table *table)
{
    Stage *stage = add_stage(table, STAGE_NOZZLE, FALSE);
    if (!add_engine(job, query, stage))
        return FALSE;
    const double *throat = column_at(stage, stage->columns->len - 1)->values;
    table->total_pressure_loss = column_at(stage, 0)->values[FIELD_PRESSURE] /
                                 (throat[FIELD_C_STAR] * throat[FIELD_DENSITY] * throat[FIELD_ISP]);
    gboolean solved = TRUE;
    for (guint i = 0; i < count; i++) {
        const Exit exit = g_array_index(exits, Exit, i);
        if (has_switch(job->source, SWITCH_FINITE_AREA) &&
            is_before(exit, column_at(stage, 1), TRUE))
            omit(job, exit, "it lies before the end of the chamber");
        else
            solved &= add_exit(job, *query, exit, stage);
    }
    return solved;
}

static void expand_from_chamber(const Job *job, Query query, const GArray *exits, Stage *stage)
{
    query.options = EQC_OPTIONS_FROZEN;
    if (!add_engine(job, &query, stage))
        return;
    for (guint i = 0; i < exits->len; i++)
        add_exit(job, query, g_array_index(exits, Exit, i), stage);
}

/* `reacting` has the columns at equilibrium, to the freezing point at least. */
static void expand_from_point(const Job *job, Query query, const GArray *exits,
                              const Stage *reacting, Stage *stage)
{
    const guint point = freezing_point(job->source);
    const Column *last = column_at(reacting, point - 1);
    if (last->values[FIELD_PRESSURE] > column_at(reacting, THROAT - 1)->values[FIELD_PRESSURE] &&
        last->values[FIELD_AREA_RATIO] > 1) {
        refuse(&job->source->messages, &job->source->lists[LIST_FREEZING_POINT].word,
               "column %u is subsonic: expected the chamber, the throat or a supersonic exit",
               point);
        return;
    }
    if (point == THROAT)
        query.options = EQC_OPTIONS_FROZEN_AT_THROAT;
    else
        query_give(&query, EQC_INPUT_FREEZING_AREA_RATIO, MAX(last->values[FIELD_AREA_RATIO], 1));
    for (guint i = 0; i < point; i++)
        add_column(stage, reacting->columns->pdata[i]);
    for (guint i = point - THROAT; i < exits->len; i++) {
        const Exit exit = g_array_index(exits, Exit, i);
        if (is_before(exit, last, FALSE))
            omit(job, exit, "a frozen table has no point before its freezing point");
        else
            add_exit(job, query, exit, stage);
    }
}

static void solve_engine(const Job *job, const Query *query, const GArray *exits)
{
    const Case *source = job->source;
    const guint point = freezing_point(source);
    const gboolean lists_equilibrium = has_switch(source, SWITCH_EQUILIBRIUM);
    Table *reacting = NULL;
    gboolean solved = TRUE;
    if (lists_equilibrium || point > CHAMBER) {
        reacting = add_table(job);
        solved = expand_at_equilibrium(job, query, exits,
                                       lists_equilibrium ? exits->len : point - THROAT, reacting);
    }
    if (has_switch(source, SWITCH_FROZEN) && (solved || point <= CHAMBER)) {
        Table *table = add_table(job);
        table->freezing_point = point;
        table->repeats = lists_equilibrium && reacting->stages[0].columns->len;
        Stage *stage = add_stage(table, STAGE_NOZZLE, TRUE);
        if (point <= CHAMBER)
            expand_from_chamber(job, *query, exits, stage);
        else
            expand_from_point(job, *query, exits, &reacting->stages[0], stage);
    }
    if (reacting && !lists_equilibrium)
        g_ptr_array_remove(job->results->tables, reacting);
}

void solve_rocket(const Job *job)
{
    Case *source = job->source;
    g_autoptr(GArray) exits = list_exits(job);
    if (freezing_point(source) > THROAT + exits->len) {
        refuse(&source->messages, &source->lists[LIST_FREEZING_POINT].word,
               "expected the number of a column, and there are only %u", THROAT + exits->len);
        return;
    }
    const List *temperatures = &source->lists[LIST_TEMPERATURE];
    const List *pressures = &source->lists[LIST_PRESSURE];
    for (guint k = 0; k < MAX(temperatures->count, 1); k++)
        for (guint i = 0; i < pressures->count; i++) {
            Query query = {.is_flow = TRUE,
                           .kind = has_switch(source, SWITCH_FINITE_AREA)
                                       ? EQC_FLOW_KIND_FINITE_ROCKET
                                       : EQC_FLOW_KIND_ROCKET};
            query_give(&query, EQC_INPUT_TEMPERATURE, ANY_TEMPERATURE);
            query_give(&query, EQC_INPUT_PRESSURE, pressures->values[i]);
            if (temperatures->count)
                query_give(&query, EQC_INPUT_CHAMBER_TEMPERATURE, temperatures->values[k]);
            if (has_list(source, LIST_CONTRACTION))
                query_give(&query, EQC_INPUT_CONTRACTION_RATIO,
                           first_value(source, LIST_CONTRACTION, 0));
            if (has_list(source, LIST_MASS_FLUX))
                query_give(&query, EQC_INPUT_CHAMBER_MASS_FLUX,
                           first_value(source, LIST_MASS_FLUX, 0));
            solve_engine(job, &query, exits);
        }
}
