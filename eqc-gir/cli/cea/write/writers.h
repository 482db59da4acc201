/* The forms that a case's results are written in. */
#ifndef CEA_WRITERS_H
#define CEA_WRITERS_H

#include "cea/results.h"

/* The listing, NAME.out. */
void write_banner(GString *text);
void write_listing(GString *text, const Results *results);

/* NAME.plt, if the case has `plot`. It may add notes, so it comes before the listing. */
void write_plot(GString *text, const Results *results);

/* Goes on from `text`, and may leave its last characters there. */
gboolean write_case_as_json(Output *output, GString *text, const Results *results, GError **error);

#endif
