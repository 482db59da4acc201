#include "inputs.h"

InputSet state_inputs(void)
{
    InputSet set = 0;
    for (EqcMode mode = 0; pair_set(mode); mode++)
        set |= pair_set(mode);
    return set;
}

const char *input_words(EqcInput input)
{
    switch (input) {
    case EQC_INPUT_TEMPERATURE: return "temperature|temp|static temperature";
    case EQC_INPUT_PRESSURE: return "pressure|press|pres|static pressure";
    case EQC_INPUT_DENSITY: return "density|dens|mass density|\xCF\x81";
    case EQC_INPUT_ENTHALPY: return "enthalpy|specific enthalpy";
    case EQC_INPUT_ENERGY: return "energy|internal energy|specific internal energy|specific energy";
    case EQC_INPUT_ENTROPY: return "entropy|specific entropy";
    default: return eqc_input_get_name(input);
    }
}

char *name_inputs(InputSet set, const char *joint)
{
    GString *names = g_string_new(NULL);
    for (; set; set &= set - 1)
        g_string_append_printf(names, "%s%s", names->len ? joint : "",
                               eqc_input_get_name(first_input(set)));
    return g_string_free(names, FALSE);
}

Dimension dimension_of(const char *si_unit)
{
    for (const Unit *unit = eqc_units; unit->name; unit++)
        if (g_str_equal(unit->name, si_unit))
            return unit->dimension;
    return DIMENSION_NONE;
}

InputSet pair_set(EqcMode mode)
{
    EqcInput first, second;
    return eqc_mode_get_inputs(mode, &first, &second) ? INPUT_BIT(first) | INPUT_BIT(second) : 0;
}

EqcInput pair_input(EqcMode mode, size_t place)
{
    EqcInput inputs[2] = {0};
    eqc_mode_get_inputs(mode, &inputs[0], &inputs[1]);
    return inputs[place];
}

unsigned count_pairs(InputSet set, EqcMode *first)
{
    unsigned count = 0;
    for (EqcMode mode = 0; pair_set(mode); mode++)
        if (!eqc_mode_get_hold(mode) && (pair_set(mode) & ~set) == 0 && count++ == 0)
            *first = mode;
    return count;
}

EqcMode pair_of_set(InputSet set)
{
    EqcMode pair = NO_PAIR;
    return count_pairs(set, &pair) == 1 && pair_set(pair) == set ? pair : NO_PAIR;
}

char *name_pairs(void)
{
    GString *names = g_string_new(NULL);
    EqcMode mode = 0;
    for (unsigned left = count_pairs(state_inputs(), &mode); left > 0; mode++) {
        if (eqc_mode_get_hold(mode))
            continue;
        if (names->len)
            g_string_append(names, left > 1 ? ", " : " or ");
        g_string_append_printf(names, "%s %s", eqc_input_get_name(pair_input(mode, 0)),
                               eqc_input_get_name(pair_input(mode, 1)));
        left--;
    }
    return g_string_free(names, FALSE);
}

gboolean pair_read(const char *text, EqcMode *pair, GError **error)
{
    g_auto(GStrv) words = g_strsplit_set(text, " ,", -1);
    InputSet set = 0;
    for (char **word = words; *word; word++) {
        EqcInput input = 0; /* an unknown word gets one past the last, which is in no pair */
        while (eqc_input_get_name(input) && !is_one_of(*word, eqc_input_get_name(input)))
            input++;
        if (**word)
            set |= INPUT_BIT(input);
    }
    *pair = pair_of_set(set);
    g_autofree char *pairs = name_pairs();
    return *pair != NO_PAIR || fail(error, "\"%s\" is not one of %s", text, pairs);
}
