/* One case of a deck, as it was read: the datasets up to an `end`. Values are SI. */
#ifndef CEA_CASE_H
#define CEA_CASE_H

#include "messages.h"

enum {
    MOST_DECK_BYTES = 4 << 20,
    MOST_CASES = 1000,
    MOST_WORDS = 5000, /* of one kind of dataset in a case */
    MOST_REACTANTS = 100,
    MOST_PLOT_COLUMNS = 100,
    MOST_DECK_POINTS = 100000,
    MOST_CASE_POINTS = 20000, /* which are all in memory at once */
    PAGE_COLUMNS = 8,         /* of a table of the listing */
    NAME_WIDTH = 15,          /* CEA2 keeps so many characters of a word */
};

/* CEA2's, in J/(mol K). It is 5.7e-6 above the SI value, and that shows in its last digits. */
#define CEA_GAS_CONSTANT 8.31451
#define CEA_ATMOSPHERE 101325.0
#define CEA_PSI (CEA_ATMOSPHERE / 14.696006)
#define CALORIE 4.184

/* Of two that are given, the earlier counts. */
typedef enum {
    PROBLEM_ROCKET,
    PROBLEM_TP,
    PROBLEM_TV,
    PROBLEM_HP,
    PROBLEM_UV,
    PROBLEM_SP,
    PROBLEM_SV,
    PROBLEM_DETONATION,
    PROBLEM_SHOCK,
    PROBLEM_COUNT
} ProblemKind;

extern const char *const problem_names[PROBLEM_COUNT];

/* The words of `problem` that stand alone. */
typedef enum {
    SWITCH_EQUILIBRIUM,
    SWITCH_FROZEN,
    SWITCH_FINITE_AREA,
    SWITCH_INCIDENT,
    SWITCH_REFLECTED,
    SWITCH_IONS,
    SWITCH_COUNT
} Switch;

/* Those that numbers follow. From LIST_ENTHALPY on, they take one. */
typedef enum {
    LIST_TEMPERATURE,
    LIST_PRESSURE,
    LIST_DENSITY,
    LIST_MIXTURE,
    LIST_PRESSURE_RATIO,
    LIST_SUBSONIC,
    LIST_SUPERSONIC,
    LIST_SPEED,
    LIST_MACH,
    LIST_ENTHALPY,
    LIST_ENERGY,
    LIST_ENTROPY,
    LIST_CONTRACTION,
    LIST_MASS_FLUX,
    LIST_FREEZING_POINT,
    LIST_ESTIMATE,
    LIST_TRACE,
    LIST_COUNT
} ListKind;

typedef struct {
    Word word;
    double *values;
    guint count;
} List;

/* What the values of LIST_MIXTURE are. */
typedef enum {
    MIXTURE_OXIDANT_TO_FUEL,
    MIXTURE_PHI,
    MIXTURE_VALENCE_RATIO,
} MixtureKind;

typedef enum {
    ROLE_NAME,
    ROLE_FUEL,
    ROLE_OXIDANT,
} Role;

typedef struct {
    Word symbol;
    double count;
} Term;

/* What is not given is NaN. */
typedef struct {
    Role role;
    Word name, energy_word;
    double amount, temperature, density;
    double energy; /* J/mol, or J/kg */
    gboolean energy_is_specific;
    GArray *formula; /* of Term */
} Reactant;

typedef struct {
    GString *echo; /* its lines, as typed */
    Messages messages;
    GPtrArray *data; /* GBytes: its `thermo` and `transport` datasets */
    Word data_word;
    gboolean has_problem; /* or else it holds only comments or data */

    Word problem_word, title;
    ProblemKind kind;
    Word switches[SWITCH_COUNT];
    List lists[LIST_COUNT];
    MixtureKind mixture_kind;

    Word reactants_word;
    GArray *reactants;
    gboolean by_moles;

    GArray *only, *omit, *insert, *plot; /* of Word */
    gboolean calories, brief, by_mass, transport;
    double trace; /* 0 if it is not given */
} Case;

Case *case_new(void);
void case_free(Case *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Case, case_free)

static inline gboolean has_switch(const Case *self, Switch which)
{
    return self->switches[which].text != NULL;
}

static inline gboolean has_list(const Case *self, ListKind list)
{
    return self->lists[list].count > 0;
}

static inline double first_value(const Case *self, ListKind list, double otherwise)
{
    return has_list(self, list) ? self->lists[list].values[0] : otherwise;
}

static inline gboolean is_at_volume(const Case *self)
{
    return self->kind == PROBLEM_TV || self->kind == PROBLEM_UV || self->kind == PROBLEM_SV;
}

static inline gboolean is_wave(const Case *self)
{
    return self->kind == PROBLEM_DETONATION || self->kind == PROBLEM_SHOCK;
}

#endif
