/* Atomic weights and usual valences. The weights match those behind the NASA Glenn molar masses, so
 * that species from a user's file conserve mass beside the built-in ones. */
#include "text.h"

#include <eqc-private/species.h>
#include <eqc/catalog.h>

typedef struct {
    char symbol[3];
    signed char valence;
    double weight; /* g/mol */
} element;

/* The common ones first: look-up is linear. */
static const element ELEMENTS[] = {
    {"O", -2, 15.9994},       {"H", 1, 1.00794},    {"C", 4, 12.0107},   {"N", 0, 14.0067},
    {"E", 0, 0.000548579903}, {"Ar", 0, 39.948},    {"He", 0, 4.002602}, {"D", 1, 2.014102},
    {"T", 1, 3.016049},       {"Li", 1, 6.941},     {"Be", 2, 9.012182}, {"B", 3, 10.811},
    {"F", -1, 18.9984032},    {"Ne", 0, 20.1797},   {"Na", 1, 22.98977}, {"Mg", 2, 24.305},
    {"Al", 3, 26.981538},     {"Si", 4, 28.0855},   {"P", 5, 30.973761}, {"S", 4, 32.065},
    {"Cl", -1, 35.453},       {"K", 1, 39.0983},    {"Ca", 2, 40.078},   {"Sc", 3, 44.95591},
    {"Ti", 4, 47.867},        {"V", 5, 50.9415},    {"Cr", 3, 51.9961},  {"Mn", 2, 54.938049},
    {"Fe", 3, 55.845},        {"Co", 2, 58.9332},   {"Ni", 2, 58.6934},  {"Cu", 2, 63.546},
    {"Zn", 2, 65.39},         {"Ga", 3, 69.723},    {"Ge", 4, 72.64},    {"As", 3, 74.9216},
    {"Se", 4, 78.96},         {"Br", -1, 79.904},   {"Kr", 0, 83.8},     {"Rb", 1, 85.4678},
    {"Sr", 2, 87.62},         {"Y", 3, 88.90585},   {"Zr", 4, 91.224},   {"Nb", 5, 92.90638},
    {"Mo", 6, 95.94},         {"Tc", 7, 97.9072},   {"Ru", 3, 101.07},   {"Rh", 3, 102.9055},
    {"Pd", 2, 106.42},        {"Ag", 1, 107.8682},  {"Cd", 2, 112.411},  {"In", 3, 114.818},
    {"Sn", 4, 118.71},        {"Sb", 3, 121.76},    {"Te", 4, 127.6},    {"I", -1, 126.90447},
    {"Xe", 0, 131.293},       {"Cs", 1, 132.90545}, {"Ba", 2, 137.327},  {"La", 3, 138.9055},
    {"Ce", 3, 140.116},       {"Pr", 3, 140.90765}, {"Nd", 3, 144.24},   {"Pm", 3, 145.0},
    {"Sm", 3, 150.36},        {"Eu", 3, 151.964},   {"Gd", 3, 157.25},   {"Tb", 3, 158.92534},
    {"Dy", 3, 162.5},         {"Ho", 3, 164.93032}, {"Er", 3, 167.259},  {"Tm", 3, 168.93421},
    {"Yb", 3, 173.04},        {"Lu", 3, 174.967},   {"Hf", 4, 178.49},   {"Ta", 5, 180.9479},
    {"W", 6, 183.84},         {"Re", 7, 186.207},   {"Os", 4, 190.23},   {"Ir", 4, 192.217},
    {"Pt", 4, 195.078},       {"Au", 3, 196.96655}, {"Hg", 2, 200.59},   {"Tl", 1, 204.3833},
    {"Pb", 2, 207.2},         {"Bi", 3, 208.98038}, {"Po", 2, 208.9824}, {"At", -1, 209.9871},
    {"Rn", 0, 222.0176},      {"Fr", 1, 223.0197},  {"Ra", 2, 226.0254}, {"Ac", 3, 227.0278},
    {"Th", 4, 232.0381},      {"Pa", 5, 231.03588}, {"U", 6, 238.02891}, {"Np", 5, 237.0482},
    {"Pu", 4, 244.0642},
};

static element find_element(const char *symbol)
{
    for (size_t i = 0; symbol && i < sizeof ELEMENTS / sizeof *ELEMENTS; i++)
        if (eqc_compare_folded(ELEMENTS[i].symbol, symbol) == 0)
            return ELEMENTS[i];
    return (element){0};
}

double eqc_element_molar_mass(const char *symbol)
{
    return find_element(symbol).weight / 1e3;
}

int eqc_element_valence(const char *symbol)
{
    return find_element(symbol).valence;
}
