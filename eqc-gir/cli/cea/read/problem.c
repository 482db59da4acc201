/* The `problem` dataset: NASA RP-1311, part II, section 2.4. */
#include "datasets.h"
#include "units.h"
#include "words.h"

#include <math.h>
#include <string.h>

static const char *const problem_prefixes[PROBLEM_COUNT] = {
    "ro|rkt", "tp|pt", "tv|vt", "hp|ph", "uv|vu", "sp|ps", "sv|vs", "det", "sh",
};

static const char *const switch_prefixes[SWITCH_COUNT] = {
    "eq", "fr|fz", "fac", "inc", "ref", "ions",
};

/* The first that matches counts. */
static const struct {
    const char *prefixes;
    ListKind list;
} list_prefixes[] = {
    {"tces", LIST_ESTIMATE},     {"trac", LIST_TRACE},
    {"t", LIST_TEMPERATURE},     {"phi|o/f|f/o|f/a|%f", LIST_MIXTURE},
    {"p", LIST_PRESSURE},        {"rho|v", LIST_DENSITY},
    {"r", LIST_MIXTURE},         {"nfz|nfr", LIST_FREEZING_POINT},
    {"s/r", LIST_ENTROPY},       {"u/r|ur", LIST_ENERGY},
    {"h/r|hr", LIST_ENTHALPY},   {"u1", LIST_SPEED},
    {"mach", LIST_MACH},         {"sub", LIST_SUBSONIC},
    {"sup", LIST_SUPERSONIC},    {"ac", LIST_CONTRACTION},
    {"mdot|ma", LIST_MASS_FLUX},
};

/* LIST_COUNT if it names none. */
static ListKind list_named(const char *key)
{
    if (starts_with_any(key, "pi|pc") && strchr(key + 2, 'p') && !strstr(key, "psi"))
        return LIST_PRESSURE_RATIO;
    for (size_t i = 0; i < G_N_ELEMENTS(list_prefixes); i++)
        if (starts_with_any(key, list_prefixes[i].prefixes))
            return list_prefixes[i].list;
    return LIST_COUNT;
}

static void choose_problem(Case *self, ProblemKind kind, const Word *word)
{
    if (self->kind != PROBLEM_COUNT && self->kind != kind)
        add_note(&self->messages, NOTE_IGNORED, word, "a second kind of problem: %s is solved",
                 problem_names[MIN(self->kind, kind)]);
    self->kind = MIN(self->kind, kind);
}

static void set_switch(Case *self, Switch which, const Word *word)
{
    self->switches[which] = *word;
    if (which == SWITCH_FINITE_AREA)
        choose_problem(self, PROBLEM_ROCKET, word);
    if (which != SWITCH_INCIDENT && which != SWITCH_REFLECTED)
        return;
    choose_problem(self, PROBLEM_SHOCK, word);
    if (strstr(word->key, "eq"))
        self->switches[SWITCH_EQUILIBRIUM] = *word;
    if (strstr(word->key, "fr") || strstr(word->key, "fz"))
        self->switches[SWITCH_FROZEN] = *word;
}

static gboolean read_lone_word(Case *self, const Word *word)
{
    for (ProblemKind kind = 0; kind < PROBLEM_COUNT; kind++)
        if (starts_with_any(word->key, problem_prefixes[kind]) &&
            !starts_with_any(word->key, "phi")) {
            choose_problem(self, kind, word);
            return TRUE;
        }
    for (Switch which = 0; which < SWITCH_COUNT; which++)
        if (starts_with_any(word->key, switch_prefixes[which])) {
            set_switch(self, which, word);
            return TRUE;
        }
    return starts_with_any(word->key, "iac|deb|dbg");
}

/* Percentages and f/o become o/f. */
static void convert_mixture(Case *self, List *list)
{
    const char *key = list->word.key;
    self->mixture_kind = *key == 'p'   ? MIXTURE_PHI
                         : *key == 'r' ? MIXTURE_VALENCE_RATIO
                                       : MIXTURE_OXIDANT_TO_FUEL;
    if (*key == '%' && !starts_with_any(key, "%fue"))
        add_note(&self->messages, NOTE_UNLIKE, &list->word,
                 "read as the percentage of fuel, where CEA2 would take it for o/f");
    if (starts_with_any(key, "f/o"))
        add_note(&self->messages, NOTE_UNLIKE, &list->word,
                 "read as fuel over oxidant, where CEA2 would ignore it");
    for (double *value = list->values; value < list->values + list->count; value++) {
        if (*key == '%')
            *value = (100 - *value) / *value;
        else if (*key == 'f')
            *value = 1 / *value;
    }
}

static void convert(Case *self, ListKind kind, List *list)
{
    DeckUnit unit = {.scale = 1};
    switch (kind) {
    case LIST_TEMPERATURE: unit = temperature_unit(&list->word, &self->messages); break;
    case LIST_PRESSURE: unit = pressure_unit(&list->word, &self->messages); break;
    case LIST_DENSITY: unit.scale = density_scale(&list->word); break;
    case LIST_MIXTURE: convert_mixture(self, list); break;
    case LIST_ENTHALPY:
    case LIST_ENERGY:
    case LIST_ENTROPY: unit.scale = 1e3 * CEA_GAS_CONSTANT; break;
    default: break;
    }
    const gboolean is_volume = *list->word.key == 'v';
    for (guint i = 0; i < list->count; i++)
        list->values[i] = in_si(unit, is_volume ? 1 / list->values[i] : list->values[i]);
}

/* What was expected in place of a converted value, or NULL if it will do. */
static const char *find_fault(const List *list, ListKind kind, double value)
{
    switch (kind) {
    case LIST_ENTHALPY:
    case LIST_ENERGY:
    case LIST_ENTROPY: return isfinite(value) ? NULL : "a smaller number";
    case LIST_TEMPERATURE: return value > 0 ? NULL : "a temperature above absolute zero";
    case LIST_CONTRACTION: return value > 1 ? NULL : "a contraction ratio above 1";
    case LIST_FREEZING_POINT:
        return value >= 1 && value <= MOST_WORDS && value == floor(value)
                   ? NULL
                   : "the number of a column: 1 for the chamber, 2 for the throat";
    case LIST_ESTIMATE:
    case LIST_TRACE: return value >= 0 ? NULL : "a number that is not negative";
    case LIST_MIXTURE:
        if (value == 0 && strchr("o%", *list->word.key))
            return NULL;
        if (*list->word.key == '%' && !(value > 0 && isfinite(value)))
            return "a percentage above 0 and up to 100";
        break;
    default: break;
    }
    return value > 0 && isfinite(value) ? NULL : "a number above 0";
}

/* Its `count` numbers follow `word`. */
static void read_list(Case *self, ListKind kind, const Word *word, guint count)
{
    List *list = &self->lists[kind];
    if (list->count) {
        /* CEA2 keeps the first mixture ratios, and the last of anything else. */
        add_note(&self->messages, NOTE_IGNORED, kind == LIST_MIXTURE ? word : &list->word,
                 "ignored, since line %u gives the same quantity: list all values after one word",
                 kind == LIST_MIXTURE ? list->word.line : word->line);
        if (kind == LIST_MIXTURE)
            return;
    }
    if (kind >= LIST_ENTHALPY && count > 1) {
        add_note(&self->messages, NOTE_IGNORED, word, "takes one number: the rest are ignored");
        count = 1;
    }
    *list = (List){*word, g_renew(double, list->values, count), count};
    for (guint i = 0; i < count; i++)
        list->values[i] = word[1 + i].value;
    convert(self, kind, list);
    for (guint i = 0; i < count; i++) {
        const char *expected = find_fault(list, kind, list->values[i]);
        if (expected && !isnan(word[1 + i].value))
            refuse(&self->messages, word, "expected %s, not %g", expected, word[1 + i].value);
    }
}

static void read_word(Case *self, const Word *word, Cursor *cursor)
{
    const ListKind list = list_named(word->key);
    const guint numbers = take_numbers(cursor, list == LIST_COUNT ? NULL : &self->messages);
    if (numbers && list != LIST_COUNT)
        read_list(self, list, word, numbers);
    else if (numbers)
        note_unknown(&self->messages, word,
                     "p, t, rho, o/f, %fuel, phi, r, pi/p, subar, supar, u1, mach1 or the like "
                     "before numbers");
    else if (!read_lone_word(self, word))
        note_unknown(&self->messages, word,
                     list == LIST_COUNT ? "a kind of problem, or equilibrium, frozen, ions, fac, "
                                          "incident or reflected"
                                        : "a number after it");
}

void read_problem(Case *self, const GArray *words)
{
    Cursor cursor = cursor_over(words);
    self->problem_word = *take_word(&cursor);
    for (const Word *word; (word = take_word(&cursor));) {
        if (word->is_numeric) {
            note_unknown(&self->messages, word, "a word before it, to say what it is");
        } else if (!starts_with_any(word->key, "case")) {
            read_word(self, word, &cursor);
        } else if (cursor.next < cursor.end && cursor.next->line == word->line) {
            self->title = *take_word(&cursor);
        }
    }
    self->trace = first_value(self, LIST_TRACE, 0);
}
