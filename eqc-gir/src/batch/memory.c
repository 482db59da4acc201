#include "memory.h"

#ifdef __linux__
#include <sys/mman.h>
#endif

/* First touching ordinary pages costs as much as solving a small system, so ask for huge ones. */
static void prefer_huge_pages(G_GNUC_UNUSED char *start, G_GNUC_UNUSED gsize size)
{
#ifdef MADV_HUGEPAGE
    const gsize huge_page = (gsize)2 << 20, skipped = -(guintptr)start % huge_page;
    if (size >= 2 * huge_page)
        madvise(start + skipped, size - skipped, MADV_HUGEPAGE);
#endif
}

GBytes *eqc_allocate_columns(gsize rows, gsize width, double **data, GError **error)
{
    gsize size;
    const gboolean countable = g_size_checked_mul(&size, rows, width * sizeof(double));
    *data = countable ? g_try_malloc(MAX(size, sizeof(double))) : NULL;
    if (!*data) {
        eqc_fail(error, EQC_ERR_NO_MEMORY, "out of memory for %zu rows of %zu numbers", rows,
                 width);
        return NULL;
    }
    prefer_huge_pages((char *)*data, size);
    return g_bytes_new_take(*data, size);
}
