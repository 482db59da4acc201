/* What a catalog holds. */
#ifndef EQC_CATALOG_INTERNAL_H
#define EQC_CATALOG_INTERNAL_H

#include "addition.h"
#include "name_index.h"

#include <eqc-private/transport_data.h>

typedef struct {
    const eqc_species *species;
    const eqc_species *twin; /* the built-in species that it is, under another name */
    bool listed;             /* by a mechanism */
    bool replaces_builtin;   /* by its name, or as a twin */
    bool withheld;           /* from automatic lists */
} catalog_entry;

/* A built-in species that may not stand in for the skipped record of its name. */
typedef struct {
    const eqc_species *species;
    const eqc_record_note *skipped;
} barred_species;

/* All that an addition works out anew. It owns its arrays, but no species or string. */
typedef struct {
    catalog_entry *entries; /* the built-in species that remain, then the added ones */
    size_t count, added_count;
    name_index added_by_name; /* places count from the first added entry */
    eqc_mechanism mechanism;
    name_index skipped_by_name; /* the notes on species that are left with no good record */
    barred_species *barred;
    size_t barred_count;
    bool awaits_thermo_file; /* no listed species has a record */
} catalog_contents;

struct eqc_catalog {
    record_list owned; /* all that were ever added, replaced ones too */
    kept_text *texts;
    catalog_contents now; /* with no entries until the first addition */
    transport_list transport;
    char *transport_text; /* that it was read from */
    size_t transport_length;
};

static inline catalog_entry *added_entries(const catalog_contents *contents)
{
    return contents->added_count ? contents->entries + contents->count - contents->added_count
                                 : NULL;
}

/* Whether an added species is a record that its mechanism does not use. */
static inline bool is_spare(const catalog_contents *contents, const catalog_entry *entry)
{
    return !entry->listed && (contents->mechanism.takes_thermo_files ||
                              (entry->species->traits & EQC_TRAIT_IN_MECHANISM));
}

/* Those of the built-in catalog, for NULL. */
const catalog_contents *eqc_contents_of(const eqc_catalog *catalog);
void eqc_contents_clear(catalog_contents *contents);

/* Lists the built-in species called `name` in any case, and returns how many there are. */
size_t eqc_builtin_namesakes(const char *name, const eqc_species *found[MAX_NAMESAKES]);

/* The added species that replaces `other` by its name, or NULL. */
catalog_entry *eqc_replacement_of(const catalog_contents *contents, const eqc_species *other);

/* The added species that a mechanism means by `name`, or NULL. */
catalog_entry *eqc_listed_entry(const catalog_contents *contents, const char *name);

/* Whether every two-letter symbol that `name` spells out, as Co2 does Co, is in `species`. */
bool eqc_case_is_harmless(const char *name, const eqc_species *species);

/* The failures of asking for a species that was skipped, and of a mechanism with no data. */
eqc_status eqc_fail_skipped(const eqc_record_note *skipped, eqc_error *error);
eqc_status eqc_check_has_data(const catalog_contents *contents, eqc_error *error);

#endif
