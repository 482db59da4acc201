#include "arguments.h"

#include "model/gases.h"

#include <eqc-private/error.h>
#include <eqc-private/sized.h>
#include <eqc/tables.h>

eqc_status eqc_refuse_for(eqc_workspace *workspace, const char *cause)
{
    workspace->refusal = cause;
    return cause ? EQC_ERR_BAD_ARGUMENT : EQC_OK;
}

static eqc_status accept_feed(eqc_workspace *workspace, const eqc_feed **feed)
{
    eqc_feed accepted;
    EQC_TRY(eqc_refuse_for(workspace, eqc_feed_accept(*feed, &accepted)));
    *feed = &workspace->feed.source;
    const eqc_status status = eqc_feed_bind(&workspace->feed, &accepted);
    if (status != EQC_OK)
        workspace->refusal = "the feed lists too many species: see EQC_MAX_EXTRA_REACTANTS";
    return status;
}

static const char *fault_of_problem(const eqc_problem *given, eqc_problem *problem)
{
    if (!upgrade_struct(problem, sizeof *problem, given, SIZE_UP_TO(eqc_problem, guess_potentials)))
        return given ? "the problem's size is not set: make it sizeof(eqc_problem)"
                     : "there is no problem";
    if (!eqc_describe_pair(problem->pair))
        return "the problem's pair is no eqc_pair";
    if (!problem->first.data || !problem->second.data)
        return "the problem lacks its first or its second variable";
    const int guesses = !!problem->guess_temperature.data + !!problem->guess_density.data +
                        !!problem->guess_potentials.data;
    return guesses % 3 ? "a warm start needs a temperature, a density and potentials" : NULL;
}

eqc_status eqc_accept_problem(eqc_workspace *workspace, const eqc_problem *given,
                              eqc_problem *accepted)
{
    EQC_TRY(eqc_refuse_for(workspace, fault_of_problem(given, accepted)));
    return accept_feed(workspace, &accepted->feed);
}

static eqc_input_set inputs_of(const eqc_conditions *conditions)
{
    eqc_input_set given =
        (conditions->driver ? EQC_INPUT_BIT(EQC_IN_DRIVER_AMOUNTS) : 0) |
        (conditions->acceleration ? EQC_INPUT_BIT(EQC_IN_ACCELERATION_AMOUNTS) : 0);
    const eqc_input_info *info;
    for (eqc_input input = 0; (info = eqc_describe_input(input)); input++)
        if (info->conditions_offset &&
            ((const eqc_column *)((const char *)conditions + info->conditions_offset))->data)
            given |= EQC_INPUT_BIT(input);
    return given;
}

static const char *fault_of_conditions(const eqc_conditions *given, eqc_conditions *conditions)
{
    if (!upgrade_struct(conditions, sizeof *conditions, given,
                        SIZE_UP_TO(eqc_conditions, subsonic)))
        return given ? "the conditions' size is not set: make it sizeof(eqc_conditions)"
                     : "there are no conditions";
    const eqc_process_info *takes = eqc_describe_process(conditions->process);
    if (!takes)
        return "the conditions' process is no eqc_process";
    if (conditions->pressure.data && conditions->density.data)
        return "the conditions give both the pressure and the density";
    const eqc_input_set inputs =
        (inputs_of(conditions) & ~EQC_INPUT_BIT(EQC_IN_CONSTRAINT_TOTALS)) |
        (conditions->density.data ? EQC_INPUT_BIT(EQC_IN_PRESSURE) : 0);
    if (takes->required & ~inputs || (takes->any_of && !(takes->any_of & inputs)))
        return "the conditions lack a column or a feed that the process needs";
    if (inputs &
        ~(takes->required | takes->one_of | takes->any_of | takes->exits | takes->optional))
        return "the conditions have a column or a feed that the process does not take";
    if (takes->one_of && __builtin_popcountll(inputs & takes->one_of) != 1)
        return "the process needs exactly one of its alternative columns, such as the two angles";
    if (__builtin_popcountll(inputs & takes->exits) > 1)
        return "the conditions give more than one exit";
    if (conditions->freezing_area_ratio.data && conditions->kinetics != EQC_EQUILIBRIUM)
        return "an area ratio of freezing needs the kinetics EQC_EQUILIBRIUM, which hold up to "
               "there";
    const bool takes_kinetics = (unsigned)conditions->kinetics < 8 * sizeof takes->kinetics &&
                                takes->kinetics >> conditions->kinetics & 1;
    return takes_kinetics ? NULL : "the process does not take these kinetics";
}

eqc_status eqc_accept_conditions(eqc_workspace *workspace, const eqc_conditions *given,
                                 eqc_conditions *accepted)
{
    EQC_TRY(eqc_refuse_for(workspace, fault_of_conditions(given, accepted)));
    for (eqc_gas gas = EQC_DRIVER_GAS; gas <= EQC_ACCELERATION_GAS; gas++) {
        const eqc_feed **feed = feed_of_gas(accepted, gas);
        if (!*feed)
            continue;
        EQC_TRY(accept_feed(workspace, feed));
        workspace->other_feeds[gas - EQC_DRIVER_GAS] = **feed;
        *feed = &workspace->other_feeds[gas - EQC_DRIVER_GAS];
    }
    return accept_feed(workspace, &accepted->feed);
}

eqc_status eqc_accept_outputs(eqc_workspace *workspace, const eqc_output *given, size_t count,
                              output_list *accepted)
{
    const eqc_status status = eqc_resolve_outputs(workspace->system, given, count, accepted);
    if (status != EQC_OK)
        workspace->refusal = status == EQC_ERR_LIMIT
                                 ? "there are more outputs than EQC_MAX_OUTPUTS"
                                 : "an output has no data, or its quantity is no eqc_quantity";
    else if (accepted->needs_transport && !workspace->block->transport)
        return eqc_refuse_for(workspace,
                              "a transport output needs eqc_workspace_set_transport() first");
    return status;
}
