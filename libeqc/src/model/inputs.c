/* The tables of what the core is given: inputs, and the pairs of them that fix a state. */
#include <eqc/tables.h>

#define NUMBER EQC_ONE_VALUE, 0
#define CONDITION(column) EQC_ONE_VALUE, offsetof(eqc_conditions, column)

static const eqc_input_info INPUTS[] = {
    [EQC_IN_TEMPERATURE] = {"T", "temperature", "the temperature", "K", "temperature",
                            CONDITION(temperature)},
    [EQC_IN_PRESSURE] = {"p", "pressure", "the pressure", "Pa", "pressure", CONDITION(pressure)},
    [EQC_IN_DENSITY] = {"rho", "density", "the density", "kg/m3", "density", NUMBER},
    [EQC_IN_ENTHALPY] = {"h", "enthalpy", "the enthalpy", "J/kg",
                         "enthalpy, with that of formation", NUMBER},
    [EQC_IN_ENERGY] = {"u", "energy", "the internal energy", "J/kg", "internal energy", NUMBER},
    [EQC_IN_ENTROPY] = {"s", "entropy", "the entropy", "J/(kg K)", "entropy", NUMBER},
    [EQC_IN_MOLES] = {"X", "moles", "the feed", "", "the feed in moles", EQC_PER_REACTANT, 0},
    [EQC_IN_MASSES] = {"Y", "masses", "the feed", "", "the feed by mass", EQC_PER_REACTANT, 0},
    [EQC_IN_MIXTURE_RATIO] = {"mixture_ratio", "mixture_ratio", "the mixture ratio", "",
                              "O/F by mass, or the equivalence ratio", NUMBER},
    [EQC_IN_CONSTRAINT_TOTALS] = {"totals", "constraint_totals", "the constraint total", "",
                                  "each constraint's total, in moles a mole of feed",
                                  EQC_PER_CONSTRAINT, offsetof(eqc_conditions, constraint_totals)},
    [EQC_IN_GUESS_TEMPERATURE] = {"guess_T", "guess_temperature", "the guessed temperature", "K",
                                  "temperature of a nearby state", NUMBER},
    [EQC_IN_GUESS_DENSITY] = {"guess_rho", "guess_density", "the guessed density", "kg/m3",
                              "density of a nearby state", NUMBER},
    [EQC_IN_GUESS_POTENTIALS] = {"guess_potentials", "guess_potentials", "the guessed potential",
                                 "", "potentials of a nearby state", EQC_PER_BALANCE, 0},
    [EQC_IN_VELOCITY] = {"velocity", "velocity", "the velocity", "m/s",
                         "speed of the shock into the gas", CONDITION(velocity)},
    [EQC_IN_WAVE_ANGLE] = {"wave_angle", "wave_angle", "the wave angle", "rad",
                           "an oblique shock at this angle to the flow", CONDITION(wave_angle)},
    [EQC_IN_DEFLECTION] = {"deflection", "deflection", "the deflection", "rad",
                           "the weak oblique shock that turns the flow by this angle",
                           CONDITION(deflection)},
    [EQC_IN_SUPPLY_PRESSURE] = {"supply_p", "supply_pressure", "the supply pressure", "Pa",
                                "measured supply pressure, to which the reflected state relaxes",
                                CONDITION(supply_pressure)},
    [EQC_IN_AREA_RATIO] = {"area_ratio", "area_ratio", "the area ratio", "",
                           "exit area over throat area", CONDITION(area_ratio)},
    [EQC_IN_EXIT_PRESSURE] = {"exit_p", "exit_pressure", "the exit pressure", "Pa", "exit pressure",
                              CONDITION(exit_pressure)},
    [EQC_IN_PRESSURE_RATIO] = {"pressure_ratio", "pressure_ratio", "the pressure ratio", "",
                               "pressure ahead of the nozzle over exit pressure",
                               CONDITION(pressure_ratio)},
    [EQC_IN_CONTRACTION_RATIO] = {"contraction_ratio", "contraction_ratio", "the contraction ratio",
                                  "", "area of a finite chamber over the throat's",
                                  CONDITION(contraction_ratio)},
    [EQC_IN_CHAMBER_MASS_FLUX] = {"chamber_mass_flux", "chamber_mass_flux",
                                  "the chamber's mass flux", "kg/(m2 s)",
                                  "mass flow over the area of a finite chamber",
                                  CONDITION(chamber_mass_flux)},
    [EQC_IN_CHAMBER_TEMPERATURE] = {"chamber_T", "chamber_temperature", "the chamber's temperature",
                                    "K", "chamber temperature, in place of the reactants' enthalpy",
                                    CONDITION(chamber_temperature)},
    [EQC_IN_FREEZING_AREA_RATIO] = {"frozen_at", "freezing_area_ratio",
                                    "the area ratio of freezing", "",
                                    "no reaction beyond this supersonic area ratio",
                                    CONDITION(freezing_area_ratio)},
    [EQC_IN_AMBIENT_PRESSURE] = {"ambient_p", "ambient_pressure", "the ambient pressure", "Pa",
                                 "ambient pressure, for the thrust there and for separation",
                                 CONDITION(ambient_pressure)},
    [EQC_IN_REACTANT_TEMPERATURES] = {"reactant_T", "reactant_temperatures",
                                      "the reactant's temperature", "K",
                                      "each reactant's own temperature, or 0 for the row's",
                                      EQC_PER_REACTANT, 0},
};

static const eqc_pair_info PAIRS[] = {
    [EQC_TP] = {"tp", EQC_IN_TEMPERATURE, EQC_IN_PRESSURE, NULL},
    [EQC_T_RHO] = {"t_rho", EQC_IN_TEMPERATURE, EQC_IN_DENSITY, NULL},
    [EQC_HP] = {"hp", EQC_IN_ENTHALPY, EQC_IN_PRESSURE, NULL},
    [EQC_U_RHO] = {"u_rho", EQC_IN_ENERGY, EQC_IN_DENSITY, NULL},
    [EQC_SP] = {"sp", EQC_IN_ENTROPY, EQC_IN_PRESSURE, NULL},
    [EQC_S_RHO] = {"s_rho", EQC_IN_ENTROPY, EQC_IN_DENSITY, NULL},
    [EQC_HOLD_HP] = {"hold_hp", EQC_IN_TEMPERATURE, EQC_IN_PRESSURE, "hp"},
    [EQC_HOLD_UV] = {"hold_uv", EQC_IN_TEMPERATURE, EQC_IN_PRESSURE, "uv"},
    [EQC_HOLD_U_RHO] = {"hold_u_rho", EQC_IN_TEMPERATURE, EQC_IN_DENSITY, "uv"},
};

const eqc_input_info *eqc_describe_input(eqc_input input)
{
    return (size_t)input < sizeof INPUTS / sizeof *INPUTS ? &INPUTS[input] : NULL;
}

const eqc_pair_info *eqc_describe_pair(eqc_pair pair)
{
    return (size_t)pair < sizeof PAIRS / sizeof *PAIRS ? &PAIRS[pair] : NULL;
}
