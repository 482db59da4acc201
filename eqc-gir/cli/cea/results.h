/* The answers to a case, as its tables hold them. Values are SI, with CEA2's gas constant. */
#ifndef CEA_RESULTS_H
#define CEA_RESULTS_H

#include "feed.h"

/* The rows of a table. */
typedef enum {
    FIELD_PRESSURE,
    FIELD_TEMPERATURE,
    FIELD_DENSITY,
    FIELD_ENTHALPY,
    FIELD_ENERGY,
    FIELD_GIBBS_ENERGY,
    FIELD_ENTROPY,
    FIELD_GAS_MOLAR_MASS,
    FIELD_MOLAR_MASS,
    FIELD_DLNV_DLNP,
    FIELD_DLNV_DLNT,
    FIELD_CP,
    FIELD_GAMMA,
    FIELD_SOUND_SPEED,

    FIELD_VISCOSITY,
    FIELD_GAS_CP,
    FIELD_CONDUCTIVITY,
    FIELD_PRANDTL,
    FIELD_FROZEN_GAS_CP,
    FIELD_FROZEN_CONDUCTIVITY,
    FIELD_FROZEN_PRANDTL,

    FIELD_MACH,
    FIELD_PRESSURE_RATIO, /* the chamber's over a station's */
    FIELD_AREA_RATIO,
    FIELD_C_STAR,
    FIELD_THRUST_COEFFICIENT,
    FIELD_ISP_VACUUM,
    FIELD_ISP,

    FIELD_VELOCITY,   /* in the wave's frame */
    FIELD_WAVE_SPEED, /* into the gas ahead */
    FIELD_GAS_SPEED,  /* behind an incident shock, in the tube's frame */
    FIELD_PRESSURE_JUMP,
    FIELD_TEMPERATURE_JUMP,
    FIELD_MOLAR_MASS_JUMP,
    FIELD_DENSITY_JUMP,
    FIELD_COUNT
} Field;

/* One column. Tables may share it. */
typedef struct {
    const char *station;
    double values[FIELD_COUNT]; /* NaN where they do not apply */
    gboolean is_frozen;
    double *moles, *masses; /* fractions of the mixture's species; NULL for the unreacted feed */
} Column;

typedef enum {
    STAGE_STATES,
    STAGE_NOZZLE,
    STAGE_UNBURNED,
    STAGE_BURNED,
    STAGE_INITIAL,
    STAGE_INCIDENT,
    STAGE_REFLECTED,
} StageKind;

typedef struct {
    StageKind kind;
    gboolean is_frozen;
    GPtrArray *columns;
} Stage;

enum {
    MOST_STAGES = 4 /* the gas ahead, an incident shock, and two reflections */
};

/* The stages of a wave lie one under another, and have the same number of columns. */
typedef struct {
    const Mix *mix;
    Stage stages[MOST_STAGES];
    guint stage_count;

    /* Of a rocket. */
    guint freezing_point;       /* the last column at equilibrium, from 1 */
    gboolean repeats;           /* it is the frozen form of the table before it */
    double total_pressure_loss; /* the injector's pressure over that of an infinite chamber */
} Table;

typedef struct {
    char *name;  /* as the database has it */
    char *label; /* with CEA2's star, if its data reach 20,000 K */
    guint index; /* in the mixture */
    gboolean is_condensed;
} Product;

typedef struct {
    Case *source;
    Feed *feed;       /* NULL if the case was refused */
    GArray *products; /* the gases, then the phases */
    GPtrArray *tables;
} Results;

/* Whatever goes wrong is added to the case's messages. */
Results *solve_case(Case *source, EqcDatabase *database);

void results_free(Results *results);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Results, results_free)

char *product_label(EqcSubstance *substance);

static inline const Column *column_at(const Stage *stage, guint index)
{
    return stage->columns->pdata[index];
}

/* How many columns of a rocket lead up to its exits. */
static inline guint engine_columns(const Case *source)
{
    return has_switch(source, SWITCH_FINITE_AREA) ? 3 : 2;
}

/* The mole or mass fraction of an ingredient in the unreacted feed. */
double feed_fraction(const Feed *feed, const Mix *mix, guint ingredient, gboolean by_mass);

gboolean has_condensed(const Results *results, const Column *column);

#endif
