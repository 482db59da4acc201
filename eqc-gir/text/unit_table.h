/* The units that options, tables and species files may give. */
#ifndef EQC_TEXT_UNIT_TABLE_H
#define EQC_TEXT_UNIT_TABLE_H

#define DEGREE (3.14159265358979323846 / 180) /* rad */
#define CALORIE 4.184                         /* J, thermochemical */
#define ELECTRONVOLT 1.602176634e-19          /* J */

typedef enum {
    DIMENSION_NONE,
    DIMENSION_TEMPERATURE,
    DIMENSION_PRESSURE,
    DIMENSION_DENSITY,
    DIMENSION_ENERGY,
    DIMENSION_ENTROPY,
    DIMENSION_MOLAR_ENERGY,
    DIMENSION_SPEED,
    DIMENSION_LENGTH,
    DIMENSION_ANGLE,
    DIMENSION_MOLES,
    DIMENSION_MASS,
    DIMENSION_CONCENTRATION, /* in mol/L, not SI */
} Dimension;

typedef struct {
    Dimension dimension;
    const char *name;
    double scale, offset;   /* SI = (value + offset) * scale */
    const char *aliases;    /* in letters and digits alone, `|`-separated; or NULL */
    const char *in_cantera; /* its spelling in Cantera's YAML, or NULL */
} Unit;

/* Ends with a row that has no name. */
extern const Unit eqc_units[];

#endif
