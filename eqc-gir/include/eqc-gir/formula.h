#ifndef EQC_GIR_FORMULA_H
#define EQC_GIR_FORMULA_H

#include <eqc-gir/version.h>

G_BEGIN_DECLS

EQC_PUBLIC double eqc_formula_molar_mass(const char *formula, GError **error);

G_END_DECLS

#endif
