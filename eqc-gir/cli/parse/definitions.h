/* The values of --reactant and --constrain. */
#ifndef CLI_DEFINITIONS_H
#define CLI_DEFINITIONS_H

#include <glib.h>

typedef struct {
    char *name, *formula;
    double enthalpy; /* J/mol */
    gboolean condensed;
} ReactantDefinition;

/* Reads NAME:FORMULA:ENTHALPY[:PHASE]. */
gboolean reactant_definition_read(ReactantDefinition *definition, const char *text, GError **error);

void reactant_definition_clear(ReactantDefinition *definition);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ReactantDefinition, reactant_definition_clear)

/* Cuts `text` short at `sign`, if that is in it, and reads the number that followed. */
gboolean cut_number(char *text, char sign, double *value, GError **error);

#endif
