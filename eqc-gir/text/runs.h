/* Rising whole numbers, such as rows or lines, written as "2 to 5, 9, ...". */
#ifndef EQC_TEXT_RUNS_H
#define EQC_TEXT_RUNS_H

#include <glib.h>

#define MOST_RUNS 4

/* Zero it to begin. Numbers after the first few runs are only counted. */
typedef struct {
    guint64 first[MOST_RUNS], last[MOST_RUNS];
    int run_count;
    gboolean has_more;
    guint64 count, latest;
} number_runs;

void eqc_runs_add(number_runs *runs, guint64 number);

char *eqc_runs_to_text(const number_runs *runs);

#endif
