/* eqc cea. */
#include "parse/text.h"
#include "run.h"

ExitStatus run_cea(const Arguments *arguments, Output *output, GError **error)
{
    if (!arguments->operand) {
        fail(error, "name a deck: eqc cea NAME reads NAME.inp");
        return EXIT_BAD_INPUT;
    }
    g_autoptr(EqcDatabase) database = deck_database_new(error);
    if (!database)
        return EXIT_BAD_INPUT;
    const char *path;
    for (guint i = 0; (path = option_text_at(arguments, OPTION_DATABASE, i)); i++)
        if (!eqc_database_add_file(database, path, error))
            return EXIT_BAD_INPUT;
    return run_deck(arguments->operand, database,
                    has_option(arguments, OPTION_JSON) ? output : NULL, error);
}
