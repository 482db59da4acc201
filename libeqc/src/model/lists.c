/* Lists of species and of amounts, as people type them. */
#include "lists.h"

#include "everyday_names.h"
#include "notation.h"

#include <eqc-private/error.h>
#include <math.h>
#include <string.h>

#define SEPARATORS BLANKS ","
#define MARKS ":@"
#define MOST_WORDS 3 /* of a name */

short_text eqc_cut_text(const char *start, size_t length)
{
    short_text cut;
    length = length < sizeof cut.text ? length : sizeof cut.text - 1;
    memcpy(cut.text, start, length);
    cut.text[length] = '\0';
    return cut;
}

static bool is_known(const eqc_catalog *catalog, const char *start, size_t length)
{
    const short_text name = eqc_cut_text(start, length);
    const eqc_species *species;
    return eqc_catalog_find(catalog, name.text, &species, NULL) == EQC_OK;
}

/* The length of the name at the start of `text`: the longest known one, or else up to a separator.
 */
static size_t name_length(const eqc_catalog *catalog, const char *text)
{
    size_t length = strcspn(text, SEPARATORS MARKS);
    for (size_t end = length; text[end] == ',' && end < sizeof(short_text);) {
        end += 1 + strcspn(text + end + 1, SEPARATORS MARKS);
        if (is_known(catalog, text, end))
            length = end;
    }
    for (size_t end = length, words = 1; text[end] == ' ' && words < MOST_WORDS; words++) {
        end += 1 + strcspn(text + end + 1, SEPARATORS MARKS);
        if (eqc_everyday_feed(text, end))
            length = end;
    }
    return length;
}

static const char *skip_blanks(const char *text)
{
    return text + strspn(text, BLANKS);
}

int eqc_list_next(const eqc_catalog *catalog, const char **text, eqc_list_item *item)
{
    const char *start = *text + strspn(*text, SEPARATORS);
    const size_t name = name_length(catalog, start);
    const char *end = start + name;
    while (strspn(skip_blanks(end), MARKS) > 0) {
        end = skip_blanks(skip_blanks(end) + 1);
        end += strcspn(end, SEPARATORS MARKS);
    }
    *item = (eqc_list_item){start, (size_t)(end - start), name};
    *text = end;
    return end > start;
}

size_t eqc_list_length(const eqc_catalog *catalog, const char *text)
{
    size_t count = 0;
    for (eqc_list_item item; eqc_list_next(catalog, &text, &item);)
        count++;
    return count;
}

/* If `mark` and a number come next, reads them. */
static bool read_marked(const char **at, const char *end, char mark, double *value)
{
    if (*at == end || *skip_blanks(*at) != mark)
        return false;
    const char *number = skip_blanks(*at) + 1;
    const size_t length = eqc_read_decimal(number, (size_t)(end - number), value);
    if (length > 0)
        *at = number + length;
    return length > 0;
}

/* "N2 0.79", "N2=0.79" and "N2:0,79" would otherwise give an unknown species, or an empty feed. */
static bool has_amount_as_name(const eqc_catalog *catalog, const eqc_list_item *item)
{
    return (strspn(item->start, DIGITS ".") >= item->name_length ||
            memchr(item->start, '=', item->name_length)) &&
           !is_known(catalog, item->start, item->name_length);
}

eqc_status eqc_list_read_amount(const eqc_catalog *catalog, const eqc_list_item *item,
                                double *amount, double *temperature, eqc_error *error)
{
    if (!item || !amount || !temperature)
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "the item or a place for its values is NULL");
    const char *at = item->start + item->name_length, *end = item->start + item->length;
    *amount = 1;
    *temperature = 0;
    if (read_marked(&at, end, ':', amount) && at < end && *at == '%')
        at++;
    const bool has_temperature = read_marked(&at, end, '@', temperature);
    if (has_temperature && at < end && *at == 'K')
        at++;

    const short_text whole = eqc_cut_text(item->start, item->length);
    const short_text name = eqc_cut_text(item->start, item->name_length);
    if (item->name_length == 0 || at < end)
        return EQC_FAIL(
            error, EQC_ERR_BAD_FEED,
            "cannot read '%.100s' in the feed; write NAME, NAME:AMOUNT or NAME:AMOUNT@KELVIN",
            whole.text);
    if (has_temperature &&
        !(*temperature >= EQC_MIN_TEMPERATURE && *temperature <= EQC_MAX_TEMPERATURE))
        return EQC_FAIL(error, EQC_ERR_BAD_TEMPERATURE, "%s: %s, not %s", name.text,
                        eqc_status_message(EQC_ERR_BAD_TEMPERATURE),
                        eqc_write_decimal(*temperature, 10).text);
    if (has_amount_as_name(catalog, item))
        return EQC_FAIL(error, EQC_ERR_BAD_FEED,
                        "cannot read '%.100s' in the feed; write NAME:AMOUNT with a decimal point, "
                        "as in N2:0.79",
                        name.text);
    return EQC_OK;
}

eqc_status eqc_list_read_unit(const eqc_catalog *catalog, const char *text, eqc_unit *unit,
                              eqc_error *error)
{
    if (!text || !unit)
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "the text or its unit is NULL");
    size_t count = 0, percentages = 0;
    double total = 0;
    for (eqc_list_item item; eqc_list_next(catalog, &text, &item); count++) {
        double amount, temperature;
        EQC_TRY(eqc_list_read_amount(catalog, &item, &amount, &temperature, error));
        percentages +=
            memchr(item.start + item.name_length, '%', item.length - item.name_length) != NULL;
        total += amount;
    }
    if (percentages == 0)
        return EQC_OK;
    if (percentages < count)
        return EQC_FAIL(error, EQC_ERR_BAD_FEED,
                        "give every amount of the feed as a percentage, or none");
    if (!(fabs(total - 100) <= 0.5))
        return EQC_FAIL(error, EQC_ERR_BAD_FEED, "the feed's percentages sum to %s, not 100",
                        eqc_write_decimal(total, 10).text);
    *unit = EQC_MASSES;
    return EQC_OK;
}
