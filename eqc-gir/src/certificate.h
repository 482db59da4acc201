#ifndef EQC_GIR_CERTIFICATE_PRIVATE_H
#define EQC_GIR_CERTIFICATE_PRIVATE_H

#include <eqc-gir/certificate.h>
#include <eqc/certificate.h>

EqcCertificate *eqc_certificate_of(const eqc_verdict *verdict);

#endif
