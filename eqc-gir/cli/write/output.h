/* Where results go: standard output, or a file that is replaced only by a complete one. */
#ifndef CLI_OUTPUT_H
#define CLI_OUTPUT_H

#include <glib.h>
#include <stdio.h>

typedef struct Output Output;

/* NULL and "-" are standard output, which cannot fail. Only one may be open at a time. */
Output *output_open(const char *path, GError **error);

gboolean output_is_terminal(const Output *output);

/* Writes `text`, and empties it. */
gboolean output_write(Output *output, GString *text, GError **error);

/* Puts the file in place, if anything was written. */
gboolean output_commit(Output *output, GError **error);

/* What to tell the user if the writing stops here, or NULL if nothing would be dropped. */
const char *output_fate(const Output *output);

/* Removes what was not committed. */
void output_free(Output *output);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Output, output_free)

/* Writes one line for the user on standard error. */
void tell(const char *format, ...) G_GNUC_PRINTF(1, 2);

#endif
