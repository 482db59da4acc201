/* The numeric options of a command, and every combination of their values. */
#ifndef CLI_CONDITIONS_H
#define CLI_CONDITIONS_H

#include "problem.h"

/* An option that takes a number, a list or a range. */
typedef struct {
    Option option;
    EqcInput input; /* what it gives, directly or not */
    const char *name, *unit;
    Series series;
    size_t period;      /* conditions from one of its values to the next */
    gboolean is_sought; /* the results have its value: the best mixture ratio */
} Axis;

/* The last axis varies fastest. */
typedef struct {
    Axis axes[OPTION_COUNT];
    size_t axis_count, count;
} Conditions;

/* Reads the options, and sets the problem's mode or kind of flow from them. */
gboolean conditions_read(Conditions *conditions, Problem *problem, const Arguments *arguments,
                         GError **error);

static inline double axis_value(const Axis *axis, size_t condition)
{
    return series_value(&axis->series, condition / axis->period % axis->series.count);
}

/* NULL if the option is not given. */
const Axis *conditions_axis(const Conditions *conditions, Option option);

/* Solves `count` conditions from `first` on. */
gboolean conditions_solve(const Conditions *conditions, const Problem *problem, size_t first,
                          size_t count, Results *results, GError **error);

void conditions_clear(Conditions *conditions);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Conditions, conditions_clear)

#endif
