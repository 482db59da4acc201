#ifndef EQC_STATE_PRIVATE_H
#define EQC_STATE_PRIVATE_H

#include <eqc-gir/batch.h>

struct _EqcState {
    GObject parent;
    EqcBatch *batch; /* solved; NULL in one that g_object_new() made */
    gsize result_row;
};

/* Fails for a state that no solver made. */
gboolean eqc_state_check(EqcState *self, GError **error);

#endif
