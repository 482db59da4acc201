/* The names that someone may have meant. Not installed. */
#ifndef EQC_PRIVATE_SUGGEST_H
#define EQC_PRIVATE_SUGGEST_H

#include <eqc/catalog.h>

enum {
    MOST_SUGGESTIONS = 5
};

/* Start with `typed` set, and the rest zero. */
typedef struct {
    const char *typed;
    struct {
        const char *name;
        size_t distance;
    } nearest[MOST_SUGGESTIONS + 1];
    size_t count;
} suggestions;

/* Each keeps a name that is among the nearest so far, and the earlier of two that are as near. The
 * first judges by its spelling, and the second takes it as a likely one. */
void eqc_suggest_spelling(suggestions *self, const char *name);
void eqc_suggest_anyway(suggestions *self, const char *name);

/* Weighs the spelling of each of a catalog's species. */
void eqc_suggest_species(suggestions *self, const eqc_catalog *catalog);

/* Returns EQC_ERR_UNKNOWN_SPECIES. `fault` is a word such as "unknown", and `advice` ends the
 * message. */
eqc_status eqc_fail_unknown(const suggestions *self, const char *fault, const char *advice,
                            eqc_error *error);

#endif
