/* The measures of a certificate, as they are written. */
#ifndef CLI_MEASURES_H
#define CLI_MEASURES_H

#include <eqc-gir.h>

typedef struct {
    const char *name, *label;
    size_t offset;
} Measure;

/* A state has the first few, and a flow has all. */
enum {
    STATE_MEASURES = 7,
    FLOW_MEASURES = 12,
};
extern const Measure measures[FLOW_MEASURES];

/* The worst of each measure, which is NaN if any is. It passes if they all do. */
EqcCertificate worst_certificate(const EqcCertificate *certificates, size_t count);

static inline double measure_value(const Measure *measure, const EqcCertificate *certificate)
{
    return G_STRUCT_MEMBER(double, certificate, measure->offset);
}

#endif
