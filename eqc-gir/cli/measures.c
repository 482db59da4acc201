#include "measures.h"

const Measure measures[MEASURE_COUNT] = {
    {"element_balance", "Element balance", offsetof(EqcCertificate, element_balance)},
    {"charge_balance", "Charge balance", offsetof(EqcCertificate, charge_balance)},
    {"trace_balance", "Trace balance", offsetof(EqcCertificate, trace_balance)},
    {"potential_spread", "Potential spread", offsetof(EqcCertificate, potential_spread)},
    {"phase_affinity", "Phase affinity", offsetof(EqcCertificate, phase_affinity)},
    {"first_miss", "Miss on first variable", offsetof(EqcCertificate, first_miss)},
    {"second_miss", "Miss on second variable", offsetof(EqcCertificate, second_miss)},
};
