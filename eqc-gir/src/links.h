/* Which row of the core's tables each value of a GObject enumeration stands for. They are matched
 * by name, so the two need not be numbered alike. */
#ifndef EQC_LINKS_H
#define EQC_LINKS_H

#include <eqc-gir/enums.h>
#include <eqc/eqc.h>

enum {
    MOST_LINKS = 64, /* of an enumeration, so that a set of its values fits in a word */
    MOST_INPUTS = 40,
    MOST_STATIONS = 15,
    NO_LINK = -1,
};

typedef guint64 variable_set;
#define VARIABLE_BIT(variable) ((variable_set)1 << (variable))

typedef struct {
    guint count;         /* of the GObject enumeration's values, which start at 0 */
    int row[MOST_LINKS]; /* by value: the core's constant, or NO_LINK */
} link_list;

typedef struct {
    link_list variables, inputs, modes, flow_kinds;
    variable_set numbers;   /* the variables that are one number in the core, and cost little */
    variable_set transport; /* those that need a workspace to be set up for them */
    variable_set reported;  /* those that come from a row's report or its feed */
    const char *stations[MOST_LINKS][MOST_STATIONS + 1]; /* by kind of flow; NULL after the last */
} table_links;

const table_links *eqc_links(void);

/* The core's constant for any value at all, or NO_LINK, which the core's tables take as no row. */
static inline int linked_row(const link_list *list, unsigned value)
{
    return value < list->count ? list->row[value] : NO_LINK;
}

static inline eqc_unit unit_of(EqcBasis basis)
{
    return basis == EQC_BASIS_MASSES ? EQC_MASSES : EQC_MOLES;
}

#endif
