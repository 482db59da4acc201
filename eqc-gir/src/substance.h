#ifndef EQC_SUBSTANCE_PRIVATE_H
#define EQC_SUBSTANCE_PRIVATE_H

#include "shared_catalog.h"

#include <eqc-gir/substance.h>

EqcSubstance *eqc_substance_wrap(shared_catalog *owner, const eqc_species *species);

#endif
