#include "lines.h"

#include <string.h>

Line line_at(const char *start, guint64 number)
{
    return (Line){{start, start + strcspn(start, "\r\n")}, number};
}

const char *next_line_start(Line line)
{
    const char *at = line.text.end;
    at += *at == '\r';
    return at + (*at == '\n');
}

Line line_after(Line line)
{
    return line_at(next_line_start(line), line.number + 1);
}

/* Whether the text after some # signs shows them to start a cell: a spreadsheet's error in any
 * language (#DIV/0!, #NAME?, #N/A), its #### for a narrow column, or a column that is called #. */
static gboolean continues_cell(Span rest)
{
    const char *end = rest.start + strspn(rest.start, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0_");
    if (end == rest.start)
        return (*end == ',' || *end == ';') && !is_decoration(rest);
    if (*end == '!' || *end == '?')
        return TRUE;
    g_autofree char *word = span_copy((Span){rest.start, end});
    return is_one_of(word, "N/A|N/D|N/B|NV") && !g_ascii_isalnum(*end);
}

const char *comment_text(Span line)
{
    const char *at = line.start;
    while (at < line.end && *at == ' ')
        at++;
    if (at == line.end || !(*at == '#' || *at == '%' || *at == '!' || (*at == '/' && at[1] == '/')))
        return NULL;
    char sign = *at;
    while (at < line.end && *at == sign)
        at++;
    return sign == '#' && continues_cell((Span){at, line.end}) ? NULL : at;
}

gboolean is_decoration(Span line)
{
    line = span_trim(line);
    if (span_length(line) >= 3 && strncmp(line.start, "```", 3) == 0)
        return TRUE;
    gboolean dashes = FALSE, rule = FALSE; /* a lone dash stands for a missing value */
    for (const char *at = line.start; at < line.end; at++) {
        if (g_ascii_isalnum(*at) || !strchr(" \t,;|\":+-=", *at))
            return FALSE;
        if (*at == '-' || *at == '=') {
            rule |= at > line.start && at[-1] == *at;
            dashes = TRUE;
        }
    }
    return rule || !dashes;
}
