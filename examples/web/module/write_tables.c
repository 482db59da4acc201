/* Prints the core's tables as TypeScript, from which the module has its names and its types. */
#include <eqc/eqc.h>
#include <stdio.h>

static void print_inputs(const char *key, eqc_input_set set)
{
    printf("%s: [", key);
    for (eqc_input input = 0; eqc_describe_input(input); input++)
        if (set & EQC_INPUT_BIT(input) && eqc_describe_input(input)->extent == EQC_ONE_VALUE)
            printf("\"%s\", ", eqc_describe_input(input)->name);
    printf("], ");
}

static void print_quantities(void)
{
    puts("export const QUANTITIES = {");
    const eqc_quantity_info *row;
    for (eqc_quantity id = 0; (row = eqc_describe_quantity(id)); id++) {
        const char *per = row->extent == EQC_PER_SPECIES ? "species" : "element";
        printf("  /** %s */\n", row->help);
        printf("  %s: { id: %d, label: \"%s\", unit: \"%s\", per: \"%s\", stationsOnly: %s },\n",
               row->name, id, row->label, row->unit, row->extent == EQC_ONE_VALUE ? "state" : per,
               row->stations_only ? "true" : "false");
    }
    puts("} as const;");
}

static void print_pairs(void)
{
    puts("export const PAIRS = [");
    const eqc_pair_info *row;
    for (eqc_pair id = 0; (row = eqc_describe_pair(id)); id++) {
        printf("  { ");
        print_inputs("given", EQC_INPUT_BIT(row->first) | EQC_INPUT_BIT(row->second));
        printf("hold: \"%s\" },\n", row->hold ? row->hold : "");
    }
    puts("] as const;");
}

static void print_processes(void)
{
    puts("export const PROCESSES = {");
    const eqc_process_info *row;
    for (eqc_process id = 0; (row = eqc_describe_process(id)); id++) {
        printf("  %s: { id: %d, phrase: \"%s\", main: %zu, burnsFeed: %s, ", row->name, id,
               row->phrase, row->main_station, row->burns_feed ? "true" : "false");
        print_inputs("required", row->required);
        print_inputs("optional", row->one_of | row->any_of | row->exits | row->optional);
        printf("gases: [%s%s], ",
               row->required & EQC_INPUT_BIT(EQC_IN_DRIVER_AMOUNTS) ? "\"driver\", " : "",
               row->required & EQC_INPUT_BIT(EQC_IN_ACCELERATION_AMOUNTS) ? "\"acceleration\""
                                                                          : "");
        printf("stations: [");
        for (size_t station = 0; station < eqc_station_count(id); station++)
            printf("\"%s\", ", eqc_describe_station(id, station)->name);
        puts("] },");
    }
    puts("} as const;");
}

int main(void)
{
    print_quantities();
    print_pairs();
    print_processes();

    puts("export const INPUTS = {");
    for (eqc_input id = 0; eqc_describe_input(id); id++)
        printf("  %s: { id: %d, unit: \"%s\" },\n", eqc_describe_input(id)->name, id,
               eqc_describe_input(id)->unit);
    puts("} as const;\nexport const NOTES = [");
    for (eqc_note_kind id = 0; eqc_describe_note(id); id++)
        printf("  { kind: \"%s\", serious: %s },\n", eqc_describe_note(id)->name,
               eqc_describe_note(id)->serious ? "true" : "false");
    puts("] as const;");
    return 0;
}
