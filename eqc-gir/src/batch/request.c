#include "request.h"

#include "../reactants.h"

gboolean eqc_request_burns_feed(const batch_request *self)
{
    return self->is_flow ? eqc_describe_process(self->process)->burns_feed
                         : eqc_describe_pair(self->pair)->hold != NULL;
}

gsize eqc_request_reactant_count(const batch_request *self)
{
    return self->feed.core.species ? self->feed.core.count
                                   : eqc_system_species_count(self->mixture->system);
}

const eqc_species *eqc_request_reactant(const batch_request *self, gsize index)
{
    return self->feed.core.species ? self->feed.core.species[index]
                                   : eqc_system_species(self->mixture->system, index);
}

gsize eqc_request_width(const batch_request *self, eqc_input input)
{
    const eqc_system *system = self->mixture->system;
    for (eqc_gas gas = EQC_DRIVER_GAS; gas <= EQC_ACCELERATION_GAS; gas++)
        if (input == amounts_of_gas(gas))
            return other_gas_of(self, gas)->reactants ? other_gas_of(self, gas)->reactants->count
                                                      : 0;
    switch (eqc_describe_input(input)->extent) {
    case EQC_PER_REACTANT:
        return self->reactants ? self->reactants->count : eqc_system_species_count(system);
    case EQC_PER_CONSTRAINT: return eqc_system_constraint_count(system);
    case EQC_PER_BALANCE: return eqc_output_width(system, EQC_OUT_POTENTIALS);
    default: return 1;
    }
}

void eqc_request_set(batch_request *self, eqc_input input, const double *data, gboolean per_row,
                     GBytes *owner)
{
    input_column *entry = &self->inputs[input];
    g_bytes_unref(entry->owner);
    self->given |= EQC_INPUT_BIT(input);
    entry->owner = owner;
    entry->column = (eqc_column){
        data, per_row ? (ptrdiff_t)(eqc_request_width(self, input) * sizeof *data) : 0, 0};
}

void eqc_request_set_value(batch_request *self, eqc_input input, double value)
{
    self->inputs[input].value = value;
    eqc_request_set(self, input, &self->inputs[input].value, FALSE, NULL);
}

static gboolean resolve(const batch_request *self, resolved_feed *feed, const feed_source *source,
                        GError **error)
{
    eqc_resolved_feed_clear(feed);
    if (!eqc_resolve_feed(feed, source, self->mixture->known, error))
        return FALSE;
    const gsize most = eqc_system_species_count(self->mixture->system) + EQC_MAX_EXTRA_REACTANTS;
    return feed->core.count <= most ||
           eqc_fail(error, EQC_ERR_LIMIT,
                    "the feed has %zu reactants, and this mixture takes at most %zu",
                    feed->core.count, most);
}

static gboolean resolve_other_gas(batch_request *self, eqc_gas gas, GError **error)
{
    other_gas *own = &self->others[gas - EQC_DRIVER_GAS];
    if (!own->reactants)
        return TRUE;
    const feed_source source = {.reactants = own->reactants,
                                .amounts = self->inputs[amounts_of_gas(gas)].column,
                                .unit = unit_of(own->reactants->basis),
                                .rows = self->count};
    if (resolve(self, &own->feed, &source, error))
        return TRUE;
    g_prefix_error(error, "%s: ", eqc_describe_input(amounts_of_gas(gas))->phrase);
    return FALSE;
}

gboolean eqc_request_resolve_feed(batch_request *self, GError **error)
{
    const gboolean by_mass = is_given(self, EQC_IN_MASSES);
    const feed_source source = {
        .reactants = self->reactants,
        .amounts = self->inputs[by_mass ? EQC_IN_MASSES : EQC_IN_MOLES].column,
        .unit = by_mass ? EQC_MASSES : EQC_MOLES,
        .ratios = self->best_ratios.owner ? self->best_ratios.column
                                          : self->inputs[EQC_IN_MIXTURE_RATIO].column,
        .temperatures = self->inputs[EQC_IN_REACTANT_TEMPERATURES].column,
        .rows = self->count,
    };
    if (!resolve(self, &self->feed, &source, error) ||
        !resolve_other_gas(self, EQC_DRIVER_GAS, error) ||
        !resolve_other_gas(self, EQC_ACCELERATION_GAS, error))
        return FALSE;
    if (self->feed.core.temperatures && !eqc_request_burns_feed(self))
        return eqc_fail(error, EQC_ERR_BAD_ARGUMENT,
                        "a reactant can have its own temperature only where the feed's energy is "
                        "held, or in a rocket");
    return TRUE;
}

static eqc_column rows_of(const batch_request *self, eqc_input input, gsize first)
{
    return column_from_row(self->inputs[input].column, first);
}

static const eqc_feed *feed_from(const resolved_feed *whole, gsize first, eqc_feed *feed)
{
    *feed = whole->core;
    feed->amounts = column_from_row(feed->amounts, first);
    feed->temperatures = own_temperatures(feed, first);
    return feed;
}

static const eqc_feed *other_feed_from(const batch_request *self, eqc_gas gas, gsize first,
                                       eqc_feed *feeds)
{
    const other_gas *own = other_gas_of(self, gas);
    return own->reactants ? feed_from(&own->feed, first, &feeds[gas]) : NULL;
}

eqc_problem eqc_request_problem(const batch_request *self, gsize first, gsize count, eqc_feed *feed)
{
    const eqc_pair_info *pair = eqc_describe_pair(self->pair);
    return (eqc_problem){
        .size = sizeof(eqc_problem),
        .count = count,
        .pair = self->pair,
        .frozen = (self->options & EQC_OPTIONS_FROZEN) != 0,
        .first = rows_of(self, pair->first, first),
        .second = rows_of(self, pair->second, first),
        .feed = feed_from(&self->feed, first, feed),
        .constraint_totals = rows_of(self, EQC_IN_CONSTRAINT_TOTALS, first),
        .guess_temperature = rows_of(self, EQC_IN_GUESS_TEMPERATURE, first),
        .guess_density = rows_of(self, EQC_IN_GUESS_DENSITY, first),
        .guess_potentials = rows_of(self, EQC_IN_GUESS_POTENTIALS, first),
    };
}

eqc_conditions eqc_request_conditions(const batch_request *self, gsize first, gsize count,
                                      eqc_feed feeds[GAS_COUNT])
{
    eqc_conditions conditions = {
        .size = sizeof(eqc_conditions),
        .count = count,
        .process = self->process,
        .kinetics = self->options & EQC_OPTIONS_FROZEN             ? EQC_FROZEN
                    : self->options & EQC_OPTIONS_FROZEN_AT_THROAT ? EQC_FROZEN_AT_THROAT
                                                                   : EQC_EQUILIBRIUM,
        .feed = feed_from(&self->feed, first, &feeds[EQC_TEST_GAS]),
        .driver = other_feed_from(self, EQC_DRIVER_GAS, first, feeds),
        .acceleration = other_feed_from(self, EQC_ACCELERATION_GAS, first, feeds),
        .strong = (self->options & EQC_OPTIONS_STRONG) != 0,
        .subsonic = (self->options & EQC_OPTIONS_SUBSONIC) != 0,
    };
    for (eqc_input_set left = self->given; left; left &= left - 1) {
        const size_t offset = eqc_describe_input(first_input(left))->conditions_offset;
        if (offset)
            G_STRUCT_MEMBER(eqc_column, &conditions, offset) =
                rows_of(self, first_input(left), first);
    }
    return conditions;
}

eqc_status eqc_request_solve(const batch_request *self, eqc_workspace *workspace, gsize first,
                             gsize count, const eqc_output *outputs, gsize output_count,
                             eqc_report *reports)
{
    eqc_feed feeds[GAS_COUNT];
    if (self->is_flow) {
        const eqc_conditions conditions = eqc_request_conditions(self, first, count, feeds);
        return eqc_solve_flow(workspace, &conditions, outputs, output_count, reports);
    }
    const eqc_problem problem = eqc_request_problem(self, first, count, feeds);
    return eqc_solve(workspace, &problem, outputs, output_count, reports);
}

eqc_status eqc_request_find_ratios(const batch_request *self, eqc_workspace *workspace, gsize first,
                                   gsize count, double *ratios)
{
    eqc_feed feeds[GAS_COUNT];
    const eqc_conditions conditions = eqc_request_conditions(self, first, count, feeds);
    g_autofree double *amounts = g_new(double, count * feeds->count);
    return eqc_find_best_ratio(workspace, &conditions, self->feed.fuel_count, ratios, amounts);
}

void eqc_request_clear(batch_request *self)
{
    g_bytes_unref(self->best_ratios.owner);
    for (; self->given; self->given &= self->given - 1)
        g_clear_pointer(&self->inputs[first_input(self->given)].owner, g_bytes_unref);
    eqc_resolved_feed_clear(&self->feed);
    g_clear_pointer(&self->reactants, eqc_reactants_unref);
    for (other_gas *own = self->others; own < self->others + G_N_ELEMENTS(self->others); own++) {
        eqc_resolved_feed_clear(&own->feed);
        g_clear_pointer(&own->reactants, eqc_reactants_unref);
    }
    g_clear_object(&self->mixture);
}
