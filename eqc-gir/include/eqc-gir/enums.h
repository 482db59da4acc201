#ifndef EQC_GIR_ENUMS_H
#define EQC_GIR_ENUMS_H

#include <eqc-gir/version.h>

G_BEGIN_DECLS

/**
 * EqcMode:
 * @EQC_MODE_TP: temperature and pressure
 * @EQC_MODE_T_RHO: temperature and density
 * @EQC_MODE_HP: enthalpy and pressure
 * @EQC_MODE_U_RHO: internal energy and density
 * @EQC_MODE_SP: entropy and pressure
 * @EQC_MODE_S_RHO: entropy and density
 * @EQC_MODE_HOLD_HP: temperature and pressure of the feed, which keeps its h and p as it reacts
 * @EQC_MODE_HOLD_UV: temperature and pressure of the feed, which keeps its u and volume
 * @EQC_MODE_HOLD_U_RHO: temperature of the feed, which keeps its u, and its mass over the vessel's
 *   volume: a bomb's loading density. Since: 1.1
 *
 * The two variables that fix a state, in the order in which they are given.
 */
typedef enum {
    EQC_MODE_TP,
    EQC_MODE_T_RHO,
    EQC_MODE_HP,
    EQC_MODE_U_RHO,
    EQC_MODE_SP,
    EQC_MODE_S_RHO,
    EQC_MODE_HOLD_HP,
    EQC_MODE_HOLD_UV,
    EQC_MODE_HOLD_U_RHO,
} EqcMode;

/**
 * EqcFlowKind:
 * @EQC_FLOW_KIND_SHOCK: stations `upstream` and `downstream`. Takes a velocity
 * @EQC_FLOW_KIND_REFLECTED_SHOCK: `upstream`, `incident`, `reflected`. Takes the shock's velocity
 * @EQC_FLOW_KIND_OBLIQUE_SHOCK: `upstream`, `downstream`. Takes a velocity and one of the two
 * angles
 * @EQC_FLOW_KIND_STAGNATION: `upstream`, `stagnation`. Takes a velocity
 * @EQC_FLOW_KIND_PITOT: `upstream`, `pitot`. Takes a velocity
 * @EQC_FLOW_KIND_NOZZLE: `reservoir`, `throat`, `exit`. May take an exit
 * @EQC_FLOW_KIND_SHOCK_TUNNEL: `upstream`, `incident`, `reflected`, `supply`, `throat`, `exit`,
 *   `pitot`. Takes the shock's velocity; may take a supply pressure and an exit
 * @EQC_FLOW_KIND_DETONATION: `upstream`, `downstream`
 * @EQC_FLOW_KIND_ROCKET: `chamber`, `throat`, `exit`. May take an exit
 * @EQC_FLOW_KIND_FINITE_ROCKET: `injector`, `chamber_end`, `throat`, `exit`. Takes a contraction
 *   ratio or the chamber's mass flux; may take an exit. Since: 1.1
 * @EQC_FLOW_KIND_WALL_SHOCK: `upstream`, `reflected`. Takes the velocity at which the feed runs
 *   into a wall, or a piston into the feed. Since: 1.1
 * @EQC_FLOW_KIND_SHOCK_TUBE: `driver`, `expanded_driver`, `upstream`, `incident`, `reflected`.
 *   Takes a driver, its temperature, and its pressure or the shock's velocity or both. Since: 1.1
 * @EQC_FLOW_KIND_DRIVEN_SHOCK_TUNNEL: a shock tunnel with such a driver, whose two stations come
 *   first. Since: 1.1
 * @EQC_FLOW_KIND_EXPANSION_TUBE: `upstream`, `incident`, `acceleration`, `secondary`, `test`,
 *   `exit`, `pitot`. Takes the shock's velocity, and the acceleration gas with its temperature and
 *   pressure; may take a secondary speed and an exit. Since: 1.1
 * @EQC_FLOW_KIND_DRIVEN_EXPANSION_TUBE: the same with a driver. Since: 1.1
 *
 * A flow and its stations.
 *
 * Each takes the temperature of the feed's first station, and its pressure or its density; a rocket
 * takes the reactants' temperature and the chamber's pressure. An exit is an area ratio, an exit
 * pressure or a pressure ratio. With none, the exit is the throat, or the test state.
 */
typedef enum {
    EQC_FLOW_KIND_SHOCK,
    EQC_FLOW_KIND_REFLECTED_SHOCK,
    EQC_FLOW_KIND_OBLIQUE_SHOCK,
    EQC_FLOW_KIND_STAGNATION,
    EQC_FLOW_KIND_PITOT,
    EQC_FLOW_KIND_NOZZLE,
    EQC_FLOW_KIND_SHOCK_TUNNEL,
    EQC_FLOW_KIND_DETONATION,
    EQC_FLOW_KIND_ROCKET,
    EQC_FLOW_KIND_FINITE_ROCKET,
    EQC_FLOW_KIND_WALL_SHOCK,
    EQC_FLOW_KIND_SHOCK_TUBE,
    EQC_FLOW_KIND_DRIVEN_SHOCK_TUNNEL,
    EQC_FLOW_KIND_EXPANSION_TUBE,
    EQC_FLOW_KIND_DRIVEN_EXPANSION_TUBE,
} EqcFlowKind;

/**
 * EqcOptions:
 * @EQC_OPTIONS_NONE: equilibrium throughout, the weak shock and the supersonic exit
 * @EQC_OPTIONS_FROZEN: no reaction. A nozzle keeps the composition of its reservoir, an
 *   expansion tube that behind its incident shock, and anything else that of the feed
 * @EQC_OPTIONS_FROZEN_AT_THROAT: a nozzle keeps the composition of its throat from there on
 * @EQC_OPTIONS_STRONG: the strong oblique shock for a deflection
 * @EQC_OPTIONS_SUBSONIC: the area ratio lies before the throat
 *
 * Choices within a mode or a flow.
 */
typedef enum {
    EQC_OPTIONS_NONE = 0,
    EQC_OPTIONS_FROZEN = 1 << 0,
    EQC_OPTIONS_FROZEN_AT_THROAT = 1 << 1,
    EQC_OPTIONS_STRONG = 1 << 2,
    EQC_OPTIONS_SUBSONIC = 1 << 3,
} EqcOptions;

/**
 * EqcProducts:
 * @EQC_PRODUCTS_GASES: the neutral gases, which are always taken
 * @EQC_PRODUCTS_IONS: ions and the electron
 * @EQC_PRODUCTS_CONDENSED: solids and liquids
 * @EQC_PRODUCTS_NO_IONS: no ions, on purpose. Since: 1.1
 * @EQC_PRODUCTS_NO_CONDENSED: no solids or liquids, on purpose. Since: 1.1
 *
 * Which species an automatic list takes.
 *
 * Ions or condensed phases that are neither taken nor left out on purpose are not listed, but each
 * answer is tested for them, and has a [struct@Eqc.Note] if they would form.
 */
typedef enum {
    EQC_PRODUCTS_GASES = 0,
    EQC_PRODUCTS_IONS = 1 << 0,
    EQC_PRODUCTS_CONDENSED = 1 << 1,
    EQC_PRODUCTS_NO_IONS = 1 << 2,
    EQC_PRODUCTS_NO_CONDENSED = 1 << 3,
} EqcProducts;

/**
 * EqcBasis:
 * @EQC_BASIS_MOLES: amounts are moles
 * @EQC_BASIS_MASSES: amounts are masses
 *
 * What the amounts of a feed measure. They need not sum to 1.
 */
typedef enum {
    EQC_BASIS_MOLES,
    EQC_BASIS_MASSES,
} EqcBasis;

/**
 * EqcBlend:
 * @EQC_BLEND_OXIDISER_TO_FUEL: the mass of oxidiser over that of fuel, O/F
 * @EQC_BLEND_EQUIVALENCE: the equivalence ratio: fuel to oxidiser, over its stoichiometric value
 * @EQC_BLEND_BEST: no ratio: a rocket finds the O/F of greatest specific impulse, at its ambient
 *   pressure or else in a vacuum. Since: 1.1
 *
 * What a mixture ratio measures.
 */
typedef enum {
    EQC_BLEND_OXIDISER_TO_FUEL,
    EQC_BLEND_EQUIVALENCE,
    EQC_BLEND_BEST,
} EqcBlend;

/**
 * EqcInstructionSet:
 * @EQC_INSTRUCTION_SET_BEST: the fastest that the processor has
 * @EQC_INSTRUCTION_SET_PORTABLE: what every processor of the family has
 * @EQC_INSTRUCTION_SET_AVX2: AVX2 with FMA
 * @EQC_INSTRUCTION_SET_AVX512: AVX-512 F and DQ
 *
 * A build of the vector kernel.
 */
typedef enum {
    EQC_INSTRUCTION_SET_BEST,
    EQC_INSTRUCTION_SET_PORTABLE,
    EQC_INSTRUCTION_SET_AVX2,
    EQC_INSTRUCTION_SET_AVX512,
} EqcInstructionSet;

/**
 * EqcInput:
 * @EQC_INPUT_TEMPERATURE: K
 * @EQC_INPUT_PRESSURE: Pa
 * @EQC_INPUT_DENSITY: kg/m³
 * @EQC_INPUT_ENTHALPY: J/kg
 * @EQC_INPUT_ENERGY: internal energy, J/kg
 * @EQC_INPUT_ENTROPY: J/(kg K)
 * @EQC_INPUT_MOLES: the feed: one value a reactant or, with no reactants set, a species
 * @EQC_INPUT_MASSES: the same by mass. For a blend the two are alike: each part keeps its basis
 * @EQC_INPUT_MIXTURE_RATIO: in place of the ratio of blended reactants
 * @EQC_INPUT_CONSTRAINT_TOTALS: one a constraint, in moles a mole of feed; NaN keeps the feed's own
 * @EQC_INPUT_GUESS_TEMPERATURE: of a nearby state, for a warm start, which takes all three guesses
 * @EQC_INPUT_GUESS_DENSITY: of that state
 * @EQC_INPUT_GUESS_POTENTIALS: of that state
 * @EQC_INPUT_VELOCITY: m/s
 * @EQC_INPUT_WAVE_ANGLE: rad
 * @EQC_INPUT_DEFLECTION: rad
 * @EQC_INPUT_SUPPLY_PRESSURE: Pa; what a shock tunnel's reflected state relaxes to
 * @EQC_INPUT_AREA_RATIO: exit to throat
 * @EQC_INPUT_EXIT_PRESSURE: Pa
 * @EQC_INPUT_PRESSURE_RATIO: reservoir to exit
 * @EQC_INPUT_CONTRACTION_RATIO: a finite chamber's area over the throat's. Since: 1.1
 * @EQC_INPUT_CHAMBER_MASS_FLUX: kg/(m² s), in a finite chamber. Since: 1.1
 * @EQC_INPUT_CHAMBER_TEMPERATURE: K; a rocket's, in place of the reactants' enthalpy. Since: 1.1
 * @EQC_INPUT_FREEZING_AREA_RATIO: the supersonic one beyond which a nozzle is frozen. Since: 1.1
 * @EQC_INPUT_AMBIENT_PRESSURE: Pa, round a nozzle or a rocket. Since: 1.1
 * @EQC_INPUT_REACTANT_TEMPERATURES: K, one a reactant; 0 leaves it as it is. Since: 1.1
 * @EQC_INPUT_DRIVER_AMOUNTS: one for each of the driver's names, in its basis. Since: 1.1
 * @EQC_INPUT_DRIVER_TEMPERATURE: K. Since: 1.1
 * @EQC_INPUT_DRIVER_PRESSURE: Pa. Since: 1.1
 * @EQC_INPUT_ACCELERATION_AMOUNTS: as the driver's, for the acceleration gas. Since: 1.1
 * @EQC_INPUT_ACCELERATION_TEMPERATURE: K. Since: 1.1
 * @EQC_INPUT_ACCELERATION_PRESSURE: Pa. Since: 1.1
 * @EQC_INPUT_SECONDARY_SPEED: m/s, measured, of the shock in the acceleration gas. Since: 1.1
 * @EQC_INPUT_NOSE_RADIUS: m, of a sphere at a pitot station, for its heat flux. Since: 1.1
 * @EQC_INPUT_WALL_TEMPERATURE: K, of that sphere; 300 unless it is given. Since: 1.1
 *
 * What a batch can be given.
 */
typedef enum {
    EQC_INPUT_TEMPERATURE,
    EQC_INPUT_PRESSURE,
    EQC_INPUT_DENSITY,
    EQC_INPUT_ENTHALPY,
    EQC_INPUT_ENERGY,
    EQC_INPUT_ENTROPY,
    EQC_INPUT_MOLES,
    EQC_INPUT_MASSES,
    EQC_INPUT_MIXTURE_RATIO,
    EQC_INPUT_CONSTRAINT_TOTALS,
    EQC_INPUT_GUESS_TEMPERATURE,
    EQC_INPUT_GUESS_DENSITY,
    EQC_INPUT_GUESS_POTENTIALS,
    EQC_INPUT_VELOCITY,
    EQC_INPUT_WAVE_ANGLE,
    EQC_INPUT_DEFLECTION,
    EQC_INPUT_SUPPLY_PRESSURE,
    EQC_INPUT_AREA_RATIO,
    EQC_INPUT_EXIT_PRESSURE,
    EQC_INPUT_PRESSURE_RATIO,
    EQC_INPUT_CONTRACTION_RATIO,
    EQC_INPUT_CHAMBER_MASS_FLUX,
    EQC_INPUT_CHAMBER_TEMPERATURE,
    EQC_INPUT_FREEZING_AREA_RATIO,
    EQC_INPUT_AMBIENT_PRESSURE,
    EQC_INPUT_REACTANT_TEMPERATURES,
    EQC_INPUT_DRIVER_AMOUNTS,
    EQC_INPUT_DRIVER_TEMPERATURE,
    EQC_INPUT_DRIVER_PRESSURE,
    EQC_INPUT_ACCELERATION_AMOUNTS,
    EQC_INPUT_ACCELERATION_TEMPERATURE,
    EQC_INPUT_ACCELERATION_PRESSURE,
    EQC_INPUT_SECONDARY_SPEED,
    EQC_INPUT_NOSE_RADIUS,
    EQC_INPUT_WALL_TEMPERATURE,
} EqcInput;

/**
 * EqcShape:
 * @EQC_SHAPE_SCALAR: one value
 * @EQC_SHAPE_SPECIES: one a species
 * @EQC_SHAPE_POTENTIALS: one an element, then one a constraint
 *
 * How many values a state has of a variable.
 *
 * Since: 1.1
 */
typedef enum {
    EQC_SHAPE_SCALAR,
    EQC_SHAPE_SPECIES,
    EQC_SHAPE_POTENTIALS,
} EqcShape;

/**
 * EqcVariable:
 * @EQC_VARIABLE_TEMPERATURE: K
 * @EQC_VARIABLE_PRESSURE: Pa
 * @EQC_VARIABLE_DENSITY: kg/m³
 * @EQC_VARIABLE_MOLE_FRACTIONS: one a species
 * @EQC_VARIABLE_MASS_FRACTIONS: one a species
 * @EQC_VARIABLE_POTENTIALS: over RT; one an element (−∞ if it is absent), then one a constraint
 * @EQC_VARIABLE_NUMBER_DENSITIES: 1/m³; one a species, 0 for a condensed phase
 * @EQC_VARIABLE_MOLAR_MASS: kg/mol, over all phases
 * @EQC_VARIABLE_ENTHALPY: J/kg, with the enthalpy of formation
 * @EQC_VARIABLE_ENERGY: internal energy, J/kg
 * @EQC_VARIABLE_ENTROPY: J/(kg K)
 * @EQC_VARIABLE_CP: J/(kg K)
 * @EQC_VARIABLE_CV: J/(kg K)
 * @EQC_VARIABLE_GAMMA: the isentropic exponent, ∂ln p/∂ln ρ at constant s
 * @EQC_VARIABLE_SOUND_SPEED: m/s
 * @EQC_VARIABLE_FROZEN_CP: J/(kg K)
 * @EQC_VARIABLE_FROZEN_CV: J/(kg K)
 * @EQC_VARIABLE_FROZEN_GAMMA: the ratio of those two
 * @EQC_VARIABLE_FROZEN_SOUND_SPEED: m/s
 * @EQC_VARIABLE_DP_DRHO: ∂p/∂ρ at constant u
 * @EQC_VARIABLE_DP_DU: ∂p/∂u at constant ρ
 * @EQC_VARIABLE_DT_DRHO: ∂T/∂ρ at constant u
 * @EQC_VARIABLE_DT_DU: ∂T/∂u at constant ρ
 * @EQC_VARIABLE_DX_DT: ∂X/∂T at constant p; one a species
 * @EQC_VARIABLE_DX_DP: ∂X/∂p at constant T; one a species
 * @EQC_VARIABLE_VELOCITY: m/s; in the wave's frame, except in a shock tube
 * @EQC_VARIABLE_MACH: the velocity over the sound speed
 * @EQC_VARIABLE_MASS_FLUX: kg/(m² s)
 * @EQC_VARIABLE_WAVE_SPEED: m/s, of the wave that made the state
 * @EQC_VARIABLE_WAVE_ANGLE: rad
 * @EQC_VARIABLE_DEFLECTION: rad
 * @EQC_VARIABLE_AREA_RATIO: to the throat
 * @EQC_VARIABLE_C_STAR: the characteristic velocity, m/s
 * @EQC_VARIABLE_THRUST_COEFFICIENT: at an ambient pressure equal to the station's
 * @EQC_VARIABLE_ISP_VACUUM: m/s
 * @EQC_VARIABLE_STATUS: 0, or the row's [error@Eqc.Error] code
 * @EQC_VARIABLE_ITERATIONS: Newton iterations
 * @EQC_VARIABLE_SAFEGUARDED: 1 if the row left the vector path, or else 0
 * @EQC_VARIABLE_EXTRAPOLATED: 1 if a species with X > 1e-6 is outside its fitted range, or else 0
 * @EQC_VARIABLE_VISCOSITY: Pa s
 * @EQC_VARIABLE_CONDUCTIVITY: thermal, W/(m K)
 * @EQC_VARIABLE_PRANDTL: the Prandtl number
 * @EQC_VARIABLE_FROZEN_CONDUCTIVITY: W/(m K)
 * @EQC_VARIABLE_FROZEN_PRANDTL: the frozen Prandtl number
 * @EQC_VARIABLE_ELECTRICAL_CONDUCTIVITY: S/m
 * @EQC_VARIABLE_UNIT_REYNOLDS: ρv/μ at a station, 1/m
 * @EQC_VARIABLE_GIBBS_ENERGY: J/kg. Since: 1.1
 * @EQC_VARIABLE_GAS_MOLAR_MASS: kg/mol: all the mass over the moles of gas, CEA's M. Since: 1.1
 * @EQC_VARIABLE_CONDENSED_FRACTION: by mass. Since: 1.1
 * @EQC_VARIABLE_ISP_AMBIENT: m/s, at the ambient pressure, if the nozzle flows full. Since: 1.1
 * @EQC_VARIABLE_THRUST_COEFFICIENT_AMBIENT: likewise. Since: 1.1
 * @EQC_VARIABLE_SEPARATED: 1 if it would not, by Schmucker's criterion, or else 0. Since: 1.1
 * @EQC_VARIABLE_HEATING_VALUE: the feed's lower one, J/kg. Since: 1.1
 * @EQC_VARIABLE_HIGHER_HEATING_VALUE: the same with the water condensed. Since: 1.1
 * @EQC_VARIABLE_TAILORING: at a reflected state with a driver, the pressure behind a shock that
 *   stops the driver gas, over this one. It is 1 if the interface is tailored. Since: 1.1
 * @EQC_VARIABLE_HEAT_FLUX: W/m², at a pitot station with a nose radius. Since: 1.1
 *
 * What a state has.
 *
 * Heat capacities and derivatives are at equilibrium unless they are called frozen. Those that
 * describe a station of a flow are NaN where they do not apply. Later releases add values at the
 * end.
 */
typedef enum {
    EQC_VARIABLE_TEMPERATURE,
    EQC_VARIABLE_PRESSURE,
    EQC_VARIABLE_DENSITY,
    EQC_VARIABLE_MOLE_FRACTIONS,
    EQC_VARIABLE_MASS_FRACTIONS,
    EQC_VARIABLE_POTENTIALS,
    EQC_VARIABLE_NUMBER_DENSITIES,
    EQC_VARIABLE_MOLAR_MASS,
    EQC_VARIABLE_ENTHALPY,
    EQC_VARIABLE_ENERGY,
    EQC_VARIABLE_ENTROPY,
    EQC_VARIABLE_CP,
    EQC_VARIABLE_CV,
    EQC_VARIABLE_GAMMA,
    EQC_VARIABLE_SOUND_SPEED,
    EQC_VARIABLE_FROZEN_CP,
    EQC_VARIABLE_FROZEN_CV,
    EQC_VARIABLE_FROZEN_GAMMA,
    EQC_VARIABLE_FROZEN_SOUND_SPEED,
    EQC_VARIABLE_DP_DRHO,
    EQC_VARIABLE_DP_DU,
    EQC_VARIABLE_DT_DRHO,
    EQC_VARIABLE_DT_DU,
    EQC_VARIABLE_DX_DT,
    EQC_VARIABLE_DX_DP,
    EQC_VARIABLE_VELOCITY,
    EQC_VARIABLE_MACH,
    EQC_VARIABLE_MASS_FLUX,
    EQC_VARIABLE_WAVE_SPEED,
    EQC_VARIABLE_WAVE_ANGLE,
    EQC_VARIABLE_DEFLECTION,
    EQC_VARIABLE_AREA_RATIO,
    EQC_VARIABLE_C_STAR,
    EQC_VARIABLE_THRUST_COEFFICIENT,
    EQC_VARIABLE_ISP_VACUUM,
    EQC_VARIABLE_STATUS,
    EQC_VARIABLE_ITERATIONS,
    EQC_VARIABLE_SAFEGUARDED,
    EQC_VARIABLE_EXTRAPOLATED,
    EQC_VARIABLE_VISCOSITY,
    EQC_VARIABLE_CONDUCTIVITY,
    EQC_VARIABLE_PRANDTL,
    EQC_VARIABLE_FROZEN_CONDUCTIVITY,
    EQC_VARIABLE_FROZEN_PRANDTL,
    EQC_VARIABLE_ELECTRICAL_CONDUCTIVITY,
    EQC_VARIABLE_UNIT_REYNOLDS,
    EQC_VARIABLE_GIBBS_ENERGY,
    EQC_VARIABLE_GAS_MOLAR_MASS,
    EQC_VARIABLE_CONDENSED_FRACTION,
    EQC_VARIABLE_ISP_AMBIENT,
    EQC_VARIABLE_THRUST_COEFFICIENT_AMBIENT,
    EQC_VARIABLE_SEPARATED,
    EQC_VARIABLE_HEATING_VALUE,
    EQC_VARIABLE_HIGHER_HEATING_VALUE,
    EQC_VARIABLE_TAILORING,
    EQC_VARIABLE_HEAT_FLUX,
} EqcVariable;

/**
 * EqcTransportMethod:
 * @EQC_TRANSPORT_METHOD_DEFAULT: for ions, screened Coulomb collisions and charge exchange
 * @EQC_TRANSPORT_METHOD_CEA: CEA2's estimates for ions, which give its figures
 *
 * How viscosity and conductivity are found. Both follow NASA RP-1311 for neutral gases.
 *
 * Since: 1.1
 */
typedef enum {
    EQC_TRANSPORT_METHOD_DEFAULT,
    EQC_TRANSPORT_METHOD_CEA,
} EqcTransportMethod;

G_END_DECLS

#endif
