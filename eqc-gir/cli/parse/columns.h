/* Choosing the columns that give the state and the feed. */
#ifndef CLI_COLUMNS_H
#define CLI_COLUMNS_H

#include "layout.h"

/* Fills in the pair, basis, species, inputs and passed columns of `layout` from its headings. */
gboolean columns_choose(Layout *layout, const TableHints *hints, GError **error);

/* Puts the column's heading before the error's message, and returns FALSE. */
gboolean blame_column(const Layout *layout, size_t column, GError **error);

#endif
