/* Every command and option, with its help. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include <eqc-gir.h>

typedef enum {
    COMMAND_SOLVE,
    COMMAND_BATCH,
    COMMAND_SHOCK,
    COMMAND_NOZZLE,
    COMMAND_TUBE,
    COMMAND_TUNNEL,
    COMMAND_EXPANSION_TUBE,
    COMMAND_DETONATION,
    COMMAND_ROCKET,
    COMMAND_NETWORK,
    COMMAND_CEA,
    COMMAND_SPECIES,
    COMMAND_COUNT
} Command;

typedef struct {
    const char *name;
    const char *operand; /* NULL if it takes none */
    const char *summary, *description, *examples;
} CommandInfo;

extern const CommandInfo commands[COMMAND_COUNT];

/* In the order of the help. */
typedef enum {
    OPTION_T,
    OPTION_P,
    OPTION_RHO,
    OPTION_H,
    OPTION_U,
    OPTION_S,
    OPTION_HOLD,
    OPTION_LOADING_DENSITY,
    OPTION_ALTITUDE,
    OPTION_VELOCITY,
    OPTION_MACH,
    OPTION_WAVE_ANGLE,
    OPTION_DEFLECTION,
    OPTION_STRONG,
    OPTION_REFLECTED,
    OPTION_PITOT,
    OPTION_STAGNATION,
    OPTION_NOSE_RADIUS,
    OPTION_WALL_T,
    OPTION_DRIVER_T,
    OPTION_DRIVER_P,
    OPTION_ACCELERATION_T,
    OPTION_ACCELERATION_P,
    OPTION_SECONDARY_SPEED,
    OPTION_SUPPLY_P,
    OPTION_AREA_RATIO,
    OPTION_SUBSONIC,
    OPTION_EXIT_P,
    OPTION_PRESSURE_RATIO,
    OPTION_FROZEN,
    OPTION_FROZEN_AT_THROAT,
    OPTION_FROZEN_AT,
    OPTION_CONTRACTION_RATIO,
    OPTION_CHAMBER_MASS_FLUX,
    OPTION_CHAMBER_T,
    OPTION_AMBIENT_P,
    OPTION_PAIR,
    OPTION_DECIMAL,
    OPTION_ENCODING,
    OPTION_X,
    OPTION_Y,
    OPTION_FUEL,
    OPTION_OXIDISER,
    OPTION_BY_MASS,
    OPTION_OF,
    OPTION_PHI,
    OPTION_DRIVER,
    OPTION_ACCELERATION,
    OPTION_REACTANT,
    OPTION_SPECIES,
    OPTION_ELEMENTS,
    OPTION_PROPELLANTS,
    OPTION_IONS,
    OPTION_CONDENSED,
    OPTION_NO_IONS,
    OPTION_NO_CONDENSED,
    OPTION_OMIT,
    OPTION_DATABASE,
    OPTION_PHASE,
    OPTION_FIX,
    OPTION_CONSTRAIN,
    OPTION_START,
    OPTION_UNIT,
    OPTION_JSON,
    OPTION_CSV,
    OPTION_COLUMNS,
    OPTION_TRANSPORT,
    OPTION_CUTOFF,
    OPTION_OUTPUT,
    OPTION_PLOT,
    OPTION_VERIFY,
    OPTION_VERBOSE,
    OPTION_THREADS,
    OPTION_INSTRUCTION_SET,
    OPTION_HELP,
    OPTION_COUNT
} Option;

typedef struct {
    const char *name;
    const char *value; /* what the help calls it; NULL for a switch */
    unsigned commands; /* 1 << Command for each that takes it */
    const char *help;  /* NULL for an input of the library, whose table has it */
    const char *more;  /* sentences that only the man page has room for */
    const char *alias;
    char letter;
    gboolean repeats;
    const char *section; /* the heading that starts here */
} OptionInfo;

extern const OptionInfo options[OPTION_COUNT];

/* Whether the option gives the library's input of the same name, as numbers. */
gboolean option_input(Option option, EqcInput *input);

const char *option_help(Option option);

static inline gboolean takes_option(Command command, Option option)
{
    return (options[option].commands & 1U << command) != 0;
}

#endif
