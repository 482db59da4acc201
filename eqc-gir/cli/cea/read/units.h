/* The units that are embedded in a word, as in `p,psia` and `t(r)`. */
#ifndef CEA_UNITS_H
#define CEA_UNITS_H

#include "cea/messages.h"

typedef struct {
    const char *name;
    double scale, offset;
    gboolean is_specific; /* an energy by mass, not by moles */
} DeckUnit;

static inline double in_si(DeckUnit unit, double value)
{
    return value * unit.scale + unit.offset;
}

/* CEA2 looks for a few letters anywhere in the word, so `temperature` is in Rankine and `p,kpa`
 * in bar. Where a word plainly says otherwise, these follow the word, and leave a note. */
DeckUnit temperature_unit(const Word *word, Messages *messages);
DeckUnit pressure_unit(const Word *word, Messages *messages);
DeckUnit energy_unit(const Word *word, Messages *messages);

/* kg/m³ in one of the word's units, for a density or a specific volume. */
double density_scale(const Word *word);

#endif
