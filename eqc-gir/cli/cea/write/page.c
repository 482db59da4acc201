#include "page.h"

#include "fortran.h"
#include "summary.h"

#include <math.h>

enum {
    COLUMN_WIDTH = 9
};

/* The least fraction that is listed, unless the case has a trace. */
#define USUAL_TRACE 5e-6
#define SHOCK_TRACE 5e-9

static void start_row(GString *text, const char *label)
{
    g_string_append_c(text, ' ');
    put_text(text, label, NAME_WIDTH);
}

static void put_cell(const Page *page, const Column *column, Field field, int decimals)
{
    const double value = field_value(page->source, column, field);
    /* A pressure in atm has the decimals that it would have in bar. */
    const double size = field == FIELD_PRESSURE ? column->values[field] / 1e5 : value;
    put_fixed(page->text, value, COLUMN_WIDTH, decimals == BY_SIZE ? decimals_for(size) : decimals);
}

void write_row_as(const Page *page, Field field, const char *label, int decimals)
{
    start_row(page->text, label);
    if (decimals == WITH_EXPONENT) {
        double values[PAGE_COLUMNS] = {0};
        for (guint i = 0; i < page->count; i++)
            values[i] = field_value(page->source, page->columns[i], field);
        put_exponents(page->text, values, page->count);
    } else {
        for (guint i = 0; i < page->count; i++)
            put_cell(page, page->columns[i], field, decimals);
    }
    g_string_append_c(page->text, '\n');
}

void write_row(const Page *page, Field field)
{
    write_row_as(page, field, field_label(page->source, field), fields[field].decimals);
}

static void write_rows(const Page *page, Field first, Field last)
{
    for (Field field = first; field <= last; field++)
        write_row(page, field);
}

void write_nozzle_row(const Page *page, Field field)
{
    start_row(page->text, field_label(page->source, field));
    put_text(page->text, "", COLUMN_WIDTH);
    for (guint i = 1; i < page->count; i++)
        put_cell(page, page->columns[i], field, fields[field].decimals);
    g_string_append_c(page->text, '\n');
}

static void write_ratios(GString *text, const Case *source, const Mix *mix)
{
    if (!isnan(mix->density)) {
        g_string_append(text, "\n REACTANT DENSITY=");
        put_fixed(text, mix->density / (source->calories ? 1e3 : 1), 8, source->calories ? 4 : 2);
        g_string_append(text, source->calories ? " G/CC\n" : " KG/CU M\n");
    }
    g_string_append(text, "\n O/F=");
    put_fixed(text, mix->oxidant_to_fuel, 11, 5);
    g_string_append(text, "  %FUEL=");
    put_fixed(text, mix->percent_fuel, 10, 6);
    g_string_append(text, "  R,EQ.RATIO=");
    put_fixed(text, mix->valence_ratio, 9, 6);
    g_string_append(text, "  PHI,EQ.RATIO=");
    put_fixed(text, mix->phi, 9, 6);
    g_string_append_c(text, '\n');
}

void write_heading(const Page *page)
{
    static const char *const units[2][2] = {
        {"(SEE NOTE)     KJ/KG-MOL      K  ", "(SEE NOTE)      CAL/MOL       K  "},
        {"               KJ/KG-MOL      K", "                CAL/MOL       K"},
    };
    GString *text = page->text;
    const Case *source = page->source;
    const Feed *feed = page->results->feed;
    g_string_append(text, " CASE = ");
    put_text(text, source->title.text ? source->title.text : "", NAME_WIDTH);
    g_string_append_printf(text, "\n\n%13sREACTANT%20s%s      ENERGY      TEMP\n", "", "",
                           source->by_moles ? "   MOLES   " : "WT FRACTION");
    put_line(text, 42, units[source->by_moles][source->calories]);
    for (guint i = 0; i < feed->ingredients->len; i++) {
        const Ingredient *ingredient = &g_array_index(feed->ingredients, Ingredient, i);
        g_string_append_printf(text, " %-12s", role_label(feed, ingredient));
        put_text(text, ingredient->name, NAME_WIDTH);
        put_text(text, "", 11);
        put_fixed(text, listed_amount(source, ingredient), 12, 7);
        put_fixed(text, ingredient->energy / (source->calories ? CALORIE : 1), 14, 3);
        put_fixed(text, ingredient->temperature, 11, 3);
        g_string_append_c(text, '\n');
    }
    write_ratios(text, source, page->table->mix);
}

void write_properties(const Page *page)
{
    for (guint i = 0; i < page->count; i++)
        *page->has_had_phases |= has_condensed(page->results, page->columns[i]);
    write_rows(page, FIELD_PRESSURE, FIELD_ENTROPY);
    put_blank_lines(page->text, 1);
    write_row(page, FIELD_GAS_MOLAR_MASS);
    if (*page->has_had_phases)
        write_row(page, FIELD_MOLAR_MASS);
    write_rows(page, page->stage->is_frozen ? FIELD_CP : FIELD_DLNV_DLNP, FIELD_SOUND_SPEED);
}

void write_transport(const Page *page)
{
    if (!page->source->transport)
        return;
    g_string_append_printf(page->text,
                           "\n TRANSPORT PROPERTIES (GASES ONLY)\n"
                           "   CONDUCTIVITY IN UNITS OF %s\n\n",
                           page->source->calories ? "MILLICALORIES/(CM)(K)(SEC)"
                                                  : "MILLIWATTS/(CM)(K)");
    write_row(page, FIELD_VISCOSITY);
    if (!page->stage->is_frozen) {
        g_string_append(page->text, "\n  WITH EQUILIBRIUM REACTIONS\n\n");
        write_rows(page, FIELD_GAS_CP, FIELD_PRANDTL);
    }
    g_string_append(page->text, "\n  WITH FROZEN REACTIONS\n\n");
    write_rows(page, FIELD_FROZEN_GAS_CP, FIELD_FROZEN_PRANDTL);
}

static double trace_of(const Case *source)
{
    if (source->trace > 0)
        return source->trace;
    return source->kind == PROBLEM_SHOCK ? SHOCK_TRACE : USUAL_TRACE;
}

static const char *basis_of(const Case *source)
{
    return source->by_mass ? "MASS" : "MOLE";
}

/* `scarce` has the labels of the products that were not listed. */
static void write_footnotes(const Page *page, const GPtrArray *scarce)
{
    GString *text = page->text;
    g_string_append(text, "\n  * THERMODYNAMIC PROPERTIES FITTED TO 20000.K\n");
    if (!page->source->brief) {
        g_string_append_printf(text,
                               "\n    PRODUCTS WHICH WERE CONSIDERED BUT WHOSE %s FRACTIONS\n"
                               "    WERE LESS THAN%13.6E FOR ALL ASSIGNED CONDITIONS\n\n",
                               basis_of(page->source), trace_of(page->source));
        for (guint i = 0; i < scarce->len; i++) {
            if (i && i % 5 == 0)
                g_string_append_c(text, '\n');
            start_row(text, scarce->pdata[i]);
        }
        g_string_append_c(text, '\n');
    }
    if (!page->source->by_moles)
        g_string_append(text, "\n NOTE. WEIGHT FRACTION OF FUEL IN TOTAL FUELS AND OF OXIDANT IN "
                              "TOTAL OXIDANTS\n");
}

/* FALSE, with nothing written, if the product does not reach the trace in any column. */
static gboolean write_product(const Page *page, const Product *product)
{
    double fractions[PAGE_COLUMNS] = {0}, greatest = 0;
    for (guint i = 0; i < page->count; i++) {
        fractions[i] = fraction_of(page->source, page->columns[i], product);
        greatest = MAX(greatest, fractions[i]);
    }
    if (greatest < trace_of(page->source))
        return FALSE;
    start_row(page->text, product->label);
    if (page->source->trace > 0 || page->source->kind == PROBLEM_SHOCK)
        put_exponents(page->text, fractions, page->count);
    else
        for (guint i = 0; i < page->count; i++)
            put_fixed(page->text, fractions[i], COLUMN_WIDTH, 5);
    g_string_append_c(page->text, '\n');
    return TRUE;
}

void write_fractions(const Page *page)
{
    const GArray *products = page->results->products;
    g_autoptr(GPtrArray) scarce = g_ptr_array_new();
    g_string_append_printf(page->text, "\n %s FRACTIONS\n\n", basis_of(page->source));
    for (guint i = 0; i < products->len; i++)
        if (!write_product(page, &g_array_index(products, Product, i)))
            g_ptr_array_add(scarce, g_array_index(products, Product, i).label);
    write_footnotes(page, scarce);
}

void write_frozen_fractions(const Page *page, const Column *column)
{
    GString *text = page->text;
    const GArray *products = page->results->products;
    g_autoptr(GPtrArray) scarce = g_ptr_array_new();
    g_string_append_printf(text, " %s FRACTIONS\n", basis_of(page->source));
    for (guint i = 0, listed = 0; i < products->len; i++) {
        const Product *product = &g_array_index(products, Product, i);
        const double fraction = fraction_of(page->source, column, product);
        if (fraction < trace_of(page->source)) {
            g_ptr_array_add(scarce, product->label);
            continue;
        }
        g_string_append(text, listed++ % 3 ? "  " : "\n");
        start_row(text, product->label);
        put_fixed(text, fraction, COLUMN_WIDTH - 1, 5);
    }
    g_string_append_c(text, '\n');
    write_footnotes(page, scarce);
}

void write_feed_fractions(const Page *page)
{
    const Feed *feed = page->results->feed;
    g_string_append_printf(page->text, "\n %s FRACTIONS\n\n", basis_of(page->source));
    for (guint k = 0; k < feed->ingredients->len; k++) {
        g_autofree char *label =
            product_label(g_array_index(feed->ingredients, Ingredient, k).substance);
        g_string_append_c(page->text, ' ');
        start_row(page->text, label);
        for (guint i = 0; i < page->count; i++)
            put_fixed(page->text, feed_fraction(feed, page->table->mix, k, page->source->by_mass),
                      COLUMN_WIDTH - (i == 0), 5);
        g_string_append_c(page->text, '\n');
    }
}
