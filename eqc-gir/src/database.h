#ifndef EQC_DATABASE_PRIVATE_H
#define EQC_DATABASE_PRIVATE_H

#include "shared_catalog.h"

#include <eqc-gir/database.h>

EqcDatabase *eqc_database_wrap(shared_catalog *species);

/* A reference to the species as they are now. A NULL database has the built-in ones. */
shared_catalog *eqc_database_snapshot(EqcDatabase *self);

#endif
