#include "report.h"

#include <math.h>

#define STATE "T p rho h u s "
#define STATION "T p rho h s molar_mass gamma sound_speed velocity mach "
#define NOZZLE "mass_flux area_ratio c_star thrust_coefficient isp isp_vacuum "
#define PERFORMANCE "c_star isp isp_vacuum thrust_coefficient"
#define ROCKET_VIEW                                                                                \
    {                                                                                              \
        .table = "T p rho h s molar_mass gas_molar_mass condensed_fraction cp gamma sound_speed "  \
                 "mach " NOZZLE "isp:s isp_vacuum:s X",                                            \
        .summary = "T p c_star isp isp:s isp_vacuum isp_vacuum:s",                                 \
        .csv = STATE "molar_mass gamma velocity mach " NOZZLE "X", .headline = PERFORMANCE,        \
        .before = "T", .earlier_station = 0                                                        \
    }

#define EXPANSION_VIEW                                                                             \
    {                                                                                              \
        .table = STATION "wave_speed X", .summary = "T p rho velocity mach",                       \
        .csv = STATE "velocity mach wave_speed X", .has_figures = TRUE                             \
    }

static const View state_view = {
    .table = STATE "molar_mass cp gamma sound_speed frozen_cp frozen_gamma frozen_sound_speed X Y",
    .summary = "T p rho h X",
    .csv = STATE "X",
};

static const View flow_views[] = {
    [EQC_FLOW_KIND_SHOCK] = {.table = STATION "X",
                             .summary = "T p rho velocity X",
                             .csv = STATE "velocity mach X",
                             .headline = "velocity wave_angle deflection"},
    [EQC_FLOW_KIND_REFLECTED_SHOCK] = {.table = STATION "wave_speed X",
                                       .summary = "T p wave_speed X",
                                       .csv = STATE "velocity mach wave_speed X",
                                       .headline = "velocity",
                                       .before = "T p",
                                       .earlier_station = 1},
    [EQC_FLOW_KIND_OBLIQUE_SHOCK] = {.table = STATION "wave_angle:deg deflection:deg X",
                                     .summary = "wave_angle:deg deflection:deg T p velocity mach X",
                                     .csv = STATE "velocity mach wave_angle deflection X",
                                     .headline = "velocity wave_angle deflection"},
    [EQC_FLOW_KIND_STAGNATION] = {.table = STATION "X",
                                  .summary = "T p rho h X",
                                  .csv = STATE "velocity mach X"},
    [EQC_FLOW_KIND_PITOT] = {.table = STATION "X",
                             .summary = "T p rho h X",
                             .csv = STATE "velocity mach X"},
    [EQC_FLOW_KIND_NOZZLE] = {.table = STATION "mass_flux area_ratio X",
                              .summary = "T p rho velocity mach X",
                              .csv = STATE "velocity mach mass_flux area_ratio X",
                              .headline = PERFORMANCE},
    [EQC_FLOW_KIND_SHOCK_TUNNEL] = {.table = STATION "wave_speed mass_flux area_ratio X",
                                    .summary = "T p velocity mach",
                                    .csv = STATE "velocity mach wave_speed mass_flux area_ratio X",
                                    .before = "T p",
                                    .earlier_station = 3},
    [EQC_FLOW_KIND_DETONATION] = {.table = STATION "wave_speed X",
                                  .summary = "wave_speed T p rho X",
                                  .csv = STATE "velocity mach wave_speed X",
                                  .headline = "speed=wave_speed"},
    [EQC_FLOW_KIND_ROCKET] = ROCKET_VIEW,
    [EQC_FLOW_KIND_FINITE_ROCKET] = ROCKET_VIEW,
    [EQC_FLOW_KIND_SHOCK_TUBE] = {.table = STATION "wave_speed tailoring X",
                                  .summary = "T p",
                                  .csv = STATE "velocity mach wave_speed tailoring X",
                                  .before = "T p",
                                  .earlier_station = 3,
                                  .has_figures = TRUE},
    [EQC_FLOW_KIND_DRIVEN_SHOCK_TUNNEL] =
        {.table = STATION "wave_speed tailoring mass_flux area_ratio X",
         .summary = "T p velocity mach",
         .csv = STATE "velocity mach wave_speed tailoring mass_flux area_ratio X",
         .before = "T p",
         .earlier_station = 5,
         .has_figures = TRUE},
    [EQC_FLOW_KIND_EXPANSION_TUBE] = EXPANSION_VIEW,
    [EQC_FLOW_KIND_DRIVEN_EXPANSION_TUBE] = EXPANSION_VIEW,
};

GArray *tube_figures(const Problem *problem)
{
    static const char *const all[][3] = {
        {"driver_p", "driver", "p"},
        {"speed", "incident", "wave_speed"},
        {"secondary_speed", "secondary", "wave_speed"},
        {"tailoring", "reflected", "tailoring"},
    };
    GArray *figures = g_array_new(FALSE, FALSE, sizeof(TubeFigure));
    for (size_t i = 0; view_of(problem)->has_figures && i < G_N_ELEMENTS(all); i++) {
        const char *const *stations = eqc_flow_kind_get_stations(problem->kind);
        for (size_t station = 0; stations[station]; station++)
            if (g_str_equal(stations[station], all[i][1]))
                g_array_append_vals(
                    figures, &(TubeFigure){all[i][0], variable_named(all[i][2]), station}, 1);
    }
    return figures;
}

const View *view_of(const Problem *problem)
{
    return problem->is_flow ? &flow_views[problem->kind] : &state_view;
}

gboolean is_echoed(const Problem *problem, const Axis *axis)
{
    return !problem->is_flow && !problem_holds(problem) && axis->input != EQC_INPUT_MIXTURE_RATIO;
}

void report_observe(Report *report, Point point)
{
    const Results *results = point.results;
    const double *all = results->values[EQC_VARIABLE_MOLE_FRACTIONS];
    size_t width = results->widths[EQC_SHAPE_SPECIES];
    if (!report->peaks)
        report->peaks = g_new0(double, width);
    for (size_t station = 0; all && station < results->station_count; station++) {
        if (report->conditions.count > 1 && station != main_station(&report->problem))
            continue;
        const double *fractions = all + point_row(point, station) * width;
        for (size_t s = 0; s < width; s++)
            report->peaks[s] = fmax(report->peaks[s], fractions[s]);
    }
}

static int by_falling_peak(gconstpointer first, gconstpointer second, gpointer data)
{
    const double *peaks = data;
    double a = peaks[*(const size_t *)first], b = peaks[*(const size_t *)second];
    return (a < b) - (a > b);
}

void report_choose_species(Report *report, double least, size_t most)
{
    size_t count = problem_width(&report->problem, EQC_SHAPE_SPECIES);
    gboolean as_listed = report->problem.chemistry.listed && count <= most;
    if (!isnan(report->cutoff)) {
        least = report->cutoff;
        most = count;
    } else if (as_listed) {
        least = 0;
    }
    report->shown = g_array_new(FALSE, FALSE, sizeof(size_t));
    for (size_t s = 0; s < count; s++)
        if (report->peaks[s] >= least)
            g_array_append_val(report->shown, s);
    if (!as_listed)
        g_array_sort_with_data(report->shown, by_falling_peak, report->peaks);
    g_array_set_size(report->shown, (guint)MIN(report->shown->len, most));
}

void report_hidden_species(Report *report)
{
    size_t hidden = problem_width(&report->problem, EQC_SHAPE_SPECIES) - report->shown->len;
    if (hidden > 0)
        g_string_append_printf(report->text,
                               "\n%zu rarer species %s not shown; --cutoff 0 shows all.\n", hidden,
                               hidden == 1 ? "is" : "are");
}
