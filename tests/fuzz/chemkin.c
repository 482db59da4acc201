#include "../../thermo/src/read_chemkin.h"
#include "fixed_columns.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    return fuzz_fixed_columns(data, size, eqc_looks_like_chemkin);
}
