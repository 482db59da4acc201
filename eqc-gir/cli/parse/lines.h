/* Stepping through text line by line, whatever ends the lines. The text ends in a NUL. */
#ifndef CLI_LINES_H
#define CLI_LINES_H

#include "text.h"

typedef struct {
    Span text; /* without the line end */
    guint64 number;
} Line;

Line line_at(const char *start, guint64 number);

const char *next_line_start(Line line);

Line line_after(Line line);

static inline gboolean line_exists(Line line)
{
    return *line.text.start != '\0';
}

/* The text behind a leading #, %, ! or //, or NULL if the line is no comment. */
const char *comment_text(Span line);

/* Whether the line is blank, bare separators, a rule of dashes or a Markdown fence. */
gboolean is_decoration(Span line);

#endif
