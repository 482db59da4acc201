/* The figures are those that the collision database of Mutation++ (data/transport/collisions.xml)
 * lists, under the authors named here. It puts their uncertainty at 15 to 40 %. */
#include "charged_data.h"

const charged_record eqc_charged_data[] = {
    /* Wright et al. (2005) for electrons, and Levin (2004) for ions. NASA has the viscous sections
     * of N and O. */
    {"N", {9.04, 3.33, 2.34}, {31.4, 28.3, 26.2}, {0}},
    {"O", {0.85, 1.02, 1.13}, {24.9, 22.6, 21.1}, {0}},
    {"N2", {2.91, 3.80, 3.91}, {32.2, 28.1, 26.0}, {12.1, 9.50, 8.41}},
    {"O2", {1.72, 2.04, 2.05}, {30.6, 26.1, 23.6}, {9.09, 5.88, 4.81}},
    {"NO", {4.53, 4.29, 3.17}, {31.1, 27.3, 25.1}, {10.6, 7.74, 6.76}},
    /* Wright et al. (2005) */
    {"Ar", {0.19, 0.55, 1.12}, {38.23, 34.61, 32.20}, {10.58, 7.94, 6.93}},
    /* Wright et al. (2007) */
    {"C", {8.24, 5.63, 3.87}, {36.78, 32.58, 29.99}, {10.70, 7.87, 6.84}},
    {"CO", {4.63, 6.71, 6.23}, {24.62, 21.61, 20.23}, {14.61, 9.24, 6.53}},
    {"CO2", {4.59, 1.83, 1.48}, {0}, {0}},
    /* From the fits of Bruno et al., Physics of Plasmas 17, 112315 (2010) */
    {"H", {10.49, 7.90, 5.80}, {33.82, 29.31, 26.30}, {0}},
    {"H2", {4.57, 5.32, 5.24}, {0}, {0}},
    {"He", {2.07, 2.17, 2.16}, {19.93, 17.30, 15.50}, {7.41, 5.43, 3.78}},
};

const size_t eqc_charged_data_count = sizeof eqc_charged_data / sizeof *eqc_charged_data;
