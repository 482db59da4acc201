/* A command line, sorted by option but still as text. */
#ifndef CLI_ARGUMENTS_H
#define CLI_ARGUMENTS_H

#include "options.h"
#include "parse/series.h"

/* The value of --T where it has a default. */
#define ROOM_TEMPERATURE "298.15"

typedef struct {
    Command command;
    GPtrArray *values[OPTION_COUNT]; /* NULL if not given. UTF-8, except for file names */
    Option order[OPTION_COUNT];      /* those given, as they came */
    size_t count;
    char *operand;
} Arguments;

/* `argv` starts with the command's name. */
gboolean arguments_read(Arguments *arguments, Command command, char **argv, GError **error);

void arguments_clear(Arguments *arguments);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Arguments, arguments_clear)

static inline gboolean has_option(const Arguments *arguments, Option option)
{
    return arguments->values[option] != NULL;
}

/* The option's value or, if it repeats, the one at `index`. NULL if there is none. */
const char *option_text(const Arguments *arguments, Option option);
const char *option_text_at(const Arguments *arguments, Option option, guint index);

/* All its values with spaces between. */
char *option_joined(const Arguments *arguments, Option option);

/* These leave the result as it is if the option is not given. `words` ends in NULL. */
gboolean option_number(const Arguments *arguments, Option option, Dimension dimension,
                       double *value, GError **error);
gboolean option_choice(const Arguments *arguments, Option option, const char *const *words,
                       unsigned *index, GError **error);

/* Puts the option's name before the error's message, and returns FALSE. */
gboolean blame_option(Option option, GError **error);

/* A copy of an argument that is valid UTF-8, whatever it was typed in. */
char *argument_to_utf8(const char *argument);

#endif
