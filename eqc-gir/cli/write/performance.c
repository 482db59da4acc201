/* What a table of specific impulses assumes. */
#include "grid.h"
#include "report.h"

#include <math.h>

static void write_separation(const Report *report, Point point, GString *text)
{
    const double *separated = point.results->values[EQC_VARIABLE_SEPARATED];
    const double at_exit = separated[point_row(point, main_station(&report->problem))];
    g_string_append(text, "Ambient Isp assumes that the nozzle flows full");
    if (report->conditions.count > 1)
        g_string_append(text, "; where separated is 1 it would not, by Schmucker's criterion");
    else if (at_exit == 1)
        g_string_append(text, ", but THE FLOW WOULD SEPARATE, by Schmucker's criterion");
    else if (at_exit == 0)
        g_string_append(text, ", as it does by Schmucker's criterion");
    g_string_append(text, ".\n");
}

void write_performance_remarks(const Report *report, Point point, GString *text)
{
    const Conditions *conditions = &report->conditions;
    const gboolean has_ambient = conditions_axis(conditions, OPTION_AMBIENT_P) != NULL;
    if (!problem_is_rocket(&report->problem) && !has_ambient)
        return;
    g_string_append_c(text, '\n');
    const Axis *ratio = conditions_axis(conditions, OPTION_OF);
    if (ratio && ratio->is_sought && conditions->count == 1 && !isnan(point_value(point, ratio)))
        g_string_append_printf(text, "The best O/F is %s, for the greatest %s Isp.\n",
                               figure(point_value(point, ratio), 5).text,
                               has_ambient ? "ambient" : "vacuum");
    if (problem_is_rocket(&report->problem))
        g_string_append(text, "Plain Isp and thrust coefficient assume matched expansion: an "
                              "ambient pressure equal to the station's.\n");
    if (has_ambient)
        write_separation(report, point, text);
}
