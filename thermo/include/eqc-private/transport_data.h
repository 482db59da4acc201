/* Fits of viscosity and conductivity, as in NASA's trans.inp (NASA RP-1311, part II). Not
 * installed. */
#ifndef EQC_PRIVATE_TRANSPORT_DATA_H
#define EQC_PRIVATE_TRANSPORT_DATA_H

#include <eqc/catalog.h>

enum {
    TRANSPORT_NAME_SIZE = 64,
    MAX_TRANSPORT_FITS = 3,
    MAX_TRANSPORT_RECORDS = 20000, /* added to one catalog */
};

/* ln(value) = a ln T + b/T + c/T^2 + d */
typedef struct {
    double t_min, t_max; /* K */
    double a, b, c, d;
} transport_fit;

typedef struct {
    unsigned count;
    transport_fit items[MAX_TRANSPORT_FITS]; /* coldest first */
} transport_fits;

typedef struct {
    char names[2][TRANSPORT_NAME_SIZE]; /* the second is empty unless it is for a pair */
    transport_fits viscosity;           /* micropoise */
    transport_fits conductivity;        /* microwatts/(cm K) */
} transport_record;

/* Of two records for the same species, the later counts. */
typedef struct {
    transport_record *items;
    size_t count;
} transport_list;

/* The generated table. */
extern const transport_record eqc_builtin_transport[];
extern const size_t eqc_builtin_transport_count;

/* Appends the records of a trans.inp, or else leaves the list's count as it was. The caller frees
 * the items either way. */
eqc_status eqc_read_transport(const char *text, size_t length, transport_list *list,
                              eqc_error *error);

/* What has been added to a catalog, which may be NULL. */
transport_list eqc_added_transport(const eqc_catalog *catalog);

#endif
