/* What each kind of problem needs, and what it has no use for. */
#include "datasets.h"

#define OF(kind) (1U << PROBLEM_##kind)

enum {
    ANY = (1U << PROBLEM_COUNT) - 1,
    AT_VOLUME = OF(TV) | OF(UV) | OF(SV),
    AT_PRESSURE = ANY & ~AT_VOLUME,
    AT_TEMPERATURE = OF(TP) | OF(TV),
    AT_ENTROPY = OF(SP) | OF(SV),
};

static const struct {
    unsigned used_by, needed_by;
    const char *example;
} uses[LIST_COUNT] = {
    [LIST_TEMPERATURE] = {AT_TEMPERATURE | OF(ROCKET) | OF(DETONATION) | OF(SHOCK), AT_TEMPERATURE,
                          "a temperature, such as t,k=3000"},
    [LIST_PRESSURE] = {AT_PRESSURE, AT_PRESSURE, "a pressure, such as p,bar=10"},
    [LIST_DENSITY] = {AT_VOLUME, AT_VOLUME, "a density or a volume, such as rho,kg/m**3=1.2"},
    [LIST_MIXTURE] = {.used_by = ANY},
    [LIST_PRESSURE_RATIO] = {.used_by = OF(ROCKET)},
    [LIST_SUBSONIC] = {.used_by = OF(ROCKET)},
    [LIST_SUPERSONIC] = {.used_by = OF(ROCKET)},
    [LIST_SPEED] = {.used_by = OF(SHOCK)},
    [LIST_MACH] = {.used_by = OF(SHOCK)},
    [LIST_ENTHALPY] = {.used_by = OF(HP) | OF(ROCKET)},
    [LIST_ENERGY] = {.used_by = OF(UV)},
    [LIST_ENTROPY] = {AT_ENTROPY, AT_ENTROPY, "an entropy, such as s/r=1.05"},
    [LIST_CONTRACTION] = {.used_by = OF(ROCKET)},
    [LIST_MASS_FLUX] = {.used_by = OF(ROCKET)},
    [LIST_FREEZING_POINT] = {.used_by = OF(ROCKET)},
    [LIST_ESTIMATE] = {.used_by = ANY},
    [LIST_TRACE] = {.used_by = ANY},
};

static void drop_list(Case *self, ListKind list, const char *reason)
{
    if (has_list(self, list))
        add_note(&self->messages, NOTE_IGNORED, &self->lists[list].word, "ignored: %s", reason);
    self->lists[list].count = 0;
}

static void drop_switch(Case *self, Switch which, const char *reason)
{
    if (has_switch(self, which))
        add_note(&self->messages, NOTE_IGNORED, &self->switches[which], "ignored: %s", reason);
    self->switches[which] = (Word){0};
}

static void check_finite_area(Case *self)
{
    const Word *word = &self->switches[SWITCH_FINITE_AREA];
    if (has_list(self, LIST_CONTRACTION))
        drop_list(self, LIST_MASS_FLUX, "the contraction ratio is given too");
    else if (!has_list(self, LIST_MASS_FLUX))
        refuse(&self->messages, word, "expected a contraction ratio, ac/at, or a mass flux, mdot");
    const char *reason = "CEA has no frozen expansion from a finite-area chamber";
    drop_switch(self, SWITCH_FROZEN, reason);
    drop_list(self, LIST_FREEZING_POINT, reason);
    self->switches[SWITCH_EQUILIBRIUM] = *word;
}

static void check_rocket(Case *self)
{
    if (has_list(self, LIST_TEMPERATURE))
        drop_list(self, LIST_ENTHALPY, "the chamber's temperature is given too");
    if (has_switch(self, SWITCH_FINITE_AREA)) {
        check_finite_area(self);
        return;
    }
    drop_list(self, LIST_CONTRACTION, "expected fac with it");
    drop_list(self, LIST_MASS_FLUX, "expected fac with it");
    if (has_list(self, LIST_FREEZING_POINT))
        self->switches[SWITCH_FROZEN] = self->lists[LIST_FREEZING_POINT].word;
    if (has_switch(self, SWITCH_EQUILIBRIUM) || has_switch(self, SWITCH_FROZEN))
        return;
    add_note(&self->messages, NOTE_ASSUMED, &self->problem_word,
             "neither equilibrium nor frozen is given, so the flow is frozen, as in CEA2");
    self->switches[SWITCH_FROZEN] = self->problem_word;
}

static void check_shock(Case *self)
{
    if (has_list(self, LIST_SPEED))
        drop_list(self, LIST_MACH, "u1 is given too");
    const List *speeds = &self->lists[has_list(self, LIST_SPEED) ? LIST_SPEED : LIST_MACH];
    if (!speeds->count) {
        refuse(&self->messages, &self->problem_word, "expected the shock's speed, u1 or mach1");
        return;
    }
    if (speeds->count > PAGE_COLUMNS)
        add_note(&self->messages, NOTE_UNLIKE, &speeds->word,
                 "CEA2 would drop the speeds after the first 8; here all %u are solved, in "
                 "further tables",
                 speeds->count);
    for (ListKind list = LIST_TEMPERATURE; list <= LIST_PRESSURE; list++)
        if (self->lists[list].count > speeds->count)
            add_note(&self->messages, NOTE_IGNORED, &self->lists[list].word,
                     "each value goes with one speed, so those after the first %u are ignored",
                     speeds->count);
    const gboolean has_chemistry =
        has_switch(self, SWITCH_EQUILIBRIUM) || has_switch(self, SWITCH_FROZEN);
    if (!has_chemistry)
        drop_switch(self, SWITCH_REFLECTED, "expected equilibrium or frozen with it");
    if (!has_chemistry ||
        (has_switch(self, SWITCH_EQUILIBRIUM) && !has_switch(self, SWITCH_INCIDENT)))
        add_note(&self->messages, NOTE_ASSUMED, &self->problem_word,
                 "the incident shock is frozen, as in CEA2, unless both incident and equilibrium "
                 "are given");
}

void check_problem(Case *self)
{
    if (self->kind == PROBLEM_COUNT) {
        refuse(&self->messages, &self->problem_word,
               "expected the kind of problem: tp, hp, sp, tv, uv, sv, rocket, shock or detonation");
        return;
    }
    const unsigned kind = 1U << self->kind;
    g_autofree char *useless =
        g_strdup_printf("the %s problem has no use for it", problem_names[self->kind]);
    for (ListKind list = 0; list < LIST_COUNT; list++) {
        if (!(uses[list].used_by & kind))
            drop_list(self, list, useless);
        if (uses[list].needed_by & kind && !has_list(self, list))
            refuse(&self->messages, &self->problem_word, "the %s problem needs %s",
                   problem_names[self->kind], uses[list].example);
    }
    if (self->kind == PROBLEM_ROCKET)
        check_rocket(self);
    else if (self->kind == PROBLEM_SHOCK)
        check_shock(self);
    else
        drop_switch(self, SWITCH_FROZEN, useless);
}

static double at_least_one(const Case *self, ListKind list)
{
    return MAX(self->lists[list].count, 1);
}

double count_points(const Case *self)
{
    const List *lists = self->lists;
    const double mixtures = at_least_one(self, LIST_MIXTURE);
    const double passes =
        has_switch(self, SWITCH_EQUILIBRIUM) && has_switch(self, SWITCH_FROZEN) ? 2 : 1;
    if (self->kind == PROBLEM_SHOCK)
        return mixtures * passes * at_least_one(self, LIST_SPEED) * at_least_one(self, LIST_MACH) *
               (has_switch(self, SWITCH_REFLECTED) ? 1 + passes : 1);
    const double states = mixtures * at_least_one(self, LIST_TEMPERATURE) *
                          at_least_one(self, LIST_PRESSURE) * at_least_one(self, LIST_DENSITY);
    if (self->kind != PROBLEM_ROCKET)
        return states;
    return states * passes *
           (2 + has_switch(self, SWITCH_FINITE_AREA) + lists[LIST_PRESSURE_RATIO].count +
            lists[LIST_SUBSONIC].count + lists[LIST_SUPERSONIC].count);
}
