/* Text in aligned columns. */
#ifndef CLI_GRID_H
#define CLI_GRID_H

#include <glib.h>

typedef struct {
    GPtrArray *rows;   /* of arrays of strings */
    size_t left_count; /* the first columns are flush left, and the rest flush right */
} Grid;

Grid grid_new(size_t left_count);

/* Starts a row, which stays blank if no cell follows. */
void grid_row(Grid *grid);

void grid_text(Grid *grid, const char *text);

void grid_number(Grid *grid, double value, int digits);

void grid_write(const Grid *grid, GString *text);

void grid_clear(Grid *grid);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Grid, grid_clear)

/* A number for people, to so many significant digits. NaN is a dash. */
typedef struct {
    char text[G_ASCII_DTOSTR_BUF_SIZE];
} Figure;

Figure figure(double value, int digits);

#endif
