/* The steps that the readers of fixed-column species files share. */
#ifndef EQC_READER_H
#define EQC_READER_H

#include "record.h"
#include "text.h"

enum {
    MAX_OWN_ELEMENTS = 32
};

typedef struct {
    line_reader lines;
    span line;              /* the current one */
    char name[NAME_SIZE];   /* of the species being read */
    unsigned first_line;    /* of its record */
    unsigned traits;        /* that the place in the file gives */
    double temperatures[3]; /* low, middle and high, for records that leave theirs blank */
    struct {
        char symbol[8];
        double weight; /* g/mol */
    } own_elements[MAX_OWN_ELEMENTS];
    size_t own_element_count;
    record_list *records;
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

/* Checks the whole record and adds it. A fault is put at the record's first line. */
eqc_status eqc_reader_append(species_reader *reader, const eqc_species_definition *species);

#endif
