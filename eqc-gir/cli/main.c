/* The eqc command. It never calls setlocale(), so its numbers are the same in every country. */
#include "commands.h"
#include "help.h"
#include "notes.h"
#include "plot/image.h"

#include <eqc-gir.h>

static gboolean find_command(const char *name, Command *command, GError **error)
{
    g_autoptr(GString) names = g_string_new(NULL);
    for (*command = 0; *command < COMMAND_COUNT; ++*command) {
        if (g_str_equal(name, commands[*command].name))
            return TRUE;
        g_string_append_printf(names, "%s%s", names->len ? ", " : "", commands[*command].name);
    }
    g_autofree char *shown = argument_to_utf8(name);
    return fail(error, "\"%s\" is not a command: start with one of %s", shown, names->str);
}

static ExitStatus print(GString *text, GError **error)
{
    g_autoptr(Output) output = output_open(NULL, error);
    return output_write(output, text, error) ? EXIT_SOLVED : EXIT_BAD_INPUT;
}

static ExitStatus run_command(const Arguments *arguments, GError **error)
{
    const char *path = option_text(arguments, OPTION_OUTPUT);
    if (path && is_image_name(path)) {
        fail(error, "--output writes text, not a picture: draw a sweep with --plot FILE.svg");
        return EXIT_BAD_INPUT;
    }
    g_autoptr(Output) output = output_open(path, error);
    if (!output)
        return EXIT_BAD_INPUT;
    ExitStatus status;
    switch (arguments->command) {
    case COMMAND_BATCH: status = run_batch(arguments, output, error); break;
    case COMMAND_NETWORK: status = run_network(arguments, output, error); break;
    case COMMAND_CEA: status = run_cea(arguments, output, error); break;
    case COMMAND_SPECIES: status = run_species(arguments, output, error); break;
    default: status = run_sweep(arguments, output, error);
    }
    if (status != EXIT_BAD_INPUT && output_commit(output, error))
        return status;
    const char *fate = output_fate(output);
    if (fate) {
        tell("%s%s%s", *error ? (*error)->message : "", *error ? "; " : "", fate);
        g_clear_error(error);
    }
    return EXIT_BAD_INPUT;
}

static ExitStatus run(char **words, GError **error)
{
    g_autoptr(GString) text = g_string_new(NULL);
    if (!*words) {
        help_overview(text);
        fputs(text->str, stderr);
        return EXIT_BAD_INPUT;
    }
    if (is_one_of(*words, "--version")) {
        g_string_printf(text, "eqc %s\n", eqc_get_version());
        return print(text, error);
    }
    gboolean wants_help = is_one_of(*words, "--help|-h|help");
    if (wants_help && !*++words) {
        help_overview(text);
        return print(text, error);
    }
    Command command;
    g_auto(Arguments) arguments = {0};
    if (!find_command(*words, &command, error) ||
        !arguments_read(&arguments, command, words, error))
        return EXIT_BAD_INPUT;
    if (!wants_help && !has_option(&arguments, OPTION_HELP))
        return run_command(&arguments, error);
    help_command(text, command);
    return print(text, error);
}

int main(int argc, char **argv)
{
    g_autoptr(GError) error = NULL;
    ExitStatus status = run(argv + (argc > 0), &error);
    if (error) {
        g_autofree char *message = in_our_words(error->message);
        tell("%s", message);
    }
    return (int)status;
}
