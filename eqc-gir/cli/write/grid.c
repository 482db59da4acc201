#include "grid.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

Figure figure(double value, int digits)
{
    Figure shown = {"-"};
    if (isnan(value))
        return shown;
    snprintf(shown.text, sizeof shown.text, "%.*g", digits, value == 0 ? 0 : value);
    /* A rounded number keeps its zeros. */
    gboolean is_rounded = fabs(g_ascii_strtod(shown.text, NULL) - value) > 1e-15 * fabs(value);
    if (fabs(value) >= 1e5 && fabs(value) < 1e9 && strchr(shown.text, 'e'))
        snprintf(shown.text, sizeof shown.text, "%.0f", value);
    else if (is_rounded)
        snprintf(shown.text, sizeof shown.text, "%#.*g", digits, value);
    if (g_str_has_suffix(shown.text, "."))
        shown.text[strlen(shown.text) - 1] = '\0';
    return shown;
}

static void free_row(gpointer row)
{
    g_ptr_array_unref(row);
}

Grid grid_new(size_t left_count)
{
    return (Grid){g_ptr_array_new_with_free_func(free_row), left_count};
}

void grid_row(Grid *grid)
{
    g_ptr_array_add(grid->rows, g_ptr_array_new_with_free_func(g_free));
}

void grid_text(Grid *grid, const char *text)
{
    g_ptr_array_add(grid->rows->pdata[grid->rows->len - 1], g_strdup(text));
}

void grid_number(Grid *grid, double value, int digits)
{
    Figure shown = figure(value, digits);
    grid_text(grid, shown.text);
}

void grid_write(const Grid *grid, GString *text)
{
    g_autoptr(GArray) widths = g_array_new(FALSE, TRUE, sizeof(int));
    for (guint i = 0; i < grid->rows->len; i++) {
        const GPtrArray *row = grid->rows->pdata[i];
        g_array_set_size(widths, MAX(widths->len, row->len));
        for (guint k = 0; k < row->len; k++) {
            int *width = &g_array_index(widths, int, k);
            *width = MAX(*width, (int)strlen(row->pdata[k]));
        }
    }
    for (guint i = 0; i < grid->rows->len; i++) {
        const GPtrArray *row = grid->rows->pdata[i];
        for (guint k = 0; k < row->len; k++) {
            int width = g_array_index(widths, int, k);
            g_string_append_printf(text, "%s%*s", k ? "  " : "",
                                   k < grid->left_count ? -width : width,
                                   (const char *)row->pdata[k]);
        }
        while (text->len > 0 && text->str[text->len - 1] == ' ')
            g_string_truncate(text, text->len - 1);
        g_string_append_c(text, '\n');
    }
}

void grid_clear(Grid *grid)
{
    g_ptr_array_unref(grid->rows);
}
