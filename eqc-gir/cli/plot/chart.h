/* Panels of curves over one horizontal axis, as SVG. A plotting library would slow every start. */
#ifndef CLI_CHART_H
#define CLI_CHART_H

#include <glib.h>

typedef struct {
    double x, y; /* a point that is not finite breaks the curve */
} ChartPoint;

typedef struct Chart Chart;

/* The horizontal axis is logarithmic if the points are spread that way. */
Chart *chart_new(const char *x_label);

/* Starts a panel below the others. With a positive `floor` it is logarithmic, and goes no lower. */
void chart_add_panel(Chart *chart, const char *y_label, double floor);

/* Adds a curve to the last panel, and takes its ChartPoints. `label` may be empty. */
void chart_add_curve(Chart *chart, const char *label, GArray *points);

GString *chart_to_svg(const Chart *chart);

void chart_free(Chart *chart);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Chart, chart_free)

#endif
