/* The database, feed, mixture and solver that the options describe. */
#ifndef CLI_CHEMISTRY_H
#define CLI_CHEMISTRY_H

#include "arguments.h"

#include <eqc-gir.h>

typedef struct {
    EqcDatabase *database;
    EqcReactants *feed;
    EqcReactants *driver, *acceleration; /* of a tube, or NULL */
    EqcMixture *mixture;
    GArray *totals; /* double: one a constraint, NaN for the feed's own */
    EqcSolver *solver;
    gboolean listed;    /* the user named each species */
    gboolean may_grow;  /* the list is automatic, and may lack ions or condensed phases */
    EqcProducts needed; /* what it has turned out to lack */
} Chemistry;

/* These come in this order. A table may give the feed in place of the second. The third may be
 * repeated, once more is needed. */
gboolean chemistry_read_database(Chemistry *chemistry, const Arguments *arguments, GError **error);
gboolean chemistry_read_feed(Chemistry *chemistry, const Arguments *arguments, double mixture_ratio,
                             GError **error);
gboolean chemistry_make_solver(Chemistry *chemistry, const Arguments *arguments, GError **error);

void chemistry_clear(Chemistry *chemistry);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Chemistry, chemistry_clear)

gboolean has_feed(const Arguments *arguments);

/* The species that a name in a feed stands for, with their mass fractions. */
EqcReactants *spell_out_name(EqcDatabase *database, const char *name, GError **error);

/* Whether the state is that of the burnt feed, and whether its O/F is to be found. */
gboolean holds_energy(const Arguments *arguments);
gboolean seeks_best_ratio(const Arguments *arguments);

/* What --ions, --condensed and their opposites ask for. */
EqcProducts wanted_products(const Arguments *arguments);

#endif
