/* The plot file: NASA RP-1311, part II, section 2.5.4. It has a row for each column of the tables.
 * A rocket's frozen table shares the rows of its equilibrium one, and overwrites what both have. */
#include "cea/read/words.h"
#include "fields.h"
#include "fortran.h"
#include "writers.h"

#include <math.h>
#include <string.h>

enum {
    PLOT_WIDTH = 12
};

typedef enum {
    FROM_NOWHERE,
    FROM_STATE,
    FROM_REACTING, /* only a state at equilibrium has it */
    FROM_NOZZLE,   /* the frozen table's if its name has fz, or else the equilibrium one's */
    FROM_UNBURNED,
    FROM_SPECIES,
    FROM_MIX,
} Origin;

typedef enum {
    RATIO_OXIDANT_TO_FUEL,
    RATIO_FUEL_TO_OXIDANT,
    RATIO_PERCENT_FUEL,
    RATIO_PHI,
    RATIO_VALENCES,
} Ratio;

typedef struct {
    const char *prefixes; /* matched against the word with a blank after it */
    Origin origin;
    unsigned which; /* a Field, a Ratio or the place of a product */
} Variable;

/* In each list the first that matches counts. */
static const Variable of_any_problem[] = {
    {"pran", FROM_REACTING, FIELD_PRANDTL}, {"cond", FROM_REACTING, FIELD_CONDUCTIVITY},
    {"vis", FROM_STATE, FIELD_VISCOSITY},   {"phi", FROM_MIX, RATIO_PHI},
    {"p ", FROM_STATE, FIELD_PRESSURE},     {"t", FROM_STATE, FIELD_TEMPERATURE},
    {"rho", FROM_STATE, FIELD_DENSITY},     {"h", FROM_STATE, FIELD_ENTHALPY},
    {"u", FROM_STATE, FIELD_ENERGY},        {"gam", FROM_STATE, FIELD_GAMMA},
    {"son", FROM_STATE, FIELD_SOUND_SPEED}, {"g ", FROM_STATE, FIELD_GIBBS_ENERGY},
    {"s ", FROM_STATE, FIELD_ENTROPY},      {"ma", FROM_NOWHERE, 0},
    {"mw", FROM_STATE, FIELD_MOLAR_MASS},   {"m", FROM_STATE, FIELD_GAS_MOLAR_MASS},
    {"cp", FROM_STATE, FIELD_CP},           {"o/f", FROM_MIX, RATIO_OXIDANT_TO_FUEL},
    {"%f", FROM_MIX, RATIO_PERCENT_FUEL},   {"f/a|f/o", FROM_MIX, RATIO_FUEL_TO_OXIDANT},
    {"r", FROM_MIX, RATIO_VALENCES},        {0},
};

static const Variable of_rockets[] = {
    {"pi/p|pip", FROM_NOZZLE, FIELD_PRESSURE_RATIO},
    {"mach", FROM_NOZZLE, FIELD_MACH},
    {"ae", FROM_NOZZLE, FIELD_AREA_RATIO},
    {"cf", FROM_NOZZLE, FIELD_THRUST_COEFFICIENT},
    {"ivac", FROM_NOZZLE, FIELD_ISP_VACUUM},
    {"isp", FROM_NOZZLE, FIELD_ISP},
    {0},
};

/* With a 1 in the word. */
static const Variable of_unburned_gas[] = {
    {"son", FROM_UNBURNED, FIELD_SOUND_SPEED}, {"gam", FROM_UNBURNED, FIELD_GAMMA},
    {"h", FROM_UNBURNED, FIELD_ENTHALPY},      {"t", FROM_UNBURNED, FIELD_TEMPERATURE},
    {"p", FROM_UNBURNED, FIELD_PRESSURE},      {0},
};

typedef struct {
    const Word *word;
    Variable variable;
    gboolean says_frozen, is_filled;
} Heading;

static Variable first_match(const Variable *variables, const char *name)
{
    g_autofree char *padded = g_strconcat(name, " ", NULL);
    while (variables->prefixes && !starts_with_any(padded, variables->prefixes))
        variables++;
    return *variables;
}

static Variable property_named(ProblemKind kind, const char *name)
{
    if (strchr(name + 1, '1'))
        return kind == PROBLEM_DETONATION ? first_match(of_unburned_gas, name) : (Variable){0};
    if (strstr(name, "dlnt") || strstr(name, "dlnp"))
        return (Variable){NULL, FROM_STATE,
                          strstr(name, "dlnt") ? FIELD_DLNV_DLNT : FIELD_DLNV_DLNP};
    const Variable general = first_match(of_any_problem, name);
    if (general.origin != FROM_NOWHERE)
        return general;
    if (kind == PROBLEM_DETONATION && (strstr(name, "vel") || strstr(name, "mach")))
        return (Variable){NULL, FROM_UNBURNED, strstr(name, "vel") ? FIELD_VELOCITY : FIELD_MACH};
    return kind == PROBLEM_ROCKET ? first_match(of_rockets, name) : general;
}

static Heading heading_of(const Results *results, const Word *word)
{
    g_autofree char *name = bare_name(word);
    for (guint i = 0; i < results->products->len; i++) {
        const Product *product = &g_array_index(results->products, Product, i);
        if (g_str_equal(name, product->name) || g_str_equal(name, product->label))
            return (Heading){.word = word, .variable = {NULL, FROM_SPECIES, i}};
    }
    g_autofree char *key = g_strndup(word->key, strlen(name));
    Heading heading = {.word = word,
                       .variable = property_named(results->source->kind, key),
                       .says_frozen = strstr(key + 1, "fz") || strstr(key + 1, "fr")};
    if (heading.variable.origin == FROM_REACTING && heading.says_frozen)
        heading.variable =
            (Variable){NULL, FROM_STATE,
                       heading.variable.which == FIELD_PRANDTL ? FIELD_FROZEN_PRANDTL
                                                               : FIELD_FROZEN_CONDUCTIVITY};
    return heading;
}

static double ratio_of(const Mix *mix, Ratio ratio)
{
    const double ratios[] = {
        [RATIO_OXIDANT_TO_FUEL] = mix->oxidant_to_fuel,
        [RATIO_FUEL_TO_OXIDANT] = 1 / mix->oxidant_to_fuel,
        [RATIO_PERCENT_FUEL] = mix->percent_fuel,
        [RATIO_PHI] = mix->phi,
        [RATIO_VALENCES] = mix->valence_ratio,
    };
    return ratios[ratio];
}

/* NaN if this column has none. */
static double value_at(const Results *results, const Heading *heading, const Table *table,
                       const Stage *stage, guint index)
{
    const Case *source = results->source;
    const Column *column = column_at(stage, index);
    const unsigned which = heading->variable.which;
    switch (heading->variable.origin) {
    case FROM_STATE: return field_value(source, column, which);
    case FROM_REACTING:
        return column->is_frozen && index >= table->freezing_point
                   ? NAN
                   : field_value(source, column, which);
    case FROM_NOZZLE:
        return heading->says_frozen == stage->is_frozen
                   ? fmax(field_value(source, column, which), 0) /* 0 in the chamber */
                   : NAN;
    case FROM_UNBURNED: return field_value(source, column_at(&table->stages[0], index), which);
    case FROM_SPECIES:
        return !column->moles || (stage->is_frozen && stage->kind == STAGE_NOZZLE)
                   ? NAN
                   : fraction_of(source, column, &g_array_index(results->products, Product, which));
    case FROM_MIX: return ratio_of(table->mix, which);
    default: return NAN;
    }
}

/* Until a phase has formed, CEA2 leaves an `m` at 0 if `mw` follows, and wrappers rely on it. */
static gboolean is_hidden(const Heading *heading, const Heading *end)
{
    if (heading->variable.origin != FROM_STATE || heading->variable.which != FIELD_GAS_MOLAR_MASS)
        return FALSE;
    while (++heading < end)
        if (heading->variable.origin == FROM_STATE && heading->variable.which == FIELD_MOLAR_MASS)
            return TRUE;
    return FALSE;
}

typedef struct {
    const Results *results;
    Heading *headings;
    guint width;
    GArray *cells;
    gboolean has_had_phases;
} Plot;

static void fill_rows(Plot *plot, const Table *table, const Stage *stage, guint first_row)
{
    const guint count = stage->columns->len;
    g_array_set_size(plot->cells, MAX(plot->cells->len, (first_row + count) * plot->width));
    for (guint i = 0; i < count; i++)
        plot->has_had_phases |= has_condensed(plot->results, column_at(stage, i));
    for (guint k = 0; k < plot->width; k++) {
        Heading *heading = &plot->headings[k];
        const gboolean hidden =
            !plot->has_had_phases && is_hidden(heading, plot->headings + plot->width);
        for (guint i = 0; i < count; i++) {
            const double value = value_at(plot->results, heading, table, stage, i);
            heading->is_filled |= !isnan(value);
            if (isfinite(value) && !hidden)
                g_array_index(plot->cells, double, (first_row + i) * plot->width + k) = value;
        }
    }
}

static const char *why_empty(const Case *source, const Heading *heading)
{
    const Variable *variable = &heading->variable;
    if (variable->origin == FROM_NOWHERE)
        return "expected a property of this problem, or one of its products";
    if (variable->origin == FROM_NOZZLE)
        return heading->says_frozen ? "there is no frozen table: expected the name without fz"
                                    : "there is no equilibrium table: expected fz after the name";
    if (variable->origin != FROM_SPECIES && variable->which >= FIELD_VISCOSITY &&
        !source->transport)
        return "expected transport in the output";
    return "it is plotted only at equilibrium";
}

static void write_headings(GString *text, const Plot *plot)
{
    g_string_append(text, "#  ");
    for (guint k = 0; k < plot->width; k++)
        put_text(text, plot->headings[k].word->text, PLOT_WIDTH);
    g_string_append_c(text, '\n');
}

void write_plot(GString *text, const Results *results)
{
    Case *source = results->source;
    if (!source->plot->len || !results->tables->len)
        return;
    g_autofree Heading *headings = g_new(Heading, source->plot->len);
    g_autoptr(GArray) cells = g_array_new(FALSE, TRUE, sizeof(double));
    Plot plot = {results, headings, source->plot->len, cells, FALSE};
    for (guint k = 0; k < plot.width; k++)
        headings[k] = heading_of(results, &g_array_index(source->plot, Word, k));
    for (guint i = 0, first_row = 0; i < results->tables->len; i++) {
        const Table *table = results->tables->pdata[i];
        for (guint k = is_wave(source); k < table->stage_count; k++) {
            first_row = table->repeats ? first_row : cells->len / plot.width;
            fill_rows(&plot, table, &table->stages[k], first_row);
        }
    }
    for (const Heading *heading = headings; heading < headings + plot.width; heading++)
        if (!heading->is_filled)
            add_note(&source->messages, NOTE_IGNORED, heading->word, "plotted as 0, as in CEA2: %s",
                     why_empty(source, heading));

    write_headings(text, &plot);
    for (guint row = 0; row < cells->len; row += plot.width) {
        g_string_append_c(text, ' ');
        for (guint k = 0; k < plot.width; k++) {
            const double value = g_array_index(cells, double, row + k);
            /* A third digit in the exponent would join two columns. */
            g_string_append_printf(text, "%12.4E", fabs(value) < 1e-99 ? 0 : value);
        }
        g_string_append_c(text, '\n');
    }
    write_headings(text, &plot);
}
