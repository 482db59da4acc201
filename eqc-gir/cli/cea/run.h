/* Running a deck from its file, as `eqc cea` and `eqc-cea` both do. */
#ifndef CEA_RUN_H
#define CEA_RUN_H

#include "commands.h"

/* The built-in species, and those of the files that EQC_CEA_DATABASE lists. */
EqcDatabase *deck_database_new(GError **error);

/* Reads NAME.inp, writes NAME.out and perhaps NAME.plt, and tells the user of each note and error.
 * `json` may be NULL. Sets `error` if a file cannot be read or written: G_FILE_ERROR_NOENT if
 * there is no such deck. */
ExitStatus run_deck(const char *name, EqcDatabase *database, Output *json, GError **error);

#endif
