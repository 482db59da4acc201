/* The text of --help. */
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "options.h"

void help_overview(GString *text);

void help_command(GString *text, Command command);

#endif
