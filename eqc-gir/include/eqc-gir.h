/* eqc's GObject classes. Include this header alone, and link with `pkg-config --libs eqc-gir-1.0`.
 */
#ifndef EQC_GIR_H
#define EQC_GIR_H

#include <eqc-gir/atmosphere.h>
#include <eqc-gir/batch.h>
#include <eqc-gir/certificate.h>
#include <eqc-gir/database.h>
#include <eqc-gir/enum-types.h>
#include <eqc-gir/enums.h>
#include <eqc-gir/error.h>
#include <eqc-gir/flow.h>
#include <eqc-gir/formula.h>
#include <eqc-gir/mixture.h>
#include <eqc-gir/network.h>
#include <eqc-gir/note.h>
#include <eqc-gir/reactants.h>
#include <eqc-gir/solver.h>
#include <eqc-gir/state.h>
#include <eqc-gir/substance.h>
#include <eqc-gir/tables.h>
#include <eqc-gir/version.h>

#endif
