/* Species files as their authors ship them: with lists of species, spare records, prose and slips.
 *
 * As in <eqc/catalog.h>, a const catalog may be NULL, and a call that fails changes nothing. */
#ifndef EQC_MECHANISM_H
#define EQC_MECHANISM_H

#include <eqc/catalog.h>
#include <eqc/notes.h>

EQC_BEGIN_DECLS

/* What a reader has to say of a record. To ask for a species whose record was skipped is
 * EQC_ERR_BAD_DATA, until a good record of that name is added. */
typedef struct {
    eqc_note_kind kind;  /* EQC_NOTE_SKIPPED_RECORD or EQC_NOTE_GUESSED_PHASE */
    unsigned traits;     /* EQC_TRAIT_IN_MECHANISM, if the record would have had it */
    const char *species; /* "" if it is about no one species */
    const char *text;    /* "FILE:LINE: ..." */
} eqc_record_note;

/* An isotope or a made-up element, as CHEMKIN's ELEMENTS declares it. */
typedef struct {
    char symbol[8];
    double molar_mass; /* kg/mol */
} eqc_own_element;

/* What files say besides the data of their species. */
typedef struct {
    size_t size;                /* sizeof(eqc_mechanism) */
    const char *const *species; /* the names that CHEMKIN's SPECIES or a Cantera phase lists */
    size_t species_count;
    const eqc_record_note *notes;
    size_t note_count;
    const eqc_own_element *elements; /* for thermo files that are read later; 32 at most */
    size_t element_count;
    /* Nonzero for CHEMKIN. Files that list no species are then its thermo files: they supply data,
     * but neither join the list nor replace a record with EQC_TRAIT_IN_MECHANISM. */
    int takes_thermo_files;
} eqc_mechanism;

/* As eqc_catalog_read(), but it takes in a list of SPECIES, which needs no THERMO, and skips prose
 * and bad records with a note. A text with records but no good one fails with its first fault.
 * `name` stands for the text in notes. Since: 1.1 */
EQC_API eqc_status eqc_catalog_read_mechanism(eqc_catalog *catalog, const char *name,
                                              const char *text, size_t length, eqc_error *error);

/* Lists the mechanisms' species in their order, and then the products of files with no list, unless
 * those are thermo files. `species` has room for eqc_catalog_added_count(). It is EQC_ERR_BAD_DATA
 * if no file has a good record of a listed species. Since: 1.1 */
EQC_API eqc_status eqc_catalog_select_mechanism(const eqc_catalog *catalog,
                                                const eqc_species **species, size_t *count,
                                                eqc_error *error);

/* What all the files so far have said. It is never NULL, and lasts until the next addition.
 * Since: 1.1 */
EQC_API const eqc_mechanism *eqc_catalog_mechanism(const eqc_catalog *catalog);

/* The built-in species that the added one of exactly this `name` replaces in eqc_catalog_select(),
 * being the same substance under another name; or NULL. Since: 1.1 */
EQC_API const eqc_species *eqc_catalog_twin(const eqc_catalog *catalog, const char *name);

/* The rest is for readers of other formats. */

/* As eqc_catalog_add(), with a copy of what else the file says. Since: 1.1 */
EQC_API eqc_status eqc_catalog_add_mechanism(eqc_catalog *catalog,
                                             const eqc_species_definition *definitions,
                                             size_t count, const eqc_mechanism *mechanism,
                                             eqc_error *error);

/* Fails as eqc_catalog_add() would with this one definition. Otherwise, unless `looks_condensed` is
 * NULL, sets it to whether the fits are those of a solid or a liquid. Since: 1.1 */
EQC_API eqc_status eqc_definition_check(const eqc_species_definition *definition,
                                        int *looks_condensed, eqc_error *error);

/* Whether a name ends in a tag that NASA gives to condensed phases: (cr), (L), (a) or (II), but not
 * the (S) or (17) of a mechanism's gas. Since: 1.1 */
EQC_API int eqc_name_has_phase_tag(const char *name);

EQC_END_DECLS

#endif
