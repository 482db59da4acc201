/* Solving for one state, or for millions. */
#ifndef EQC_SOLVE_H
#define EQC_SOLVE_H

#include <eqc/feed.h>
#include <eqc/workspace.h>
#include <stdint.h>

EQC_BEGIN_DECLS

/* The two given variables, in the order `first`, `second`. */
typedef enum {
    EQC_TP,
    EQC_T_RHO,
    EQC_HP,
    EQC_U_RHO,
    EQC_SP,
    EQC_S_RHO,
    EQC_HOLD_HP, /* T and p of the unreacted feed, which keeps its h and p */
    EQC_HOLD_UV, /* T and p of the unreacted feed, which keeps its u and volume */
    /* T of the unreacted feed, which keeps its u, and its mass over the vessel's volume: the
     * loading density of a bomb. Since: 1.1 */
    EQC_HOLD_U_RHO,
} eqc_pair;

typedef struct {
    size_t size;  /* sizeof(eqc_problem) */
    size_t count; /* rows */
    eqc_pair pair;
    int frozen; /* non-zero: the feed does not react */
    eqc_column first, second;
    const eqc_feed *feed;
    /* Optional: each constraint's total, in moles a mole of feed. NaN keeps the feed's own. */
    eqc_column constraint_totals;
    /* Optional warm start: these three outputs of a nearby state. Any values are safe. */
    eqc_column guess_temperature, guess_density, guess_potentials;
} eqc_problem;

/* Derivatives and heat capacities are at equilibrium unless they are called frozen. */
typedef enum {
    EQC_OUT_TEMPERATURE,    /* K */
    EQC_OUT_PRESSURE,       /* Pa */
    EQC_OUT_DENSITY,        /* kg/m3 */
    EQC_OUT_MOLE_FRACTIONS, /* one a species */
    EQC_OUT_MASS_FRACTIONS, /* one a species */
    EQC_OUT_POTENTIALS, /* over RT; one an element (-inf if it is absent), then one a constraint */
    EQC_OUT_NUMBER_DENSITIES, /* 1/m3; one a species, 0 for a condensed phase */
    EQC_OUT_MOLAR_MASS,       /* kg/mol, over all phases */
    EQC_OUT_ENTHALPY,         /* J/kg */
    EQC_OUT_ENERGY,           /* J/kg */
    EQC_OUT_ENTROPY,          /* J/(kg K) */
    EQC_OUT_CP,               /* J/(kg K) */
    EQC_OUT_CV,               /* J/(kg K) */
    EQC_OUT_GAMMA,            /* the isentropic exponent, dln p/dln rho at constant s */
    EQC_OUT_SOUND_SPEED,      /* m/s */
    EQC_OUT_FROZEN_CP,
    EQC_OUT_FROZEN_CV,
    EQC_OUT_FROZEN_GAMMA,
    EQC_OUT_FROZEN_SOUND_SPEED,
    EQC_OUT_DP_DRHO, /* at constant u */
    EQC_OUT_DP_DU,   /* at constant rho */
    EQC_OUT_DT_DRHO, /* at constant u */
    EQC_OUT_DT_DU,   /* at constant rho */
    EQC_OUT_DX_DT,   /* at constant p; one a species */
    EQC_OUT_DX_DP,   /* at constant T; one a species */
    /* These describe a station of a flow, and are NaN where they do not apply. */
    EQC_OUT_VELOCITY, /* m/s; in the wave's frame, except in a shock tube */
    EQC_OUT_MACH,
    EQC_OUT_MASS_FLUX,  /* kg/(m2 s) */
    EQC_OUT_WAVE_SPEED, /* m/s, of the wave that made this state */
    EQC_OUT_WAVE_ANGLE, /* rad */
    EQC_OUT_DEFLECTION, /* rad */
    EQC_OUT_AREA_RATIO,
    EQC_OUT_C_STAR, /* m/s */
    EQC_OUT_THRUST_COEFFICIENT,
    EQC_OUT_ISP_VACUUM, /* m/s */
    /* These need eqc_workspace_set_transport(). Since: 1.1 */
    EQC_OUT_VISCOSITY,    /* Pa s */
    EQC_OUT_CONDUCTIVITY, /* W/(m K) */
    EQC_OUT_PRANDTL,
    EQC_OUT_FROZEN_CONDUCTIVITY,
    EQC_OUT_FROZEN_PRANDTL,
    EQC_OUT_ELECTRICAL_CONDUCTIVITY, /* S/m */
    EQC_OUT_UNIT_REYNOLDS,           /* 1/m, at a station */
    /* Since: 1.1 */
    EQC_OUT_GIBBS_ENERGY,       /* J/kg */
    EQC_OUT_GAS_MOLAR_MASS,     /* kg/mol: the mass of all phases over the moles of gas */
    EQC_OUT_CONDENSED_FRACTION, /* by mass */
    /* Of a nozzle that ends at the station, at the ambient pressure; NaN with none. Since: 1.1 */
    EQC_OUT_ISP_AMBIENT, /* m/s, if it flows full */
    EQC_OUT_THRUST_COEFFICIENT_AMBIENT,
    EQC_OUT_SEPARATED, /* 1 if the flow would leave the wall, by Schmucker's criterion, or else 0 */
    /* At the reflected state of a tube with a driver: the pressure behind a shock that stops the
     * driver gas, over this one. It is 1 if the interface is tailored. Since: 1.1 */
    EQC_OUT_TAILORING,
    /* W/m2, at a pitot station with a nose radius. It is a transport output. Since: 1.1 */
    EQC_OUT_HEAT_FLUX,
} eqc_quantity;

/* Where one quantity goes. It may overwrite the same row's inputs. Strides are in bytes. */
typedef struct {
    eqc_quantity quantity;
    double *data;
    ptrdiff_t
        stride; /* to the next row; 0 packs the rows, or each item's values if item_stride is set */
    ptrdiff_t item_stride; /* to the next species or element of a row; 0 means adjacent */
} eqc_output;

#define EQC_MAX_OUTPUTS 64

typedef enum {
    EQC_ROW_SAFEGUARDED = 1 << 0,  /* it left the vector path */
    EQC_ROW_EXTRAPOLATED = 1 << 1, /* a species with X > 1e-6 is outside its fitted range */
    /* The row may deserve a note, which <eqc/review.h> settles. Since: 1.1 */
    EQC_ROW_PHASE_RANGE = 1 << 2,   /* a phase's data end where it would still be present */
    EQC_ROW_OMITTED_PHASE = 1 << 3, /* a phase that an automatic list left out is supersaturated */
    EQC_ROW_OMITTED_IONS = 1 << 4,  /* the ions that it left out could reach X = 1e-5 */
    EQC_ROW_HIGHER_IONS = 1 << 5,   /* doubly charged ions could reach X = 1e-3 */
    EQC_ROW_FAR_EXTRAPOLATED = 1 << 6, /* a species with X > 1e-3 is well outside its fit */
    EQC_ROW_UNREACTED_DRIVER = 1 << 7, /* a hot driver's species are not all in the system */
} eqc_row_flag;

typedef struct {
    uint16_t status; /* an eqc_status */
    uint16_t flags;  /* eqc_row_flag bits */
    uint32_t iterations;
} eqc_report;

/* Solves every row, and writes the outputs asked for and, unless it is NULL, one report a row.
 * A row that fails is NaN. Returns the status of the first such row, or EQC_ERR_BAD_ARGUMENT or
 * EQC_ERR_LIMIT with nothing written. */
EQC_API eqc_status eqc_solve(eqc_workspace *workspace, const eqc_problem *problem,
                             const eqc_output *outputs, size_t output_count, eqc_report *reports);

/* How many values a row of the quantity has. */
EQC_API size_t eqc_output_width(const eqc_system *system, eqc_quantity quantity);

EQC_END_DECLS

#endif
