/* The states of tests/data/gas-states.json, which were computed at 50 digits. */
#ifndef TESTS_REFERENCE_H
#define TESTS_REFERENCE_H

#include <stddef.h>

typedef struct {
    const char *family;
    size_t count; /* of species */
    const char *const *species;
    const double *feed, *x; /* one a species */
    double t, p, rho, h, u, s, cp, sound_speed;
} reference;

/* compile_reference.py writes these. */
extern const reference REFERENCES[];
extern const size_t REFERENCE_COUNT;

#endif
