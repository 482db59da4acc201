#ifndef EQC_SECOND_IONISATION_H
#define EQC_SECOND_IONISATION_H

/* The energy that takes a second electron from an atom, in eV; 0 if it has none, or is unknown. */
double eqc_second_ionisation_energy(const char *element);

#endif
