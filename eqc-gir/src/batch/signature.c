#include "signature.h"

#include "../reactants.h"

#define ALWAYS_OPTIONAL                                                                            \
    (AMOUNT_INPUTS | INPUT_BIT(MIXTURE_RATIO) | INPUT_BIT(CONSTRAINT_TOTALS) |                     \
     INPUT_BIT(REACTANT_TEMPERATURES))

static gboolean has_several(eqc_input_set set)
{
    return (set & (set - 1)) != 0;
}

static const char *first_phrase(eqc_input_set set)
{
    return eqc_describe_input(first_input(set))->phrase;
}

/* Such as "the area ratio, the exit pressure and the pressure ratio". */
static char *list_phrases(eqc_input_set set, const char *last_joint)
{
    GString *list = g_string_new(first_phrase(set));
    while ((set &= set - 1))
        g_string_append_printf(list, "%s%s", has_several(set) ? ", " : last_joint,
                               first_phrase(set));
    return g_string_free(list, FALSE);
}

static gboolean check_inputs(const eqc_process_info *takes, eqc_input_set given, GError **error)
{
    const gboolean may_be_dense = (takes->optional & INPUT_BIT(DENSITY)) != 0;
    if (may_be_dense && !(given & INPUT_BIT(PRESSURE)) == !(given & INPUT_BIT(DENSITY)))
        return eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "%s needs the pressure or the density%s",
                        takes->phrase, given & INPUT_BIT(PRESSURE) ? ", not both" : "");
    const eqc_input_set missing =
        takes->required & ~given & ~(may_be_dense ? INPUT_BIT(PRESSURE) : 0);
    const eqc_input_set extra = given & ~(takes->required | takes->one_of | takes->exits |
                                          takes->optional | takes->any_of | ALWAYS_OPTIONAL);
    if (missing || extra)
        return eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "%s %s %s", takes->phrase,
                        missing ? "needs" : "does not take",
                        first_phrase(missing ? missing : extra));
    if (has_several(given & takes->exits)) {
        g_autofree char *exits = list_phrases(takes->exits, " and ");
        return eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "give only one of %s", exits);
    }
    if (takes->any_of && !(given & takes->any_of)) {
        g_autofree char *choices = list_phrases(takes->any_of, " or ");
        return eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "%s needs %s", takes->phrase, choices);
    }
    if (takes->one_of && (!(given & takes->one_of) || has_several(given & takes->one_of))) {
        g_autofree char *choices = list_phrases(takes->one_of, " or ");
        return eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "%s needs either %s", takes->phrase, choices);
    }
    return TRUE;
}

/* What is wrong with the inputs and options together, or NULL. */
static const char *find_conflict(const batch_request *self)
{
    const eqc_input_set given = self->given;
    if (!(given & AMOUNT_INPUTS) && !self->reactants)
        return "there is no feed";
    if (has_several(given & AMOUNT_INPUTS))
        return "give the feed by moles or by mass, not both";
    if (seeks_best_ratio(self->reactants) && !(self->is_flow && eqc_request_burns_feed(self) &&
                                               eqc_describe_process(self->process)->exits))
        return "only a rocket has a best mixture ratio";
    if (seeks_best_ratio(self->reactants) && given & INPUT_BIT(MIXTURE_RATIO))
        return "a blend that seeks its best mixture ratio takes none";
    if (given & INPUT_BIT(FREEZING_AREA_RATIO) &&
        self->options & (EQC_OPTIONS_FROZEN | EQC_OPTIONS_FROZEN_AT_THROAT))
        return "freeze the flow at an area ratio, or throughout, or at the throat: only one of "
               "these";
    if (given & INPUT_BIT(MIXTURE_RATIO) && !is_blend(self->reactants))
        return "a mixture ratio needs a fuel and an oxidiser";
    if (given & INPUT_BIT(WALL_TEMPERATURE) && !(given & INPUT_BIT(NOSE_RADIUS)))
        return "the wall's temperature is for the heat flux, which needs a nose radius";
    if (given & GUESS_INPUTS && (given & GUESS_INPUTS) != GUESS_INPUTS)
        return "a warm start needs a temperature, a density and potentials";
    if (self->options & EQC_OPTIONS_STRONG && !(given & INPUT_BIT(DEFLECTION)))
        return "the strong shock is a choice only where the deflection is given";
    if (self->options & EQC_OPTIONS_SUBSONIC && !(given & INPUT_BIT(AREA_RATIO)))
        return "the subsonic exit is a choice only where the area ratio is given";
    if (self->options & EQC_OPTIONS_SUBSONIC && given & INPUT_BIT(ACCELERATION_PRESSURE))
        return "an expansion tube's nozzle has no subsonic part";
    if (self->options & EQC_OPTIONS_FROZEN && self->options & EQC_OPTIONS_FROZEN_AT_THROAT)
        return "freeze the flow throughout or at the throat, not both";
    return NULL;
}

/* Why these options cannot be had, or NULL. */
static const char *refuse_options(const eqc_process_info *takes, EqcOptions options)
{
    if (options & EQC_OPTIONS_FROZEN && !(takes->kinetics & 1U << EQC_FROZEN))
        return "cannot be frozen";
    if (options & EQC_OPTIONS_FROZEN_AT_THROAT && !(takes->kinetics & 1U << EQC_FROZEN_AT_THROAT))
        return "has no throat to freeze at";
    const EqcOptions known = EQC_OPTIONS_FROZEN | EQC_OPTIONS_FROZEN_AT_THROAT |
                             EQC_OPTIONS_STRONG | EQC_OPTIONS_SUBSONIC;
    return options & ~known ? "does not take that option" : NULL;
}

static gboolean check_against(const batch_request *self, const eqc_process_info *takes,
                              GError **error)
{
    eqc_input_set given = self->given;
    for (eqc_gas gas = EQC_DRIVER_GAS; gas <= EQC_ACCELERATION_GAS; gas++)
        given |= other_gas_of(self, gas)->reactants ? EQC_INPUT_BIT(amounts_of_gas(gas)) : 0;
    if (!check_inputs(takes, given, error))
        return FALSE;
    const char *conflict = find_conflict(self), *refusal = refuse_options(takes, self->options);
    if (conflict)
        return eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "%s", conflict);
    return !refusal || eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "%s %s", takes->phrase, refusal);
}

gboolean eqc_check_signature(const batch_request *self, GError **error)
{
    if (self->is_flow) {
        const eqc_process_info *process = eqc_describe_process(self->process);
        return process ? check_against(self, process, error)
                       : eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "there is no such kind of flow");
    }
    const eqc_pair_info *pair = eqc_describe_pair(self->pair);
    if (!pair)
        return eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "there is no such mode");
    const eqc_process_info mode = {
        .phrase = "this mode",
        .required = EQC_INPUT_BIT(pair->first) | EQC_INPUT_BIT(pair->second),
        .optional = GUESS_INPUTS,
        .kinetics = 1U << EQC_EQUILIBRIUM | 1U << EQC_FROZEN,
    };
    return check_against(self, &mode, error);
}
