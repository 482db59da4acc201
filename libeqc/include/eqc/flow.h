/* Shocks, nozzles, tubes, tunnels, detonations and rockets. */
#ifndef EQC_FLOW_H
#define EQC_FLOW_H

#include <eqc/solve.h>

EQC_BEGIN_DECLS

/* Each with its stations, in order. All take the temperature and pressure of the first that is of
 * the feed. */
typedef enum {
    EQC_SHOCK,           /* upstream, downstream. Takes velocity */
    EQC_REFLECTED_SHOCK, /* upstream, incident, reflected. Takes velocity */
    EQC_OBLIQUE_SHOCK,   /* upstream, downstream. Takes velocity, and wave_angle or deflection */
    EQC_STAGNATION,      /* upstream, stagnation. Takes velocity */
    EQC_PITOT,           /* upstream, pitot. Takes velocity */
    EQC_NOZZLE,          /* reservoir, throat, exit. Takes an exit */
    EQC_SHOCK_TUNNEL, /* upstream, incident, reflected, supply, throat, exit, pitot. Takes velocity,
                         an exit and optionally supply_pressure */
    EQC_DETONATION,   /* upstream, downstream */
    EQC_ROCKET,       /* chamber, throat, exit. The temperature is the reactants'. Takes an exit */
    /* injector, chamber_end, throat, exit. As a rocket, whose pressure is the injector's. It also
     * takes contraction_ratio or chamber_mass_flux. Since: 1.1 */
    EQC_FINITE_ROCKET,
    /* upstream, reflected: the feed runs into a wall at velocity, or a piston into the feed.
     * Since: 1.1 */
    EQC_WALL_SHOCK,
    /* driver, expanded_driver, upstream, incident, reflected. Takes a driver, its temperature, and
     * its pressure or the shock's velocity, from which it finds the other. With both, the velocity
     * is a measured one, and the driver expands to the pressure behind that shock. Since: 1.1 */
    EQC_SHOCK_TUBE,
    /* Those, and supply, throat, exit, pitot: a shock tunnel with such a driver. Since: 1.1 */
    EQC_DRIVEN_SHOCK_TUNNEL,
    /* upstream, incident, acceleration, secondary, test, exit, pitot. Takes velocity, the
     * acceleration gas with its temperature and pressure, and optionally secondary_speed and an
     * exit. The nozzle starts at the test state, which is the exit if none is given. Since: 1.1 */
    EQC_EXPANSION_TUBE,
    /* driver, expanded_driver, and then those, with a driver as in a shock tube. Since: 1.1 */
    EQC_DRIVEN_EXPANSION_TUBE,
} eqc_process;

typedef enum {
    EQC_EQUILIBRIUM,
    /* A nozzle keeps the composition of its reservoir; an expansion tube, that behind the incident
     * shock; a wave or a shock tube, that of the feed. */
    EQC_FROZEN,
    EQC_FROZEN_AT_THROAT,
} eqc_kinetics;

typedef struct {
    size_t size;  /* sizeof(eqc_conditions) */
    size_t count; /* conditions */
    eqc_process process;
    eqc_kinetics kinetics;
    const eqc_feed *feed;
    eqc_column temperature, pressure, velocity;
    eqc_column wave_angle, deflection; /* rad */
    eqc_column supply_pressure;
    /* The exit is one of these three, or else the throat. */
    eqc_column area_ratio, exit_pressure, pressure_ratio;
    eqc_column constraint_totals;
    int strong;   /* non-zero: the strong shock for a deflection */
    int subsonic; /* non-zero: the area ratio lies before the throat */
    /* The rest are optional. Since: 1.1 */
    eqc_column contraction_ratio;   /* the chamber's area over the throat's */
    eqc_column chamber_mass_flux;   /* kg/(m2 s) */
    eqc_column chamber_temperature; /* of a rocket, in place of the reactants' enthalpy */
    /* With EQC_EQUILIBRIUM: the supersonic area ratio beyond which a nozzle is frozen. */
    eqc_column freezing_area_ratio;
    eqc_column ambient_pressure; /* round the nozzle, for the outputs that name it */
    eqc_column density;          /* in place of `pressure`, except in a rocket */
    /* A tube's other gases. A driver is at equilibrium if the system lists all of its species, and
     * otherwise does not react. Nor does an acceleration gas of atoms that it does not list. */
    const eqc_feed *driver, *acceleration;
    eqc_column driver_temperature, driver_pressure;
    eqc_column acceleration_temperature, acceleration_pressure;
    eqc_column secondary_speed; /* measured: the test gas expands to the velocity behind it */
    /* Of a sphere at a pitot station, for EQC_OUT_HEAT_FLUX. The wall is at 300 K unless given. */
    eqc_column nose_radius, wall_temperature;
} eqc_conditions;

/* How many stations, and so rows of output, each condition has; 0 for a value that is no process.
 */
EQC_API size_t eqc_station_count(eqc_process process);

/* Solves every condition, and writes the outputs asked for and, unless `reports` is NULL, a report
 * for each station: row = condition * eqc_station_count() + station. Nothing is allocated.
 *
 * When a condition fails, the stations found before the failure keep their values, and the rest are
 * NaN and carry the status. Returns that of the first such condition; or EQC_ERR_BAD_ARGUMENT or
 * EQC_ERR_LIMIT with nothing written, and eqc_workspace_refusal() then says why. */
EQC_API eqc_status eqc_solve_flow(eqc_workspace *workspace, const eqc_conditions *conditions,
                                  const eqc_output *outputs, size_t output_count,
                                  eqc_report *reports);

/* Finds, for each of a rocket's conditions, the mass of oxidiser over that of fuel with the
 * greatest EQC_OUT_ISP_AMBIENT, or with no ambient pressure the greatest EQC_OUT_ISP_VACUUM.
 *
 * The feed lists its species. The first `fuel_count` are the fuel and the rest the oxidiser, and
 * only the proportions within each count. Writes one ratio a condition, and in `amounts` each
 * condition's feed at that ratio, in the feed's unit, for eqc_solve_flow(). Nothing is allocated.
 *
 * A condition that fails at every ratio gets one at which eqc_solve_flow() says why. Returns
 * EQC_OK, or refuses its arguments as that does. Since: 1.1 */
EQC_API eqc_status eqc_find_best_ratio(eqc_workspace *workspace, const eqc_conditions *conditions,
                                       size_t fuel_count, double *ratios, double *amounts);

/* Writes the temperature in K and the pressure in Pa of the US Standard Atmosphere, 1976, at a
 * geometric altitude from -5000 to 86000 m. At any other both are NaN, and it fails and fills in
 * `error` unless that is NULL. */
EQC_API eqc_status eqc_atmosphere(double altitude, double *temperature, double *pressure,
                                  eqc_error *error);

EQC_END_DECLS

#endif
