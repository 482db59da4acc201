#include "help.h"

#include <string.h>

enum {
    WIDTH = 80,
    HELP_COLUMN = 26
};

static size_t current_column(const GString *text)
{
    const char *line_end = strrchr(text->str, '\n');
    return line_end ? strlen(line_end + 1) : text->len;
}

/* Appends a paragraph whose lines start at column `indent`. */
static void wrap(GString *text, const char *paragraph, size_t indent)
{
    g_auto(GStrv) words = g_strsplit(paragraph, " ", -1);
    for (char **word = words; *word; word++) {
        if (word != words)
            g_string_append_c(text, current_column(text) + strlen(*word) < WIDTH ? ' ' : '\n');
        while (current_column(text) < indent)
            g_string_append_c(text, ' ');
        g_string_append(text, *word);
    }
    g_string_append_c(text, '\n');
}

void help_overview(GString *text)
{
    g_string_append(text, "Usage: eqc COMMAND [OPTION...]\n\n"
                          "Chemical equilibrium of gases, plasmas and condensed phases.\n\n"
                          "Commands:\n");
    for (const CommandInfo *command = commands; command < commands + COMMAND_COUNT; command++)
        g_string_append_printf(text, "  %-16s%s\n", command->name, command->summary);
    g_string_append_printf(
        text,
        "\nExamples:\n%s\n"
        "eqc COMMAND --help gives its options, and eqc --version the version.\n"
        "Exit status: 0; 1 if a state had no solution; 2 for bad usage or input.\n",
        commands[COMMAND_SOLVE].examples);
}

static void describe_options(GString *text, Command command)
{
    const char *section = NULL;
    for (Option id = 0; id < OPTION_COUNT; id++) {
        const OptionInfo *option = &options[id];
        if (option->section)
            section = option->section;
        if (!takes_option(command, id))
            continue;
        if (section)
            g_string_append_printf(text, "\n%s:\n", g_steal_pointer(&section));
        g_string_append(text, "  ");
        if (option->letter)
            g_string_append_printf(text, "-%c, ", option->letter);
        g_string_append_printf(text, "--%s %s ", option->name, option->value ? option->value : "");
        wrap(text, option_help(id), HELP_COLUMN);
    }
}

void help_command(GString *text, Command command)
{
    const CommandInfo *info = &commands[command];
    g_string_append_printf(text, "Usage: eqc %s [OPTION...]%s%s\n\n", info->name,
                           info->operand ? " " : "", info->operand ? info->operand : "");
    g_autofree char *about = g_strdup_printf("%c%s. %s", g_ascii_toupper(*info->summary),
                                             info->summary + 1, info->description);
    wrap(text, about, 0);
    g_string_append_printf(text, "\nExamples:\n%s", info->examples);
    describe_options(text, command);
    if (!takes_option(command, OPTION_P))
        return;
    g_string_append_c(text, '\n');
    wrap(text,
         "A bare number is SI, and a unit may follow it: 1atm, 25degC, 6km/s, 20deg. Each "
         "condition, --of and --phi may be a list (\"1bar 5bar\") or a range (FIRST:LAST:POINTS or "
         "FIRST:LAST:POINTS:log). Several give every combination.",
         0);
}
