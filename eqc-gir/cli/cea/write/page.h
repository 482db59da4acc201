/* The blocks that the tables of a listing are made of. */
#ifndef CEA_PAGE_H
#define CEA_PAGE_H

#include "fields.h"

/* The columns of one stage that fit across the listing. */
typedef struct {
    GString *text;
    const Results *results;
    const Case *source;
    const Table *table;
    const Stage *stage;
    const Column *columns[PAGE_COLUMNS];
    guint count;
    gboolean *has_had_phases; /* from the first condensed phase of a case on, there is an MW row */
} Page;

/* A row as `fields` describes it, and one with its own label and decimals. */
void write_row(const Page *page, Field field);
void write_row_as(const Page *page, Field field, const char *label, int decimals);

/* A row of a rocket that has nothing under the chamber. */
void write_nozzle_row(const Page *page, Field field);

/* The title of the case, its reactants and their ratios. */
void write_heading(const Page *page);

void write_properties(const Page *page);

/* Nothing unless the case asks for it. */
void write_transport(const Page *page);

/* A row for each product that reaches the trace, and a list of the rest. */
void write_fractions(const Page *page);

/* One composition, three species to a line. */
void write_frozen_fractions(const Page *page, const Column *column);

/* A row for each reactant. */
void write_feed_fractions(const Page *page);

#endif
