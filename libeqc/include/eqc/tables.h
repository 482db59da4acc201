/* What eqc takes and what it computes, as tables, for programs that present them to people.
 *
 * Each function returns a constant row that lasts as long as the program, or NULL for a value past
 * the last, so a loop from 0 lists a table. Later releases may add rows, and members at the end of
 * a row. Text is ASCII. */
#ifndef EQC_TABLES_H
#define EQC_TABLES_H

#include <eqc/flow.h>
#include <eqc/notes.h>

EQC_BEGIN_DECLS

/* How many values a row has. */
typedef enum {
    EQC_ONE_VALUE,
    EQC_PER_SPECIES,
    EQC_PER_BALANCE, /* one an element, then one a constraint */
    EQC_PER_REACTANT,
    EQC_PER_CONSTRAINT,
} eqc_extent;

typedef struct {
    const char *name;      /* as Python, JSON and the command have it: "rho" */
    const char *long_name; /* that of its constant, in lower case: "density" */
    const char *label;     /* for a table or an axis: "Density" */
    const char *unit;      /* SI; empty for a pure number */
    const char *help;
    eqc_extent extent;
    int stations_only; /* non-zero: it is NaN except at a station of a flow */
    int transport;     /* non-zero: it needs eqc_workspace_set_transport(), and costs more */
} eqc_quantity_info;

/* The row of an output. Since: 1.1 */
EQC_API const eqc_quantity_info *eqc_describe_quantity(eqc_quantity quantity);

/* Finds the output with exactly this name or long name; returns 0 if there is none. Since: 1.1 */
EQC_API int eqc_find_quantity(const char *name, eqc_quantity *quantity);

/* A column of an eqc_problem, of eqc_conditions or of a feed of theirs. */
typedef enum {
    EQC_IN_TEMPERATURE,
    EQC_IN_PRESSURE,
    EQC_IN_DENSITY,
    EQC_IN_ENTHALPY,
    EQC_IN_ENERGY,
    EQC_IN_ENTROPY,
    EQC_IN_MOLES,
    EQC_IN_MASSES,
    EQC_IN_MIXTURE_RATIO,
    EQC_IN_CONSTRAINT_TOTALS,
    EQC_IN_GUESS_TEMPERATURE,
    EQC_IN_GUESS_DENSITY,
    EQC_IN_GUESS_POTENTIALS,
    EQC_IN_VELOCITY,
    EQC_IN_WAVE_ANGLE,
    EQC_IN_DEFLECTION,
    EQC_IN_SUPPLY_PRESSURE,
    EQC_IN_AREA_RATIO,
    EQC_IN_EXIT_PRESSURE,
    EQC_IN_PRESSURE_RATIO,
    EQC_IN_CONTRACTION_RATIO,
    EQC_IN_CHAMBER_MASS_FLUX,
    EQC_IN_CHAMBER_TEMPERATURE,
    EQC_IN_FREEZING_AREA_RATIO,
    EQC_IN_AMBIENT_PRESSURE,
    EQC_IN_REACTANT_TEMPERATURES,
    EQC_IN_DRIVER_AMOUNTS,
    EQC_IN_DRIVER_TEMPERATURE,
    EQC_IN_DRIVER_PRESSURE,
    EQC_IN_ACCELERATION_AMOUNTS,
    EQC_IN_ACCELERATION_TEMPERATURE,
    EQC_IN_ACCELERATION_PRESSURE,
    EQC_IN_SECONDARY_SPEED,
    EQC_IN_NOSE_RADIUS,
    EQC_IN_WALL_TEMPERATURE,
} eqc_input;

/* A set of inputs, with EQC_INPUT_BIT() of each. */
typedef uint64_t eqc_input_set;
#define EQC_INPUT_BIT(input) ((eqc_input_set)1 << (input))

typedef struct {
    const char *name;      /* as Python and the command have it: "exit_p" */
    const char *long_name; /* that of its constant, in lower case: "exit_pressure" */
    const char *phrase;    /* for a message: "the exit pressure" */
    const char *unit;
    const char *help;
    eqc_extent extent;
    size_t conditions_offset; /* of its column in eqc_conditions; 0 if it has none */
} eqc_input_info;

/* The row of an input. Since: 1.1 */
EQC_API const eqc_input_info *eqc_describe_input(eqc_input input);

typedef struct {
    const char *name; /* "u_rho" */
    eqc_input first, second;
    const char *hold; /* "hp" or "uv" if those two describe the unreacted feed; otherwise NULL */
} eqc_pair_info;

/* The row of a pair. Since: 1.1 */
EQC_API const eqc_pair_info *eqc_describe_pair(eqc_pair pair);

/* Which of the conditions' feeds. Since: 1.1 */
typedef enum {
    EQC_TEST_GAS, /* `feed`, which is all that most processes have */
    EQC_DRIVER_GAS,
    EQC_ACCELERATION_GAS,
} eqc_gas;

typedef struct {
    const char *name; /* "throat" */
    const char *help;
    int unreacted; /* non-zero: it is the feed as it was given, and so no equilibrium */
    eqc_gas gas;
} eqc_station_info;

typedef struct {
    const char *name;   /* "shock_tunnel" */
    const char *phrase; /* for a message: "a shock tunnel" */
    /* Besides the feed and the constraints' totals, it needs all of `required`, exactly one of
     * `one_of` unless that is empty, and at most one of `exits`. It may have any of `optional`;
     * the density among those takes the pressure's place. The amounts of a gas stand for its feed.
     */
    eqc_input_set required, one_of, exits, optional;
    unsigned kinetics;    /* bit k is set if it takes eqc_kinetics k */
    size_t main_station;  /* its result: the exit where there is one, or else the last */
    int burns_feed;       /* non-zero: the reactants may have temperatures of their own */
    eqc_input_set any_of; /* it needs at least one of these, unless there are none */
} eqc_process_info;

/* The row of a process. Since: 1.1 */
EQC_API const eqc_process_info *eqc_describe_process(eqc_process process);

/* The row of a process's station, counted from 0. Since: 1.1 */
EQC_API const eqc_station_info *eqc_describe_station(eqc_process process, size_t station);

typedef struct {
    const char *name; /* "omitted-phase" */
    const char *help; /* what it means, and how its sentence starts */
    int serious;      /* non-zero: the answer is probably wrong */
} eqc_note_info;

/* The row of a kind of note. Since: 1.1 */
EQC_API const eqc_note_info *eqc_describe_note(eqc_note_kind kind);

EQC_END_DECLS

#endif
