#ifndef EQC_GIR_ERROR_H
#define EQC_GIR_ERROR_H

#include <eqc-gir/version.h>

G_BEGIN_DECLS

#define EQC_ERROR (eqc_error_quark())

/**
 * EqcError:
 * @EQC_ERROR_NO_MEMORY: out of memory
 * @EQC_ERROR_BAD_ARGUMENT: an argument is missing, out of place or of the wrong length
 * @EQC_ERROR_UNKNOWN_SPECIES: no species has that name
 * @EQC_ERROR_BAD_DATA: species data are unreadable or invalid
 * @EQC_ERROR_LIMIT: a size limit is exceeded
 * @EQC_ERROR_UNSUPPORTED: the processor or the build lacks that instruction set
 * @EQC_ERROR_BAD_FEED: a feed amount is negative, infinite or NaN
 * @EQC_ERROR_EMPTY_FEED: every feed amount is zero
 * @EQC_ERROR_NOT_FINITE: a given value is NaN or infinite
 * @EQC_ERROR_BAD_TEMPERATURE: the temperature is outside 10 to 1e6 K
 * @EQC_ERROR_BAD_PRESSURE: the pressure is outside 1e-100 to 1e100 Pa
 * @EQC_ERROR_BAD_DENSITY: the density is outside 1e-100 to 1e100 kg/m³
 * @EQC_ERROR_BAD_RATIO: the mixture ratio is negative, or the fuel cannot burn in the oxidiser
 * @EQC_ERROR_BAD_VELOCITY: the velocity is negative
 * @EQC_ERROR_BAD_ANGLE: the angle is outside 0 to π/2
 * @EQC_ERROR_BAD_AREA_RATIO: the area ratio is below 1
 * @EQC_ERROR_BAD_EXIT_PRESSURE: the exit pressure is not between 0 and the reservoir's
 * @EQC_ERROR_NO_HEAT_CAPACITY: a reactant has an enthalpy alone, and so no unreacted state
 * @EQC_ERROR_SUBSONIC: the flow into the shock is subsonic
 * @EQC_ERROR_INFEASIBLE_FEED: the species cannot hold the feed's elements
 * @EQC_ERROR_INFEASIBLE_CONSTRAINTS: no composition meets the constraints
 * @EQC_ERROR_TOO_COLD: the energy or entropy is below that of the coldest state
 * @EQC_ERROR_TOO_HOT: the energy or entropy is above that of the hottest state
 * @EQC_ERROR_NO_GAS: there is no gas phase
 * @EQC_ERROR_DETACHED: no attached shock gives that deflection
 * @EQC_ERROR_BELOW_DETONATION_SPEED: the gas releases heat, and the shock is slower than its
 * detonation
 * @EQC_ERROR_NO_DETONATION: the feed releases no heat
 * @EQC_ERROR_NOT_CONVERGED: the iteration did not converge, which is a bug
 * @EQC_ERROR_BAD_CHAMBER: a contraction ratio is below 1, or a mass flux is not positive or chokes
 *   the chamber. Since: 1.1
 * @EQC_ERROR_BAD_AMBIENT_PRESSURE: it is negative, or not below the reservoir's. Since: 1.1
 * @EQC_ERROR_WEAK_DRIVER: the driver's pressure is not above the driven gas's. Since: 1.1
 * @EQC_ERROR_VACUUM: an unsteady expansion would cool the gas below 10 K. Since: 1.1
 * @EQC_ERROR_NO_EXPANSION: the acceleration gas is too dense, or its shock too slow. Since: 1.1
 * @EQC_ERROR_SUBSONIC_NOZZLE: an expansion tube's test gas enters its nozzle subsonically.
 *   Since: 1.1
 * @EQC_ERROR_BAD_NOSE_RADIUS: it is not positive. Since: 1.1
 *
 * Why a call, or one row of a batch, has no answer. The codes are those of the C core.
 */
typedef enum {
    EQC_ERROR_NO_MEMORY = 1,
    EQC_ERROR_BAD_ARGUMENT,
    EQC_ERROR_UNKNOWN_SPECIES,
    EQC_ERROR_BAD_DATA,
    EQC_ERROR_LIMIT,
    EQC_ERROR_UNSUPPORTED,
    EQC_ERROR_BAD_FEED,
    EQC_ERROR_EMPTY_FEED,
    EQC_ERROR_NOT_FINITE,
    EQC_ERROR_BAD_TEMPERATURE,
    EQC_ERROR_BAD_PRESSURE,
    EQC_ERROR_BAD_DENSITY,
    EQC_ERROR_BAD_RATIO,
    EQC_ERROR_BAD_VELOCITY,
    EQC_ERROR_BAD_ANGLE,
    EQC_ERROR_BAD_AREA_RATIO,
    EQC_ERROR_BAD_EXIT_PRESSURE,
    EQC_ERROR_NO_HEAT_CAPACITY,
    EQC_ERROR_SUBSONIC,
    EQC_ERROR_INFEASIBLE_FEED,
    EQC_ERROR_INFEASIBLE_CONSTRAINTS,
    EQC_ERROR_TOO_COLD,
    EQC_ERROR_TOO_HOT,
    EQC_ERROR_NO_GAS,
    EQC_ERROR_DETACHED,
    EQC_ERROR_BELOW_DETONATION_SPEED,
    EQC_ERROR_NO_DETONATION,
    EQC_ERROR_NOT_CONVERGED,
    EQC_ERROR_BAD_CHAMBER,
    EQC_ERROR_BAD_AMBIENT_PRESSURE,
    EQC_ERROR_WEAK_DRIVER,
    EQC_ERROR_VACUUM,
    EQC_ERROR_NO_EXPANSION,
    EQC_ERROR_SUBSONIC_NOZZLE,
    EQC_ERROR_BAD_NOSE_RADIUS,
} EqcError;

EQC_PUBLIC GQuark eqc_error_quark(void);
EQC_PUBLIC const char *eqc_get_status_name(int status);
EQC_PUBLIC gboolean eqc_status_is_bad_input(int status);

G_END_DECLS

#endif
