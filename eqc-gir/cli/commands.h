/* What the commands run. Each returns its exit status, and sets `error` if it had to stop. */
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

#include "arguments.h"
#include "write/output.h"

/* The worst that happened. */
typedef enum {
    EXIT_SOLVED,
    EXIT_NO_SOLUTION,
    EXIT_BAD_INPUT,
} ExitStatus;

/* solve, and all the flows. */
ExitStatus run_sweep(const Arguments *arguments, Output *output, GError **error);

ExitStatus run_batch(const Arguments *arguments, Output *output, GError **error);

ExitStatus run_network(const Arguments *arguments, Output *output, GError **error);

ExitStatus run_cea(const Arguments *arguments, Output *output, GError **error);

ExitStatus run_species(const Arguments *arguments, Output *output, GError **error);

#endif
