/* The inputs that fix a state, and their pairs, as the library's tables have them. */
#ifndef CLI_INPUTS_H
#define CLI_INPUTS_H

#include "units.h"

#include <eqc-gir.h>

#define MOST_INPUTS 64

typedef guint64 InputSet;
#define INPUT_BIT(input) ((InputSet)1 << (input))

static inline EqcInput first_input(InputSet set)
{
    return __builtin_ctzll(set);
}

/* Those that are in some pair. */
InputSet state_inputs(void);

/* What a header may call an input in words, `|`-separated. */
const char *input_words(EqcInput input);

/* Their symbols, with `joint` between. */
char *name_inputs(InputSet set, const char *joint);

/* What an SI unit of the library's tables measures. */
Dimension dimension_of(const char *si_unit);

/* A pair is a mode that holds nothing. */
#define NO_PAIR ((EqcMode)-1)

/* A mode's two inputs; or none, past the last mode. */
InputSet pair_set(EqcMode mode);

/* Its first input at place 0, and its second at 1. */
EqcInput pair_input(EqcMode mode, size_t place);

/* How many pairs lie within the set. `first` gets the first, if there is one. */
unsigned count_pairs(InputSet set, EqcMode *first);

/* The pair that is exactly this set, or NO_PAIR. */
EqcMode pair_of_set(InputSet set);

/* "T p, T rho, ... or s rho". */
char *name_pairs(void);

/* Reads two symbols, such as "rho u". */
gboolean pair_read(const char *text, EqcMode *pair, GError **error);

#endif
