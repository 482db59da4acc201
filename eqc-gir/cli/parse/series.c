#include "series.h"

#include "number.h"

#include <math.h>
#include <string.h>

static gboolean read_item(Series *series, Span text, Dimension dimension, double *value,
                          GError **error)
{
    if (!measurement_read(text, dimension, value, error))
        return FALSE;
    text = span_trim(text);
    double typed;
    gboolean bare = number_read(text.start, text.end, &typed) == text.end;
    series->some_bare |= bare && typed != 0;
    series->some_converted |= typed != *value;
    return TRUE;
}

static gboolean read_range(Series *series, const char *text, Dimension dimension, GError **error)
{
    g_auto(GStrv) parts = g_strsplit(text, ":", 5);
    guint count = g_strv_length(parts);
    series->logarithmic = count == 4 && is_one_of(g_strstrip(parts[3]), "log");
    if (count != 3 && !series->logarithmic)
        return fail(error, "a range is FIRST:LAST:POINTS, or FIRST:LAST:POINTS:log");
    if (!read_item(series, span_of(parts[0]), dimension, &series->first, error) ||
        !read_item(series, span_of(parts[1]), dimension, &series->last, error))
        return FALSE;
    double points;
    if (!measurement_read(span_of(parts[2]), DIMENSION_NONE, &points, NULL) || points < 1 ||
        points > SERIES_MAX_POINTS || points != floor(points))
        return fail(error, "a range ends in its number of points, a whole number from 1 to %d",
                    SERIES_MAX_POINTS);
    if (series->logarithmic && !(series->first > 0 && series->last > 0))
        return fail(error, "a logarithmic range needs positive ends");
    series->count = (size_t)points;
    return TRUE;
}

/* An item ends at a space before a number, so a unit may have spaces in it and before it. */
static const char *item_end(Span text)
{
    for (const char *at = text.start + 1; at < text.end; at++)
        if (g_ascii_isspace(at[-1]) && strchr("0123456789+-.", *at))
            return at;
    return text.end;
}

static gboolean read_list(Series *series, const char *text, Dimension dimension, GError **error)
{
    g_autoptr(GArray) values = g_array_new(FALSE, FALSE, sizeof(double));
    Span rest = span_trim(span_of(text));
    do {
        Span item = {rest.start, item_end(rest)};
        double value;
        if (!read_item(series, item, dimension, &value, error))
            return FALSE;
        g_array_append_val(values, value);
        rest.start = item.end;
    } while (span_length(rest) > 0);
    series->listed = g_array_steal(values, &series->count);
    return TRUE;
}

gboolean series_read(Series *series, const char *text, Dimension dimension, GError **error)
{
    *series = (Series){0};
    return (strchr(text, ':') ? read_range : read_list)(series, text, dimension, error);
}

double series_value(const Series *series, size_t index)
{
    if (series->listed)
        return series->listed[index];
    if (index == 0)
        return series->first;
    if (index == series->count - 1)
        return series->last;
    double steps = (double)(series->count - 1), taken = (double)index, left = steps - taken;
    double value =
        series->logarithmic
            ? pow(10, (log10(series->first) * left + log10(series->last) * taken) / steps)
            : series->first * (left / steps) + series->last * (taken / steps);
    return CLAMP(number_tidy(value), MIN(series->first, series->last),
                 MAX(series->first, series->last));
}

void series_clear(Series *series)
{
    g_free(series->listed);
    *series = (Series){0};
}
