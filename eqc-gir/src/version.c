#include <eqc-gir/version.h>

/**
 * eqc_get_version:
 *
 * The version of the library in use, such as `1.0.0`.
 *
 * Returns: the version
 */
const char *eqc_get_version(void)
{
    return EQC_VERSION;
}
