/* The table of the kinds of note. */
#include <eqc/tables.h>

static const eqc_note_info NOTES[] = {
    [EQC_NOTE_OMITTED_PHASE] = {"omitted-phase", "solids and liquids are left out, but would form",
                                1},
    [EQC_NOTE_OMITTED_IONS] = {"omitted-ions", "ions are left out, but would form", 1},
    [EQC_NOTE_HIGHER_IONS] = {"higher-ions",
                              "the data have no doubly charged ions, but those would form", 1},
    [EQC_NOTE_EXTRAPOLATED] = {"extrapolated", "data are extrapolated at constant cp", 0},
    [EQC_NOTE_PHASE_RANGE] = {"phase-range", "a phase's data end where it would still be present",
                              1},
    [EQC_NOTE_REACTANT_TEMPERATURE] = {"reactant-temperature",
                                       "a reactant's data do not cover its temperature", 1},
    [EQC_NOTE_TWIN_SPECIES] = {"twin-species", "a file's species stands in for a built-in one", 0},
    [EQC_NOTE_SKIPPED_RECORD] = {"skipped-record", "a record of a file could not be read", 0},
    [EQC_NOTE_GUESSED_PHASE] = {"guessed-phase", "a file does not say whether a species is a gas",
                                0},
    [EQC_NOTE_UNREACTED_DRIVER] =
        {"unreacted-driver",
         "the driver does not react, since its species are not all listed, but it would form", 1},
};

const eqc_note_info *eqc_describe_note(eqc_note_kind kind)
{
    return (size_t)kind < sizeof NOTES / sizeof *NOTES ? &NOTES[kind] : NULL;
}
