#ifndef EQC_MIXTURE_PRIVATE_H
#define EQC_MIXTURE_PRIVATE_H

#include "shared_catalog.h"

#include <eqc-gir/mixture.h>

struct _EqcMixture {
    GObject parent;
    shared_catalog *known;
    eqc_system *system; /* NULL if it could not be made */
    GError *failure;    /* why not */
    char **species, **elements;
    GMutex lock;
    GPtrArray *idle_workspaces;
};

/* Fails for NULL, and for a mixture that g_object_new() made from bad properties. */
gboolean eqc_mixture_check(EqcMixture *self, GError **error);

/* A workspace for the caller alone, until it is given back. */
eqc_workspace *eqc_mixture_borrow_workspace(EqcMixture *self, GError **error);
void eqc_mixture_return_workspace(EqcMixture *self, eqc_workspace *workspace);

#endif
