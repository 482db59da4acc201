#include "links.h"

#include <eqc-gir/enum-types.h>

static const char *quantity_name(int row)
{
    return eqc_describe_quantity(row) ? eqc_describe_quantity(row)->long_name : NULL;
}

static const char *input_name(int row)
{
    return eqc_describe_input(row) ? eqc_describe_input(row)->long_name : NULL;
}

static const char *pair_name(int row)
{
    return eqc_describe_pair(row) ? eqc_describe_pair(row)->name : NULL;
}

static const char *process_name(int row)
{
    return eqc_describe_process(row) ? eqc_describe_process(row)->name : NULL;
}

/* A nick has hyphens where the name has underscores. */
static gboolean is_nick_of(const char *nick, const char *name)
{
    for (; *name && *nick == (*name == '_' ? '-' : *name); name++)
        nick++;
    return !*nick && !*name;
}

static void match_names(link_list *list, GType enumeration, const char *(*name_of)(int row))
{
    g_autoptr(GEnumClass) values = g_type_class_ref(enumeration);
    list->count = values->n_values;
    g_assert(list->count <= MOST_LINKS);
    int rows = 0;
    while (name_of(rows))
        rows++;
    for (const GEnumValue *value = values->values; value->value_nick; value++) {
        list->row[value->value] = NO_LINK;
        /* Most have the same number in both, so the search starts there. */
        for (int step = 0; step < rows && list->row[value->value] == NO_LINK; step++) {
            const int row = (value->value + step) % rows;
            if (is_nick_of(value->value_nick, name_of(row)))
                list->row[value->value] = row;
        }
    }
}

static void fill(table_links *links)
{
    match_names(&links->variables, EQC_TYPE_VARIABLE, quantity_name);
    match_names(&links->inputs, EQC_TYPE_INPUT, input_name);
    match_names(&links->modes, EQC_TYPE_MODE, pair_name);
    match_names(&links->flow_kinds, EQC_TYPE_FLOW_KIND, process_name);
    g_assert(!input_name(MOST_INPUTS));
    for (guint variable = 0; variable < links->variables.count; variable++) {
        const eqc_quantity_info *quantity = eqc_describe_quantity(links->variables.row[variable]);
        if (!quantity)
            links->reported |= VARIABLE_BIT(variable);
        else if (quantity->transport)
            links->transport |= VARIABLE_BIT(variable);
        else if (quantity->extent == EQC_ONE_VALUE)
            links->numbers |= VARIABLE_BIT(variable);
    }
    for (guint kind = 0; kind < links->flow_kinds.count; kind++) {
        const eqc_process process = links->flow_kinds.row[kind];
        g_assert(eqc_station_count(process) <= MOST_STATIONS);
        for (size_t station = 0; eqc_describe_station(process, station); station++)
            links->stations[kind][station] = eqc_describe_station(process, station)->name;
    }
}

const table_links *eqc_links(void)
{
    static table_links links;
    static gsize filled;
    if (g_once_init_enter(&filled)) { // NOLINT(performance-no-int-to-ptr): within GLib's macro
        fill(&links);
        g_once_init_leave(&filled, 1);
    }
    return &links;
}
