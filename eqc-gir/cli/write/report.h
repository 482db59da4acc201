/* What the writers of a sweep's results share. */
#ifndef CLI_REPORT_H
#define CLI_REPORT_H

#include "../conditions.h"

/* One condition among some results. */
typedef struct {
    const Results *results;
    size_t index;     /* within the results */
    size_t condition; /* within the sweep */
} Point;

static inline size_t point_row(Point point, size_t station)
{
    return point.index * point.results->station_count + station;
}

/* What the axis is at the point, whether it was given or sought. */
static inline double point_value(Point point, const Axis *axis)
{
    return axis->is_sought ? point.results->ratios[point.index] : axis_value(axis, point.condition);
}

typedef struct {
    Problem problem;
    Conditions conditions;
    GString *text; /* not yet written */

    /* For tables. */
    double cutoff;   /* NaN unless given */
    double *peaks;   /* each species' largest mole fraction so far */
    GArray *shown;   /* size_t: the species chosen from those */
    GArray *columns; /* of a table of many */
} Report;

/* The variables that a state or a kind of flow shows unless told otherwise. */
typedef struct {
    const char *table;   /* for one condition */
    const char *summary; /* for a table of many */
    const char *csv;
    const char *headline; /* what JSON repeats from the main station: NAME, or KEY=NAME */
    const char *before;   /* what a table of many shows first, from the earlier station */
    size_t earlier_station;
    gboolean has_figures; /* those of a tube */
} View;

/* What every view adds at an ambient pressure. */
#define AMBIENT_FIGURES "thrust_coefficient_ambient isp_ambient separated"

const View *view_of(const Problem *problem);

/* A variable at one station of a tube, under a name of its own. */
typedef struct {
    const char *name;
    const Variable *variable;
    size_t station;
} TubeFigure;

/* Those that the problem's flow has, in a new array. */
GArray *tube_figures(const Problem *problem);

static inline size_t main_station(const Problem *problem)
{
    return problem->is_flow ? eqc_flow_kind_get_main_station(problem->kind) : 0;
}

/* Whether the results repeat the axis, so that it needs no column. */
gboolean is_echoed(const Problem *problem, const Axis *axis);

/* Each appends one point, and before the first and after the last whatever belongs there. */
void write_csv(Report *report, Point point);
void write_json(Report *report, Point point);
void write_table(Report *report, Point point);
void write_summary(Report *report, Point point);

/* Tables need to have seen every point before they write the first. */
void report_observe(Report *report, Point point);

/* Fills in `shown`: those that reach the cut-off or, with none given, the `most` largest of those
 * that reach `least`. */
void report_choose_species(Report *report, double least, size_t most);

/* For a flow or a hold, appends a table of the reactants at one point. */
void write_reactants(const Report *report, Point point, GString *text);

/* For a nozzle with figures of performance, appends what they assume. */
void write_performance_remarks(const Report *report, Point point, GString *text);

/* Says how many are left out, if any are. */
void report_hidden_species(Report *report);

#endif
