#ifndef EQC_GIR_ATMOSPHERE_H
#define EQC_GIR_ATMOSPHERE_H

#include <eqc-gir/version.h>

G_BEGIN_DECLS

EQC_PUBLIC gboolean eqc_standard_atmosphere(double altitude, double *temperature, double *pressure,
                                            GError **error);

G_END_DECLS

#endif
