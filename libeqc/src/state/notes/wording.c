/* The sentence of a note. */
#include "model/notation.h"

#include <eqc/review.h>
#include <eqc/tables.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum {
    MOST_NAMED = 4
};

__attribute__((format(printf, 2, 3))) static void append(eqc_sentence *sentence, const char *format,
                                                         ...)
{
    const size_t used = strlen(sentence->text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(sentence->text + used, sizeof sentence->text - used, format, arguments);
    va_end(arguments);
}

static bool is_about_amounts(eqc_note_kind kind)
{
    return kind == EQC_NOTE_OMITTED_PHASE || kind == EQC_NOTE_OMITTED_IONS ||
           kind == EQC_NOTE_HIGHER_IONS || kind == EQC_NOTE_UNREACTED_DRIVER;
}

static double severity(const eqc_finding *finding)
{
    if (is_about_amounts(finding->kind))
        return isnan(finding->fraction) ? 0 : finding->fraction;
    return fabs(finding->temperature - finding->limit);
}

/* The worst finding whose species is not yet named, or NULL. */
static const eqc_finding *next_worst(eqc_note_kind kind, const eqc_finding *findings, size_t count,
                                     const eqc_species *const *named, size_t named_count)
{
    const eqc_finding *worst = NULL;
    for (size_t i = 0; i < count; i++) {
        bool wanted = findings[i].kind == kind;
        for (size_t k = 0; k < named_count; k++)
            wanted = wanted && named[k] != findings[i].species;
        if (wanted && (!worst || severity(&findings[i]) > severity(worst)))
            worst = &findings[i];
    }
    return worst;
}

static void append_finding(eqc_sentence *sentence, const eqc_finding *finding)
{
    const decimal_text temperature = eqc_write_decimal(finding->temperature, 6),
                       limit = eqc_write_decimal(finding->limit, 6),
                       fraction = eqc_write_decimal(finding->fraction,
                                                    finding->kind == EQC_NOTE_HIGHER_IONS ? 1 : 2);
    size_t fit_count;
    const eqc_fit *fits = eqc_species_fits(finding->species, &fit_count);
    append(sentence, "%s", eqc_species_name(finding->species));
    if (finding->kind == EQC_NOTE_HIGHER_IONS)
        append(sentence, "+ to a mole fraction of roughly %s", fraction.text);
    else if (is_about_amounts(finding->kind) && !isnan(finding->fraction))
        append(sentence, " to a mole fraction of %s", fraction.text);
    else if (fit_count == 0)
        append(sentence, " has one assigned enthalpy, at %s K, so %s K was not used", limit.text,
               temperature.text);
    else if (!is_about_amounts(finding->kind))
        append(sentence, " is fitted %s %s K, and is at %s K",
               finding->limit < fits[fit_count - 1].t_max ? "from" : "up to", limit.text,
               temperature.text);
    if (finding->station)
        append(sentence, " (%s)", finding->station);
}

eqc_sentence eqc_word_findings(eqc_note_kind kind, const eqc_finding *findings, size_t count)
{
    eqc_sentence sentence = {""};
    const eqc_species *named[MOST_NAMED];
    const eqc_finding *finding;
    for (size_t n = 0; (finding = next_worst(kind, findings, count, named, n)); n++) {
        if (n == MOST_NAMED) {
            append(&sentence, "; and others");
            break;
        }
        if (n == 0)
            append(&sentence, "%s: ", eqc_describe_note(kind)->help);
        else
            append(&sentence, "; ");
        append_finding(&sentence, finding);
        named[n] = finding->species;
    }
    return sentence;
}
