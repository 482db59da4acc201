#include "progress.h"

#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define ERASE_TO_END "\033[K"

enum {
    BAR_WIDTH = 24,
    REDRAW_MICROSECONDS = 100000,
};

Progress progress_start(gboolean wanted, guint64 total_bytes)
{
    return (Progress){
        .enabled = wanted && isatty(STDERR_FILENO),
        .total_bytes = total_bytes,
        .started = g_get_monotonic_time(),
    };
}

void progress_update(Progress *progress, guint64 bytes, guint64 rows)
{
    gint64 now = g_get_monotonic_time();
    if (!progress->enabled || now - progress->drawn < REDRAW_MICROSECONDS)
        return;
    progress->drawn = now;
    progress->visible = TRUE;
    double seconds = (double)(now - progress->started + 1) / G_USEC_PER_SEC;
    double share =
        progress->total_bytes ? MIN(1, (double)bytes / (double)progress->total_bytes) : 0;
    g_autoptr(GString) line = g_string_new(NULL);
    if (share > 0) {
        g_string_append_c(line, '[');
        for (int i = 0; i < BAR_WIDTH; i++)
            g_string_append_c(line, i + 0.5 < share * BAR_WIDTH ? '#' : '-');
        g_string_append_printf(line, "] %3.0f%%  ", 100 * share);
    }
    g_string_append_printf(line, "%" G_GUINT64_FORMAT " rows  %.0f/s", rows,
                           (double)rows / seconds);
    if (share > 0)
        g_string_append_printf(line, "  %.0f s left", seconds * (1 - share) / share);
    struct winsize window;
    if (ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0)
        g_string_truncate(line, window.ws_col - 1U); /* a line that wraps cannot be redrawn */
    fprintf(stderr, "\r%s" ERASE_TO_END, line->str);
}

void progress_hide(Progress *progress)
{
    if (progress->visible)
        fputs("\r" ERASE_TO_END, stderr);
    progress->visible = FALSE;
}
