/* eqc: chemical equilibrium. Include this header alone, and link with `pkg-config --libs eqc`.
 *
 * Units are SI. No call prints, aborts or keeps global state, and a solve allocates nothing. */
#ifndef EQC_H
#define EQC_H

#include <eqc/catalog.h>
#include <eqc/certificate.h>
#include <eqc/equilibrium.h>
#include <eqc/feed.h>
#include <eqc/flow.h>
#include <eqc/mechanism.h>
#include <eqc/names.h>
#include <eqc/notes.h>
#include <eqc/review.h>
#include <eqc/solutes.h>
#include <eqc/solve.h>
#include <eqc/species.h>
#include <eqc/status.h>
#include <eqc/system.h>
#include <eqc/tables.h>
#include <eqc/transport.h>
#include <eqc/workspace.h>

#endif
