#include "starts.h"

#include <string.h>

static void clear_item(gpointer item)
{
    series_clear(&((Start *)item)->series);
}

/* The longest name that a word starts with, since a name may itself hold a colon; or -1. */
static gssize named_in(const char *word, const char *const *species)
{
    gssize best = -1;
    for (gssize s = 0; species[s]; s++) {
        const size_t length = strlen(species[s]);
        if (g_str_has_prefix(word, species[s]) && (word[length] == ':' || word[length] == '=') &&
            (best < 0 || length > strlen(species[best])))
            best = s;
    }
    return best;
}

static gboolean fail_unnamed(const char *word, const char *const *species, GError **error)
{
    const size_t length = strcspn(word, ":=");
    if (!word[length])
        return fail(error, "\"%s\" is not NAME:CONCENTRATION", word);
    g_autofree char *all = g_strjoinv(" ", (char **)species);
    g_autofree char *some = span_excerpt(span_of(all));
    return fail(error, "\"%.*s\" is not in the network, which has %s", (int)length, word, some);
}

/* Whether a word is more of the value before it: a number, or its unit. */
static gboolean continues(const char *word, const char *const *species)
{
    return named_in(word, species) < 0 && !word[strcspn(word, ":=")] &&
           !g_strv_contains(species, word);
}

static gboolean add(Starts *starts, size_t species, const char *text, Dimension dimension,
                    GError **error)
{
    for (guint i = 0; i < starts->items->len; i++)
        if (g_array_index(starts->items, Start, i).species == species)
            return fail(error, "it is given twice");
    Start item = {.species = species};
    if (!series_read(&item.series, text, dimension, error))
        return FALSE;
    g_array_append_val(starts->items, item);
    if (item.series.count > SERIES_MAX_POINTS / starts->count)
        return fail(error, "there are more combinations than the limit of %d", SERIES_MAX_POINTS);
    starts->count *= item.series.count;
    return TRUE;
}

gboolean starts_read(Starts *starts, const char *text, const char *const *species,
                     Dimension dimension, GError **error)
{
    *starts = (Starts){g_array_new(FALSE, FALSE, sizeof(Start)), 1};
    g_array_set_clear_func(starts->items, clear_item);
    g_auto(GStrv) words = g_strsplit_set(text, " \t\r\n", -1);
    for (char **word = words; *word; word++) {
        if (!**word)
            continue;
        const gssize s = named_in(*word, species);
        if (s < 0)
            return fail_unnamed(*word, species, error);
        g_autoptr(GString) value = g_string_new(*word + strlen(species[s]) + 1);
        while (word[1] && continues(word[1], species))
            g_string_append_printf(value, " %s", *++word);
        if (g_str_has_suffix(g_strchomp(value->str), ",")) /* as in "A:1, B:2" */
            value->str[strlen(value->str) - 1] = '\0';
        if (!add(starts, (size_t)s, value->str, dimension, error)) {
            g_prefix_error(error, "%s: ", species[s]);
            return FALSE;
        }
    }
    return TRUE;
}

void starts_fill(const Starts *starts, size_t index, double *row)
{
    for (guint i = starts->items->len; i-- > 0;) {
        const Start *item = &g_array_index(starts->items, Start, i);
        row[item->species] = series_value(&item->series, index % item->series.count);
        index /= item->series.count;
    }
}

void starts_clear(Starts *starts)
{
    g_clear_pointer(&starts->items, g_array_unref);
}
