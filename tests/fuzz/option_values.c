/* The values of the command's options: numbers with units, lists, ranges and definitions. */
#include "fuzz.h"
#include "parse/definitions.h"
#include "parse/inputs.h"
#include "parse/number.h"
#include "parse/series.h"

#include <math.h>

static void check_outcome(gboolean succeeded, GError **error)
{
    if (succeeded)
        g_assert_no_error(*error);
    else
        g_assert_true(*error && g_utf8_validate((*error)->message, -1, NULL));
    g_clear_error(error);
}

static void check_round_trip(double value)
{
    char text[NUMBER_WIDTH];
    const char *end = number_write(text, value);
    double again;
    g_assert_true(isfinite(value) && number_read(text, end, &again) == end && again == value);
}

static void read_series(const char *text, Dimension dimension)
{
    g_autoptr(GError) error = NULL;
    g_auto(Series) series = {0};
    gboolean read = series_read(&series, text, dimension, &error);
    check_outcome(read, &error);
    if (!read)
        return;
    g_assert_true(series.count > 0);
    check_round_trip(series_value(&series, 0));
    check_round_trip(series_value(&series, series.count / 2));
    check_round_trip(series_value(&series, series.count - 1));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autofree char *typed = g_strndup((const char *)data, size);
    g_autofree char *text = g_utf8_make_valid(typed ? typed : "", -1);
    for (Dimension dimension = 0; dimension <= DIMENSION_MASS; dimension++)
        read_series(text, dimension);
    g_autoptr(GError) error = NULL;
    g_auto(ReactantDefinition) definition = {0};
    check_outcome(reactant_definition_read(&definition, text, &error), &error);
    EqcMode pair;
    check_outcome(pair_read(text, &pair, &error), &error);
    double total;
    check_outcome(cut_number(text, '=', &total, &error), &error);
    return 0;
}
