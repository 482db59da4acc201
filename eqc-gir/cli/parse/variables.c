#include "variables.h"

const StateVariableInfo state_variables[STATE_COUNT] = {
    {"T", "temperature|temp|static temperature", DIMENSION_TEMPERATURE},
    {"p", "pressure|press|pres|static pressure", DIMENSION_PRESSURE},
    {"rho", "density|dens|mass density|\xCF\x81", DIMENSION_DENSITY},
    {"h", "enthalpy|specific enthalpy", DIMENSION_ENERGY},
    {"u", "energy|internal energy|specific internal energy|specific energy", DIMENSION_ENERGY},
    {"s", "entropy|specific entropy", DIMENSION_ENTROPY},
};

const StateVariable pair_variables[PAIR_COUNT][2] = {
    {STATE_T, STATE_P},   {STATE_T, STATE_RHO}, {STATE_H, STATE_P},
    {STATE_U, STATE_RHO}, {STATE_S, STATE_P},   {STATE_S, STATE_RHO},
};

unsigned pair_set(Pair pair)
{
    return 1U << pair_variables[pair][0] | 1U << pair_variables[pair][1];
}

Pair pair_of_set(unsigned set)
{
    Pair pair = 0;
    while (pair < PAIR_COUNT && pair_set(pair) != set)
        pair++;
    return pair;
}

gboolean pair_read(const char *text, Pair *pair, GError **error)
{
    g_auto(GStrv) words = g_strsplit_set(text, " ,", -1);
    unsigned set = 0;
    for (char **word = words; *word; word++) {
        StateVariable variable = 0;
        while (variable < STATE_COUNT && !is_one_of(*word, state_variables[variable].symbol))
            variable++;
        if (**word)
            set |= 1U << variable;
    }
    *pair = pair_of_set(set);
    return *pair < PAIR_COUNT || fail(error, "\"%s\" is not one of " PAIR_NAMES, text);
}
