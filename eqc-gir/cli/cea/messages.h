/* The notes and errors of one case of a deck. */
#ifndef CEA_MESSAGES_H
#define CEA_MESSAGES_H

#include "commands.h"

/* A word of the deck. Its texts belong to the scanner. */
typedef struct {
    const char *text; /* as typed; NULL for a word that was not given */
    const char *key;  /* what keywords are matched against */
    guint line;
    gboolean is_numeric; /* it starts as a number does */
    double value;        /* NaN if it is no number after all */
} Word;

typedef struct {
    ExitStatus status; /* EXIT_SOLVED for a note */
    char *kind;        /* of a note */
    guint line;        /* 0 if it has none */
    char *text;
} Message;

typedef struct {
    GArray *list; /* of Message */
    ExitStatus worst;
} Messages;

/* The kinds of note that decks have, beside the library's. */
#define NOTE_IGNORED "ignored-word"
#define NOTE_ASSUMED "assumed-value"
#define NOTE_OMITTED "omitted-point"
#define NOTE_UNLIKE "unlike-cea2"
#define NOTE_REACTANT_TEMPERATURE "reactant-temperature"

void messages_init(Messages *messages);
void messages_clear(Messages *messages);

/* Each is about `word`, which it quotes; that may be NULL. A repeat is dropped. */
void add_note(Messages *messages, const char *kind, const Word *word, const char *format, ...)
    G_GNUC_PRINTF(4, 5);
void add_failure(Messages *messages, ExitStatus status, const Word *word, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

/* For bad input. Returns FALSE. */
gboolean refuse(Messages *messages, const Word *word, const char *format, ...) G_GNUC_PRINTF(3, 4);

gboolean has_note(const Messages *messages, const char *kind);

#endif
