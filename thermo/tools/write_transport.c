/* Turns a trans.inp on standard input into data/nasa-transport.txt on standard output. */
#include <eqc-private/transport_data.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static const char HEADER[] =
    "# NASA Glenn's transport fits. See NOTICE. `./dev update-table` writes this file.\n"
    "#\n"
    "# a species, or the two of a pair\n"
    "#   then one indented line a range:  V or C  lowest T  highest T  a  b  c  d\n"
    "# ln(value) = a ln T + b/T + c/T^2 + d. V is viscosity in micropoise, and C is conductivity\n"
    "# in microwatts/(cm K).\n";

static void write_fits(char letter, const transport_fits *fits)
{
    for (const transport_fit *fit = fits->items; fit < fits->items + fits->count; fit++)
        printf("  %c %.12g %.12g %.12g %.12g %.12g %.12g\n", letter, fit->t_min, fit->t_max, fit->a,
               fit->b, fit->c, fit->d);
}

int main(void)
{
    static char text[1 << 20];
    const size_t length = fread(text, 1, sizeof text, stdin);
    transport_list list = {0};
    eqc_error error = {0, "the input is too long"};
    const bool read =
        length < sizeof text && eqc_read_transport(text, length, &list, &error) == EQC_OK;
    if (read)
        fputs(HEADER, stdout);
    else
        fprintf(stderr, "line %u: %s\n", error.line, error.message);
    for (size_t i = 0; i < list.count; i++) {
        const transport_record *record = &list.items[i];
        printf("%s%s%s\n", record->names[0], record->names[1][0] ? " " : "", record->names[1]);
        write_fits('V', &record->viscosity);
        write_fits('C', &record->conductivity);
    }
    free(list.items);
    return read && fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
