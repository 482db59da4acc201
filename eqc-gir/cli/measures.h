/* The measures of a certificate, as they are written. */
#ifndef CLI_MEASURES_H
#define CLI_MEASURES_H

#include <eqc-gir.h>

typedef struct {
    const char *name, *label;
    size_t offset;
} Measure;

#define MEASURE_COUNT 7
extern const Measure measures[MEASURE_COUNT];

static inline double measure_value(const Measure *measure, const EqcCertificate *certificate)
{
    return G_STRUCT_MEMBER(double, certificate, measure->offset);
}

#endif
