/* eqc-cea, which is called as CEA2 is: it asks for the deck's name on standard input, and exits
 * with 0 whatever is wrong with the deck, since callers look in the listing. */
#include "run.h"

#include <string.h>

static const char usage[] =
    "Usage: echo NAME | eqc-cea\n\n"
    "Stands in for NASA's CEA2: reads NAME.inp, and writes NAME.out and NAME.plt.\n"
    "For options, and an exit status that tells of errors, see eqc cea --help.\n";

int main(int argc, char **argv)
{
    if (argc > 1 && (g_str_equal(argv[1], "--help") || g_str_equal(argv[1], "-h")))
        return fputs(usage, stdout) < 0;
    if (argc > 1 && g_str_equal(argv[1], "--version"))
        return printf("eqc-cea %s\n", eqc_get_version()) < 0;
    printf("\n\n ENTER INPUT FILE NAME WITHOUT .inp EXTENSION.\n"
           "   eqc %s WRITES THE LISTING AND THE PLOT BESIDE IT, AS .out AND .plt\n\n\n",
           eqc_get_version());
    fflush(stdout);
    char name[4096];
    if (!fgets(name, sizeof name, stdin) || !*g_strstrip(name)) {
        tell("expected the name of a deck on standard input, as in echo NAME | eqc-cea");
        return EXIT_BAD_INPUT;
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(EqcDatabase) database = deck_database_new(&error);
    if (database)
        run_deck(name, database, NULL, &error);
    if (!error)
        return EXIT_SOLVED;
    tell("%s", error->message);
    if (!g_error_matches(error, G_FILE_ERROR, G_FILE_ERROR_NOENT))
        return EXIT_BAD_INPUT;
    printf(" %s.inp DOES NOT EXIST\n", name);
    return EXIT_SOLVED;
}
