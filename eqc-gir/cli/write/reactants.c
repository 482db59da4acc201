/* The reactants as they were taken, so that a gas is not mistaken for the liquid of its name. */
#include "grid.h"
#include "report.h"

enum {
    DIGITS = 6
};

void write_reactants(const Report *report, Point point, GString *text)
{
    if (!report->problem.is_flow && !problem_holds(&report->problem))
        return;
    g_autoptr(GVariant) reactants =
        eqc_batch_describe_feed(point.results->batch, point.index, NULL);
    g_auto(Grid) grid = grid_new(2);
    grid_row(&grid);
    grid_row(&grid);
    grid_text(&grid, report->conditions.count > 1 ? "Reactant, first point" : "Reactant");
    grid_text(&grid, "Phase");
    grid_text(&grid, "Mass fraction");
    grid_text(&grid, "T, K");
    GVariantIter rows;
    g_variant_iter_init(&rows, reactants);
    const char *name;
    gboolean condensed;
    double fraction, temperature;
    while (g_variant_iter_next(&rows, "(&sbdd)", &name, &condensed, &fraction, &temperature)) {
        grid_row(&grid);
        /* Indented, so that a search for a product's line does not find the reactant's. */
        g_autofree char *indented = g_strconcat("  ", name, NULL);
        grid_text(&grid, indented);
        grid_text(&grid, condensed ? "condensed" : "gas");
        grid_number(&grid, fraction, DIGITS);
        grid_number(&grid, temperature, DIGITS);
    }
    grid_write(&grid, text);
}
