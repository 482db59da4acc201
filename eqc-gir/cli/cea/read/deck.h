/* A deck in the language of NASA RP-1311, part II, chapter 2, read a case at a time. */
#ifndef CEA_DECK_H
#define CEA_DECK_H

#include "cea/case.h"

typedef struct Deck Deck;

/* Reads all of `file`, which may be in any encoding, and stays the caller's. */
Deck *deck_read(FILE *file, GError **error);

/* NULL after the last. A case's words last as long as the deck. */
Case *deck_next_case(Deck *deck);

void deck_free(Deck *deck);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Deck, deck_free)

#endif
