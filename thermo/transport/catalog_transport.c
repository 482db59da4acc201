/* The transport fits that a catalog has read. */
#include "catalog.h"

#include <eqc-private/error.h>
#include <stdlib.h>

eqc_status eqc_catalog_read_transport(eqc_catalog *catalog, const char *text, size_t length,
                                      eqc_error *error)
{
    if (!catalog || !text)
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "the catalog or the text is NULL");
    char *joined = realloc(catalog->transport_text, catalog->transport_length + length + 1);
    if (!joined)
        return EQC_FAIL_NO_MEMORY(error);
    catalog->transport_text = joined;
    EQC_TRY(eqc_read_transport(text, length, &catalog->transport, error));
    memcpy(joined + catalog->transport_length, text, length);
    catalog->transport_length += length;
    joined[catalog->transport_length++] = '\n';
    return EQC_OK;
}

const char *eqc_catalog_transport_text(const eqc_catalog *catalog, size_t *length)
{
    *length = catalog ? catalog->transport_length : 0;
    return *length ? catalog->transport_text : "";
}

transport_list eqc_added_transport(const eqc_catalog *catalog)
{
    return catalog ? catalog->transport : (transport_list){0};
}
