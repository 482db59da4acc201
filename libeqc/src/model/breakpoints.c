#include "breakpoints.h"

#include "base/numeric.h"

#include <stdlib.h>

static int compare_breakpoints(const void *a, const void *b)
{
    const double first = ((const breakpoint *)a)->temperature,
                 second = ((const breakpoint *)b)->temperature;
    return (first > second) - (first < second);
}

breakpoint eqc_breakpoint_after(const member *species, const eqc_fit *fit)
{
    const double t = fit->t_max;
    if (t <= species->t_min || t >= species->t_max)
        return (breakpoint){t, 0};
    const eqc_thermo below = eqc_fit_evaluate(fit, t, log(t)),
                     above = eqc_fit_evaluate(fit + 1, t, log(t));
    return (breakpoint){t, larger(fabs(above.h - below.h), fabs(above.s - below.s))};
}

int eqc_list_breakpoints(const eqc_system *system, bool gases_only, breakpoint *points)
{
    size_t count = 0;
    for (const member *species = system->members; species < system->members + system->species_count;
         species++)
        for (const eqc_fit *fit = species->fits;
             isfinite(fit->t_max) && !(gases_only && species->condensed); fit++)
            points[count++] = eqc_breakpoint_after(species, fit);
    qsort(points, count, sizeof *points, compare_breakpoints);
    int last = 0;
    for (size_t i = 1; i < count; i++) {
        if (points[i].temperature == points[last].temperature)
            points[last].jump = larger(points[last].jump, points[i].jump);
        else
            points[++last] = points[i];
    }
    return last + 1;
}
