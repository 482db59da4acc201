#ifndef EQC_GIR_VERSION_H
#define EQC_GIR_VERSION_H

#include <gio/gio.h>

G_BEGIN_DECLS

#ifndef EQC_PUBLIC
#define EQC_PUBLIC __attribute__((visibility("default"))) extern
#endif

EQC_PUBLIC const char *eqc_get_version(void);

G_END_DECLS

#endif
