/* The variables that fix a state, and their pairs. */
#ifndef CLI_VARIABLES_H
#define CLI_VARIABLES_H

#include "units.h"

typedef enum {
    STATE_T,
    STATE_P,
    STATE_RHO,
    STATE_H,
    STATE_U,
    STATE_S,
    STATE_COUNT
} StateVariable;

typedef struct {
    const char *symbol;
    const char *words; /* its other names in a header, `|`-separated */
    Dimension dimension;
} StateVariableInfo;

extern const StateVariableInfo state_variables[STATE_COUNT];

typedef enum {
    PAIR_TP,
    PAIR_T_RHO,
    PAIR_HP,
    PAIR_U_RHO,
    PAIR_SP,
    PAIR_S_RHO,
    PAIR_COUNT
} Pair;

#define PAIR_NAMES "T p, T rho, h p, u rho, s p or s rho"

extern const StateVariable pair_variables[PAIR_COUNT][2];

/* A set of variables has the bit 1 << variable for each. */
unsigned pair_set(Pair pair);

/* The pair that is exactly this set, or PAIR_COUNT. */
Pair pair_of_set(unsigned set);

/* Reads two symbols, such as "rho u". */
gboolean pair_read(const char *text, Pair *pair, GError **error);

#endif
