/* The steps that the readers of fixed-column species files share. */
#ifndef EQC_READER_H
#define EQC_READER_H

#include "addition.h"

/* Where a record came from, for telling apart those with one name. */
typedef struct {
    unsigned line;
    char phase;  /* CHEMKIN's letter, in upper case; 0 in a NASA Glenn record */
    span remark; /* what follows the name in its columns */
} record_origin;

typedef struct {
    const char *file; /* what notes call it; NULL if the first fault ends the reading */
    line_reader lines;
    span line;              /* the current one */
    char name[NAME_SIZE];   /* of the species being read */
    record_origin origin;   /* of its record */
    unsigned traits;        /* that the place in the file gives */
    double temperatures[3]; /* low, middle and high, for records that leave theirs blank */
    bool is_mechanism;      /* it declares its elements or its species */
    addition *news;
    record_origin *origins; /* one for each of the new records */
    size_t origin_capacity;
    eqc_error *error;
} species_reader;

/* Takes the first word of `field` as the name of the next species. */
eqc_status eqc_reader_name(species_reader *reader, span field);

/* Moves to the next line of a record. */
eqc_status eqc_reader_advance(species_reader *reader);

/* Reads the number that the current line has in columns `first` to `last`. */
eqc_status eqc_reader_number(species_reader *reader, size_t first, size_t last, const char *what,
                             double *value);

/* Reads a two-letter symbol at `first` and its count, up to `last`. An unused slot counts 0. */
eqc_status eqc_reader_atoms(species_reader *reader, size_t first, size_t last, eqc_atoms *atoms);

/* A phase with a lambda transition comes as consecutive records of one name. Takes the last record
 * off the list, copies its ranges to `fits`, and returns their number. */
size_t eqc_reader_reopen(species_reader *reader, eqc_fit *fits);

/* The record that was appended last, or NULL. */
eqc_species *eqc_reader_last(const species_reader *reader);

/* Adds a note, "FILE:LINE: ...", about the species `name`, which may be "". */
__attribute__((format(printf, 5, 6))) eqc_status eqc_reader_note(species_reader *reader,
                                                                 eqc_note_kind kind, unsigned line,
                                                                 const char *name,
                                                                 const char *format, ...);

/* Checks the whole record and adds it. A fault is put at the record's first line. */
eqc_status eqc_reader_append(species_reader *reader, const eqc_species_definition *species);

#endif
