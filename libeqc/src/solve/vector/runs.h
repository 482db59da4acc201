/* Loops over the gases, with no work for the elements that a gas lacks.
 *
 * Gases come in runs, and each width of run gets a loop of its own, in which the compiler knows how
 * many elements there are. In a kernel for a fixed number of elements, run j is the neutrals that
 * have no element after j. In the kernel for any number, a run is the gases of one set of elements.
 */
#ifndef EQC_RUNS_H
#define EQC_RUNS_H

#include "base/lanes/lanes.h"
#include "tables.h"

/* A loop whose length the compiler knows, once those around it are unrolled. */
#define FOR_FEW(i, from, to) UNROLLED for (int(i) = (from); (i) < (to); (i)++)

#if KERNEL_ELEMENTS
#define CAPACITY KERNEL_ELEMENTS
#define RUN_CAPACITY KERNEL_ELEMENTS
#define ELEMENTS(tables) ((void)(tables), KERNEL_ELEMENTS)
#define FOR_RANGE FOR_FEW
#else
#define CAPACITY KERNEL_MAX_ELEMENTS
#define RUN_CAPACITY WIDEST_RUN
#define ELEMENTS(tables) ((tables)->element_count)
#define FOR_RANGE(i, from, to) for (int(i) = (from); (i) < (to); (i)++)
#endif

typedef struct {
    ptrdiff_t first, end; /* its gases */
    int width;
    const int *elements; /* NULL for the first `width` of them */
    const double *atoms; /* of its first gas */
    ptrdiff_t stride;    /* to the next gas's */
    int index;           /* among the neutral runs */
    bool unvisited;
} gas_run;

INLINE const double *atoms_of(const vector_tables *tables, ptrdiff_t gas)
{
    return tables->atoms + gas * ELEMENTS(tables);
}

INLINE gas_run dense_run(const vector_tables *tables, int first, int end, int width)
{
    return (gas_run){first,     end, width, NULL, atoms_of(tables, first), ELEMENTS(tables),
                     width - 1, true};
}

INLINE gas_run run_of(const sparse_run *run, const int *ends, int width)
{
    const int end = ends[run->index];
    return (gas_run){run->first, end,   width,      run->elements,
                     run->atoms, width, run->index, end > run->first};
}

#define WITH_RUN(run, value) for (gas_run(run) = (value); (run).unvisited; (run).unvisited = false)

/* `ends` says where each neutral run ends. It is WHOLE_RUNS unless some gases are dormant. */
#if KERNEL_ELEMENTS
#define NEUTRAL_RUNS(tables) ELEMENTS(tables)
#define RUN_START(tables, index) ((tables)->element_starts[index])
#define WHOLE_RUNS(tables) ((tables)->element_starts + 1)
#define FOR_RUNS_ENDING_IN(run, tables, ends, j)                                                   \
    WITH_RUN (run, dense_run(tables, RUN_START(tables, j), (ends)[j], (j) + 1))
#define FOR_NEUTRAL_RUNS(run, tables, ends)                                                        \
    FOR_FEW (last_, 0, KERNEL_ELEMENTS)                                                            \
        FOR_RUNS_ENDING_IN (run, tables, ends, last_)
/* Over the kinds of charge from `from`, and before `to`. */
#define FOR_ION_RUNS(run, tables, from, to)                                                        \
    WITH_RUN (run, dense_run(tables, (tables)->kind_starts[from], (tables)->kind_starts[to],       \
                             KERNEL_ELEMENTS))
#else
#define NEUTRAL_RUNS(tables) ((tables)->element_runs[ELEMENTS(tables)])
#define RUN_START(tables, index) ((tables)->run_starts[index])
#define WHOLE_RUNS(tables) ((const int *)(tables)->run_starts + 1)
#define FOR_RUNS_ENDING_IN(run, tables, ends, j)                                                   \
    for (int at_ = (tables)->element_runs[j]; at_ < (tables)->element_runs[(j) + 1]; at_++)        \
        WITH_RUN (run, run_of(&(tables)->runs[at_], ends, (tables)->runs[at_].width))
#define FOR_RUNS_OF_KIND(run, tables, ends, kind)                                                  \
    FOR_FEW (class_, 0, RUN_WIDTHS)                                                                \
        for (int at_ = (tables)->width_starts[(kind)*RUN_WIDTHS + class_],                         \
                 end_ = (tables)->width_starts[(kind)*RUN_WIDTHS + class_ + 1];                    \
             at_ < end_; at_++)                                                                    \
            WITH_RUN (run, run_of((tables)->by_width[at_], ends, run_width(class_)))
#define FOR_NEUTRAL_RUNS(run, tables, ends) FOR_RUNS_OF_KIND (run, tables, ends, NEUTRALS)
#define FOR_ION_RUNS(run, tables, from, to)                                                        \
    for (int kind_ = (int)(from); kind_ < (int)(to); kind_++)                                      \
        FOR_RUNS_OF_KIND (run, tables, WHOLE_RUNS(tables), kind_)
#endif

#define FOR_GASES(k, run) for (ptrdiff_t(k) = (run).first; (k) < (run).end; (k)++)

INLINE int element_at(const gas_run *run, int i)
{
    return KERNEL_ELEMENTS ? i : run->elements[i];
}

INLINE const double *atoms_in(const gas_run *run, ptrdiff_t gas)
{
    return run->atoms + (gas - run->first) * run->stride;
}

/* A value for each of a run's elements. As a local copy it can stay in registers. */
typedef struct {
    vec of[RUN_CAPACITY];
} run_values;

INLINE run_values values_for(const gas_run *run, const vec *by_element)
{
    run_values values = {0};
    FOR_FEW (i, 0, run->width)
        values.of[i] = by_element[element_at(run, i)];
    return values;
}

/* base + a gas's atoms . values */
INLINE vec add_formula(const gas_run *run, ptrdiff_t gas, const run_values *values, vec base)
{
    const double *atoms = atoms_in(run, gas);
    FOR_FEW (i, 0, run->width)
        base += atoms[i] * values->of[i];
    return base;
}

#endif
