/* Error reporting that the core's packages share. Not installed. */
#ifndef EQC_PRIVATE_ERROR_H
#define EQC_PRIVATE_ERROR_H

#include <eqc/status.h>

__attribute__((format(printf, 2, 3))) void eqc_error_format(eqc_error *error, const char *format,
                                                            ...);

/* Describes a failure in `error`, and has the value `status`. */
#define EQC_FAIL(error, status, ...) (eqc_error_format(error, __VA_ARGS__), (status))
#define EQC_FAIL_NO_MEMORY(error) EQC_FAIL(error, EQC_ERR_NO_MEMORY, "out of memory")

/* Returns from the calling function unless `call` succeeds. */
#define EQC_TRY(call)                                                                              \
    do {                                                                                           \
        const eqc_status tried = (call);                                                           \
        if (tried != EQC_OK)                                                                       \
            return tried;                                                                          \
    } while (0)

#endif
