#include "columns.h"

#include "column_heading.h"

/* The columns with the surest match for an input. */
typedef struct {
    Match match;
    size_t column, tied; /* equal unless two are as sure */
} BestColumn;

gboolean blame_column(const Layout *layout, size_t column, GError **error)
{
    g_autofree char *title = span_excerpt(layout->headings.items[column].text);
    g_prefix_error(error, "column \"%s\": ", title);
    return FALSE;
}

static gboolean add_input(Layout *layout, const ColumnHeading *headings, size_t column,
                          GError **error)
{
    const ColumnHeading *heading = &headings[column];
    Input input = {column, column_heading_dimension(heading), NULL};
    if (span_length(heading->unit) > 0 &&
        !(input.unit = unit_find(heading->unit, input.dimension, error)))
        return blame_column(layout, column, error);
    g_array_append_val(layout->inputs, input);
    return TRUE;
}

static InputSet matched_set(const BestColumn *best_columns, Match least)
{
    InputSet set = 0;
    for (EqcInput input = 0; input < MOST_INPUTS; input++)
        if (best_columns[input].match >= least)
            set |= INPUT_BIT(input);
    return set;
}

/* In a table of results every pair gives the same state. */
static gboolean holds_results(const Layout *layout, InputSet set)
{
    const Cells *headings = &layout->headings;
    g_autofree char *last = span_copy(headings->items[headings->count - 1].text);
    return set == state_inputs() && is_one_of(last, "status");
}

static gboolean choose_pair(Layout *layout, const BestColumn *best_columns, EqcMode wanted,
                            GError **error)
{
    InputSet likely = matched_set(best_columns, MATCH_OTHER_CASE);
    InputSet possible = matched_set(best_columns, MATCH_OTHER_UNIT);
    if (wanted != NO_PAIR) {
        layout->pair = wanted;
        g_autofree char *missing = name_inputs(pair_set(wanted) & ~possible, ", ");
        return !*missing || fail(error, "the header has no column for %s", missing);
    }
    unsigned count = count_pairs(likely, &layout->pair);
    if (count == 1 || holds_results(layout, likely) ||
        (count == 0 && count_pairs(possible, &layout->pair) > 0))
        return TRUE;
    g_autofree char *names = name_inputs(count ? likely : possible, ", ");
    g_autofree char *pairs = name_pairs();
    if (count == 0)
        return fail(error, "the header has %s, but needs a pair: %s", names, pairs);
    return fail(error,
                "the header has %s, which is more than one pair: choose, as in --pair \"%s %s\"",
                names, eqc_input_get_name(pair_input(layout->pair, 0)),
                eqc_input_get_name(pair_input(layout->pair, 1)));
}

static gboolean add_state_inputs(Layout *layout, const ColumnHeading *headings, EqcMode wanted,
                                 GError **error)
{
    BestColumn best_columns[MOST_INPUTS] = {0};
    for (size_t column = 0; column < layout->headings.count; column++) {
        const ColumnHeading *heading = &headings[column];
        if (!heading->match || heading->basis)
            continue;
        BestColumn *best = &best_columns[heading->input];
        if (heading->match > best->match)
            *best = (BestColumn){heading->match, column, column};
        else if (heading->match == best->match)
            best->tied = column;
    }
    if (!choose_pair(layout, best_columns, wanted, error))
        return FALSE;
    for (size_t i = 0; i < 2; i++) {
        const EqcInput input = pair_input(layout->pair, i);
        const BestColumn *best = &best_columns[input];
        if (best->tied != best->column)
            return fail(error, "columns %zu and %zu both give %s: rename one", best->column + 1,
                        best->tied + 1, eqc_input_get_name(input));
        if (!add_input(layout, headings, best->column, error))
            return FALSE;
    }
    return TRUE;
}

/* Whether the heading is enough to show that the table has feed columns. */
static gboolean shows_feed(const ColumnHeading *heading, const TableHints *hints)
{
    if (hints->has_feed && heading->match != MATCH_SURE && span_length(heading->species) == 1)
        return FALSE; /* x_c is the centre of a cell, not carbon */
    g_autofree char *name = span_copy(heading->species);
    g_autofree char *found = hints->find_species(name, hints->data, NULL);
    return found != NULL;
}

/* "X_CO2" and "Y_plus" look alike. A letter marks the feed if some column with it names a species,
 * or if nothing else can; then a name in the same style that is no species is a slip. */
static char choose_basis(const Layout *layout, const ColumnHeading *headings,
                         const TableHints *hints, Match *style)
{
    const ColumnHeading *end = headings + layout->headings.count;
    for (*style = MATCH_SURE; *style >= MATCH_LOOSE; (*style)--) {
        char basis = 0;
        for (const ColumnHeading *heading = headings; heading < end; heading++) {
            if (!heading->basis || heading->match != *style || heading->basis == basis ||
                !shows_feed(heading, hints))
                continue;
            if (basis)
                return '?';
            basis = heading->basis;
        }
        if (basis)
            return basis;
    }
    *style = MATCH_SURE;
    for (const ColumnHeading *heading = headings; heading < end && !hints->has_feed; heading++)
        if (heading->basis && heading->match == MATCH_SURE)
            return heading->basis;
    return 0;
}

static gboolean add_feed_inputs(Layout *layout, const ColumnHeading *headings,
                                const TableHints *hints, GError **error)
{
    Match style;
    layout->basis = choose_basis(layout, headings, hints, &style);
    if (layout->basis == '?')
        return fail(error, "the header has both X_ and Y_ columns: give the feed by one of them");
    for (size_t column = 0; layout->basis && column < layout->headings.count; column++) {
        if (headings[column].basis != layout->basis)
            continue;
        g_autofree char *name = span_copy(headings[column].species);
        gboolean required = headings[column].match == style;
        g_autofree char *found = hints->find_species(name, hints->data, required ? error : NULL);
        if (!found && required)
            return blame_column(layout, column, error);
        if (!found)
            continue;
        if (g_ptr_array_find_with_equal_func(layout->species, found, g_str_equal, NULL))
            return fail(error, "two columns give the amount of %s", found);
        g_ptr_array_add(layout->species, g_steal_pointer(&found));
        if (!add_input(layout, headings, column, error))
            return FALSE;
    }
    return TRUE;
}

gboolean columns_choose(Layout *layout, const TableHints *hints, GError **error)
{
    size_t count = layout->headings.count;
    g_autofree ColumnHeading *headings = g_new(ColumnHeading, count);
    for (size_t column = 0; column < count; column++)
        headings[column] = column_heading_read(layout->headings.items[column].text);
    if (!add_state_inputs(layout, headings, hints->pair, error) ||
        !add_feed_inputs(layout, headings, hints, error))
        return FALSE;

    g_autofree gboolean *used = g_new0(gboolean, count);
    for (guint i = 0; i < layout->inputs->len; i++)
        used[g_array_index(layout->inputs, Input, i).column] = TRUE;
    for (size_t column = 0; column < count; column++)
        if (!used[column])
            g_array_append_val(layout->passed, column);
    return TRUE;
}
