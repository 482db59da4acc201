/* Run by the build: fills the commands and options into the man page's template, and prints it. */
#include "options.h"

#include <stdio.h>

/* Appends text that roff shows as it is, on one line. */
static void append_plain(GString *page, const char *text)
{
    for (; *text; text++) {
        if (*text == '-')
            g_string_append(page, "\\-");
        else if (*text == '"')
            g_string_append(page, "\\(dq");
        else
            g_string_append_c(page, *text);
    }
}

/* `more` may be NULL. */
static void append_paragraph(GString *page, const char *phrase, const char *more)
{
    g_string_append_printf(page, "\n%c", g_ascii_toupper(*phrase));
    append_plain(page, phrase + 1);
    g_string_append(page, more ? ".\n\\&" : ".");
    append_plain(page, more ? more : "");
    g_string_append_c(page, '\n');
}

static char *describe_commands(void)
{
    GString *page = g_string_new(NULL);
    for (const CommandInfo *command = commands; command < commands + COMMAND_COUNT; command++) {
        g_string_append_printf(page, ".TP\n\\fB%s\\fR %s", command->name,
                               command->operand ? command->operand : "");
        append_paragraph(page, command->summary, command->description);
    }
    return g_string_free(page, FALSE);
}

static void append_flag(GString *page, const char *name)
{
    g_string_append(page, "\\fB\\-\\-");
    append_plain(page, name);
    g_string_append(page, "\\fR");
}

static char *describe_options(void)
{
    GString *page = g_string_new(NULL);
    for (Option id = 0; id < OPTION_COUNT; id++) {
        const OptionInfo *option = &options[id];
        if (option->section)
            g_string_append_printf(page, ".SS %s\n", option->section);
        g_string_append(page, ".TP\n");
        if (option->letter)
            g_string_append_printf(page, "\\fB\\-%c\\fR, ", option->letter);
        append_flag(page, option->name);
        if (option->alias) {
            g_string_append(page, ", ");
            append_flag(page, option->alias);
        }
        if (option->value) {
            g_string_append(page, " \\fI");
            append_plain(page, option->value);
            g_string_append(page, "\\fR");
        }
        append_paragraph(page, option_help(id), option->more);
    }
    return g_string_free(page, FALSE);
}

int main(int argc, char **argv)
{
    g_autofree char *template = NULL;
    if (argc != 2 || !g_file_get_contents(argv[1], &template, NULL, NULL)) {
        fputs("usage: write-man-page TEMPLATE\n", stderr);
        return 1;
    }
    g_autoptr(GString) page = g_string_new(template);
    g_autofree char *command_text = describe_commands(), *option_text = describe_options();
    g_string_replace(page, "@COMMANDS@\n", command_text, 1);
    g_string_replace(page, "@OPTIONS@\n", option_text, 1);
    return fputs(page->str, stdout) < 0;
}
