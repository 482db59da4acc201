#include "query.h"

#include "lookup.h"

#include <math.h>

/* What CEA2's gas constant multiplies a value by: a power of GAS_CONSTANT_RATIO. */
#define AS_ENERGY 1
#define AS_SPEED 0.5
#define AS_DENSITY (-1)
#define AS_MASS_FLUX (-0.5)

static const struct {
    Field field;
    EqcVariable variable, if_frozen;
    double power;
} sources[] = {
#define SAME(name) FIELD_##name, EQC_VARIABLE_##name, EQC_VARIABLE_##name
#define MAY_FREEZE(name) FIELD_##name, EQC_VARIABLE_##name, EQC_VARIABLE_FROZEN_##name
    {SAME(PRESSURE), 0},          {SAME(TEMPERATURE), 0},
    {SAME(DENSITY), AS_DENSITY},  {SAME(ENTHALPY), AS_ENERGY},
    {SAME(ENERGY), AS_ENERGY},    {SAME(GIBBS_ENERGY), AS_ENERGY},
    {SAME(ENTROPY), AS_ENERGY},   {SAME(GAS_MOLAR_MASS), 0},
    {SAME(MOLAR_MASS), 0},        {MAY_FREEZE(CP), AS_ENERGY},
    {MAY_FREEZE(GAMMA), 0},       {MAY_FREEZE(SOUND_SPEED), AS_SPEED},
    {SAME(VISCOSITY), 0},         {SAME(CONDUCTIVITY), 0},
    {SAME(PRANDTL), 0},           {SAME(FROZEN_CONDUCTIVITY), 0},
    {SAME(FROZEN_PRANDTL), 0},    {SAME(VELOCITY), AS_SPEED},
    {SAME(WAVE_SPEED), AS_SPEED}, {SAME(AREA_RATIO), 0},
    {SAME(C_STAR), AS_SPEED},     {SAME(THRUST_COEFFICIENT), 0},
    {SAME(ISP_VACUUM), AS_SPEED},
};

static double input_power(EqcInput input)
{
    switch (input) {
    case EQC_INPUT_ENTHALPY:
    case EQC_INPUT_ENERGY:
    case EQC_INPUT_ENTROPY: return AS_ENERGY;
    case EQC_INPUT_VELOCITY: return AS_SPEED;
    case EQC_INPUT_DENSITY: return AS_DENSITY;
    case EQC_INPUT_CHAMBER_MASS_FLUX: return AS_MASS_FLUX;
    default: return 0;
    }
}

void query_give(Query *query, EqcInput input, double value)
{
    g_assert(query->count < MOST_INPUTS);
    query->given[query->count].input = input;
    query->given[query->count++].value = value;
}

static gboolean is_wanted(const Job *job, const Query *query, EqcVariable variable)
{
    return (query->is_flow || !eqc_variable_needs_station(variable)) &&
           (job->source->transport || !eqc_variable_is_transport(variable));
}

/* What the columns need beside `sources`. */
static const EqcVariable extras[] = {
    EQC_VARIABLE_CV,
    EQC_VARIABLE_DP_DU,
    EQC_VARIABLE_MOLE_FRACTIONS,
    EQC_VARIABLE_MASS_FRACTIONS,
};

static gboolean pose(EqcBatch *batch, const Job *job, const Query *query, GError **error)
{
    const guint species =
        g_strv_length((char **)eqc_mixture_get_species(eqc_batch_get_mixture(batch)));
    gboolean good =
        eqc_batch_set_options(batch, query->options, error) &&
        (query->moles ? eqc_batch_set_values(batch, EQC_INPUT_MOLES, query->moles, species, error)
                      : eqc_batch_set_reactants(batch, job->reactants, error));
    for (guint i = 0; good && i < query->count; i++) {
        const EqcInput input = query->given[i].input;
        good = eqc_batch_set_value(
            batch, input, query->given[i].value / pow(GAS_CONSTANT_RATIO, input_power(input)),
            error);
    }
    for (size_t i = 0; good && i < G_N_ELEMENTS(sources); i++)
        good = !is_wanted(job, query, sources[i].variable) ||
               (eqc_batch_require(batch, sources[i].variable, NULL, error) &&
                eqc_batch_require(batch, sources[i].if_frozen, NULL, error));
    for (size_t i = 0; good && i < G_N_ELEMENTS(extras); i++)
        good = eqc_batch_require(batch, extras[i], NULL, error);
    return good;
}

static double value_of(EqcState *state, EqcVariable variable)
{
    return eqc_state_get_value(state, variable, NULL);
}

/* CEA's two derivatives of the volume, from the library's. While a phase melts or boils, cp and
 * the one by temperature are infinite. */
static void put_derivatives(double *values, EqcState *state)
{
    const double cp = value_of(state, EQC_VARIABLE_CP), cv = value_of(state, EQC_VARIABLE_CV);
    const double dp_dt = value_of(state, EQC_VARIABLE_DP_DU) * cv;
    values[FIELD_DLNV_DLNP] = -(isfinite(cp) ? cp / cv : 1) / values[FIELD_GAMMA];
    values[FIELD_DLNV_DLNT] = isfinite(cp) ? -values[FIELD_DLNV_DLNP] * dp_dt *
                                                 values[FIELD_TEMPERATURE] / values[FIELD_PRESSURE]
                                           : INFINITY;
}

static double *copy_fractions(EqcState *state, EqcVariable variable)
{
    gsize count;
    const double *fractions = eqc_state_get_values(state, variable, &count, NULL);
    return g_memdup2(fractions, count * sizeof *fractions);
}

static Column *column_of(const Job *job, const Query *query, EqcState *state, gboolean is_frozen)
{
    Column *column = g_rc_box_new0(Column);
    double *values = column->values;
    for (Field field = 0; field < FIELD_COUNT; field++)
        values[field] = NAN;
    for (size_t i = 0; i < G_N_ELEMENTS(sources); i++)
        if (is_wanted(job, query, sources[i].variable))
            values[sources[i].field] =
                value_of(state, is_frozen ? sources[i].if_frozen : sources[i].variable) *
                pow(GAS_CONSTANT_RATIO, sources[i].power);
    if (isinf(values[FIELD_DENSITY]))
        add_note(
            &job->source->messages, NOTE_UNLIKE, &job->source->problem_word,
            "a point has no gas, and phases take no volume: its density and M are listed as 0");
    else if (!is_frozen)
        put_derivatives(values, state);
    const double per_viscosity = GAS_CONSTANT_RATIO / values[FIELD_VISCOSITY];
    values[FIELD_GAS_CP] = values[FIELD_PRANDTL] * values[FIELD_CONDUCTIVITY] * per_viscosity;
    values[FIELD_FROZEN_GAS_CP] =
        values[FIELD_FROZEN_PRANDTL] * values[FIELD_FROZEN_CONDUCTIVITY] * per_viscosity;
    values[FIELD_MACH] = values[FIELD_VELOCITY] / values[FIELD_SOUND_SPEED];
    column->is_frozen = is_frozen;
    column->moles = copy_fractions(state, EQC_VARIABLE_MOLE_FRACTIONS);
    column->masses = copy_fractions(state, EQC_VARIABLE_MASS_FRACTIONS);
    return column;
}

static void clear_column(gpointer data)
{
    Column *column = data;
    g_free(column->moles);
    g_free(column->masses);
}

static void release_column(gpointer column)
{
    g_rc_box_release_full(column, clear_column);
}

/* Such as "o/f 6, p 1e+06 Pa, area_ratio 40". */
static char *describe(const Job *job, const Query *query)
{
    GString *text = g_string_new(NULL);
    if (job->mix->oxidant_to_fuel > 0)
        g_string_printf(text, "o/f %g", job->mix->oxidant_to_fuel);
    for (guint i = 0; i < query->count; i++) {
        const EqcInput input = query->given[i].input;
        if (input == EQC_INPUT_TEMPERATURE && job->source->kind == PROBLEM_ROCKET)
            continue;
        const char *unit = eqc_input_get_unit(input);
        g_string_append_printf(text, "%s%s %g%s%s", text->len ? ", " : "",
                               eqc_input_get_name(input), query->given[i].value, *unit ? " " : "",
                               unit);
    }
    return g_string_free(text, FALSE);
}

static char *in_deck_words(const char *text)
{
    GString *ours = g_string_new(text);
    g_string_replace(ours, "Eqc.Products.IONS", "the word ions", 0);
    g_string_replace(ours, "Eqc.Products.NO_IONS", "an only dataset", 0);
    g_string_replace(ours, "Eqc.Options.FROZEN", "the word frozen", 0);
    return g_string_free(ours, FALSE);
}

/* One of each kind is enough for a case. */
static void pass_on_notes(const Job *job, const Query *query, EqcBatch *batch)
{
    Messages *messages = &job->source->messages;
    g_autoptr(GPtrArray) notes = eqc_batch_get_row_notes(batch, 0, NULL);
    for (guint i = 0; notes && i < notes->len; i++) {
        const char *kind = eqc_note_get_kind(notes->pdata[i]);
        if (has_note(messages, kind))
            continue;
        g_autofree char *place = describe(job, query);
        g_autofree char *remark = in_deck_words(eqc_note_get_text_without_rows(notes->pdata[i]));
        add_note(messages, kind, &job->source->problem_word, "first at %s: %s", place, remark);
    }
}

GPtrArray *query_solve(const Job *job, const Query *query, unsigned frozen_stations, GError **error)
{
    EqcMixture *mixture = eqc_solver_get_mixture(job->solver);
    g_autoptr(EqcBatch) batch = query->is_flow ? eqc_batch_new_flows(mixture, query->kind, 1)
                                               : eqc_batch_new(mixture, query->mode, 1);
    if (!pose(batch, job, query, error) ||
        !eqc_solver_solve_batch(job->solver, batch, NULL, error) ||
        !eqc_batch_check_row(batch, 0, error))
        return NULL;
    pass_on_notes(job, query, batch);
    const char *const *stations = query->is_flow ? eqc_flow_kind_get_stations(query->kind)
                                                 : (const char *const[]){"state", NULL};
    g_autoptr(GPtrArray) columns = g_ptr_array_new_with_free_func(release_column);
    for (guint i = 0; stations[i]; i++) {
        g_autoptr(EqcState) state = eqc_batch_get_state(batch, 0, i, error);
        if (!state)
            return NULL;
        Column *column = column_of(job, query, state, (frozen_stations >> i & 1) != 0);
        column->station = stations[i];
        g_ptr_array_add(columns, column);
    }
    return g_steal_pointer(&columns);
}

void report_failure(const Job *job, const Query *query, const Word *word, const GError *error)
{
    g_autofree char *place = describe(job, query);
    /* The library ends with the inputs as it got them, which the gas constant has scaled. */
    g_autoptr(GRegex) inputs = g_regex_new("; the .+? is .*?\\d(?=\\. |$)", 0, 0, NULL);
    g_autofree char *bare = g_regex_replace_literal(inputs, error->message, -1, 0, "", 0, NULL);
    g_autofree char *cause = in_deck_words(bare);
    add_failure(&job->source->messages,
                eqc_status_is_bad_input(error->code) ? EXIT_BAD_INPUT : EXIT_NO_SOLUTION, word,
                "no solution at %s: %s", place, cause);
}

GPtrArray *query_or_report(const Job *job, const Query *query, unsigned frozen_stations,
                           const Word *word)
{
    g_autoptr(GError) error = NULL;
    GPtrArray *columns = query_solve(job, query, frozen_stations, &error);
    if (!columns)
        report_failure(job, query, word, error);
    return columns;
}

Table *add_table(const Job *job)
{
    Table *table = g_new0(Table, 1);
    table->mix = job->mix;
    g_ptr_array_add(job->results->tables, table);
    return table;
}

Stage *add_stage(Table *table, StageKind kind, gboolean is_frozen)
{
    g_assert(table->stage_count < MOST_STAGES);
    Stage *stage = &table->stages[table->stage_count++];
    *stage = (Stage){kind, is_frozen, g_ptr_array_new_with_free_func(release_column)};
    return stage;
}

void add_column(Stage *stage, Column *column)
{
    g_ptr_array_add(stage->columns, g_rc_box_acquire(column));
}
