/* Why a call, or one row of it, has no answer. */
#ifndef EQC_STATUS_H
#define EQC_STATUS_H

#include <eqc/macros.h>

EQC_BEGIN_DECLS

/* X(constant, name, message). The order gives the codes, so new entries go last. */
#define EQC_STATUS_LIST(X)                                                                         \
    X(NO_MEMORY, "no-memory", "out of memory")                                                     \
    X(BAD_ARGUMENT, "bad-argument",                                                                \
      "an argument is missing or invalid, or the size in a struct is not set")                     \
    X(UNKNOWN_SPECIES, "unknown-species", "unknown species")                                       \
    X(BAD_DATA, "bad-data", "the species data are invalid")                                        \
    X(LIMIT, "limit", "a size limit is exceeded")                                                  \
    X(UNSUPPORTED, "unsupported", "this processor or build lacks that instruction set")            \
    X(BAD_FEED, "bad-feed", "a feed amount is negative, infinite or NaN")                          \
    X(EMPTY_FEED, "empty-feed", "the feed is empty")                                               \
    X(NOT_FINITE, "not-finite", "a given value is NaN or infinite")                                \
    X(BAD_TEMPERATURE, "bad-temperature", "the temperature must be from 10 to 1e6 K")              \
    X(BAD_PRESSURE, "bad-pressure", "the pressure must be positive, from 1e-100 to 1e100 Pa")      \
    X(BAD_DENSITY, "bad-density", "the density must be positive, from 1e-100 to 1e100 kg/m3")      \
    X(BAD_RATIO, "bad-ratio",                                                                      \
      "the mixture ratio is negative, or the fuel cannot burn in the oxidiser")                    \
    X(BAD_VELOCITY, "bad-velocity", "the velocity is negative")                                    \
    X(BAD_ANGLE, "bad-angle", "the angle must be between 0 and pi/2 radians (90 degrees)")         \
    X(BAD_AREA_RATIO, "bad-area-ratio", "the area ratio is below 1")                               \
    X(BAD_EXIT_PRESSURE, "bad-exit-pressure",                                                      \
      "the exit pressure must be positive and below the reservoir's")                              \
    X(NO_HEAT_CAPACITY, "no-heat-capacity",                                                        \
      "a reactant has an enthalpy but no heat capacity, so it has no unreacted state")             \
    X(SUBSONIC, "subsonic", "the flow into the shock is subsonic")                                 \
    X(INFEASIBLE_FEED, "infeasible-feed", "the species cannot hold the feed's elements")           \
    X(INFEASIBLE_CONSTRAINTS, "infeasible-constraints",                                            \
      "the constraints are infeasible: no composition meets them")                                 \
    X(TOO_COLD, "too-cold",                                                                        \
      "unreachable: the energy or entropy is below that of the coldest state (10 K)")              \
    X(TOO_HOT, "too-hot",                                                                          \
      "unreachable: the energy or entropy is above that of the hottest state (1e6 K)")             \
    X(NO_GAS, "no-gas", "there is no gas phase")                                                   \
    X(DETACHED, "detached", "the shock detaches: no attached shock gives this deflection")         \
    X(BELOW_DETONATION_SPEED, "below-detonation-speed",                                            \
      "the gas releases heat, and no steady shock is slower than its detonation")                  \
    X(NO_DETONATION, "no-detonation", "the feed releases no heat, so it cannot detonate")          \
    X(NOT_CONVERGED, "not-converged", "the iteration did not converge; please report this input")  \
    X(BAD_CHAMBER, "bad-chamber",                                                                  \
      "a chamber needs a contraction ratio of at least 1, or a positive mass flux that does not "  \
      "choke it")                                                                                  \
    X(BAD_AMBIENT_PRESSURE, "bad-ambient-pressure",                                                \
      "the ambient pressure must be from 0 to below the reservoir's")                              \
    X(WEAK_DRIVER, "weak-driver",                                                                  \
      "the driver is too weak to make the shock: its pressure must be above the driven gas's")     \
    X(VACUUM, "vacuum",                                                                            \
      "the expansion reaches a vacuum: the gas would cool below 10 K before it was fast enough")   \
    X(NO_EXPANSION, "no-expansion",                                                                \
      "the test gas does not expand: the acceleration gas is too dense, or its shock too slow")    \
    X(SUBSONIC_NOZZLE, "subsonic-nozzle",                                                          \
      "the test gas is subsonic, so a nozzle that widens cannot expand it")                        \
    X(BAD_NOSE_RADIUS, "bad-nose-radius", "the nose radius must be positive")

#define EQC_STATUS_CONSTANT(constant, name, message) EQC_ERR_##constant,
typedef enum {
    EQC_OK,
    EQC_STATUS_LIST(EQC_STATUS_CONSTANT)
} eqc_status;
#undef EQC_STATUS_CONSTANT

/* The details of a failed set-up call. Every eqc_error argument may be NULL. */
typedef struct {
    unsigned line; /* of the text being read, from 1; otherwise 0 */
    char message[508];
} eqc_error;

/* A stable word for programs, such as "too-cold", or "unknown" for no status. Never freed. */
EQC_API const char *eqc_status_name(eqc_status status);

/* A sentence for people, with no capital or full stop. It is never NULL, and never freed. */
EQC_API const char *eqc_status_message(eqc_status status);

EQC_END_DECLS

#endif
