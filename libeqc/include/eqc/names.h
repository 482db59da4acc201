/* What people type: named sets, lists, feeds and formulas. It is read alike in every locale.
 *
 * Wherever there is a catalog, NULL stands for the built-in species. */
#ifndef EQC_NAMES_H
#define EQC_NAMES_H

#include <eqc/feed.h>
#include <eqc/system.h>

EQC_BEGIN_DECLS

/* As eqc_system_create(), for a list such as "air5 Ar". Since: 1.1 */
EQC_API eqc_status eqc_system_create_from_text(const eqc_catalog *catalog, const char *text,
                                               eqc_system **system, eqc_error *error);

/* Which species an automatic list takes. It always takes the neutral gases. */
typedef struct {
    size_t size; /* sizeof(eqc_product_choice) */
    /* The products consist of these elements and of those in these reactants. */
    const char *const *elements;
    size_t element_count;
    const eqc_species *const *reactants;
    size_t reactant_count;
    /* Sets of EQC_TRAIT_ION and EQC_TRAIT_CONDENSED. Species of a kind that is in neither are left
     * out, but each answer is tested for them: see <eqc/review.h>. */
    unsigned included, excluded;
    /* The names of single species to leave out on purpose. */
    const char *const *omitted;
    size_t omitted_count;
} eqc_product_choice;

/* Makes a system of all the products that `choice` takes from `catalog`, which may then be freed.
 * A charged reactant implies ions. Since: 1.1 */
EQC_API eqc_status eqc_system_create_products(const eqc_catalog *catalog,
                                              const eqc_product_choice *choice, eqc_system **system,
                                              eqc_error *error);

/* A feed that has been read from text. It is immutable. */
typedef struct eqc_recipe eqc_recipe;

/* Reads items NAME[:AMOUNT][@KELVIN], such as "CH4:1@300 air:9.52@700". An amount left out is 1.
 * Percentages, as in "ethanol:75% water:25%", are by mass whatever `unit` is.
 * `catalog` must outlive the recipe. On failure `*recipe` is NULL. Since: 1.1 */
EQC_API eqc_status eqc_recipe_create(const eqc_catalog *catalog, const char *text, eqc_unit unit,
                                     eqc_recipe **recipe, eqc_error *error);

/* Its feed, the same for every row, which lasts as long as the recipe. Since: 1.1 */
EQC_API const eqc_feed *eqc_recipe_feed(const eqc_recipe *recipe);

/* Takes NULL too. Since: 1.1 */
EQC_API void eqc_recipe_free(eqc_recipe *recipe);

/* The steps of that, for programs that keep the names. */

/* One item of a list, within the list's text. The name is its start. */
typedef struct {
    const char *start;
    size_t length, name_length;
} eqc_list_item;

/* Takes the next item off `*text`, or returns 0 at its end. Blanks and commas separate items,
 * except round ':' and '@', and in a known name ("C2H2,acetylene", "nitric acid"). Since: 1.1 */
EQC_API int eqc_list_next(const eqc_catalog *catalog, const char **text, eqc_list_item *item);

/* Reads the amount of a feed's item, and its temperature in K, or 0 if it has none. Its name need
 * not be known, and the amount is not checked. Since: 1.1 */
EQC_API eqc_status eqc_list_read_amount(const eqc_catalog *catalog, const eqc_list_item *item,
                                        double *amount, double *temperature, eqc_error *error);

/* Sets `*unit` to EQC_MASSES if a feed's amounts are percentages, and otherwise leaves it. It fails
 * if only some are, or if they miss 100 by more than 0.5. Since: 1.1 */
EQC_API eqc_status eqc_list_read_unit(const eqc_catalog *catalog, const char *text, eqc_unit *unit,
                                      eqc_error *error);

/* The names, such as "LOX" and "ethanol", that a feed may use in any case besides its catalog's.
 * Returns NULL past the last. Since: 1.1 */
EQC_API const char *eqc_everyday_name(size_t index);

#define EQC_MAX_INGREDIENTS 8

typedef struct {
    const eqc_species *species;
    double share;
} eqc_ingredient;

/* Finds what a name in a feed stands for: one species, or several, as "air" does. Their shares are
 * in `unit`, and sum to 1. `ingredients` has room for EQC_MAX_INGREDIENTS. Since: 1.1 */
EQC_API eqc_status eqc_find_ingredients(const eqc_catalog *catalog, const char *name, eqc_unit unit,
                                        eqc_ingredient *ingredients, size_t *count,
                                        eqc_error *error);

#define EQC_MAX_FORMULA_TERMS 32

/* Reads "C2H5OH", "CH1.95", "(NH4)2SO4", "NH4CLO4" or "SI 1 O 2" as one term an element. Capitals
 * that can be read in two ways, as in "SIO2", are EQC_ERR_BAD_DATA. `formula` has room for
 * EQC_MAX_FORMULA_TERMS. Since: 1.1 */
EQC_API eqc_status eqc_read_formula(const char *text, eqc_atoms *formula, size_t *count,
                                    eqc_error *error);

EQC_END_DECLS

#endif
