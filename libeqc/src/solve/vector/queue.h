/* The order in which rows go into groups.
 *
 * A group costs as much as its slowest lane: the most iterations, and every interval of the fits,
 * ion and phase that any lane needs. So rows that jump about are sorted first, roughly, by the
 * input that says most about their temperature. */
#ifndef EQC_QUEUE_H
#define EQC_QUEUE_H

#include "base/lanes/lane_rows.h"
#include "kernel.h"
#include "runs.h"

enum {
    SORT_BINS = 32,
    /* With fewer gases, moving rows out of order costs more than it saves. */
    FEWEST_GASES_TO_SORT = 8,
    /* Rows are in good enough order if the key crosses its range no more often than this. */
    MOST_SWEEPS = 4,
};

typedef struct {
    row_set unsorted;
    uint8_t sorted[BLOCK_ROWS];
    int next, end; /* among those */
} row_queue;

OUT_OF_LINE void sort_rows(row_queue *queue, const eqc_column *key)
{
    double keys[BLOCK_ROWS], low = INFINITY, high = -INFINITY, travel = 0;
    int count = 0;
    FOR_ROWS (row, queue->unsorted) {
        const double value = keys[count] = *column_at(key, (size_t)row, 0);
        travel += fabs(value - keys[count ? count - 1 : 0]);
        low = value < low ? value : low;
        high = value > high ? value : high;
        count++;
    }
    /* Any key that is not finite fails this too. */
    const double per_bin = (SORT_BINS - 1) / (high - low);
    if (!(travel > MOST_SWEEPS * (high - low) && per_bin > 0 && per_bin < INFINITY))
        return;

    int bins[BLOCK_ROWS], starts[SORT_BINS + 1] = {0};
    for (int i = 0; i < count; i++)
        starts[(bins[i] = (int)((keys[i] - low) * per_bin)) + 1]++;
    for (int bin = 1; bin < SORT_BINS; bin++)
        starts[bin] += starts[bin - 1];
    for (; queue->end < count; queue->unsorted &= queue->unsorted - 1)
        queue->sorted[starts[bins[queue->end++]]++] = (uint8_t)__builtin_ctzll(queue->unsorted);
}

INLINE void fill_queue(row_queue *queue, const kernel_job *job, row_set rows)
{
    const block_request *request = job->request;
    const eqc_column *key =
        request->guess_temperature.data ? &request->guess_temperature : &request->first;
    queue->unsorted = rows;
    queue->next = queue->end = 0;
    const bool is_warm = request->guess_temperature.data && !request->path;
    /* Warm starts all take about as many steps, so they gain only where the fits would take several
     * passes. */
    const bool gains = !is_warm || job->tables->breakpoint_count >= PICK_WINDOW;
    if (gains && job->tables->gas_count >= FEWEST_GASES_TO_SORT && key->stride != 0 &&
        __builtin_popcountll(rows) > 2 * LANES)
        sort_rows(queue, key);
}

INLINE bool is_empty(const row_queue *queue)
{
    return !queue->unsorted && queue->next >= queue->end;
}

INLINE lane_rows take_from_queue(row_queue *queue)
{
    if (queue->unsorted)
        return take_rows(&queue->unsorted);
    const int left = queue->end - queue->next;
    lane_rows taken = {.count = left < LANES ? left : LANES};
    FOR_FEW (lane, 0, LANES)
        taken.of_lane[lane] = queue->sorted[queue->next + (lane < left ? lane : left - 1)];
    queue->next += LANES;
    return taken;
}

#endif
