/* Species from Cantera's YAML input format. */
#ifndef EQC_CANTERA_H
#define EQC_CANTERA_H

#include "fault.h"

#include <eqc/catalog.h>

gboolean eqc_read_cantera(eqc_catalog *catalog, const char *text, file_fault *fault);

#endif
