#include <eqc-gir/certificate.h>

G_DEFINE_BOXED_TYPE(EqcCertificate, eqc_certificate, eqc_certificate_copy, eqc_certificate_free)

/**
 * eqc_certificate_copy:
 * @self: a certificate
 *
 * Copies it.
 *
 * Returns: (transfer full): the copy
 */
EqcCertificate *eqc_certificate_copy(const EqcCertificate *self)
{
    return g_memdup2(self, sizeof *self);
}

/**
 * eqc_certificate_free:
 * @self: (transfer full): a certificate
 *
 * Frees it.
 */
void eqc_certificate_free(EqcCertificate *self)
{
    g_free(self);
}
