#ifndef EQC_GIR_TABLES_H
#define EQC_GIR_TABLES_H

#include <eqc-gir/enums.h>

G_BEGIN_DECLS

EQC_PUBLIC const char *eqc_variable_get_name(EqcVariable variable);
EQC_PUBLIC const char *eqc_variable_get_label(EqcVariable variable);
EQC_PUBLIC const char *eqc_variable_get_unit(EqcVariable variable);
EQC_PUBLIC const char *eqc_variable_get_help(EqcVariable variable);
EQC_PUBLIC EqcShape eqc_variable_get_shape(EqcVariable variable);
EQC_PUBLIC gboolean eqc_variable_needs_station(EqcVariable variable);
EQC_PUBLIC gboolean eqc_variable_is_transport(EqcVariable variable);

EQC_PUBLIC const char *eqc_input_get_name(EqcInput input);
EQC_PUBLIC const char *eqc_input_get_unit(EqcInput input);
EQC_PUBLIC const char *eqc_input_get_help(EqcInput input);

EQC_PUBLIC gboolean eqc_mode_get_inputs(EqcMode mode, EqcInput *first, EqcInput *second);
EQC_PUBLIC const char *eqc_mode_get_hold(EqcMode mode);

EQC_PUBLIC const char *const *eqc_flow_kind_get_stations(EqcFlowKind kind);
EQC_PUBLIC const char *eqc_flow_kind_get_station_help(EqcFlowKind kind, guint station);
EQC_PUBLIC guint eqc_flow_kind_get_main_station(EqcFlowKind kind);

G_END_DECLS

#endif
