/* The results that can be written, under the names that Python gives them. */
#ifndef CLI_FIELDS_H
#define CLI_FIELDS_H

#include <eqc-gir.h>

typedef enum {
    SHAPE_SCALAR,
    SHAPE_SPECIES,
    SHAPE_POTENTIALS, /* one an element, then one a constraint */
} Shape;

typedef enum {
    SCOPE_STATE,
    SCOPE_STATION, /* only flows have it */
    SCOPE_TABLE,   /* a station's field again, in a customary unit that only tables use */
} Scope;

typedef struct {
    const char *name, *label, *unit;
    EqcVariable variable;
    Shape shape;
    Scope scope;
    double scale; /* a unit in SI; 0 for 1 */
} Field;

extern const Field fields[];
extern const size_t field_count;

/* NULL if there is none. */
const Field *field_named(const char *name);

/* Adds to `list` those of the space-separated `names` that it lacks. */
void fields_add(GPtrArray *list, const char *names);

/* The same for names that the user typed, which must lie within `scope`. */
gboolean fields_add_typed(GPtrArray *list, const char *names, Scope scope, GError **error);

/* The measures of a certificate. */
typedef struct {
    const char *name, *label;
    size_t offset;
} Measure;

#define MEASURE_COUNT 7
extern const Measure measures[MEASURE_COUNT];

static inline double measure_value(const Measure *measure, const EqcCertificate *certificate)
{
    return G_STRUCT_MEMBER(double, certificate, measure->offset);
}

#endif
