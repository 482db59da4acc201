#ifndef EQC_GIR_FLOW_H
#define EQC_GIR_FLOW_H

#include <eqc-gir/state.h>

G_BEGIN_DECLS

#define EQC_TYPE_FLOW (eqc_flow_get_type())
EQC_PUBLIC G_DECLARE_FINAL_TYPE(EqcFlow, eqc_flow, EQC, FLOW, GObject)

EQC_PUBLIC const char *const *eqc_flow_get_stations(EqcFlow *self);
EQC_PUBLIC EqcState *eqc_flow_get_station(EqcFlow *self, const char *name, GError **error);
EQC_PUBLIC EqcState *eqc_flow_get_state(EqcFlow *self);
EQC_PUBLIC GPtrArray *eqc_flow_get_notes(EqcFlow *self, GError **error);
EQC_PUBLIC GPtrArray *eqc_flow_verify(EqcFlow *self, GError **error);

G_END_DECLS

#endif
