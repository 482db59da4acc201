#ifndef EQC_FLOW_PRIVATE_H
#define EQC_FLOW_PRIVATE_H

#include <eqc-gir/batch.h>

/* `row` of the batch has all its stations. */
EqcFlow *eqc_flow_wrap(EqcBatch *batch, gsize row);

#endif
