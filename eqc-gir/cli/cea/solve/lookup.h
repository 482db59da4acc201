/* Finding a deck's names in the database. */
#ifndef CEA_LOOKUP_H
#define CEA_LOOKUP_H

#include "cea/feed.h"

/* The library's fits are in units of R, so CEA2's R scales its energies by exactly this. */
#define GAS_CONSTANT_RATIO (CEA_GAS_CONSTANT / 8.31446261815324)

/* Like eqc_database_lookup(), but a name may be longer than the 15 characters that NASA keeps. */
EqcSubstance *look_up(EqcDatabase *database, const Word *name, GError **error);

/* Sets the ingredient's substance, temperature and molar energy. It has none of these yet. */
gboolean find_energy(Ingredient *ingredient, Case *source, EqcDatabase *database);

#endif
