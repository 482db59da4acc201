/* The integral is taken in panels by the Clenshaw-Curtis rule. The sound speed has kinks where fits
 * meet and jumps where phases change. A panel ends at any change that its far end shows, and is
 * judged by its last Chebyshev terms. */
#include "fan.h"

#include "base/numeric.h"
#include "model/breakpoints.h"

/* Of one panel, over the first sound speed or its own. The error itself is smaller. */
#define TOLERANCE 1e-9
#define FIRST_WIDTH 0.8
/* In depth. A panel no wider than this is within the tolerance, whatever jumps in it. */
#define SLIVER TOLERANCE
/* The first state of a step in the fits may pass for one outside it. One this much further does
 * not.
 */
#define BEYOND (20 * SLIVER)
/* Over RT, a mole of gas. A step between two fits changes the velocity by about a tenth of it. */
#define LEAST_STEP 1e-7
/* In depth. */
#define LEAST_HEADWAY 1e-4

enum {
    ORDER = 8,
    MOST_PANELS = 3000,
    MOST_IN_PLACE = 150, /* panels within LEAST_HEADWAY; a change of phase takes about 30 */
    NEWTON_STEPS = 16    /* towards a change, after which the search only bisects */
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

/* The depths at which panels must end: those before, after and beyond a change, or else the last.
 */
typedef struct {
    block_column stop, next_stop, third_stop;
} route;

static row_set solve_at(const fan *self, stream *gas, row_set rows, const double *depths,
                        station *states)
{
    FOR_ROWS (i, rows)
        pose(&states[i], self->entropies[i], self->head_densities[i] * exp(-depths[i]));
    return eqc_stream_solve(gas, EQC_S_RHO, rows, states);
}

/* Of two states that are next to each other in density. Where a list lacks a phase, several states
 * can have one entropy and density, and the isentrope may jump from one to another. */
static bool are_apart(double temperature, const station *other)
{
    return !(fabs(other->temperature / temperature - 1) <= WIDEST_GAP);
}

void eqc_fan_open(fan *self, stream *gas, row_set rows, station *heads)
{
    station again[BLOCK_ROWS];
    self->tails = heads;
    FOR_ROWS (i, rows) {
        self->depths[i] = 0;
        self->entropies[i] = heads[i].entropy;
        self->head_densities[i] = heads[i].density;
        self->speeds[i] = larger(heads[i].sound_speed, sqrt(heads[i].pressure / heads[i].density));
        self->widths[i] = FIRST_WIDTH;
        self->panels[i] = 0;
    }
    FOR_ROWS (i, solve_at(self, gas, stream_changing_phase(gas, rows), self->depths, again))
        if (are_apart(heads[i].temperature, &again[i]))
            stream_fail(gas, row_bit(i), EQC_ERR_NOT_CONVERGED);
}

/* Node 0 is the panel's far end. */
static row_set solve_node(const fan *self, stream *gas, row_set rows, const panel *span, int node,
                          station *states)
{
    block_column depths;
    FOR_ROWS (i, rows)
        depths[i] = self->depths[i] + 0.5 * (1 + COSINES[node]) * span->widths[i];
    return solve_at(self, gas, rows, depths, states);
}

/* Whether the sound speed in a row of the block may jump at a breakpoint by enough to matter. It is
 * another inside a step of the fits, and a phase's cp can step too. */
static bool has_step(const state_block *block, int row, const breakpoint *point)
{
    const eqc_system *system = block->system;
    const double t = point->temperature, least = LEAST_STEP * block->gas_moles[row];
    for (int s = 0;
         (point->jump > LEAST_STEP || system->has_condensed) && s < system->species_count; s++) {
        const member *species = &system->members[s];
        const double moles = *species_cell(&block->amounts, row, s);
        if (moles > least && member_fit(species, t)->t_max == t &&
            (species->condensed ||
             moles * eqc_breakpoint_after(species, member_fit(species, t)).jump > least))
            return true;
    }
    return false;
}

/* The first such temperature on the way from `near` to that of a row of the block, or NaN. */
static double first_step(const state_block *block, int row, double near)
{
    const eqc_system *system = block->system;
    double far = block->temperature[row], found = NAN;
    for (const breakpoint *point = system->breakpoints;
         point < system->breakpoints + system->breakpoint_count; point++)
        if ((near <= point->temperature) != (far <= point->temperature) &&
            has_step(block, row, point))
            far = found = point->temperature;
    return found;
}

/* A search for where the regime of a tail ends. */
typedef struct {
    double step;      /* K: that of first_step() */
    double suspected; /* K: where T is thought to stop, or to start again; or NaN */
} change_search;

static bool is_like_tail(const stream *gas, const change_search *search, const station *tail,
                         const station *state)
{
    return eqc_is_one_regime(gas, tail, state) &&
           (tail->temperature <= search->step) == (state->temperature <= search->step);
}

/* From the state at `depth`, Newton's step towards the temperature suspected. It stops short by its
 * own square, since a pinned state shows no way, until it is small enough to close the bracket. */
static double next_depth(change_search *search, const station *state, double depth, double near,
                         double far)
{
    if (state->is_pinned && isnan(search->suspected))
        search->suspected = state->temperature;
    const double way = log(state->temperature / search->suspected) * state->density / state->dp_du;
    const double next = depth + (fabs(way) < 0.5 * SLIVER ? way + copysign(0.4 * SLIVER, way)
                                                          : way * (1 - smaller(0.5, fabs(way))) -
                                                                copysign(0.2 * SLIVER, way));
    return !state->is_pinned && (next - near) * (far - next) > 0 ? next : 0.5 * (near + far);
}

/* Of the panels that end in another regime than they start in, closes in on a change until it lies
 * in a sliver. Returns those rows. `states` are the panels' ends, which the block holds. They are
 * overwritten in those rows. */
static row_set find_changes(const fan *self, stream *gas, row_set rows, const panel *span,
                            route *way, station *states)
{
    change_search searches[BLOCK_ROWS];
    block_column depths;
    FOR_ROWS (i, rows) {
        const station *tail = &self->tails[i];
        const double step = first_step(gas->workspace->block, i, tail->temperature);
        searches[i] = (change_search){step, tail->is_pinned ? tail->temperature : step};
        if (fabs(span->widths[i]) <= SLIVER || is_like_tail(gas, &searches[i], tail, &states[i])) {
            rows &= ~row_bit(i);
            continue;
        }
        way->stop[i] = self->depths[i];
        way->next_stop[i] = depths[i] = self->depths[i] + span->widths[i];
    }
    row_set left = rows;
    for (int step = 0; left; step++) {
        FOR_ROWS (i, left) {
            const double near = way->stop[i], far = way->next_stop[i];
            depths[i] = step < NEWTON_STEPS
                            ? next_depth(&searches[i], &states[i], depths[i], near, far)
                            : 0.5 * (near + far);
        }
        FOR_ROWS (i, left = solve_at(self, gas, left, depths, states)) {
            const bool is_before = is_like_tail(gas, &searches[i], &self->tails[i], &states[i]);
            (is_before ? way->stop : way->next_stop)[i] = depths[i];
            left &= fabs(way->next_stop[i] - way->stop[i]) > 0.95 * SLIVER ? left : ~row_bit(i);
        }
    }
    FOR_ROWS (i, rows)
        way->third_stop[i] = way->next_stop[i] + copysign(BEYOND, span->widths[i]);
    return rows;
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
        const double flaw =
            fabs((last - first) * width) + fabs(fall - 0.5 * (first + last) * width);
        if (!(flaw < 0.1 * TOLERANCE) && fabs(width) > SLIVER) {
            rows &= ~row_bit(i);
            continue;
        }
        const double rise = far[i].sound_speed / near[i].sound_speed - 1;
        span->means[i] =
            near[i].sound_speed * (isfinite(rise) && rise != 0 ? rise / log1p(rise) : 1);
    }
    return rows;
}

/* `ends` are the states at the panels' far ends. Returns the rows that have not failed. */
static row_set integrate(const fan *self, stream *gas, row_set rows, panel *span,
                         const station *ends)
{
    station nodes[BLOCK_ROWS];
    FOR_ROWS (i, rows)
        span->means[i] = span->last[0][i] = span->last[1][i] = 0;
    span->changes_phase = 0;
    row_set curved = rows & ~integrate_perfect(span, rows, self->tails, ends);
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
           (TOLERANCE * larger(self->speeds[row], span->means[row]));
}

static row_set forgive_vacuum(stream *gas, row_set rows)
{
    FOR_ROWS (i, rows &= gas->failed)
        if (gas->failures[i] == EQC_ERR_TOO_COLD || gas->failures[i] == EQC_ERR_BAD_DENSITY)
            stream_forgive(gas, i);
    return rows & ~gas->failed;
}

typedef struct {
    double depth;
    int panels;
} milestone;

/* Where several states have one entropy and density, the solver may give each in turn, and no panel
 * is ever smooth. */
static bool is_stuck(const fan *self, int row, milestone *last)
{
    if (fabs(self->depths[row] - last->depth) > LEAST_HEADWAY)
        *last = (milestone){self->depths[row], self->panels[row]};
    return self->panels[row] - last->panels > MOST_IN_PLACE;
}

fan_stops eqc_fan_move(fan *self, stream *gas, row_set rows, const double *depths)
{
    station ends[BLOCK_ROWS];
    panel span;
    route way;
    fan_stops stops = {0};
    milestone passed[BLOCK_ROWS];
    FOR_ROWS (i, rows &= ~gas->failed) {
        way.stop[i] = way.next_stop[i] = way.third_stop[i] = depths[i];
        passed[i] = (milestone){self->depths[i], self->panels[i]};
    }
    while (rows) {
        FOR_ROWS (i, rows) {
            span.widths[i] =
                clamp(way.stop[i] - self->depths[i], -self->widths[i], self->widths[i]);
            if (++self->panels[i] > MOST_PANELS || is_stuck(self, i, &passed[i]))
                stream_fail(gas, row_bit(i), EQC_ERR_NOT_CONVERGED);
        }
        row_set whole = solve_node(self, gas, rows, &span, 0, ends);
        whole &= ~find_changes(self, gas, whole, &span, &way, ends);
        whole = integrate(self, gas, whole, &span, ends);
        stops.at_vacuum |= forgive_vacuum(gas, rows);
        FOR_ROWS (i, whole)
            if (span.widths[i] > 0 && span.widths[i] <= SLIVER &&
                are_apart(self->tails[i].temperature, &ends[i]))
                stops.at_jump |= row_bit(i);
        rows &= ~gas->failed & ~stops.at_vacuum & ~stops.at_jump;
        FOR_ROWS (i, whole & rows) {
            const double width = fabs(span.widths[i]), error = error_of(self, &span, i);
            const bool arrives = span.widths[i] == way.stop[i] - self->depths[i];
            if (error > 1 || !arrives)
                self->widths[i] = width * clamp(0.85 * pow(error, -1.0 / ORDER), 0.25, 3);
            if (error > 1)
                continue;
            ends[i].motion.velocity =
                self->tails[i].motion.velocity + span.widths[i] * span.means[i];
            self->tails[i] = ends[i];
            self->depths[i] += span.widths[i];
            if (!arrives)
                continue;
            rows &= way.stop[i] == depths[i] ? ~row_bit(i) : rows;
            way.stop[i] = way.next_stop[i];
            way.next_stop[i] = fabs(way.third_stop[i] - way.stop[i]) < fabs(depths[i] - way.stop[i])
                                   ? way.third_stop[i]
                                   : depths[i];
            way.third_stop[i] = depths[i];
        }
    }
    return stops;
}
