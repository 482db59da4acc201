#include "request.h"

#include "../reactants.h"

G_STATIC_ASSERT((int)EQC_MODE_HOLD_UV == (int)EQC_HOLD_UV);
G_STATIC_ASSERT((int)EQC_FLOW_KIND_ROCKET == (int)EQC_ROCKET);

enum {
    AMOUNTS = INPUT_BIT(MOLES) | INPUT_BIT(MASSES),
    GUESSES = INPUT_BIT(GUESS_TEMPERATURE) | INPUT_BIT(GUESS_DENSITY) | INPUT_BIT(GUESS_POTENTIALS),
    ANGLES = INPUT_BIT(WAVE_ANGLE) | INPUT_BIT(DEFLECTION),
    EXITS = INPUT_BIT(AREA_RATIO) | INPUT_BIT(EXIT_PRESSURE) | INPUT_BIT(PRESSURE_RATIO),
    FIRST_STATION = INPUT_BIT(TEMPERATURE) | INPUT_BIT(PRESSURE),
    MOVING = FIRST_STATION | INPUT_BIT(VELOCITY),
    NOZZLE_OPTIONS = EQC_OPTIONS_FROZEN | EQC_OPTIONS_FROZEN_AT_THROAT | EQC_OPTIONS_SUBSONIC,
};

/* What a mode or a flow takes, as sets of inputs. */
typedef struct {
    const char *name;
    unsigned required, optional, options;
} signature;

static const signature FLOWS[] = {
    [EQC_FLOW_KIND_SHOCK] = {"a normal shock", MOVING, 0, EQC_OPTIONS_FROZEN},
    [EQC_FLOW_KIND_REFLECTED_SHOCK] = {"a reflected shock", MOVING, 0, EQC_OPTIONS_FROZEN},
    [EQC_FLOW_KIND_OBLIQUE_SHOCK] = {"an oblique shock", MOVING, ANGLES,
                                     EQC_OPTIONS_FROZEN | EQC_OPTIONS_STRONG},
    [EQC_FLOW_KIND_STAGNATION] = {"a stagnation state", MOVING, 0, EQC_OPTIONS_FROZEN},
    [EQC_FLOW_KIND_PITOT] = {"a pitot state", MOVING, 0, EQC_OPTIONS_FROZEN},
    [EQC_FLOW_KIND_NOZZLE] = {"a nozzle", FIRST_STATION, EXITS, NOZZLE_OPTIONS},
    [EQC_FLOW_KIND_SHOCK_TUNNEL] = {"a shock tunnel", MOVING, EXITS | INPUT_BIT(SUPPLY_PRESSURE),
                                    NOZZLE_OPTIONS},
    [EQC_FLOW_KIND_DETONATION] = {"a detonation", FIRST_STATION, 0, 0},
    [EQC_FLOW_KIND_ROCKET] = {"a rocket", FIRST_STATION, EXITS, NOZZLE_OPTIONS},
};

const char *eqc_input_name(EqcInput input)
{
    static const char *const names[INPUT_COUNT] = {
        "the temperature",
        "the pressure",
        "the density",
        "the enthalpy",
        "the internal energy",
        "the entropy",
        "the feed",
        "the feed",
        "the mixture ratio",
        "the constraint total",
        "the guessed temperature",
        "the guessed density",
        "the guessed potential",
        "the velocity",
        "the wave angle",
        "the deflection",
        "the supply pressure",
        "the area ratio",
        "the exit pressure",
        "the pressure ratio",
    };
    return names[input];
}

EqcInput eqc_mode_input(EqcMode mode, int place)
{
    static const EqcInput pairs[][2] = {
        [EQC_MODE_TP] = {EQC_INPUT_TEMPERATURE, EQC_INPUT_PRESSURE},
        [EQC_MODE_T_RHO] = {EQC_INPUT_TEMPERATURE, EQC_INPUT_DENSITY},
        [EQC_MODE_HP] = {EQC_INPUT_ENTHALPY, EQC_INPUT_PRESSURE},
        [EQC_MODE_U_RHO] = {EQC_INPUT_ENERGY, EQC_INPUT_DENSITY},
        [EQC_MODE_SP] = {EQC_INPUT_ENTROPY, EQC_INPUT_PRESSURE},
        [EQC_MODE_S_RHO] = {EQC_INPUT_ENTROPY, EQC_INPUT_DENSITY},
    };
    return pairs[(unsigned)mode < G_N_ELEMENTS(pairs) ? mode : EQC_MODE_TP][place];
}

gsize eqc_request_width(const batch_request *self, EqcInput input)
{
    const eqc_system *system = self->mixture->system;
    switch (input) {
    case EQC_INPUT_MOLES:
    case EQC_INPUT_MASSES:
        return self->reactants ? self->reactants->count : eqc_system_species_count(system);
    case EQC_INPUT_CONSTRAINT_TOTALS: return eqc_system_constraint_count(system);
    case EQC_INPUT_GUESS_POTENTIALS: return eqc_output_width(system, EQC_OUT_POTENTIALS);
    default: return 1;
    }
}

void eqc_request_set(batch_request *self, EqcInput input, const double *data, gboolean per_row,
                     GBytes *owner)
{
    input_column *entry = &self->inputs[input];
    g_bytes_unref(entry->owner);
    entry->owner = owner;
    entry->column = (eqc_column){
        data, per_row ? (ptrdiff_t)(eqc_request_width(self, input) * sizeof *data) : 0, 0};
}

void eqc_request_set_value(batch_request *self, EqcInput input, double value)
{
    self->inputs[input].value = value;
    eqc_request_set(self, input, &self->inputs[input].value, FALSE, NULL);
}

static const char *first_name(unsigned inputs)
{
    return eqc_input_name((EqcInput)g_bit_nth_lsf(inputs, -1));
}

static gboolean has_several(unsigned bits)
{
    return (bits & (bits - 1)) != 0;
}

/* What is wrong with these inputs together, or NULL. */
static const char *find_conflict(const batch_request *self, unsigned given)
{
    if (!(given & AMOUNTS) && !self->reactants)
        return "there is no feed";
    if (has_several(given & AMOUNTS))
        return "give the feed by moles or by mass, not both";
    if (given & AMOUNTS && is_blend(self->reactants))
        return "a blend takes a mixture ratio, not amounts";
    if (given & INPUT_BIT(MIXTURE_RATIO) && !is_blend(self->reactants))
        return "a mixture ratio needs a fuel and an oxidiser";
    if (given & GUESSES && (given & GUESSES) != GUESSES)
        return "a warm start needs a temperature, a density and potentials";
    if (has_several(given & EXITS))
        return "give only one of the area ratio, the exit pressure and the pressure ratio";
    if (self->is_flow && self->kind == EQC_FLOW_KIND_OBLIQUE_SHOCK &&
        (!(given & ANGLES) || has_several(given & ANGLES)))
        return "an oblique shock needs either the wave angle or the deflection";
    if (self->options & EQC_OPTIONS_STRONG && !(given & INPUT_BIT(DEFLECTION)))
        return "the strong shock is a choice only where the deflection is given";
    if (self->options & EQC_OPTIONS_SUBSONIC && !(given & INPUT_BIT(AREA_RATIO)))
        return "the subsonic exit is a choice only where the area ratio is given";
    if (self->options & EQC_OPTIONS_FROZEN && self->options & EQC_OPTIONS_FROZEN_AT_THROAT)
        return "freeze the flow throughout or at the throat, not both";
    return NULL;
}

static gboolean check_inputs(const batch_request *self, GError **error)
{
    if (self->is_flow ? (unsigned)self->kind > EQC_FLOW_KIND_ROCKET
                      : (unsigned)self->mode > EQC_MODE_HOLD_UV)
        return eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "there is no such %s",
                        self->is_flow ? "kind of flow" : "mode");
    const signature takes =
        self->is_flow
            ? FLOWS[self->kind]
            : (signature){"this mode",
                          1U << eqc_mode_input(self->mode, 0) | 1U << eqc_mode_input(self->mode, 1),
                          GUESSES, EQC_OPTIONS_FROZEN};
    unsigned given = 0;
    for (EqcInput input = 0; input < (EqcInput)INPUT_COUNT; input++)
        given |= (unsigned)is_given(self, input) << input;

    const unsigned missing = takes.required & ~given;
    const unsigned extra = given & ~(takes.required | takes.optional | AMOUNTS |
                                     INPUT_BIT(MIXTURE_RATIO) | INPUT_BIT(CONSTRAINT_TOTALS));
    if (missing || extra)
        return eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "%s %s %s", takes.name,
                        missing ? "needs" : "does not take", first_name(missing ? missing : extra));
    const char *conflict = find_conflict(self, given);
    if (conflict)
        return eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "%s", conflict);
    const unsigned unwanted = self->options & ~takes.options;
    if (unwanted)
        return eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "%s %s", takes.name,
                        unwanted & EQC_OPTIONS_FROZEN             ? "cannot be frozen"
                        : unwanted & EQC_OPTIONS_FROZEN_AT_THROAT ? "has no throat to freeze at"
                                                                  : "does not take that option");
    return TRUE;
}

gboolean eqc_request_prepare(batch_request *self, GError **error)
{
    if (!eqc_mixture_check(self->mixture, error) || !check_inputs(self, error))
        return FALSE;
    const gboolean by_mass = is_given(self, EQC_INPUT_MASSES);
    const feed_source source = {
        .reactants = self->reactants,
        .amounts = self->inputs[by_mass ? EQC_INPUT_MASSES : EQC_INPUT_MOLES].column,
        .basis = by_mass ? EQC_BASIS_MASSES : EQC_BASIS_MOLES,
        .ratios = self->inputs[EQC_INPUT_MIXTURE_RATIO].column,
        .rows = self->count,
    };
    eqc_resolved_feed_clear(&self->feed);
    if (!eqc_resolve_feed(&self->feed, &source, self->mixture, error))
        return FALSE;
    const gboolean keeps_heat =
        self->is_flow ? self->kind == EQC_FLOW_KIND_ROCKET : self->mode >= EQC_MODE_HOLD_HP;
    if (self->feed.core.temperatures && !keeps_heat)
        return eqc_fail(error, EQC_ERR_BAD_ARGUMENT,
                        "a reactant can have its own temperature only where the feed's energy is "
                        "held, or in a rocket");
    return TRUE;
}

static eqc_column rows_of(const batch_request *self, EqcInput input, gsize first)
{
    return column_from_row(self->inputs[input].column, first);
}

static const eqc_feed *feed_from(const batch_request *self, gsize first, eqc_feed *feed)
{
    *feed = self->feed.core;
    feed->amounts = column_from_row(feed->amounts, first);
    return feed;
}

eqc_problem eqc_request_problem(const batch_request *self, gsize first, gsize count, eqc_feed *feed)
{
    return (eqc_problem){
        .size = sizeof(eqc_problem),
        .count = count,
        .pair = (eqc_pair)self->mode,
        .frozen = (self->options & EQC_OPTIONS_FROZEN) != 0,
        .first = rows_of(self, eqc_mode_input(self->mode, 0), first),
        .second = rows_of(self, eqc_mode_input(self->mode, 1), first),
        .feed = feed_from(self, first, feed),
        .constraint_totals = rows_of(self, EQC_INPUT_CONSTRAINT_TOTALS, first),
        .guess_temperature = rows_of(self, EQC_INPUT_GUESS_TEMPERATURE, first),
        .guess_density = rows_of(self, EQC_INPUT_GUESS_DENSITY, first),
        .guess_potentials = rows_of(self, EQC_INPUT_GUESS_POTENTIALS, first),
    };
}

static eqc_conditions conditions_of(const batch_request *self, gsize first, gsize count,
                                    eqc_feed *feed)
{
    return (eqc_conditions){
        .size = sizeof(eqc_conditions),
        .count = count,
        .process = (eqc_process)self->kind,
        .kinetics = self->options & EQC_OPTIONS_FROZEN             ? EQC_FROZEN
                    : self->options & EQC_OPTIONS_FROZEN_AT_THROAT ? EQC_FROZEN_AT_THROAT
                                                                   : EQC_EQUILIBRIUM,
        .feed = feed_from(self, first, feed),
        .temperature = rows_of(self, EQC_INPUT_TEMPERATURE, first),
        .pressure = rows_of(self, EQC_INPUT_PRESSURE, first),
        .velocity = rows_of(self, EQC_INPUT_VELOCITY, first),
        .wave_angle = rows_of(self, EQC_INPUT_WAVE_ANGLE, first),
        .deflection = rows_of(self, EQC_INPUT_DEFLECTION, first),
        .supply_pressure = rows_of(self, EQC_INPUT_SUPPLY_PRESSURE, first),
        .area_ratio = rows_of(self, EQC_INPUT_AREA_RATIO, first),
        .exit_pressure = rows_of(self, EQC_INPUT_EXIT_PRESSURE, first),
        .pressure_ratio = rows_of(self, EQC_INPUT_PRESSURE_RATIO, first),
        .constraint_totals = rows_of(self, EQC_INPUT_CONSTRAINT_TOTALS, first),
        .strong = (self->options & EQC_OPTIONS_STRONG) != 0,
        .subsonic = (self->options & EQC_OPTIONS_SUBSONIC) != 0,
    };
}

eqc_status eqc_request_solve(const batch_request *self, eqc_workspace *workspace, gsize first,
                             gsize count, const eqc_output *outputs, gsize output_count,
                             eqc_report *reports)
{
    eqc_feed feed;
    if (self->is_flow) {
        const eqc_conditions conditions = conditions_of(self, first, count, &feed);
        return eqc_solve_flow(workspace, &conditions, outputs, output_count, reports);
    }
    const eqc_problem problem = eqc_request_problem(self, first, count, &feed);
    return eqc_solve(workspace, &problem, outputs, output_count, reports);
}

void eqc_request_clear(batch_request *self)
{
    for (int input = 0; input < INPUT_COUNT; input++)
        g_clear_pointer(&self->inputs[input].owner, g_bytes_unref);
    eqc_resolved_feed_clear(&self->feed);
    g_clear_pointer(&self->reactants, eqc_reactants_unref);
    g_clear_object(&self->mixture);
}
