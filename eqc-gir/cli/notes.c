#include "notes.h"

#include "write/output.h"

#include <stdlib.h>

char *in_our_words(const char *text)
{
    static const char *const words[][2] = {
        {"Eqc.Products.CONDENSED", "--condensed"},
        {"Eqc.Products.NO_CONDENSED", "--no-condensed"},
        {"Eqc.Products.IONS", "--ions"},
        {"Eqc.Products.NO_IONS", "--no-ions"},
        {"Eqc.Options.FROZEN", "--frozen"},
        {"Define a reactant", "Define a --reactant"},
        {"Look it up in the database", "`eqc species` lists them all"},
        {" or among the everyday names", ", and with --propellants the everyday names"},
    };
    GString *ours = g_string_new(text);
    for (size_t i = 0; i < G_N_ELEMENTS(words); i++)
        g_string_replace(ours, words[i][0], words[i][1], 0);
    return g_string_free(ours, FALSE);
}

static int compare_rows(const void *first, const void *second)
{
    const guint64 a = *(const guint64 *)first, b = *(const guint64 *)second;
    return (a > b) - (a < b);
}

char *kinds_in_row(const GPtrArray *notes, size_t row)
{
    GString *kinds = g_string_new(NULL);
    for (guint i = 0; i < notes->len; i++) {
        gsize count;
        const guint64 *rows = eqc_note_get_rows(notes->pdata[i], &count);
        if (bsearch(&(guint64){row}, rows, count, sizeof *rows, compare_rows))
            g_string_append_printf(kinds, "%s%s", kinds->len ? " " : "",
                                   eqc_note_get_kind(notes->pdata[i]));
    }
    return g_string_free(kinds, FALSE);
}

static void clear_tally(gpointer tally)
{
    eqc_note_unref(((Tally *)tally)->note);
}

GArray *tallies_new(void)
{
    GArray *tallies = g_array_new(FALSE, FALSE, sizeof(Tally));
    g_array_set_clear_func(tallies, clear_tally);
    return tallies;
}

/* Whether `note` is of the same kind as `known`, and names no other species. */
static gboolean says_no_more(EqcNote *note, EqcNote *known)
{
    const char *const *species = eqc_note_get_species(note);
    if (!*species)
        return g_str_equal(eqc_note_get_text(note), eqc_note_get_text(known));
    while (*species && g_strv_contains(eqc_note_get_species(known), *species))
        species++;
    return !*species && g_str_equal(eqc_note_get_kind(note), eqc_note_get_kind(known));
}

static Tally *tally_of(GArray *tallies, EqcNote *note)
{
    guint i = 0;
    while (i < tallies->len && !says_no_more(note, g_array_index(tallies, Tally, i).note))
        i++;
    if (i == tallies->len)
        g_array_append_vals(tallies, &(Tally){.note = eqc_note_ref(note)}, 1);
    return &g_array_index(tallies, Tally, i);
}

void tallies_add(GArray *tallies, const GPtrArray *notes, const guint64 *lines, guint64 first)
{
    for (guint i = 0; i < notes->len; i++) {
        Tally *tally = tally_of(tallies, notes->pdata[i]);
        gsize count;
        const guint64 *rows = eqc_note_get_rows(notes->pdata[i], &count);
        for (gsize k = 0; k < count; k++)
            eqc_runs_add(&tally->places, lines ? lines[rows[k]] : first + rows[k]);
    }
}

void tell_note(const Tally *tally, const char *where)
{
    g_autofree char *remark = in_our_words(eqc_note_get_text_without_rows(tally->note));
    tell("note: %s%s [%s]", tally->places.count ? where : "", remark,
         eqc_note_get_kind(tally->note));
}
