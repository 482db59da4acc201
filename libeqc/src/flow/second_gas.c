#include "second_gas.h"

#include "model/gases.h"

#include <string.h>

static void exchange_blocks(eqc_workspace *workspace)
{
    state_block *block = workspace->block;
    workspace->block = workspace->second_block;
    workspace->block->transport = block->transport;
    workspace->second_block = block;
}

void eqc_open_second_gas(stream *self, stream *test_gas, const eqc_conditions *conditions,
                         eqc_gas gas, row_set rows)
{
    eqc_workspace *workspace = test_gas->workspace;
    const eqc_conditions own = conditions_of_gas(conditions, gas);
    exchange_blocks(workspace);
    eqc_stream_open(self, workspace, &own, test_gas->request.first_row, rows, test_gas->outputs,
                    test_gas->reports);
    exchange_blocks(workspace);
    eqc_hand_over(test_gas, self);
    self->chemistry = eqc_gas_reacts(&workspace->feed, gas) ? test_gas->chemistry : FROZEN_FEED;
}

void eqc_hand_over(const stream *from, stream *to)
{
    exchange_blocks(to->workspace);
    eqc_feed_bind(&to->workspace->feed, &to->feed);
    to->failed = from->failed;
    FOR_ROWS (i, from->failed)
        to->failures[i] = from->failures[i];
    memcpy(to->written, from->written, sizeof to->written);
}
