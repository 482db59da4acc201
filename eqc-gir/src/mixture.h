#ifndef EQC_MIXTURE_PRIVATE_H
#define EQC_MIXTURE_PRIVATE_H

#include "shared_catalog.h"

#include <eqc-gir/mixture.h>

/* How an automatic list was chosen, so that it can be chosen again without some species. */
typedef struct {
    char **elements;
    GPtrArray *reactants, *omitted; /* species and names, which the catalog owns */
    EqcProducts products;
} product_choice;

struct _EqcMixture {
    GObject parent;
    shared_catalog *known;
    eqc_system *system; /* NULL if it could not be made */
    GError *failure;    /* why not */
    char **species, **elements;
    gboolean is_automatic; /* as against a list of names */
    product_choice choice; /* if so; its lists are dropped once there are constraints */
    GPtrArray *notes;      /* about its species' data */
    GMutex lock;
    GPtrArray *idle_workspaces, *idle_reviewers;
};

/* Takes over `system`, whose species come from `known`. */
EqcMixture *eqc_mixture_wrap(eqc_system *system, shared_catalog *known, gboolean is_automatic);

/* Fails for NULL, and for a mixture that g_object_new() made from bad properties. */
gboolean eqc_mixture_check(EqcMixture *self, GError **error);

/* A workspace or a reviewer for the caller alone, until it is given back. */
eqc_workspace *eqc_mixture_borrow_workspace(EqcMixture *self, GError **error);
void eqc_mixture_return_workspace(EqcMixture *self, eqc_workspace *workspace);
eqc_reviewer *eqc_mixture_borrow_reviewer(EqcMixture *self, GError **error);
void eqc_mixture_return_reviewer(EqcMixture *self, eqc_reviewer *reviewer);

#endif
