/* The variables that can be written: the library's, and a few of them under other names. */
#ifndef CLI_VARIABLES_H
#define CLI_VARIABLES_H

#include <eqc-gir.h>

#define MOST_VARIABLES 80

typedef enum {
    SCOPE_STATE,
    SCOPE_STATION, /* only flows have it */
    SCOPE_TABLE,   /* a station's variable again, in a customary unit that only tables use */
} Scope;

typedef struct {
    const char *name, *label, *unit;
    EqcVariable id;
    Scope scope;
    double scale; /* a unit in SI; 0 for 1 */
    EqcShape shape;
} Variable;

/* In the order of JSON's keys, and ended by one with no name. First call it from the main thread.
 */
const Variable *all_variables(void);

/* NULL if there is none. */
const Variable *variable_named(const char *name);

/* Whether a user may ask for it by name, of a flow or of a state. */
gboolean is_offered(const Variable *variable, gboolean of_flow);

/* Adds to `list` those of the space-separated `names` that it lacks. */
void variables_add(GPtrArray *list, const char *names);

/* What --columns calls the kinds of a row's notes, which are no variable. */
#define NOTES_COLUMN "notes"

/* The same for names that the user typed. Sets `*notes` if they include NOTES_COLUMN. */
gboolean variables_add_typed(GPtrArray *list, const char *names, gboolean of_flow, gboolean *notes,
                             GError **error);

#endif
