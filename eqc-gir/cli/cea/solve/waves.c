/* The shock and detonation problems. */
#include "query.h"

#include <math.h>

enum {
    AHEAD = 1 << 0,
    BEHIND = 1 << 1,
};

/* With no temperature in the problem, it is the first reactant's. 0 if that has none either. */
static double feed_temperature(const Job *job)
{
    const GArray *ingredients = job->results->feed->ingredients;
    const Ingredient *first = &g_array_index(ingredients, Ingredient, 0);
    if (has_list(job->source, LIST_TEMPERATURE))
        return first_value(job->source, LIST_TEMPERATURE, 0);
    if (first->temperature == 0) {
        refuse(&job->source->messages, &job->source->problem_word,
               "expected the temperature ahead of the wave, such as t,k=298.15");
        return 0;
    }
    for (const Ingredient *other = first; other < first + ingredients->len; other++)
        if (other->temperature > 0 && other->temperature != first->temperature)
            add_note(&job->source->messages, NOTE_REACTANT_TEMPERATURE, &other->given->name,
                     "its temperature is ignored: all the gas is at the first reactant's, %g K",
                     first->temperature);
    return first->temperature;
}

static Query wave_into(EqcFlowKind kind, double temperature, double pressure)
{
    Query query = {.is_flow = TRUE, .kind = kind};
    query_give(&query, EQC_INPUT_TEMPERATURE, temperature);
    query_give(&query, EQC_INPUT_PRESSURE, pressure);
    return query;
}

static void put_jumps(Column *behind, const Column *ahead)
{
    double *to = behind->values;
    const double *from = ahead->values;
    to[FIELD_PRESSURE_JUMP] = to[FIELD_PRESSURE] / from[FIELD_PRESSURE];
    to[FIELD_TEMPERATURE_JUMP] = to[FIELD_TEMPERATURE] / from[FIELD_TEMPERATURE];
    to[FIELD_MOLAR_MASS_JUMP] = to[FIELD_GAS_MOLAR_MASS] / from[FIELD_GAS_MOLAR_MASS];
    to[FIELD_DENSITY_JUMP] = to[FIELD_DENSITY] / from[FIELD_DENSITY];
}

/* Its reactants need not be among the mixture's species. */
static void mark_unreacted(Column *column)
{
    g_clear_pointer(&column->moles, g_free);
    g_clear_pointer(&column->masses, g_free);
}

void solve_detonation(const Job *job)
{
    const double otherwise = feed_temperature(job);
    if (otherwise == 0)
        return;
    const List *temperatures = &job->source->lists[LIST_TEMPERATURE];
    const List *pressures = &job->source->lists[LIST_PRESSURE];
    Table *table = add_table(job);
    Stage *unburned = add_stage(table, STAGE_UNBURNED, TRUE);
    Stage *burned = add_stage(table, STAGE_BURNED, FALSE);
    for (guint k = 0; k < MAX(temperatures->count, 1); k++)
        for (guint i = 0; i < pressures->count; i++) {
            const Query query = wave_into(EQC_FLOW_KIND_DETONATION,
                                          temperatures->count ? temperatures->values[k] : otherwise,
                                          pressures->values[i]);
            g_autoptr(GPtrArray) columns =
                query_or_report(job, &query, AHEAD, &job->source->problem_word);
            if (!columns)
                continue;
            mark_unreacted(columns->pdata[0]);
            put_jumps(columns->pdata[1], columns->pdata[0]);
            add_column(unburned, columns->pdata[0]);
            add_column(burned, columns->pdata[1]);
        }
}

static const List *speeds_of(const Case *source)
{
    return &source->lists[has_list(source, LIST_SPEED) ? LIST_SPEED : LIST_MACH];
}

/* Each speed has its own temperature and pressure, and the last of those serves the rest. */
static double paired_value(const List *list, guint index, double otherwise)
{
    return list->count ? list->values[MIN(index, list->count - 1)] : otherwise;
}

static GPtrArray *solve_incident(const Job *job, guint index, double temperature,
                                 gboolean is_frozen)
{
    const Case *source = job->source;
    const List *speeds = speeds_of(source);
    Query query = wave_into(EQC_FLOW_KIND_SHOCK,
                            paired_value(&source->lists[LIST_TEMPERATURE], index, temperature),
                            paired_value(&source->lists[LIST_PRESSURE], index, 0));
    double speed = speeds->values[index];
    if (has_list(source, LIST_MACH)) {
        Query still = query;
        still.is_flow = FALSE;
        still.mode = EQC_MODE_TP;
        still.options = EQC_OPTIONS_FROZEN;
        g_autoptr(GPtrArray) gas = query_or_report(job, &still, AHEAD, &speeds->word);
        if (!gas)
            return NULL;
        speed *= ((Column *)gas->pdata[0])->values[FIELD_SOUND_SPEED];
    }
    query_give(&query, EQC_INPUT_VELOCITY, speed);
    query.options = is_frozen ? EQC_OPTIONS_FROZEN : EQC_OPTIONS_NONE;
    GPtrArray *columns =
        query_or_report(job, &query, is_frozen ? AHEAD | BEHIND : AHEAD, &speeds->word);
    if (!columns)
        return NULL;
    Column *ahead = columns->pdata[0], *behind = columns->pdata[1];
    mark_unreacted(ahead);
    if (is_frozen)
        mark_unreacted(behind);
    put_jumps(behind, ahead);
    behind->station = "incident";
    behind->values[FIELD_GAS_SPEED] = speed - behind->values[FIELD_VELOCITY];
    return columns;
}

/* Appends to `columns` the state in which a wall has stopped the gas behind the incident shock. */
static gboolean reflect(const Job *job, GPtrArray *columns, gboolean is_frozen)
{
    const Column *incident = columns->pdata[1];
    const double *ahead = incident->values;
    Query query =
        wave_into(EQC_FLOW_KIND_WALL_SHOCK, ahead[FIELD_TEMPERATURE], ahead[FIELD_PRESSURE]);
    query_give(&query, EQC_INPUT_VELOCITY, ahead[FIELD_GAS_SPEED]);
    query.moles = incident->moles;
    query.options = is_frozen ? EQC_OPTIONS_FROZEN : EQC_OPTIONS_NONE;
    g_autoptr(GPtrArray) wave = query_or_report(job, &query, is_frozen ? AHEAD | BEHIND : AHEAD,
                                                &job->source->switches[SWITCH_REFLECTED]);
    if (!wave)
        return FALSE;
    Column *reflected = g_ptr_array_steal_index(wave, 1);
    double *values = reflected->values;
    if (is_frozen && !incident->moles)
        mark_unreacted(reflected);
    put_jumps(reflected, incident);
    values[FIELD_VELOCITY] = values[FIELD_WAVE_SPEED];
    values[FIELD_WAVE_SPEED] += ahead[FIELD_GAS_SPEED];
    values[FIELD_MACH] = values[FIELD_VELOCITY] / values[FIELD_SOUND_SPEED];
    g_ptr_array_add(columns, reflected);
    return TRUE;
}

/* One page of speeds, from `first` on. */
static void add_shock_table(const Job *job, guint first, double temperature, gboolean is_frozen)
{
    const Case *source = job->source;
    Table *table = add_table(job);
    add_stage(table, STAGE_INITIAL, TRUE);
    add_stage(table, STAGE_INCIDENT, is_frozen);
    if (has_switch(source, SWITCH_REFLECTED) && has_switch(source, SWITCH_FROZEN))
        add_stage(table, STAGE_REFLECTED, TRUE);
    if (has_switch(source, SWITCH_REFLECTED) && has_switch(source, SWITCH_EQUILIBRIUM))
        add_stage(table, STAGE_REFLECTED, FALSE);
    for (guint i = first; i < MIN(first + PAGE_COLUMNS, speeds_of(source)->count); i++) {
        g_autoptr(GPtrArray) columns = solve_incident(job, i, temperature, is_frozen);
        while (columns && columns->len < table->stage_count &&
               reflect(job, columns, table->stages[columns->len].is_frozen))
            continue;
        for (guint k = 0; columns && columns->len == table->stage_count && k < columns->len; k++)
            add_column(&table->stages[k], columns->pdata[k]);
    }
}

void solve_shock(const Job *job)
{
    Case *source = job->source;
    const double temperature = feed_temperature(job);
    if (temperature == 0)
        return;
    if (has_switch(source, SWITCH_REFLECTED))
        add_note(&source->messages, NOTE_UNLIKE, &source->switches[SWITCH_REFLECTED],
                 "the reflected shock's two speeds differ from CEA2's, which do not conserve mass");
    const gboolean reacts =
        has_switch(source, SWITCH_INCIDENT) && has_switch(source, SWITCH_EQUILIBRIUM);
    for (guint first = 0; first < speeds_of(source)->count; first += PAGE_COLUMNS) {
        if (reacts)
            add_shock_table(job, first, temperature, FALSE);
        if (!reacts || has_switch(source, SWITCH_FROZEN))
            add_shock_table(job, first, temperature, TRUE);
    }
}
