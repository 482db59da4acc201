/* Species from Cantera's YAML input format. */
#ifndef EQC_CANTERA_H
#define EQC_CANTERA_H

#include "fault.h"

#include <eqc/catalog.h>

typedef struct {
    const char *name;  /* for messages */
    const char *path;  /* NULL for bytes in memory, from which nothing is imported */
    const char *phase; /* the one that the user chose, or NULL */
} file_source;

gboolean eqc_read_cantera(eqc_catalog *catalog, const char *text, const file_source *source,
                          file_fault *fault);

#endif
