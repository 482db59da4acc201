/* What people call reactants, and blends of them. */
#ifndef EQC_EVERYDAY_NAMES_H
#define EQC_EVERYDAY_NAMES_H

#include <eqc/names.h>

typedef struct {
    const char *names[4];
    eqc_unit unit; /* of its parts' amounts */
    struct {
        const char *species;
        double amount;
    } parts[EQC_MAX_INGREDIENTS];
} named_feed;

/* The feed that so many bytes of `text` name, or NULL. Case, hyphens, underscores and blanks do not
 * count. */
const named_feed *eqc_everyday_feed(const char *text, size_t length);

#endif
