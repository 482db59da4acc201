/* --plot: gathers a run's results, and draws them against what it varied. */
#ifndef CLI_PLOT_H
#define CLI_PLOT_H

#include "../problem.h"

#define MOST_PLOTTED 100000
/* The name of an input that counts the points, and is drawn against only if no other varies. */
#define PLOT_ROW "row"

typedef struct Plot Plot;

/* For a problem whose options are read. It must outlive the plot. */
Plot *plot_new(const Problem *problem, const Arguments *arguments, GError **error);

/* For concentrations, with one of each species a point. The names must outlive the plot. */
Plot *plot_new_solution(const char *const *species, const char *unit, const Arguments *arguments,
                        GError **error);

/* Declares the next of each point's inputs. One that was sought is drawn as a result. */
void plot_add_input(Plot *plot, const char *name, const char *unit, gboolean is_sought);

void plot_add(Plot *plot, const Results *results, size_t index, const double *inputs);
void plot_add_solution(Plot *plot, const double *concentrations, const double *inputs);

/* Writes the file. */
gboolean plot_draw(Plot *plot, GError **error);

/* Takes NULL too. */
void plot_free(Plot *plot);

#endif
