/* From the NIST Atomic Spectra Database, as of 19 October 2024, by way of the Python package
 * mendeleev 1.3.0. */
#include "second_ionisation.h"

#include <string.h>

static const struct {
    char element[3];
    double energy; /* eV */
} ENERGIES[] = {
    {"He", 54.42}, {"Li", 75.64}, {"Be", 18.21}, {"B", 25.15},  {"C", 24.38},  {"N", 29.6},
    {"O", 35.12},  {"F", 34.97},  {"Ne", 40.96}, {"Na", 47.29}, {"Mg", 15.04}, {"Al", 18.83},
    {"Si", 16.35}, {"P", 19.77},  {"S", 23.34},  {"Cl", 23.81}, {"Ar", 27.63}, {"K", 31.62},
    {"Ca", 11.87}, {"Sc", 12.8},  {"Ti", 13.58}, {"V", 14.63},  {"Cr", 16.49}, {"Mn", 15.64},
    {"Fe", 16.2},  {"Co", 17.08}, {"Ni", 18.17}, {"Cu", 20.29}, {"Zn", 17.96}, {"Ga", 20.52},
    {"Ge", 15.93}, {"As", 18.59}, {"Se", 21.2},  {"Br", 21.59}, {"Kr", 24.36}, {"Rb", 27.29},
    {"Sr", 11.03}, {"Y", 12.22},  {"Zr", 13.13}, {"Nb", 14.32}, {"Mo", 16.16}, {"Tc", 15.26},
    {"Ru", 16.76}, {"Rh", 18.08}, {"Pd", 19.43}, {"Ag", 21.48}, {"Cd", 16.91}, {"In", 18.87},
    {"Sn", 14.63}, {"Sb", 16.63}, {"Te", 18.6},  {"I", 19.13},  {"Xe", 20.98}, {"Cs", 23.16},
    {"Ba", 10},    {"La", 11.18}, {"Ce", 10.96}, {"Pr", 10.63}, {"Nd", 10.78}, {"Pm", 10.94},
    {"Sm", 11.08}, {"Eu", 11.24}, {"Gd", 12.08}, {"Tb", 11.51}, {"Dy", 11.65}, {"Ho", 11.78},
    {"Er", 11.92}, {"Tm", 12.06}, {"Yb", 12.18}, {"Lu", 14.13}, {"Hf", 14.61}, {"Ta", 16.2},
    {"W", 16.37},  {"Re", 16.6},  {"Os", 17},    {"Ir", 17},    {"Pt", 18.56}, {"Au", 20.2},
    {"Hg", 18.76}, {"Tl", 20.43}, {"Pb", 15.03}, {"Bi", 16.7},  {"Po", 19.3},  {"At", 17.88},
    {"Rn", 18.99}, {"Fr", 22.4},  {"Ra", 10.15}, {"Ac", 11.75}, {"Th", 12.1},  {"Pa", 11.9},
    {"U", 11.6},   {"Np", 11.5},  {"Pu", 11.5},
};

double eqc_second_ionisation_energy(const char *element)
{
    for (size_t i = 0; i < sizeof ENERGIES / sizeof *ENERGIES; i++)
        if (strcmp(ENERGIES[i].element, element) == 0)
            return ENERGIES[i].energy;
    return 0;
}
