/* Finds where a rising function crosses zero, or jumps across it: Newton or secant steps inside a
 * bracket, and bisection where they stall. The caller evaluates the function. */
#ifndef EQC_ROOT_H
#define EQC_ROOT_H

#include <stdbool.h>

enum {
    ROOT_MAX_STEPS = 400
};

typedef struct {
    double low, high; /* the bracket, infinite while a side is unknown */
    double reach;     /* the longest step towards an unknown side; it doubles when used */
    double last_x, last_miss, earlier_miss;
    bool stalled; /* the last proposal was not a Newton or secant step */
} root_search;

root_search eqc_root_start(double low, double high, double reach);

/* Records f(x) = miss, and proposes the next x. A slope of NaN asks for the secant. */
double eqc_root_next(root_search *search, double x, double miss, double slope);

static inline bool root_is_closed(const root_search *search, double width)
{
    return search->high - search->low <= width;
}

#endif
