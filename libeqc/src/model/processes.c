/* The tables of the processes and their stations. */
#include <eqc/tables.h>

static const eqc_station_info
    FEED = {"upstream", "the unreacted feed", 1, EQC_TEST_GAS},
    FREE_STREAM = {"upstream", "the flow, at equilibrium unless it is frozen", 0, EQC_TEST_GAS},
    DOWNSTREAM = {"downstream", "behind the wave", 0, EQC_TEST_GAS},
    INCIDENT = {"incident", "behind the incident shock", 0, EQC_TEST_GAS},
    REFLECTED = {"reflected", "behind the reflected shock", 0, EQC_TEST_GAS},
    STAGNATION = {"stagnation", "the flow, brought to rest isentropically", 0, EQC_TEST_GAS},
    PITOT = {"pitot", "what a pitot probe in the flow reads", 0, EQC_TEST_GAS},
    RESERVOIR = {"reservoir", "the gas at rest", 0, EQC_TEST_GAS},
    SUPPLY = {"supply", "the reflected state, relaxed to the supply pressure", 0, EQC_TEST_GAS},
    CHAMBER = {"chamber", "the burnt propellants, at rest", 0, EQC_TEST_GAS},
    INJECTOR = {"injector", "the burnt propellants, at rest at the injector's face", 0,
                EQC_TEST_GAS},
    CHAMBER_END = {"chamber_end", "where the chamber meets the nozzle", 0, EQC_TEST_GAS},
    THROAT = {"throat", "where the mass flux peaks", 0, EQC_TEST_GAS},
    EXIT = {"exit", "at the area ratio or the pressure given, or else the throat", 0, EQC_TEST_GAS},
    DRIVER = {"driver", "the driver gas as the diaphragm bursts", 0, EQC_DRIVER_GAS},
    EXPANDED_DRIVER = {"expanded_driver", "the driver gas behind the interface", 0, EQC_DRIVER_GAS},
    ACCELERATION = {"acceleration", "the acceleration tube's fill", 1, EQC_ACCELERATION_GAS},
    SECONDARY = {"secondary", "the acceleration gas behind the secondary shock", 0,
                 EQC_ACCELERATION_GAS},
    TEST = {"test", "the test gas after its unsteady expansion", 0, EQC_TEST_GAS},
    TUBE_EXIT = {"exit", "at the end of the nozzle, or else the test state", 0, EQC_TEST_GAS};

#define IN(name) EQC_INPUT_BIT(EQC_IN_##name)
#define AT_REST (IN(TEMPERATURE) | IN(PRESSURE))
#define MOVING (AT_REST | IN(VELOCITY))
#define EXITS (IN(AREA_RATIO) | IN(EXIT_PRESSURE) | IN(PRESSURE_RATIO))
#define NOZZLE_OPTIONS (IN(FREEZING_AREA_RATIO) | IN(AMBIENT_PRESSURE))
#define DRIVEN (AT_REST | IN(DRIVER_AMOUNTS) | IN(DRIVER_TEMPERATURE))
#define DRIVES (IN(DRIVER_PRESSURE) | IN(VELOCITY))
#define ACCELERATED                                                                                \
    (IN(ACCELERATION_AMOUNTS) | IN(ACCELERATION_TEMPERATURE) | IN(ACCELERATION_PRESSURE))
#define PITOT_OPTIONS (IN(DENSITY) | IN(NOSE_RADIUS) | IN(WALL_TEMPERATURE))
#define TUNNEL_OPTIONS (PITOT_OPTIONS | IN(SUPPLY_PRESSURE) | IN(FREEZING_AREA_RATIO))
#define TUBE_OPTIONS (PITOT_OPTIONS | IN(SECONDARY_SPEED) | IN(FREEZING_AREA_RATIO))
#define ROCKET_OPTIONS (NOZZLE_OPTIONS | IN(CHAMBER_TEMPERATURE))

enum {
    REACTS = 1 << EQC_EQUILIBRIUM,
    MAY_FREEZE = REACTS | 1 << EQC_FROZEN,
    HAS_THROAT = MAY_FREEZE | 1 << EQC_FROZEN_AT_THROAT,
    MOST_STATIONS = 9,
};

static const struct {
    eqc_process_info info;
    const eqc_station_info *stations[MOST_STATIONS];
} PROCESSES[] = {
    [EQC_SHOCK] = {{"shock", "a normal shock", MOVING, .optional = IN(DENSITY),
                    .kinetics = MAY_FREEZE, .main_station = 1},
                   {&FEED, &DOWNSTREAM}},
    [EQC_REFLECTED_SHOCK] = {{"reflected_shock", "a reflected shock", MOVING,
                              .optional = IN(DENSITY), .kinetics = MAY_FREEZE, .main_station = 2},
                             {&FEED, &INCIDENT, &REFLECTED}},
    [EQC_OBLIQUE_SHOCK] = {{"oblique_shock", "an oblique shock", MOVING,
                            .one_of = IN(WAVE_ANGLE) | IN(DEFLECTION), .optional = IN(DENSITY),
                            .kinetics = MAY_FREEZE, .main_station = 1},
                           {&FEED, &DOWNSTREAM}},
    [EQC_STAGNATION] = {{"stagnation", "a stagnation state", MOVING, .optional = IN(DENSITY),
                         .kinetics = MAY_FREEZE, .main_station = 1},
                        {&FREE_STREAM, &STAGNATION}},
    [EQC_PITOT] = {{"pitot", "a pitot state", MOVING, .optional = PITOT_OPTIONS,
                    .kinetics = MAY_FREEZE, .main_station = 1},
                   {&FEED, &PITOT}},
    [EQC_NOZZLE] = {{"nozzle", "a nozzle", AT_REST, .exits = EXITS,
                     .optional = IN(DENSITY) | NOZZLE_OPTIONS, .kinetics = HAS_THROAT,
                     .main_station = 2},
                    {&RESERVOIR, &THROAT, &EXIT}},
    [EQC_SHOCK_TUNNEL] = {{"shock_tunnel", "a shock tunnel", MOVING, .exits = EXITS,
                           .optional = TUNNEL_OPTIONS, .kinetics = HAS_THROAT, .main_station = 5},
                          {&FEED, &INCIDENT, &REFLECTED, &SUPPLY, &THROAT, &EXIT, &PITOT}},
    [EQC_DETONATION] = {{"detonation", "a detonation", AT_REST, .optional = IN(DENSITY),
                         .kinetics = REACTS, .main_station = 1},
                        {&FEED, &DOWNSTREAM}},
    [EQC_ROCKET] = {{"rocket", "a rocket", AT_REST, .exits = EXITS, .optional = ROCKET_OPTIONS,
                     .kinetics = HAS_THROAT, .main_station = 2, .burns_feed = 1},
                    {&CHAMBER, &THROAT, &EXIT}},
    [EQC_FINITE_ROCKET] = {{"finite_rocket", "a rocket with a finite chamber", AT_REST,
                            .one_of = IN(CONTRACTION_RATIO) | IN(CHAMBER_MASS_FLUX), .exits = EXITS,
                            .optional = ROCKET_OPTIONS, .kinetics = HAS_THROAT, .main_station = 3,
                            .burns_feed = 1},
                           {&INJECTOR, &CHAMBER_END, &THROAT, &EXIT}},
    [EQC_WALL_SHOCK] = {{"wall_shock", "a shock from a wall", MOVING, .optional = IN(DENSITY),
                         .kinetics = MAY_FREEZE, .main_station = 1},
                        {&FEED, &REFLECTED}},
    [EQC_SHOCK_TUBE] = {{"shock_tube", "a shock tube", DRIVEN, .optional = IN(DENSITY),
                         .kinetics = MAY_FREEZE, .main_station = 4, .any_of = DRIVES},
                        {&DRIVER, &EXPANDED_DRIVER, &FEED, &INCIDENT, &REFLECTED}},
    [EQC_DRIVEN_SHOCK_TUNNEL] = {{"driven_shock_tunnel", "a shock tunnel with a driver", DRIVEN,
                                  .exits = EXITS, .optional = TUNNEL_OPTIONS,
                                  .kinetics = HAS_THROAT, .main_station = 7, .any_of = DRIVES},
                                 {&DRIVER, &EXPANDED_DRIVER, &FEED, &INCIDENT, &REFLECTED, &SUPPLY,
                                  &THROAT, &EXIT, &PITOT}},
    [EQC_EXPANSION_TUBE] = {{"expansion_tube", "an expansion tube with no driver",
                             MOVING | ACCELERATED, .exits = EXITS, .optional = TUBE_OPTIONS,
                             .kinetics = MAY_FREEZE, .main_station = 5},
                            {&FEED, &INCIDENT, &ACCELERATION, &SECONDARY, &TEST, &TUBE_EXIT,
                             &PITOT}},
    [EQC_DRIVEN_EXPANSION_TUBE] = {{"driven_expansion_tube", "an expansion tube",
                                    DRIVEN | ACCELERATED, .exits = EXITS, .optional = TUBE_OPTIONS,
                                    .kinetics = MAY_FREEZE, .main_station = 7, .any_of = DRIVES},
                                   {&DRIVER, &EXPANDED_DRIVER, &FEED, &INCIDENT, &ACCELERATION,
                                    &SECONDARY, &TEST, &TUBE_EXIT, &PITOT}},
};

const eqc_process_info *eqc_describe_process(eqc_process process)
{
    return (size_t)process < sizeof PROCESSES / sizeof *PROCESSES ? &PROCESSES[process].info : NULL;
}

const eqc_station_info *eqc_describe_station(eqc_process process, size_t station)
{
    return eqc_describe_process(process) && station < MOST_STATIONS
               ? PROCESSES[process].stations[station]
               : NULL;
}

size_t eqc_station_count(eqc_process process)
{
    size_t count = 0;
    while (eqc_describe_station(process, count))
        count++;
    return count;
}
