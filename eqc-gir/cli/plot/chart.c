#include "chart.h"

#include <math.h>
#include <string.h>

/* In pixels. */
enum {
    LEFT = 84,
    WIDTH = 520,
    HEIGHT = 230, /* of a panel */
    GAP = 22,
    BOTTOM = 40,
    LINE = 16,
    LETTER = 7,
    SAMPLE = 22, /* of a line in a legend */
};

enum {
    MOST_TICKS = 8,
    FEW_POINTS = 25, /* which are marked */
};

static const char *const COLOURS[] = {"#0072b2", "#d55e00", "#009e73", "#cc79a7",
                                      "#e69f00", "#56b4e9", "#000000"};
static const char *const DASHES[] = {"none", "7 3", "2 3"};

typedef struct {
    char *label;
    GArray *points;
} Curve;

typedef struct {
    char *label;
    double floor;
    GArray *curves;
} Panel;

struct Chart {
    char *x_label;
    GArray *panels;
};

/* Its ends and its step are logarithms if it is logarithmic. */
typedef struct {
    double low, high, step;
    gboolean logarithmic;
    double start, length; /* in pixels */
} Scale;

static void clear_curve(gpointer curve)
{
    g_free(((Curve *)curve)->label);
    g_array_unref(((Curve *)curve)->points);
}

static void clear_panel(gpointer panel)
{
    g_free(((Panel *)panel)->label);
    g_array_unref(((Panel *)panel)->curves);
}

Chart *chart_new(const char *x_label)
{
    Chart *chart = g_new(Chart, 1);
    *chart = (Chart){g_markup_escape_text(x_label, -1), g_array_new(FALSE, FALSE, sizeof(Panel))};
    g_array_set_clear_func(chart->panels, clear_panel);
    return chart;
}

void chart_add_panel(Chart *chart, const char *y_label, double floor)
{
    const Panel panel = {g_markup_escape_text(y_label, -1), floor,
                         g_array_new(FALSE, FALSE, sizeof(Curve))};
    g_array_set_clear_func(panel.curves, clear_curve);
    g_array_append_val(chart->panels, panel);
}

void chart_add_curve(Chart *chart, const char *label, GArray *points)
{
    g_autofree char *valid = g_utf8_make_valid(label, -1);
    const Curve curve = {g_markup_escape_text(valid, -1), points};
    g_array_append_val(g_array_index(chart->panels, Panel, chart->panels->len - 1).curves, curve);
}

void chart_free(Chart *chart)
{
    g_free(chart->x_label);
    g_array_unref(chart->panels);
    g_free(chart);
}

typedef struct {
    double least, most, sum;
    size_t count;
} Extent;

static void extend(Extent *extent, const Panel *panel, gboolean vertical)
{
    for (guint c = 0; c < panel->curves->len; c++) {
        const GArray *points = g_array_index(panel->curves, Curve, c).points;
        for (guint i = 0; i < points->len; i++) {
            const double value = vertical ? g_array_index(points, ChartPoint, i).y
                                          : g_array_index(points, ChartPoint, i).x;
            if (!isfinite(value))
                continue;
            extent->least = extent->count ? fmin(extent->least, value) : value;
            extent->most = extent->count ? fmax(extent->most, value) : value;
            extent->sum += value;
            extent->count++;
        }
    }
}

/* Whether the values span decades, and most of them would crowd at one end of a linear axis. */
static gboolean spans_decades(Extent extent)
{
    return extent.least > 0 && extent.most >= 100 * extent.least &&
           extent.sum / (double)extent.count < 0.42 * extent.most;
}

static Scale fit_scale(double least, double most, gboolean logarithmic, double start, double length)
{
    Scale scale = {logarithmic ? log10(least) : least,
                   logarithmic ? log10(most) : most,
                   1,
                   logarithmic,
                   start,
                   length};
    if (!(scale.high - scale.low > 1e-9 * fabs(scale.high))) {
        const double margin = scale.high == 0 || logarithmic ? 1 : 0.05 * fabs(scale.high);
        scale.low -= margin;
        scale.high += margin;
    }
    const double rough = (scale.high - scale.low) / MOST_TICKS,
                 power = pow(10, floor(log10(rough)));
    scale.step = power * (rough <= power       ? 1
                          : rough <= 2 * power ? 2
                          : rough <= 5 * power ? 5
                                               : 10);
    if (logarithmic)
        scale.step = fmax(scale.step, 1);
    return scale;
}

static Scale fit_vertical(const Panel *panel, double top)
{
    Extent extent = {0};
    extend(&extent, panel, TRUE);
    if (panel->floor > 0) {
        extent.least = fmax(extent.least, panel->floor);
        extent.most = fmax(extent.most, extent.least);
    }
    Scale scale = fit_scale(extent.least, extent.most, panel->floor > 0 || spans_decades(extent),
                            top + HEIGHT, -HEIGHT);
    scale.low = scale.step * floor(scale.low / scale.step + 1e-9);
    scale.high = scale.step * ceil(scale.high / scale.step - 1e-9);
    return scale;
}

static double pixel_at(const Scale *scale, double place)
{
    return scale->start + scale->length * (place - scale->low) / (scale->high - scale->low);
}

static double pixel_of(const Scale *scale, double value)
{
    return pixel_at(scale, scale->logarithmic ? fmax(log10(value), scale->low - 100) : value);
}

static void draw_ticks(GString *svg, const Scale *scale, const Scale *across, gboolean labelled)
{
    const gboolean vertical = scale->length < 0;
    const double first = ceil(scale->low / scale->step - 1e-9),
                 far = across->start + across->length;
    for (int k = 0; (first + k) * scale->step <= scale->high + 1e-9 * scale->step; k++) {
        const double place = (first + k) * scale->step + 0.0, at = pixel_at(scale, place);
        g_string_append_printf(svg, "<path stroke='#ddd' d='M%.1f %.1f%c%.1f'/>\n",
                               vertical ? across->start : at, vertical ? at : across->start,
                               vertical ? 'H' : 'V', far);
        if (!labelled)
            continue;
        g_string_append_printf(
            svg, "<text x='%.1f' y='%.1f' text-anchor='%s'>", vertical ? across->start - 6 : at,
            vertical ? at + 4 : across->start + LINE, vertical ? "end" : "middle");
        const double value = scale->logarithmic ? pow(10, place) : place;
        if (scale->logarithmic && fabs(place) > 2)
            g_string_append_printf(svg, "1e%.0f", place);
        else
            g_string_append_printf(svg, "%.*g", scale->step < 1e-5 * fabs(place) ? 10 : 6, value);
        g_string_append(svg, "</text>\n");
    }
}

static void append_stroke(GString *svg, guint index)
{
    g_string_append_printf(
        svg, "<path fill='none' stroke-width='1.8' stroke='%s' stroke-dasharray='%s' d='",
        COLOURS[index % G_N_ELEMENTS(COLOURS)],
        DASHES[index / G_N_ELEMENTS(COLOURS) % G_N_ELEMENTS(DASHES)]);
}

static void draw_curve(GString *svg, const Curve *curve, guint index, const Scale *x,
                       const Scale *y)
{
    g_autoptr(GString) marks = g_string_new(NULL);
    append_stroke(svg, index);
    gboolean joined = FALSE;
    for (guint i = 0; i < curve->points->len; i++) {
        const ChartPoint point = g_array_index(curve->points, ChartPoint, i);
        const gboolean exists = isfinite(point.x) && isfinite(point.y);
        const double across = pixel_of(x, point.x), up = pixel_of(y, point.y);
        if (exists)
            g_string_append_printf(svg, "%c%.2f %.2f", joined ? 'L' : 'M', across, up);
        if (exists && curve->points->len <= FEW_POINTS)
            g_string_append_printf(marks, "<circle r='2.5' cx='%.2f' cy='%.2f' fill='%s'/>\n",
                                   across, up, COLOURS[index % G_N_ELEMENTS(COLOURS)]);
        joined = exists;
    }
    g_string_append_printf(svg, "'/>\n%s", marks->str);
}

/* Returns the width of its legend. */
static size_t draw_panel(GString *svg, const Panel *panel, guint place, const Scale *x,
                         gboolean is_last)
{
    const int top = GAP + (int)place * (HEIGHT + GAP);
    const Scale y = fit_vertical(panel, top);
    draw_ticks(svg, x, &y, is_last);
    draw_ticks(svg, &y, x, TRUE);
    g_autofree char *frame =
        g_strdup_printf("x='%d' y='%d' width='%d' height='%d'", LEFT, top, WIDTH, HEIGHT);
    g_string_append_printf(
        svg,
        "<text transform='translate(%d %d) rotate(-90)' text-anchor='middle'>%s</text>\n"
        "<rect %s fill='none' stroke='#444'/>\n"
        "<clipPath id='panel%u'><rect %s/></clipPath>\n<g clip-path='url(#panel%u)'>\n",
        LINE, top + HEIGHT / 2, panel->label, frame, place, frame, place);
    for (guint c = 0; c < panel->curves->len; c++)
        draw_curve(svg, &g_array_index(panel->curves, Curve, c), c, x, &y);
    g_string_append(svg, "</g>\n");
    size_t width = 0;
    for (guint c = 0; c < panel->curves->len; c++) {
        const char *label = g_array_index(panel->curves, Curve, c).label;
        const int left = LEFT + WIDTH + LINE, line = top + LINE / 2 + (int)c * LINE;
        if (!*label)
            continue;
        append_stroke(svg, c);
        g_string_append_printf(svg, "M%d %dh%d'/>\n<text x='%d' y='%d'>%s</text>\n", left, line,
                               SAMPLE, left + SAMPLE + 6, line + 4, label);
        width = MAX(width, SAMPLE + 6 + LETTER * strlen(label));
    }
    return width;
}

GString *chart_to_svg(const Chart *chart)
{
    const GArray *panels = chart->panels;
    Extent extent = {0};
    for (guint i = 0; i < panels->len; i++)
        extend(&extent, &g_array_index(panels, Panel, i), FALSE);
    const Scale x = fit_scale(extent.least, extent.most, spans_decades(extent), LEFT, WIDTH);
    g_autoptr(GString) body = g_string_new(NULL);
    size_t legend = 0;
    for (guint i = 0; i < panels->len; i++) {
        const size_t own =
            draw_panel(body, &g_array_index(panels, Panel, i), i, &x, i + 1 == panels->len);
        legend = MAX(legend, own);
    }
    const size_t width = LEFT + WIDTH + 2 * LINE + legend,
                 height = panels->len * (HEIGHT + GAP) + BOTTOM + LINE / 2;
    GString *svg = g_string_new(NULL);
    g_string_printf(svg,
                    "<svg xmlns='http://www.w3.org/2000/svg' width='%zu' height='%zu' viewBox='0 0 "
                    "%zu %zu' font-family='sans-serif' font-size='12'>\n"
                    "<rect width='100%%' height='100%%' fill='white'/>\n%s<text x='%d' y='%zu' "
                    "text-anchor='middle'>%s</text>\n</svg>\n",
                    width, height, width, height, body->str, LEFT + WIDTH / 2, height - LINE + 4,
                    chart->x_label);
    return svg;
}
