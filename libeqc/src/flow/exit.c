#include "exit.h"

#include "isentrope.h"

/* The exit may be the inlet itself, whose area and pressure are known only so well. */
#define ROUNDING 1e-9

static eqc_status check_place(const exit_order *order, int row, const station *reservoir)
{
    const double place = order->place[row];
    if (order->freezing_ratio[row] < 1 || (order->by_area && place < 1))
        return EQC_ERR_BAD_AREA_RATIO;
    return !order->by_area && (place <= 0 || place >= reservoir->pressure)
               ? EQC_ERR_BAD_EXIT_PRESSURE
               : EQC_OK;
}

/* Of rows whose exit is supersonic, freezes those in which it lies beyond the place of freezing.
 * That place then stands for the reservoir and the throat. `points` is scratch space. */
static void freeze_on_the_way(stream *gas, row_set rows, exit_order *order, station *reservoirs,
                              station *throats, station *points)
{
    row_set beyond_throat = 0;
    FOR_ROWS (i, rows) {
        if (!(order->freezing_ratio[i] < (order->by_area ? order->place[i] : INFINITY)))
            rows &= ~row_bit(i);
        else if (order->freezing_ratio[i] == 1)
            points[i] = throats[i];
        else
            beyond_throat |= row_bit(i);
    }
    eqc_expand_to_area(gas, beyond_throat, reservoirs, throats, order->freezing_ratio, false,
                       points);
    FOR_ROWS (i, rows) {
        const eqc_status status = stream_status(gas, i);
        if (status == EQC_ERR_TOO_COLD) /* so any exit that has a state lies before it */
            stream_forgive(gas, i);
        if (status != EQC_OK || (!order->by_area && order->place[i] > points[i].pressure)) {
            rows &= ~row_bit(i);
            continue;
        }
        reservoirs[i] = throats[i] = points[i];
        if (order->by_area)
            order->place[i] /= order->freezing_ratio[i];
    }
    eqc_stream_freeze(gas, rows, reservoirs);
}

void eqc_find_exit(stream *gas, row_set rows, exit_order *order, station *reservoirs,
                   station *throats, station *exits)
{
    row_set elsewhere = 0, supersonic = 0; /* than at the throat */
    FOR_ROWS (i, rows & ~gas->failed) {
        const double place = order->place[i];
        const eqc_status status = check_place(order, i, &reservoirs[i]);
        if (status != EQC_OK) {
            stream_fail(gas, row_bit(i), status);
        } else if (order->by_area ? place == 1 : isnan(place)) {
            exits[i] = throats[i];
        } else {
            elsewhere |= row_bit(i);
            supersonic |=
                (order->by_area ? !order->subsonic : place <= throats[i].pressure) ? row_bit(i) : 0;
        }
    }
    freeze_on_the_way(gas, supersonic, order, reservoirs, throats, exits);
    if (order->by_area)
        eqc_expand_to_area(gas, elsewhere, reservoirs, throats, order->place, order->subsonic,
                           exits);
    else
        eqc_expand_to_pressure(gas, elsewhere, reservoirs, order->place, exits);
    /* The pressure can pass the reservoir's only where a list lacks a phase, so that the search
     * jumps between states. */
    FOR_ROWS (i, elsewhere & ~supersonic & ~gas->failed)
        if (exits[i].pressure > (1 + ROUNDING) * reservoirs[i].pressure)
            stream_fail(gas, row_bit(i), EQC_ERR_NOT_CONVERGED);
        else if (exits[i].pressure > (1 + ROUNDING) * order->inlet_pressure[i])
            stream_fail(gas, row_bit(i), EQC_ERR_BAD_EXIT_PRESSURE);
}
