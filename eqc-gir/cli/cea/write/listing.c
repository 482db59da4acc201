/* The listing. Programs read it by line and column, so all spacing is CEA2's. */
#include "fortran.h"
#include "page.h"
#include "summary.h"
#include "writers.h"

#include <string.h>

enum {
    LINE_WIDTH = 80
};

static void write_rule(GString *text)
{
    g_autofree char *stars = g_strnfill(LINE_WIDTH - 1, '*');
    g_string_append_printf(text, "\n %s\n", stars);
}

void write_banner(GString *text)
{
    write_rule(text);
    g_string_append_printf(text, "\n%18sCHEMICAL EQUILIBRIUM BY eqc %s\n", "", eqc_get_version());
    put_line(text, 10, "THIS IS NOT NASA'S PROGRAM, BUT FOLLOWS ITS INPUT AND LISTING");
    put_line(text, 6, "REFS: NASA RP-1311, PART I, 1994 AND NASA RP-1311, PART II, 1996");
    write_rule(text);
}

static void write_echo(GString *text, const char *echo)
{
    put_blank_lines(text, 3);
    while (*echo) {
        const char *end = echo;
        for (guint count = 0; count < LINE_WIDTH && *end != '\n'; count++)
            end = g_utf8_next_char(end);
        g_string_append_printf(text, " %.*s\n", MAX((int)(end - echo), 1), end > echo ? echo : " ");
        echo = end + (*end == '\n');
    }
}

/* Wrappers look for FATAL. Each message keeps to one line, so that they can show it. */
static void write_messages(GString *text, const Messages *messages)
{
    for (guint i = 0; i < messages->list->len; i++) {
        const Message *message = &g_array_index(messages->list, Message, i);
        g_string_append_printf(text, "\n %s %s\n",
                               message->status == EXIT_SOLVED ? "NOTE!!" : "FATAL ERROR!!",
                               message->text);
    }
}

static void write_states(const Page *page)
{
    static const struct {
        int indent;
        const char *words;
    } assigned[PROBLEM_COUNT] = {
        [PROBLEM_TP] = {27, "TEMPERATURE AND PRESSURE"},
        [PROBLEM_TV] = {28, "TEMPERATURE AND VOLUME"},
        [PROBLEM_HP] = {35, "PRESSURES"},
        [PROBLEM_UV] = {37, "VOLUME"},
        [PROBLEM_SP] = {29, "ENTROPY AND PRESSURE"},
        [PROBLEM_SV] = {30, "ENTROPY AND VOLUME"},
    };
    GString *text = page->text;
    const ProblemKind kind = page->source->kind;
    put_blank_lines(text, 4);
    if (kind == PROBLEM_HP || kind == PROBLEM_UV)
        put_line(text, 9, "THERMODYNAMIC EQUILIBRIUM COMBUSTION PROPERTIES AT ASSIGNED\n");
    else
        put_line(text, 15, "THERMODYNAMIC EQUILIBRIUM PROPERTIES AT ASSIGNED\n");
    put_line(text, assigned[kind].indent, assigned[kind].words);
    put_blank_lines(text, 1);
    write_heading(page);
    g_string_append(text, "\n THERMODYNAMIC PROPERTIES\n\n");
    write_properties(page);
    write_transport(page);
    write_fractions(page);
}

static void write_rocket_title(const Page *page)
{
    GString *text = page->text;
    const Case *source = page->source;
    put_blank_lines(text, 5);
    if (page->stage->is_frozen) {
        put_line(text, 11, "THEORETICAL ROCKET PERFORMANCE ASSUMING FROZEN COMPOSITION");
        if (page->table->freezing_point > 1)
            g_string_append_printf(text, "%33sAFTER POINT%2u\n", "", page->table->freezing_point);
    } else {
        put_line(text, 14, "THEORETICAL ROCKET PERFORMANCE ASSUMING EQUILIBRIUM\n");
        if (has_switch(source, SWITCH_FINITE_AREA))
            put_line(text, 12, "COMPOSITION DURING EXPANSION FROM FINITE AREA COMBUSTOR");
        else
            put_line(text, 11, "COMPOSITION DURING EXPANSION FROM INFINITE AREA COMBUSTOR");
    }
    if (has_list(source, LIST_TEMPERATURE))
        put_line(text, 25, "AT AN ASSIGNED TEMPERATURE  ");
    g_string_append(text, "\n Pin =");
    put_fixed(text, column_at(page->stage, 0)->values[FIELD_PRESSURE] / CEA_PSI, 8, 1);
    g_string_append(text, " PSIA\n");
    if (!has_switch(source, SWITCH_FINITE_AREA))
        return;
    if (has_list(source, LIST_CONTRACTION)) {
        g_string_append(text, " Ac/At =");
        put_fixed(text, first_value(source, LIST_CONTRACTION, 0), 8, 4);
    } else {
        g_string_append(text, " MDOT/Ac =");
        put_fixed(text, first_value(source, LIST_MASS_FLUX, 0), 10, 3);
        g_string_append(text, " (KG/S)/M**2");
    }
    g_string_append(text, "      Pinj/Pinf =");
    put_fixed(text, page->table->total_pressure_loss, 10, 6);
    g_string_append_c(text, '\n');
}

static void write_rocket(const Page *page)
{
    GString *text = page->text;
    const gboolean is_finite = has_switch(page->source, SWITCH_FINITE_AREA);
    write_rocket_title(page);
    write_heading(page);
    g_string_append_printf(text, "\n%17s%s", "",
                           is_finite ? "INJECTOR  COMB END  THROAT" : "CHAMBER   THROAT");
    for (guint i = engine_columns(page->source); i < page->count; i++)
        g_string_append(text, "     EXIT");
    g_string_append_c(text, '\n');
    write_row_as(page, FIELD_PRESSURE_RATIO, is_finite ? "Pinj/P" : "Pinf/P", BY_SIZE);
    write_properties(page);
    write_row(page, FIELD_MACH);
    write_transport(page);
    g_string_append(text, "\n PERFORMANCE PARAMETERS\n\n");
    for (Field field = FIELD_AREA_RATIO; field <= FIELD_ISP; field++)
        write_nozzle_row(page, field);
    put_blank_lines(text, 1);
    if (page->stage->is_frozen)
        write_frozen_fractions(page, column_at(page->stage, page->table->freezing_point - 1));
    else
        write_fractions(page);
}

static void write_detonation(const Page *unburned, const Page *burned)
{
    GString *text = burned->text;
    const gboolean calories = burned->source->calories;
    put_blank_lines(text, 2);
    put_line(text, 21, "DETONATION PROPERTIES OF AN IDEAL REACTING GAS");
    write_heading(burned);
    g_string_append(text, "\n UNBURNED GAS\n\n");
    write_row_as(unburned, FIELD_PRESSURE, calories ? "P1, ATM" : "P1, BAR", 4);
    write_row_as(unburned, FIELD_TEMPERATURE, "T1, K", 2);
    write_row_as(unburned, FIELD_ENTHALPY, calories ? "H1, CAL/G" : "H1, KJ/KG", 2);
    write_row_as(unburned, FIELD_GAS_MOLAR_MASS, "M1, (1/n)", 3);
    write_row_as(unburned, FIELD_GAMMA, "GAMMA1", 4);
    write_row_as(unburned, FIELD_SOUND_SPEED, "SON VEL1,M/SEC", 1);
    g_string_append(text, "\n BURNED GAS\n\n");
    write_properties(burned);
    write_transport(burned);
    g_string_append(text, "\n DETONATION PARAMETERS\n\n");
    write_row_as(burned, FIELD_PRESSURE_JUMP, "P/P1", 3);
    write_row_as(burned, FIELD_TEMPERATURE_JUMP, "T/T1", 3);
    write_row_as(burned, FIELD_MOLAR_MASS_JUMP, "M/M1", 4);
    write_row_as(burned, FIELD_DENSITY_JUMP, "RHO/RHO1", 4);
    write_row_as(unburned, FIELD_MACH, "DET MACH NUMBER", 4);
    write_row_as(unburned, FIELD_VELOCITY, "DET VEL,M/SEC", 1);
    write_fractions(burned);
}

static void write_shocked_gas(const Page *page)
{
    static const char *const labels[2][4] = {
        {"P2/P1", "T2/T1", "M2/M1", "RHO2/RHO1"},
        {"P5/P2", "T5/T2", "M5/M2", "RHO5/RHO2"},
    };
    const gboolean is_reflected = page->stage->kind == STAGE_REFLECTED;
    g_string_append_printf(page->text, "\n SHOCKED GAS %s--%s\n",
                           is_reflected ? "(5)--REFLECTED" : "(2)--INCIDENT",
                           page->stage->is_frozen ? "FROZEN" : "EQUILIBRIUM");
    write_row_as(page, FIELD_VELOCITY, is_reflected ? "U5, M/SEC" : "U2, M/SEC", 2);
    write_properties(page);
    write_transport(page);
    put_blank_lines(page->text, 1);
    for (Field field = FIELD_PRESSURE_JUMP; field <= FIELD_DENSITY_JUMP; field++)
        write_row_as(page, field, labels[is_reflected][field - FIELD_PRESSURE_JUMP],
                     fields[field].decimals);
    write_row_as(page, is_reflected ? FIELD_WAVE_SPEED : FIELD_GAS_SPEED,
                 is_reflected ? "U5+V2,M/SEC" : "V2, M/SEC", 2);
    if (page->columns[0]->moles)
        write_fractions(page);
    else
        write_feed_fractions(page);
}

static void write_shock(const Page *pages)
{
    GString *text = pages->text;
    put_blank_lines(text, 4);
    put_line(text, 25, "SHOCK WAVE PARAMETERS ASSUMING\n");
    if (pages[1].stage->is_frozen) /* with CEA2's slip, which programs may look for */
        put_line(text, 18, "FROZEN COMPOSITION FOR INCIDENT SHOCKED CONDITI1ONS\n\n");
    else
        put_line(text, 17, "EQUILIBRIUM COMPOSITION FOR INCIDENT SHOCKED CONDITIONS\n\n");
    write_heading(pages);
    g_string_append(text, "\n INITIAL GAS (1)\n");
    write_row_as(pages, FIELD_MACH, "MACH NUMBER1", 4);
    write_row_as(pages, FIELD_VELOCITY, "U1, M/SEC", 2);
    write_properties(pages);
    for (guint i = 1; i < pages->table->stage_count; i++)
        write_shocked_gas(&pages[i]);
}

/* The first `repeated` columns of a stage, and as many as fit from `first` on. */
static Page page_of(Page page, const Table *table, guint stage, guint repeated, guint first)
{
    page.table = table;
    page.stage = &table->stages[stage];
    for (guint i = 0; i < repeated; i++)
        page.columns[page.count++] = column_at(page.stage, i);
    for (guint i = first; i < page.stage->columns->len && page.count < PAGE_COLUMNS; i++)
        page.columns[page.count++] = column_at(page.stage, i);
    return page;
}

/* Later pages of a rocket repeat its chamber and throat. */
static void write_table(Page blank, const Table *table)
{
    const guint total = table->stages[0].columns->len;
    const guint repeated = blank.source->kind == PROBLEM_ROCKET ? engine_columns(blank.source) : 0;
    for (guint first = repeated; first == repeated || first < total;
         first += PAGE_COLUMNS - repeated) {
        Page pages[MOST_STAGES];
        for (guint k = 0; k < MOST_STAGES; k++)
            pages[k] = page_of(blank, table, MIN(k, table->stage_count - 1), repeated, first);
        if (first > repeated)
            put_blank_lines(blank.text, 5);
        switch (blank.source->kind) {
        case PROBLEM_ROCKET: write_rocket(pages); break;
        case PROBLEM_DETONATION: write_detonation(&pages[0], &pages[1]); break;
        case PROBLEM_SHOCK: write_shock(pages); break;
        default: write_states(pages);
        }
    }
}

void write_listing(GString *text, const Results *results)
{
    const Case *source = results->source;
    write_echo(text, source->echo->str);
    write_messages(text, &source->messages);
    if (!results->feed)
        return;
    if (!source->brief)
        write_input_summary(text, results);
    gboolean has_had_phases = FALSE;
    const Page blank = {
        .text = text, .results = results, .source = source, .has_had_phases = &has_had_phases};
    const Mix *mix = NULL;
    for (guint i = 0; i < results->tables->len; i++) {
        const Table *table = results->tables->pdata[i];
        if (i > 0 && !table->repeats && !is_wave(source))
            put_blank_lines(text, 5);
        if (table->mix != mix && !source->brief)
            write_mix_summary(text, results, table->mix);
        /* The columns have no CHAMBER then, and CEA_Wrap finds the table by that word. */
        if (has_switch(source, SWITCH_FINITE_AREA) && !source->brief)
            g_string_append(text, "\n END OF CHAMBER ITERATIONS\n");
        mix = table->mix;
        write_table(blank, table);
    }
}
