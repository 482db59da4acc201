/* The integral is taken in panels by the Clenshaw-Curtis rule. The sound speed has kinks where fits
 * meet and jumps where phases change, so each panel is judged by its last Chebyshev terms. */
#include "fan.h"

#include "base/numeric.h"

/* Of one panel, over the first sound speed or its own. The error itself is smaller. */
#define TOLERANCE 1e-9
#define FIRST_WIDTH 0.8

enum {
    ORDER = 8,
    MOST_PANELS = 3000
};

/* cos(k pi / ORDER), and the rule's weights on a panel of width 1. */
static const double COSINES[ORDER + 1] = {
    1, 0.92387953251128674,  0.70710678118654752,  0.38268343236508977,
    0, -0.38268343236508977, -0.70710678118654752, -0.92387953251128674,
    -1};
static const double WEIGHTS[ORDER / 2 + 1] = {1.0 / 126, 0.073109324608009077, 44.0 / 315,
                                              0.18085892936024489, 62.0 / 315};

typedef struct {
    block_column widths;  /* signed */
    block_column means;   /* of the sound speed */
    block_column last[2]; /* its Chebyshev coefficients of degrees ORDER - 1 and ORDER */
    row_set changes_phase;
} panel;

void eqc_fan_open(fan *self, row_set rows, station *heads)
{
    self->tails = heads;
    FOR_ROWS (i, rows) {
        self->depths[i] = 0;
        self->entropies[i] = heads[i].entropy;
        self->head_densities[i] = heads[i].density;
        self->head_sound_speeds[i] = heads[i].sound_speed;
        self->widths[i] = FIRST_WIDTH;
        self->panels[i] = 0;
    }
}

/* Node 0 is the panel's far end. */
static row_set solve_node(const fan *self, stream *gas, row_set rows, const panel *span, int node,
                          station *states)
{
    FOR_ROWS (i, rows) {
        const double depth = self->depths[i] + 0.5 * (1 + COSINES[node]) * span->widths[i];
        pose(&states[i], self->entropies[i], self->head_densities[i] * exp(-depth));
    }
    return eqc_stream_solve(gas, EQC_S_RHO, rows, states);
}

static void add_node(const fan *self, panel *span, row_set rows, int node, const station *states)
{
    const double weight = WEIGHTS[node <= ORDER / 2 ? node : ORDER - node];
    const double term = (node % 2 ? -1.0 : 1.0) / (node % ORDER ? ORDER : 2 * ORDER);
    FOR_ROWS (i, rows) {
        span->means[i] += weight * states[i].sound_speed;
        span->last[0][i] += 2 * term * COSINES[node] * states[i].sound_speed;
        span->last[1][i] += term * states[i].sound_speed;
        span->changes_phase |= states[i].phases != self->tails[i].phases ? row_bit(i) : 0;
    }
}

/* Where the isentropic exponent is constant, as in a noble gas or over a tiny step, the sound speed
 * is exponential in the depth, and the two ends give its mean. Returns those rows. */
static row_set integrate_perfect(panel *span, row_set rows, const station *near, const station *far)
{
    FOR_ROWS (i, rows) {
        const double width = span->widths[i], first = gamma_of(&near[i]), last = gamma_of(&far[i]);
        const double fall = log(near[i].pressure / far[i].pressure);
        if (!(fabs((last - first) * width) + fabs(fall - 0.5 * (first + last) * width) <
              0.1 * TOLERANCE)) {
            rows &= ~row_bit(i);
            continue;
        }
        const double rise = far[i].sound_speed / near[i].sound_speed - 1;
        span->means[i] =
            near[i].sound_speed * (isfinite(rise) && rise != 0 ? rise / log1p(rise) : 1);
    }
    return rows;
}

/* Returns the rows that have not failed. */
static row_set integrate(const fan *self, stream *gas, row_set rows, panel *span, station *ends)
{
    station nodes[BLOCK_ROWS];
    FOR_ROWS (i, rows)
        span->means[i] = span->last[0][i] = span->last[1][i] = 0;
    span->changes_phase = 0;
    row_set curved = solve_node(self, gas, rows, span, 0, ends);
    curved &= ~integrate_perfect(span, curved, self->tails, ends);
    add_node(self, span, curved, 0, ends);
    add_node(self, span, curved, ORDER, self->tails);
    for (int node = 1; curved && node < ORDER; node++) {
        curved = solve_node(self, gas, curved, span, node, nodes);
        add_node(self, span, curved, node, nodes);
    }
    return rows & ~gas->failed;
}

/* Over the tolerance. A phase may melt between two nodes, with a sound speed of its own that
 * neither shows, so a change of phase counts as a jump. */
static double error_of(const fan *self, const panel *span, int row)
{
    const double roughness = span->changes_phase & row_bit(row)
                                 ? 0.2 * span->means[row]
                                 : fabs(span->last[0][row]) + fabs(span->last[1][row]);
    return fabs(span->widths[row]) * roughness /
           (TOLERANCE * larger(self->head_sound_speeds[row], span->means[row]));
}

static row_set forgive_vacuum(stream *gas, row_set rows)
{
    FOR_ROWS (i, rows &= gas->failed)
        if (gas->failures[i] == EQC_ERR_TOO_COLD || gas->failures[i] == EQC_ERR_BAD_DENSITY)
            stream_forgive(gas, i);
    return rows & ~gas->failed;
}

row_set eqc_fan_move(fan *self, stream *gas, row_set rows, const double *depths)
{
    station ends[BLOCK_ROWS];
    panel span;
    row_set stopped = 0;
    rows &= ~gas->failed;
    while (rows) {
        FOR_ROWS (i, rows) {
            span.widths[i] = clamp(depths[i] - self->depths[i], -self->widths[i], self->widths[i]);
            if (++self->panels[i] > MOST_PANELS)
                stream_fail(gas, row_bit(i), EQC_ERR_NOT_CONVERGED);
        }
        const row_set integrated = integrate(self, gas, rows, &span, ends);
        stopped |= forgive_vacuum(gas, rows);
        FOR_ROWS (i, rows = integrated) {
            const double width = fabs(span.widths[i]), error = error_of(self, &span, i);
            const bool arrives = span.widths[i] == depths[i] - self->depths[i];
            if (error > 1 || !arrives)
                self->widths[i] = width * clamp(0.85 * pow(error, -1.0 / ORDER), 0.25, 3);
            if (error > 1)
                continue;
            ends[i].motion.velocity =
                self->tails[i].motion.velocity + span.widths[i] * span.means[i];
            self->tails[i] = ends[i];
            self->depths[i] += span.widths[i];
            rows &= arrives ? ~row_bit(i) : rows;
        }
    }
    return stopped;
}
