#ifndef EQC_LISTS_H
#define EQC_LISTS_H

#include <eqc/names.h>

/* Longer than any species' name, so that one which is cut short is unknown. */
typedef struct {
    char text[104];
} short_text;

short_text eqc_cut_text(const char *start, size_t length);

size_t eqc_list_length(const eqc_catalog *catalog, const char *text);

#endif
