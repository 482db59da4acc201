/* The calls that add species to a catalog. */
#include "guess_phase.h"
#include "merge.h"
#include "read_species.h"

#include <eqc-private/error.h>
#include <eqc-private/sized.h>

/* What the catalog's mechanisms have declared holds in later files too. */
static addition begin(const eqc_catalog *catalog)
{
    addition news = {0};
    const eqc_mechanism *mechanism = eqc_catalog_mechanism(catalog);
    for (size_t i = 0; i < mechanism->element_count; i++)
        eqc_addition_declare(&news, mechanism->elements[i]);
    return news;
}

/* The caller's size is also the stride of its array. */
static eqc_status append_definitions(record_list *records, const void *definitions, size_t count,
                                     eqc_error *error)
{
    if (count && !definitions)
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "the definitions are NULL");
    const size_t first_size = SIZE_UP_TO(eqc_species_definition, traits);
    for (size_t i = 0; i < count; i++) {
        const size_t stride = stated_size(definitions);
        const void *theirs = (const char *)definitions + i * stride;
        eqc_species_definition ours;
        if (stride % _Alignof(size_t) || !upgrade_struct(&ours, sizeof ours, theirs, first_size))
            return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT,
                            "the size of species definition %u is %u: set it to "
                            "sizeof(eqc_species_definition)",
                            (unsigned)i, (unsigned)stated_size(theirs));
        EQC_TRY(eqc_records_append(records, &ours, error));
    }
    return EQC_OK;
}

static eqc_status copy_mechanism(addition *news, const eqc_mechanism *theirs, eqc_error *error)
{
    eqc_mechanism ours;
    if (!upgrade_struct(&ours, sizeof ours, theirs, SIZE_UP_TO(eqc_mechanism, takes_thermo_files)))
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT,
                        "the mechanism is NULL, or its size is not set to sizeof(eqc_mechanism)");
    for (size_t i = 0; i < ours.species_count; i++) {
        if (!ours.species || !ours.species[i])
            return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "a listed species is NULL");
        EQC_TRY(eqc_addition_list(news, span_of(ours.species[i]), error));
    }
    for (size_t i = 0; i < ours.note_count; i++) {
        const eqc_record_note *note = ours.notes ? &ours.notes[i] : NULL;
        if (!note || !note->species || !note->text ||
            (note->kind != EQC_NOTE_SKIPPED_RECORD && note->kind != EQC_NOTE_GUESSED_PHASE))
            return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT,
                            "a note lacks its species or text, or is of the wrong kind");
        EQC_TRY(eqc_addition_note(news, *note, error));
    }
    for (size_t i = 0; i < ours.element_count; i++)
        if (!ours.elements || !eqc_addition_declare(news, ours.elements[i]))
            return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "the elements are NULL, or more than %d",
                            MAX_OWN_ELEMENTS);
    news->takes_thermo_files = ours.takes_thermo_files;
    news->may_be_thermo_file = ours.species_count == 0;
    return EQC_OK;
}

/* Merges `news` if they were gathered well, and clears them. */
static eqc_status finish(eqc_catalog *catalog, addition *news, eqc_status status, eqc_error *error)
{
    if (status == EQC_OK)
        status = catalog ? eqc_merge(catalog, news, error)
                         : EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "the catalog is NULL");
    eqc_addition_clear(news);
    return status;
}

eqc_status eqc_catalog_add(eqc_catalog *catalog, const eqc_species_definition *definitions,
                           size_t count, eqc_error *error)
{
    addition news = begin(catalog);
    return finish(catalog, &news, append_definitions(&news.records, definitions, count, error),
                  error);
}

eqc_status eqc_catalog_add_mechanism(eqc_catalog *catalog,
                                     const eqc_species_definition *definitions, size_t count,
                                     const eqc_mechanism *mechanism, eqc_error *error)
{
    addition news = begin(catalog);
    eqc_status status = append_definitions(&news.records, definitions, count, error);
    if (status == EQC_OK)
        status = copy_mechanism(&news, mechanism, error);
    return finish(catalog, &news, status, error);
}

eqc_status eqc_catalog_read(eqc_catalog *catalog, const char *text, size_t length, eqc_error *error)
{
    if (!catalog || !text)
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "the catalog or the text is NULL");
    addition news = begin(catalog);
    return finish(catalog, &news, eqc_read_species((span){text, length}, NULL, &news, error),
                  error);
}

eqc_status eqc_catalog_read_mechanism(eqc_catalog *catalog, const char *name, const char *text,
                                      size_t length, eqc_error *error)
{
    if (!catalog || !name || !text)
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "the catalog, the name or the text is NULL");
    addition news = begin(catalog);
    return finish(catalog, &news, eqc_read_species((span){text, length}, name, &news, error),
                  error);
}

eqc_status eqc_definition_check(const eqc_species_definition *definition, int *looks_condensed,
                                eqc_error *error)
{
    record_list records = {0};
    const eqc_status status = append_definitions(&records, definition, 1, error);
    if (status == EQC_OK && looks_condensed)
        *looks_condensed = eqc_judge_phase(records.items[0]) != LIKELY_GAS;
    eqc_records_clear(&records);
    return status;
}
