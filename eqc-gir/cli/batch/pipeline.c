#include "pipeline.h"

typedef struct {
    Chunk chunk;
    GAsyncQueue *done; /* holds one token once the chunk is solved */
} Slot;

struct Pipeline {
    const Layout *layout;
    const Problem *problem;
    GThreadPool *pool; /* NULL if the caller's thread does the work */
    Slot *slots;       /* a ring */
    size_t slot_count, submitted, collected;
};

static void solve(gpointer item, gpointer data)
{
    Slot *slot = item;
    const Pipeline *pipeline = data;
    chunk_solve(&slot->chunk, pipeline->layout, pipeline->problem);
    g_async_queue_push(slot->done, slot);
}

/* NULL if the system will not start the threads. */
static GThreadPool *new_pool(Pipeline *pipeline, guint threads)
{
    g_autoptr(GError) refusal = NULL;
    GThreadPool *pool = g_thread_pool_new(solve, pipeline, (int)threads, TRUE, &refusal);
    if (!pool || !refusal)
        return pool;
    g_thread_pool_free(pool, TRUE, TRUE);
    return NULL;
}

Pipeline *pipeline_new(const Layout *layout, const Problem *problem, guint threads)
{
    Pipeline *pipeline = g_new(Pipeline, 1);
    *pipeline = (Pipeline){.layout = layout, .problem = problem};
    pipeline->pool = threads > 1 ? new_pool(pipeline, threads) : NULL;
    pipeline->slot_count = pipeline->pool ? 2 * threads + 2 : 1;
    pipeline->slots = g_new(Slot, pipeline->slot_count);
    for (size_t i = 0; i < pipeline->slot_count; i++) {
        chunk_init(&pipeline->slots[i].chunk);
        pipeline->slots[i].done = g_async_queue_new();
    }
    return pipeline;
}

Chunk *pipeline_vacancy(Pipeline *pipeline)
{
    if (pipeline->submitted - pipeline->collected == pipeline->slot_count)
        return NULL;
    return &pipeline->slots[pipeline->submitted % pipeline->slot_count].chunk;
}

void pipeline_submit(Pipeline *pipeline)
{
    Slot *slot = &pipeline->slots[pipeline->submitted++ % pipeline->slot_count];
    if (pipeline->pool)
        g_thread_pool_push(pipeline->pool, slot, NULL);
    else
        solve(slot, pipeline);
}

Chunk *pipeline_collect(Pipeline *pipeline)
{
    if (pipeline->collected == pipeline->submitted)
        return NULL;
    Slot *slot = &pipeline->slots[pipeline->collected++ % pipeline->slot_count];
    g_async_queue_pop(slot->done);
    return &slot->chunk;
}

void pipeline_free(Pipeline *pipeline)
{
    if (pipeline->pool)
        g_thread_pool_free(pipeline->pool, TRUE, TRUE);
    for (size_t i = 0; i < pipeline->slot_count; i++) {
        chunk_clear(&pipeline->slots[i].chunk);
        g_async_queue_unref(pipeline->slots[i].done);
    }
    g_free(pipeline->slots);
    g_free(pipeline);
}
