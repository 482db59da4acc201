/* Solves chunks on several threads, and hands them back in order. */
#ifndef CLI_PIPELINE_H
#define CLI_PIPELINE_H

#include "chunk.h"

typedef struct Pipeline Pipeline;

Pipeline *pipeline_new(const Layout *layout, const Problem *problem, guint threads);

/* The chunk to fill next, or NULL until one has been collected. */
Chunk *pipeline_vacancy(Pipeline *pipeline);

/* Starts on that chunk. */
void pipeline_submit(Pipeline *pipeline);

/* Waits for the oldest chunk, which lasts until it is filled again. NULL if none is under way. */
Chunk *pipeline_collect(Pipeline *pipeline);

void pipeline_free(Pipeline *pipeline);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Pipeline, pipeline_free)

#endif
