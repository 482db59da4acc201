#include "arguments.h"

#include <string.h>

#define SET(...) ((const Option[]){__VA_ARGS__, OPTION_COUNT})

/* At most one option of each set may be given. */
static const Option *const exclusive_sets[] = {
    SET(OPTION_X, OPTION_Y, OPTION_FUEL),
    SET(OPTION_OF, OPTION_PHI),
    SET(OPTION_PROPELLANTS, OPTION_ELEMENTS),
    SET(OPTION_PROPELLANTS, OPTION_JSON, OPTION_CSV),
    SET(OPTION_ALTITUDE, OPTION_T),
    SET(OPTION_ALTITUDE, OPTION_P),
    SET(OPTION_ALTITUDE, OPTION_RHO),
    SET(OPTION_VELOCITY, OPTION_MACH),
    SET(OPTION_WAVE_ANGLE, OPTION_DEFLECTION, OPTION_REFLECTED, OPTION_PITOT, OPTION_STAGNATION),
    SET(OPTION_AREA_RATIO, OPTION_EXIT_P, OPTION_PRESSURE_RATIO),
    SET(OPTION_FROZEN, OPTION_FROZEN_AT_THROAT, OPTION_FROZEN_AT),
    SET(OPTION_IONS, OPTION_NO_IONS),
    SET(OPTION_CONDENSED, OPTION_NO_CONDENSED),
    SET(OPTION_JSON, OPTION_CSV, OPTION_CUTOFF),
    SET(OPTION_CONTRACTION_RATIO, OPTION_CHAMBER_MASS_FLUX),
    SET(OPTION_RHO, OPTION_LOADING_DENSITY),
};

/* The first means nothing without the second. */
static const Option companions[][2] = {
    {OPTION_FUEL, OPTION_OXIDISER},
    {OPTION_OXIDISER, OPTION_FUEL},
    {OPTION_OF, OPTION_FUEL},
    {OPTION_PHI, OPTION_FUEL},
    {OPTION_BY_MASS, OPTION_FUEL},
    {OPTION_DRIVER, OPTION_DRIVER_T},
    {OPTION_DRIVER_T, OPTION_DRIVER},
    {OPTION_DRIVER_P, OPTION_DRIVER},
    {OPTION_WALL_T, OPTION_NOSE_RADIUS},
    {OPTION_STRONG, OPTION_DEFLECTION},
    {OPTION_SUBSONIC, OPTION_AREA_RATIO},
};

static gboolean is_in(const Option *set, Option option)
{
    while (*set != OPTION_COUNT && *set != option)
        set++;
    return *set == option;
}

static gboolean check_combination(const Arguments *arguments, GError **error)
{
    for (size_t i = 0; i < arguments->count; i++) {
        for (size_t k = 0; k < i; k++) {
            Option first = arguments->order[k], second = arguments->order[i];
            for (size_t set = 0; set < G_N_ELEMENTS(exclusive_sets); set++)
                if (is_in(exclusive_sets[set], first) && is_in(exclusive_sets[set], second))
                    return fail(error, "give --%s or --%s, not both", options[first].name,
                                options[second].name);
        }
    }
    for (size_t i = 0; i < G_N_ELEMENTS(companions); i++)
        if (has_option(arguments, companions[i][0]) && !has_option(arguments, companions[i][1]))
            return fail(error, "--%s needs --%s", options[companions[i][0]].name,
                        options[companions[i][1]].name);
    return TRUE;
}

char *argument_to_utf8(const char *argument)
{
    return g_utf8_make_valid(argument, -1);
}

static gboolean is_typed_as(const OptionInfo *option, const char *typed)
{
    if (typed[1] != '-')
        return typed[1] == option->letter;
    return g_str_equal(typed + 2, option->name) || g_strcmp0(typed + 2, option->alias) == 0;
}

static gboolean fail_misplaced(Command command, Option option, GError **error)
{
    g_autoptr(GString) takers = g_string_new(NULL);
    for (Command other = 0; other < COMMAND_COUNT; other++)
        if (takes_option(other, option))
            g_string_append_printf(takers, "%s%s", takers->len ? ", " : "", commands[other].name);
    return fail(error, "--%s is not an option of %s, but of %s", options[option].name,
                commands[command].name, takers->str);
}

static gboolean take_option(const char *typed, const char *value, gpointer data, GError **error)
{
    Arguments *arguments = data;
    Option option = 0;
    while (option < OPTION_HELP && !is_typed_as(&options[option], typed))
        option++;
    if (!takes_option(arguments->command, option))
        return fail_misplaced(arguments->command, option, error);
    if (value && g_str_has_prefix(value, "--"))
        return fail(error, "%s needs a value", typed);
    if (!has_option(arguments, option)) {
        arguments->values[option] = g_ptr_array_new_with_free_func(g_free);
        arguments->order[arguments->count++] = option;
    } else if (value && !options[option].repeats) {
        return fail(error, "--%s is given twice", options[option].name);
    }
    gboolean is_path =
        option == OPTION_DATABASE || option == OPTION_OUTPUT || option == OPTION_PLOT;
    if (value)
        g_ptr_array_add(arguments->values[option],
                        is_path ? g_strdup(value) : argument_to_utf8(value));
    return TRUE;
}

static GOptionContext *new_context(Arguments *arguments)
{
    GOptionEntry entries[2 * OPTION_COUNT + 1] = {0}, *entry = entries;
    for (const OptionInfo *option = options; option < options + OPTION_COUNT; option++) {
        /* As a file name, a value is not converted from the locale's character set. */
        *entry++ = (GOptionEntry){
            .long_name = option->name,
            .short_name = option->letter,
            .flags = option->value ? G_OPTION_FLAG_FILENAME : G_OPTION_FLAG_NO_ARG,
            .arg = G_OPTION_ARG_CALLBACK,
            .arg_data = take_option,
        };
        if (option->alias) {
            *entry = entry[-1];
            entry++->long_name = option->alias;
        }
    }
    GOptionGroup *group = g_option_group_new(NULL, NULL, NULL, arguments, NULL);
    g_option_group_add_entries(group, entries);
    GOptionContext *context = g_option_context_new(NULL);
    g_option_context_set_help_enabled(context, FALSE);
    g_option_context_set_ignore_unknown_options(context, TRUE);
    g_option_context_set_main_group(context, group);
    return context;
}

static gboolean fail_unknown(Command command, const char *typed, GError **error)
{
    g_autofree char *shown = argument_to_utf8(typed);
    shown[strcspn(shown, "=")] = '\0';
    g_autofree char *name = g_strdelimit(g_strdup(shown + strspn(shown, "-")), "_", '-');
    const char *meant = NULL;
    for (Option option = 0; option < OPTION_COUNT && *name; option++) {
        const char *known = options[option].name;
        if (takes_option(command, option) && g_ascii_strncasecmp(name, known, strlen(name)) == 0 &&
            (!meant || strlen(known) < strlen(meant)))
            meant = known;
    }
    if (meant)
        return fail(error, "unknown option %s: did you mean --%s?", shown, meant);
    return fail(error, "unknown option %s: see eqc %s --help", shown, commands[command].name);
}

static gboolean take_operands(Arguments *arguments, char **rest, GError **error)
{
    for (gboolean literal = FALSE; *rest; rest++) {
        if (!literal && g_str_equal(*rest, "--")) {
            literal = TRUE;
        } else if (!literal && (*rest)[0] == '-' && (*rest)[1]) {
            return fail_unknown(arguments->command, *rest, error);
        } else if (commands[arguments->command].operand && !arguments->operand) {
            arguments->operand = g_strdup(*rest);
        } else {
            g_autofree char *shown = argument_to_utf8(*rest);
            return fail(error, "unexpected \"%s\": a value with spaces in it needs quotes", shown);
        }
    }
    return TRUE;
}

gboolean arguments_read(Arguments *arguments, Command command, char **argv, GError **error)
{
    *arguments = (Arguments){.command = command};
    g_autoptr(GOptionContext) context = new_context(arguments);
    g_auto(GStrv) rest = g_strdupv(argv);
    return g_option_context_parse_strv(context, &rest, error) &&
           (has_option(arguments, OPTION_HELP) ||
            (take_operands(arguments, rest + 1, error) && check_combination(arguments, error)));
}

void arguments_clear(Arguments *arguments)
{
    for (size_t i = 0; i < arguments->count; i++)
        g_ptr_array_unref(arguments->values[arguments->order[i]]);
    g_free(arguments->operand);
}

const char *option_text_at(const Arguments *arguments, Option option, guint index)
{
    const GPtrArray *values = arguments->values[option];
    return values && index < values->len ? values->pdata[index] : NULL;
}

const char *option_text(const Arguments *arguments, Option option)
{
    return option_text_at(arguments, option, 0);
}

char *option_joined(const Arguments *arguments, Option option)
{
    GString *joined = g_string_new(NULL);
    const char *text;
    for (guint i = 0; (text = option_text_at(arguments, option, i)); i++)
        g_string_append_printf(joined, "%s%s", i ? " " : "", text);
    return g_string_free(joined, FALSE);
}

gboolean option_number(const Arguments *arguments, Option option, Dimension dimension,
                       double *value, GError **error)
{
    const char *text = option_text(arguments, option);
    if (text && strchr(text, ':'))
        return fail(error, "--%s takes one value here, not a range", options[option].name);
    return !text || measurement_read(span_of(text), dimension, value, error) ||
           blame_option(option, error);
}

gboolean option_choice(const Arguments *arguments, Option option, const char *const *words,
                       unsigned *index, GError **error)
{
    const char *text = option_text(arguments, option);
    if (!text)
        return TRUE;
    for (*index = 0; words[*index]; ++*index)
        if (g_ascii_strcasecmp(text, words[*index]) == 0)
            return TRUE;
    g_autofree char *choices = g_strjoinv(" or ", (char **)words);
    return fail(error, "--%s takes %s, not \"%s\"", options[option].name, choices, text);
}

gboolean blame_option(Option option, GError **error)
{
    g_prefix_error(error, "--%s: ", options[option].name);
    return FALSE;
}
