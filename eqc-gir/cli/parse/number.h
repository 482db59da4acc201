/* Exact conversions between doubles and text, whatever the locale. */
#ifndef CLI_NUMBER_H
#define CLI_NUMBER_H

#ifdef __cplusplus
extern "C" {
#endif

/* The most bytes that number_write() needs. */
#define NUMBER_WIDTH 24

/* Reads the number at `start`, and returns its end, or NULL if there is none. */
const char *number_read(const char *start, const char *end, double *value);

/* Writes the fewest digits that read back as `value`, with no NUL, and returns their end. */
char *number_write(char *text, double value);

/* Removes the rounding error from what should be a short decimal: 1.1 * 1e5 becomes 110000. */
double number_tidy(double value);

#ifdef __cplusplus
}
#endif

#endif
