/* What a database has to say of its files, and of a mixture made from it. */
#ifndef EQC_DATABASE_NOTES_H
#define EQC_DATABASE_NOTES_H

#include "shared_catalog.h"

/* Appends one EqcNote for each note of the files. */
void eqc_collect_file_notes(const shared_catalog *known, GPtrArray *notes);

/* Appends the few that bear on `system`. It is `automatic` if eqc_catalog_select() chose it. */
void eqc_collect_database_notes(const shared_catalog *known, const eqc_system *system,
                                gboolean automatic, GPtrArray *notes);

#endif
