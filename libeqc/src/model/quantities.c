/* The table of what the core computes. */
#include "quantities.h"

#include <string.h>

#define STATE .extent = EQC_ONE_VALUE
#define SPECIES .extent = EQC_PER_SPECIES
#define STATION .extent = EQC_ONE_VALUE, .stations_only = 1
#define TRANSPORT STATE, .transport = 1

const quantity_row eqc_quantities[] = {
    [EQC_OUT_TEMPERATURE] = {{"T", "temperature", "Temperature", "K", "temperature", STATE},
                             DETAIL_COMPOSITION},
    [EQC_OUT_PRESSURE] = {{"p", "pressure", "Pressure", "Pa", "pressure", STATE},
                          DETAIL_COMPOSITION},
    [EQC_OUT_DENSITY] = {{"rho", "density", "Density", "kg/m3", "density", STATE},
                         DETAIL_COMPOSITION},
    [EQC_OUT_MOLE_FRACTIONS] = {{"X", "mole_fractions", "Mole fraction", "",
                                 "mole fractions, over all phases", SPECIES},
                                DETAIL_COMPOSITION},
    [EQC_OUT_MASS_FRACTIONS] = {{"Y", "mass_fractions", "Mass fraction", "", "mass fractions",
                                 SPECIES},
                                DETAIL_COMPOSITION},
    [EQC_OUT_POTENTIALS] = {{"potentials", "potentials", "Potential over RT", "",
                             "potentials over RT: the elements', then the constraints'",
                             .extent = EQC_PER_BALANCE},
                            DETAIL_COMPOSITION},
    [EQC_OUT_NUMBER_DENSITIES] = {{"number_densities", "number_densities", "Number density", "1/m3",
                                   "number densities, which are 0 for a condensed phase", SPECIES},
                                  DETAIL_COMPOSITION},
    [EQC_OUT_MOLAR_MASS] = {{"molar_mass", "molar_mass", "Molar mass", "kg/mol",
                             "mean molar mass over all phases", STATE},
                            DETAIL_COMPOSITION},
    [EQC_OUT_ENTHALPY] = {{"h", "enthalpy", "Enthalpy", "J/kg", "enthalpy, with that of formation",
                           STATE},
                          DETAIL_HEAT},
    [EQC_OUT_ENERGY] = {{"u", "energy", "Internal energy", "J/kg", "internal energy", STATE},
                        DETAIL_HEAT},
    [EQC_OUT_ENTROPY] = {{"s", "entropy", "Entropy", "J/(kg K)", "entropy", STATE},
                         DETAIL_PROPERTIES},
    [EQC_OUT_CP] = {{"cp", "cp", "cp", "J/(kg K)", "equilibrium heat capacity at constant pressure",
                     STATE},
                    DETAIL_HEAT},
    [EQC_OUT_CV] = {{"cv", "cv", "cv", "J/(kg K)", "equilibrium heat capacity at constant volume",
                     STATE},
                    DETAIL_HEAT},
    [EQC_OUT_GAMMA] = {{"gamma", "gamma", "Gamma", "",
                        "equilibrium isentropic exponent, dln p/dln rho at constant s", STATE},
                       DETAIL_HEAT},
    [EQC_OUT_SOUND_SPEED] = {{"sound_speed", "sound_speed", "Sound speed", "m/s",
                              "equilibrium sound speed", STATE},
                             DETAIL_HEAT},
    [EQC_OUT_FROZEN_CP] = {{"frozen_cp", "frozen_cp", "Frozen cp", "J/(kg K)",
                            "frozen heat capacity at constant pressure", STATE},
                           DETAIL_HEAT},
    [EQC_OUT_FROZEN_CV] = {{"frozen_cv", "frozen_cv", "Frozen cv", "J/(kg K)",
                            "frozen heat capacity at constant volume", STATE},
                           DETAIL_HEAT},
    [EQC_OUT_FROZEN_GAMMA] = {{"frozen_gamma", "frozen_gamma", "Frozen gamma", "",
                               "ratio of the frozen heat capacities", STATE},
                              DETAIL_HEAT},
    [EQC_OUT_FROZEN_SOUND_SPEED] = {{"frozen_sound_speed", "frozen_sound_speed",
                                     "Frozen sound speed", "m/s", "frozen sound speed", STATE},
                                    DETAIL_HEAT},
    [EQC_OUT_DP_DRHO] = {{"dp_drho", "dp_drho", "dp/drho at fixed u", "J/kg",
                          "dp/drho at constant u", STATE},
                         DETAIL_HEAT},
    [EQC_OUT_DP_DU] = {{"dp_du", "dp_du", "dp/du at fixed rho", "kg/m3", "dp/du at constant rho",
                        STATE},
                       DETAIL_HEAT},
    [EQC_OUT_DT_DRHO] = {{"dT_drho", "dt_drho", "dT/drho at fixed u", "K m3/kg",
                          "dT/drho at constant u", STATE},
                         DETAIL_HEAT},
    [EQC_OUT_DT_DU] = {{"dT_du", "dt_du", "dT/du at fixed rho", "K kg/J", "dT/du at constant rho",
                        STATE},
                       DETAIL_HEAT},
    [EQC_OUT_DX_DT] = {{"dX_dT", "dx_dt", "dX/dT", "1/K", "dX/dT at constant p", SPECIES},
                       DETAIL_SLOPES},
    [EQC_OUT_DX_DP] = {{"dX_dp", "dx_dp", "dX/dp", "1/Pa", "dX/dp at constant T", SPECIES},
                       DETAIL_SLOPES},
    [EQC_OUT_VELOCITY] = {{"velocity", "velocity", "Velocity", "m/s",
                           "velocity: in the wave's frame, except in a shock tube", STATION},
                          DETAIL_PROPERTIES},
    [EQC_OUT_MACH] = {{"mach", "mach", "Mach number", "", "Mach number", STATION},
                      DETAIL_PROPERTIES},
    [EQC_OUT_MASS_FLUX] = {{"mass_flux", "mass_flux", "Mass flux", "kg/(m2 s)", "mass flux",
                            STATION},
                           DETAIL_PROPERTIES},
    [EQC_OUT_WAVE_SPEED] = {{"wave_speed", "wave_speed", "Wave speed", "m/s",
                             "speed of the wave that made the state", STATION},
                            DETAIL_PROPERTIES},
    [EQC_OUT_WAVE_ANGLE] = {{"wave_angle", "wave_angle", "Wave angle", "rad",
                             "angle of an oblique shock to the flow", STATION},
                            DETAIL_PROPERTIES},
    [EQC_OUT_DEFLECTION] = {{"deflection", "deflection", "Deflection", "rad",
                             "angle through which an oblique shock turns the flow", STATION},
                            DETAIL_PROPERTIES},
    [EQC_OUT_AREA_RATIO] = {{"area_ratio", "area_ratio", "Area ratio", "", "area over the throat's",
                             STATION},
                            DETAIL_PROPERTIES},
    [EQC_OUT_C_STAR] = {{"c_star", "c_star", "c*", "m/s", "characteristic velocity", STATION},
                        DETAIL_PROPERTIES},
    [EQC_OUT_THRUST_COEFFICIENT] =
        {{"thrust_coefficient", "thrust_coefficient", "Thrust coefficient", "",
          "thrust coefficient, at an ambient pressure equal to the station's", STATION},
         DETAIL_PROPERTIES},
    [EQC_OUT_ISP_VACUUM] = {{"isp_vacuum", "isp_vacuum", "Vacuum Isp", "m/s",
                             "specific impulse in a vacuum", STATION},
                            DETAIL_PROPERTIES},
    [EQC_OUT_VISCOSITY] = {{"viscosity", "viscosity", "Viscosity", "Pa s", "viscosity of the gas",
                            TRANSPORT},
                           DETAIL_PROPERTIES},
    [EQC_OUT_CONDUCTIVITY] = {{"conductivity", "conductivity", "Conductivity", "W/(m K)",
                               "equilibrium thermal conductivity of the gas", TRANSPORT},
                              DETAIL_PROPERTIES},
    [EQC_OUT_PRANDTL] = {{"prandtl", "prandtl", "Prandtl number", "",
                          "equilibrium Prandtl number of the gas", TRANSPORT},
                         DETAIL_PROPERTIES},
    [EQC_OUT_FROZEN_CONDUCTIVITY] =
        {{"frozen_conductivity", "frozen_conductivity", "Frozen conductivity", "W/(m K)",
          "thermal conductivity of the gas without its reactions' share", TRANSPORT},
         DETAIL_PROPERTIES},
    [EQC_OUT_FROZEN_PRANDTL] = {{"frozen_prandtl", "frozen_prandtl", "Frozen Prandtl number", "",
                                 "frozen Prandtl number of the gas", TRANSPORT},
                                DETAIL_PROPERTIES},
    [EQC_OUT_ELECTRICAL_CONDUCTIVITY] = {{"electrical_conductivity", "electrical_conductivity",
                                          "Electrical conductivity", "S/m",
                                          "electrical conductivity of the gas", TRANSPORT},
                                         DETAIL_PROPERTIES},
    [EQC_OUT_UNIT_REYNOLDS] = {{"unit_reynolds", "unit_reynolds", "Unit Reynolds number", "1/m",
                                "Reynolds number of a unit length", STATION, .transport = 1},
                               DETAIL_PROPERTIES},
    [EQC_OUT_GIBBS_ENERGY] = {{"g", "gibbs_energy", "Gibbs energy", "J/kg", "Gibbs energy, h - T s",
                               STATE},
                              DETAIL_PROPERTIES},
    [EQC_OUT_GAS_MOLAR_MASS] =
        {{"gas_molar_mass", "gas_molar_mass", "Gas molar mass", "kg/mol",
          "mass of all phases over the moles of gas: rho R T / p, which is CEA's M", STATE},
         DETAIL_COMPOSITION},
    [EQC_OUT_CONDENSED_FRACTION] = {{"condensed_fraction", "condensed_fraction",
                                     "Condensed mass fraction", "",
                                     "mass fraction that is solid or liquid", STATE},
                                    DETAIL_COMPOSITION},
    [EQC_OUT_ISP_AMBIENT] =
        {{"isp_ambient", "isp_ambient", "Ambient Isp", "m/s",
          "specific impulse at the ambient pressure, with the nozzle flowing full", STATION},
         DETAIL_PROPERTIES},
    [EQC_OUT_THRUST_COEFFICIENT_AMBIENT] =
        {{"thrust_coefficient_ambient", "thrust_coefficient_ambient", "Ambient thrust coefficient",
          "", "thrust coefficient at the ambient pressure, with the nozzle flowing full", STATION},
         DETAIL_PROPERTIES},
    [EQC_OUT_SEPARATED] =
        {{"separated", "separated", "Separated", "",
          "whether the flow would leave the wall at the ambient pressure, by Schmucker's criterion",
          STATION},
         DETAIL_PROPERTIES},
    [EQC_OUT_TAILORING] = {{"tailoring", "tailoring", "Tailoring", "",
                            "pressure of the stopped driver gas over the reflected state's: 1 if "
                            "the interface is tailored",
                            STATION},
                           DETAIL_PROPERTIES},
    [EQC_OUT_HEAT_FLUX] =
        {{"heat_flux", "heat_flux", "Heat flux", "W/m2",
          "heat flux at the stagnation point of a sphere, by Fay and Riddell's formula", STATION,
          .transport = 1},
         DETAIL_PROPERTIES},
};

const size_t eqc_quantity_count = sizeof eqc_quantities / sizeof *eqc_quantities;

const eqc_quantity_info *eqc_describe_quantity(eqc_quantity quantity)
{
    const quantity_row *row = row_of_quantity(quantity);
    return row ? &row->info : NULL;
}

int eqc_find_quantity(const char *name, eqc_quantity *quantity)
{
    for (eqc_quantity row = 0; name && eqc_describe_quantity(row); row++) {
        if (strcmp(name, eqc_quantities[row].info.name) == 0 ||
            strcmp(name, eqc_quantities[row].info.long_name) == 0) {
            *quantity = row;
            return 1;
        }
    }
    return 0;
}
