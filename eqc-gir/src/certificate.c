#include "certificate.h"

G_DEFINE_BOXED_TYPE(EqcCertificate, eqc_certificate, eqc_certificate_copy, eqc_certificate_free)

EqcCertificate *eqc_certificate_of(const eqc_verdict *verdict)
{
    return eqc_certificate_copy(&(EqcCertificate){
        verdict->passed, verdict->element_balance, verdict->charge_balance, verdict->trace_balance,
        verdict->potential_spread, verdict->phase_affinity, verdict->first_miss,
        verdict->second_miss, verdict->mass_balance, verdict->momentum_balance,
        verdict->energy_balance, verdict->entropy_balance, verdict->condition_miss});
}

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
