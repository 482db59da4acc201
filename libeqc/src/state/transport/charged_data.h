/* Published sections of neutral gases with electrons and with their own ions, at CURVE_KNOTS. */
#ifndef EQC_CHARGED_DATA_H
#define EQC_CHARGED_DATA_H

#include <stddef.h>

/* Zeros stand for a section that is not given. */
typedef struct {
    const char *neutral;
    double with_electrons[3];
    double diffusive[3]; /* with its positive ion, so mostly charge exchange */
    double viscous[3];   /* likewise */
} charged_record;

extern const charged_record eqc_charged_data[];
extern const size_t eqc_charged_data_count;

#endif
