/* The tables of the processes and their stations. */
#include <eqc/tables.h>

static const eqc_station_info
    FEED = {"upstream", "the unreacted feed", 1},
    FREE_STREAM = {"upstream", "the flow, at equilibrium unless it is frozen", 0},
    DOWNSTREAM = {"downstream", "behind the wave", 0},
    INCIDENT = {"incident", "behind the incident shock", 0},
    REFLECTED = {"reflected", "behind the reflected shock", 0},
    STAGNATION = {"stagnation", "the flow, brought to rest isentropically", 0},
    PITOT = {"pitot", "what a pitot probe in the flow reads", 0},
    RESERVOIR = {"reservoir", "the gas at rest", 0},
    SUPPLY = {"supply", "the reflected state, relaxed to the supply pressure", 0},
    CHAMBER = {"chamber", "the burnt propellants, at rest", 0},
    INJECTOR = {"injector", "the burnt propellants, at rest at the injector's face", 0},
    CHAMBER_END = {"chamber_end", "where the chamber meets the nozzle", 0},
    THROAT = {"throat", "where the mass flux peaks", 0},
    EXIT = {"exit", "at the area ratio or the pressure given, or else the throat", 0};

#define IN(name) EQC_INPUT_BIT(EQC_IN_##name)
#define AT_REST (IN(TEMPERATURE) | IN(PRESSURE))
#define MOVING (AT_REST | IN(VELOCITY))
#define EXITS (IN(AREA_RATIO) | IN(EXIT_PRESSURE) | IN(PRESSURE_RATIO))
#define NOZZLE_OPTIONS (IN(FREEZING_AREA_RATIO) | IN(AMBIENT_PRESSURE))
#define ROCKET_OPTIONS (NOZZLE_OPTIONS | IN(CHAMBER_TEMPERATURE))

enum {
    REACTS = 1 << EQC_EQUILIBRIUM,
    MAY_FREEZE = REACTS | 1 << EQC_FROZEN,
    HAS_THROAT = MAY_FREEZE | 1 << EQC_FROZEN_AT_THROAT,
    MOST_STATIONS = 7,
};

static const struct {
    eqc_process_info info;
    const eqc_station_info *stations[MOST_STATIONS];
} PROCESSES[] = {
    [EQC_SHOCK] = {{"shock", "a normal shock", MOVING, .kinetics = MAY_FREEZE, .main_station = 1},
                   {&FEED, &DOWNSTREAM}},
    [EQC_REFLECTED_SHOCK] = {{"reflected_shock", "a reflected shock", MOVING,
                              .kinetics = MAY_FREEZE, .main_station = 2},
                             {&FEED, &INCIDENT, &REFLECTED}},
    [EQC_OBLIQUE_SHOCK] = {{"oblique_shock", "an oblique shock", MOVING,
                            .one_of = IN(WAVE_ANGLE) | IN(DEFLECTION), .kinetics = MAY_FREEZE,
                            .main_station = 1},
                           {&FEED, &DOWNSTREAM}},
    [EQC_STAGNATION] = {{"stagnation", "a stagnation state", MOVING, .kinetics = MAY_FREEZE,
                         .main_station = 1},
                        {&FREE_STREAM, &STAGNATION}},
    [EQC_PITOT] = {{"pitot", "a pitot state", MOVING, .kinetics = MAY_FREEZE, .main_station = 1},
                   {&FEED, &PITOT}},
    [EQC_NOZZLE] = {{"nozzle", "a nozzle", AT_REST, .exits = EXITS, .optional = NOZZLE_OPTIONS,
                     .kinetics = HAS_THROAT, .main_station = 2},
                    {&RESERVOIR, &THROAT, &EXIT}},
    [EQC_SHOCK_TUNNEL] = {{"shock_tunnel", "a shock tunnel", MOVING, .exits = EXITS,
                           .optional = IN(SUPPLY_PRESSURE) | IN(FREEZING_AREA_RATIO),
                           .kinetics = HAS_THROAT, .main_station = 5},
                          {&FEED, &INCIDENT, &REFLECTED, &SUPPLY, &THROAT, &EXIT, &PITOT}},
    [EQC_DETONATION] = {{"detonation", "a detonation", AT_REST, .kinetics = REACTS,
                         .main_station = 1},
                        {&FEED, &DOWNSTREAM}},
    [EQC_ROCKET] = {{"rocket", "a rocket", AT_REST, .exits = EXITS, .optional = ROCKET_OPTIONS,
                     .kinetics = HAS_THROAT, .main_station = 2, .burns_feed = 1},
                    {&CHAMBER, &THROAT, &EXIT}},
    [EQC_FINITE_ROCKET] = {{"finite_rocket", "a rocket with a finite chamber", AT_REST,
                            .one_of = IN(CONTRACTION_RATIO) | IN(CHAMBER_MASS_FLUX), .exits = EXITS,
                            .optional = ROCKET_OPTIONS, .kinetics = HAS_THROAT, .main_station = 3,
                            .burns_feed = 1},
                           {&INJECTOR, &CHAMBER_END, &THROAT, &EXIT}},
    [EQC_WALL_SHOCK] = {{"wall_shock", "a shock from a wall", MOVING, .kinetics = MAY_FREEZE,
                         .main_station = 1},
                        {&FEED, &REFLECTED}},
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
