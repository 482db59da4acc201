#include "record.h"
#include "text.h"

#include <eqc-private/error.h>
#include <eqc-private/suggest.h>
#include <stdio.h>
#include <string.h>

/* Distances. */
enum {
    LIKELY = 1,
    ONE_SLIP = 2,
};

/* Letters. A name may have one slip, and one more beyond each of these. */
enum {
    SHORTEST_WORD = 3,
    LONG_WORD = 8,
};

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

static bool is_alike(char typed, char known)
{
    return eqc_lower(typed) == eqc_lower(known) || (typed == '0' && known == 'O');
}

/* How many letters are added, dropped, changed, or swapped with the next. */
static size_t count_slips(const char *typed, const char *name)
{
    const size_t length = least(strlen(name), NAME_SIZE - 1);
    size_t rows[3][NAME_SIZE], i = 0;
    for (size_t k = 0; k <= length; k++)
        rows[0][k] = k;
    for (; typed[i] && i < NAME_SIZE; i++) {
        const size_t *earlier = rows[(i + 2) % 3], *last = rows[i % 3];
        size_t *row = rows[(i + 1) % 3];
        row[0] = i + 1;
        for (size_t k = 0; k < length; k++) {
            row[k + 1] =
                least(last[k] + !is_alike(typed[i], name[k]), least(row[k], last[k + 1]) + 1);
            if (i > 0 && k > 0 && is_alike(typed[i], name[k - 1]) &&
                is_alike(typed[i - 1], name[k]))
                row[k + 1] = least(row[k + 1], earlier[k - 1] + 1);
        }
    }
    return rows[i % 3][length];
}

/* "C2H2" and "acetylene" are both words of "C2H2,acetylene". */
static bool is_word_of(const char *typed, const char *name)
{
    const size_t length = strlen(typed);
    for (const char *word = name; length > 0 && strlen(word) >= length; word++) {
        const bool may_start = word == name || (length >= SHORTEST_WORD && strchr(",-", word[-1]));
        if (may_start && (word != name || word[length]) && strchr(",(-", word[length]) &&
            eqc_starts_with((span){word, strlen(word)}, typed))
            return true;
    }
    return false;
}

static void keep(suggestions *self, const char *name, size_t distance)
{
    for (size_t i = 0; i < self->count; i++)
        if (strcmp(self->nearest[i].name, name) == 0)
            return;
    size_t place = self->count;
    for (; place > 0 && self->nearest[place - 1].distance > distance; place--)
        self->nearest[place] = self->nearest[place - 1];
    self->nearest[place].name = name;
    self->nearest[place].distance = distance;
    self->count += self->count < MOST_SUGGESTIONS;
}

/* Hyphens that were left out are no slips. */
static size_t fewest_slips(const char *typed, const char *name)
{
    char joined[NAME_SIZE];
    size_t length = 0;
    for (const char *at = name; *at && length < NAME_SIZE - 1; at++)
        if (*at != '-' || !at[1])
            joined[length++] = *at;
    joined[length] = '\0';
    const size_t slips = count_slips(typed, name);
    return name[length] ? least(slips, count_slips(typed, joined)) : slips;
}

void eqc_suggest_spelling(suggestions *self, const char *name)
{
    const size_t length = strlen(self->typed), slips = fewest_slips(self->typed, name);
    if (slips > 0 && is_word_of(self->typed, name))
        keep(self, name, LIKELY);
    else if (slips <= 1U + (length > SHORTEST_WORD) + (length > LONG_WORD))
        keep(self, name, slips * ONE_SLIP);
}

void eqc_suggest_anyway(suggestions *self, const char *name)
{
    keep(self, name, LIKELY);
}

void eqc_suggest_species(suggestions *self, const eqc_catalog *catalog)
{
    for (size_t i = 0; i < eqc_catalog_count(catalog); i++)
        eqc_suggest_spelling(self, eqc_catalog_species(catalog, i)->name);
}

/* Only the nearest are worth reading. Each front end puts its own advice in place of the last
 * sentence. */
eqc_status eqc_fail_unknown(const suggestions *self, const char *fault, const char *advice,
                            eqc_error *error)
{
    char list[MOST_SUGGESTIONS * (NAME_SIZE + 1)] = "";
    size_t used = 0;
    for (size_t i = 0; i < self->count && used < sizeof list; i++)
        if (self->nearest[i].distance <= self->nearest[0].distance ||
            self->nearest[i].distance <= LIKELY)
            used += (size_t)snprintf(list + used, sizeof list - used, " %s", self->nearest[i].name);
    return EQC_FAIL(error, EQC_ERR_UNKNOWN_SPECIES,
                    "%s species '%.100s'%s%s. Look it up in the database%s", fault, self->typed,
                    used ? "; the nearest names are" : "", list, advice);
}
