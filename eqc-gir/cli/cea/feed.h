/* The reactants of a case, looked up and mixed as NASA RP-1311, part I, chapter 9 says. */
#ifndef CEA_FEED_H
#define CEA_FEED_H

#include "case.h"

/* Reactants that are given by `name` are on the fuel's side, as are oxidants with no fuel. */
typedef enum {
    SIDE_FUEL,
    SIDE_OXIDANT,
    SIDE_COUNT
} Side;

typedef struct {
    char symbol[3];
    double molar_mass, valence;
    double moles[SIDE_COUNT]; /* in a kg of each side */
} Element;

typedef struct {
    guint element;
    double count;
} Atoms;

typedef struct {
    const Reactant *given;
    char *name;
    EqcSubstance *substance; /* NULL if the deck defines it */
    Side side;
    GArray *formula; /* of Atoms */
    double molar_mass;
    double energy;      /* J/mol: h or, at a given volume, u */
    double temperature; /* 0 if it has none */
    double share;       /* of its side's mass */
} Ingredient;

typedef struct {
    double oxidant_to_fuel, percent_fuel;
    double valence_ratio, phi; /* the two equivalence ratios; 0 where there is none */
    double shares[SIDE_COUNT]; /* of the mass */
    double energy;             /* J/kg */
    double density;            /* of the reactants; NaN unless each has one */
} Mix;

typedef struct {
    GArray *ingredients, *elements, *mixes;
    gboolean has_only_oxidants;
    double masses[SIDE_COUNT];   /* as the amounts give them */
    double energies[SIDE_COUNT]; /* J/kg */
} Feed;

/* NULL if the case is refused. Adds to the database the reactants that feed_as_atoms() names. */
Feed *feed_new(Case *source, EqcDatabase *database);
void feed_free(Feed *feed);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Feed, feed_free)

/* All that matters of a feed that burns: its atoms, which carry its energy. */
EqcReactants *feed_as_atoms(const Feed *feed, const Mix *mix, GError **error);

/* The unreacted gas ahead of a wave. */
EqcReactants *feed_as_species(const Feed *feed, const Mix *mix, GError **error);

/* In a kg of the mix. */
static inline double ingredient_moles(const Ingredient *ingredient, const Mix *mix)
{
    return mix->shares[ingredient->side] * ingredient->share / ingredient->molar_mass;
}

#endif
