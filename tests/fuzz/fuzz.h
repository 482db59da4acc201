/* The entry point that libFuzzer calls. */
#ifndef EQC_TESTS_FUZZ_H
#define EQC_TESTS_FUZZ_H

#include <glib.h>
#include <stddef.h>
#include <stdint.h>

/* Returns 0, or this to keep an input out of the corpus. */
enum {
    FUZZ_IGNORE = -1
};
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#endif
