/* Species from a user's file: NASA Glenn, CHEMKIN or Cantera YAML, told apart by content.
 * On failure nothing is added, and the message reads "FILE:LINE: cause". */
#ifndef EQC_SPECIES_FILE_H
#define EQC_SPECIES_FILE_H

#include <eqc/catalog.h>
#include <glib.h>

/* `path` may be FILE/PHASE. */
gboolean eqc_read_species_file(eqc_catalog *catalog, const char *path, GError **error);

/* `name` stands for the file in messages. */
gboolean eqc_read_species_bytes(eqc_catalog *catalog, GBytes *bytes, const char *name,
                                GError **error);

#endif
