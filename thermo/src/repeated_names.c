#include "repeated_names.h"

#include "name_index.h"

#include <eqc-private/error.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    species_reader *reader;
    name_index names;
    const char **tags; /* for each record: what its name gains, or NULL */
    size_t lost_count, first_lost;
} review;

/* Whether a remark has a word in it, and is not just a date or a source in capitals. */
static bool describes(span remark)
{
    size_t run = 0;
    for (size_t i = 0; i < remark.length && run < 3; i++)
        run = remark.start[i] >= 'a' && remark.start[i] <= 'z' ? run + 1 : 0;
    return run == 3;
}

static bool is_other_isomer(span remark, span first)
{
    return describes(remark) &&
           (remark.length != first.length || memcmp(remark.start, first.start, first.length) != 0);
}

static const char *free_tag(const review *self, const char *name, char phase)
{
    const char *tag = phase == 'L' ? "(L)" : "(cr)";
    char tagged[2 * NAME_SIZE];
    snprintf(tagged, sizeof tagged, "%s%s", name, tag);
    return eqc_index_find(&self->names, tagged) ? NULL : tag;
}

/* The first gas of the `group` keeps the name, or else the first record. */
static void review_group(review *self, const name_entry *group, size_t count)
{
    eqc_species *const *records = self->reader->news->records.items;
    const record_origin *origins = self->reader->origins;
    size_t keeper = group[0].place;
    for (size_t i = count; i-- > 0;)
        if (!(records[group[i].place]->traits & EQC_TRAIT_CONDENSED))
            keeper = group[i].place;
    const bool keeper_is_gas = !(records[keeper]->traits & EQC_TRAIT_CONDENSED);
    for (size_t i = 0; i < count; i++) {
        const size_t place = group[i].place;
        const char phase = origins[place].phase;
        if (place == keeper || !phase)
            continue;
        if ((records[place]->traits & EQC_TRAIT_CONDENSED) &&
            (keeper_is_gas || (phase == 'L') != (origins[keeper].phase == 'L')))
            self->tags[place] = free_tag(self, group[i].name, phase);
        if (!self->tags[place] && is_other_isomer(origins[place].remark, origins[keeper].remark) &&
            (self->lost_count++ == 0 || place < self->first_lost))
            self->first_lost = place;
    }
}

static eqc_status review_all(review *self)
{
    species_reader *reader = self->reader;
    const record_list *records = &reader->news->records;
    for (size_t i = 0; i < records->count; i++)
        index_put(&self->names, records->items[i]->name, i);
    eqc_index_sort(&self->names);
    const name_entry *entries = self->names.entries;
    for (size_t first = 0, end = 1; first < records->count; first = end++) {
        while (end < records->count && strcmp(entries[end].name, entries[first].name) == 0)
            end++;
        review_group(self, entries + first, end - first);
    }
    /* CHEMKIN's names have 24 characters at most, so there is room. */
    for (size_t i = 0; i < records->count; i++)
        if (self->tags[i])
            memcpy(strchr(records->items[i]->name, '\0'), self->tags[i], strlen(self->tags[i]) + 1);
    if (self->lost_count == 0 || reader->is_mechanism)
        return EQC_OK;
    return eqc_reader_note(
        reader, EQC_NOTE_SKIPPED_RECORD, reader->origins[self->first_lost].line, "",
        "an earlier record is called %s too, so this one was skipped (%u like it "
        "in all): a name ends at a blank, so rename any that you need",
        records->items[self->first_lost]->name, (unsigned)self->lost_count);
}

eqc_status eqc_review_repeated_names(species_reader *reader)
{
    const size_t count = reader->news->records.count;
    review self = {.reader = reader, .tags = calloc(count + 1, sizeof(char *))};
    const eqc_status status = self.tags && eqc_index_reserve(&self.names, count)
                                  ? review_all(&self)
                                  : EQC_FAIL_NO_MEMORY(reader->error);
    free(self.names.entries);
    free(self.tags);
    return status;
}
