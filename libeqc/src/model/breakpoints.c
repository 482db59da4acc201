#include "breakpoints.h"

#include "base/numeric.h"

#include <stdlib.h>

static int compare_breakpoints(const void *a, const void *b)
{
    const double first = ((const breakpoint *)a)->temperature,
                 second = ((const breakpoint *)b)->temperature;
    return (first > second) - (first < second);
}

void eqc_list_breakpoints(eqc_system *system)
{
    breakpoint *points = system->breakpoints;
    size_t count = 0;
    for (int s = 0; s < system->species_count; s++) {
        const member *entry = &system->members[s];
        for (const eqc_fit *fit = entry->fits; isfinite(fit->t_max); fit++) {
            const double t = fit->t_max;
            points[count] = (breakpoint){t, 0};
            if (t > entry->t_min && t < entry->t_max) {
                const eqc_thermo below = eqc_fit_evaluate(fit, t, log(t)),
                                 above = eqc_fit_evaluate(fit + 1, t, log(t));
                points[count].jump = larger(fabs(above.h - below.h), fabs(above.s - below.s));
            }
            count++;
        }
    }
    qsort(points, count, sizeof *points, compare_breakpoints);
    int last = 0;
    for (size_t i = 1; i < count; i++) {
        if (points[i].temperature == points[last].temperature)
            points[last].jump = larger(points[last].jump, points[i].jump);
        else
            points[++last] = points[i];
    }
    system->breakpoint_count = last + 1;
}
