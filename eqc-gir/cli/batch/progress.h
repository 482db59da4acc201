/* A progress bar on standard error. */
#ifndef CLI_PROGRESS_H
#define CLI_PROGRESS_H

#include <glib.h>

typedef struct {
    gboolean enabled, visible;
    guint64 total_bytes; /* 0 if unknown */
    gint64 started, drawn;
} Progress;

/* It draws nothing unless `wanted`, and standard error is a terminal. */
Progress progress_start(gboolean wanted, guint64 total_bytes);

void progress_update(Progress *progress, guint64 bytes, guint64 rows);

/* Erases it until the next update. */
void progress_hide(Progress *progress);

#endif
