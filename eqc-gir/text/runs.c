#include "runs.h"

void eqc_runs_add(number_runs *runs, guint64 number)
{
    if (runs->run_count > 0 && runs->last[runs->run_count - 1] + 1 == number) {
        runs->last[runs->run_count - 1] = number;
    } else if (runs->run_count < MOST_RUNS) {
        runs->first[runs->run_count] = number;
        runs->last[runs->run_count++] = number;
    } else {
        runs->has_more = TRUE;
    }
    runs->count++;
    runs->latest = number;
}

char *eqc_runs_to_text(const number_runs *runs)
{
    GString *text = g_string_new(NULL);
    for (int i = 0; i < runs->run_count; i++) {
        g_string_append_printf(text, "%s%" G_GUINT64_FORMAT, i ? ", " : "", runs->first[i]);
        if (runs->last[i] > runs->first[i])
            g_string_append_printf(text, " to %" G_GUINT64_FORMAT, runs->last[i]);
    }
    if (runs->has_more)
        g_string_append_printf(text, ", ... %" G_GUINT64_FORMAT, runs->latest);
    return g_string_free(text, FALSE);
}
