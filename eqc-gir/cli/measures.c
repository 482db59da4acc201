#include "measures.h"

#include <math.h>

const Measure measures[FLOW_MEASURES] = {
    {"element_balance", "Element balance", offsetof(EqcCertificate, element_balance)},
    {"charge_balance", "Charge balance", offsetof(EqcCertificate, charge_balance)},
    {"trace_balance", "Trace balance", offsetof(EqcCertificate, trace_balance)},
    {"potential_spread", "Potential spread", offsetof(EqcCertificate, potential_spread)},
    {"phase_affinity", "Phase affinity", offsetof(EqcCertificate, phase_affinity)},
    {"first_miss", "Miss on first variable", offsetof(EqcCertificate, first_miss)},
    {"second_miss", "Miss on second variable", offsetof(EqcCertificate, second_miss)},
    {"mass_balance", "Mass balance", offsetof(EqcCertificate, mass_balance)},
    {"momentum_balance", "Momentum balance", offsetof(EqcCertificate, momentum_balance)},
    {"energy_balance", "Energy balance", offsetof(EqcCertificate, energy_balance)},
    {"entropy_balance", "Entropy balance", offsetof(EqcCertificate, entropy_balance)},
    {"condition_miss", "Miss on condition", offsetof(EqcCertificate, condition_miss)},
};

EqcCertificate worst_certificate(const EqcCertificate *certificates, size_t count)
{
    EqcCertificate worst = certificates[0];
    for (size_t k = 1; k < count; k++) {
        worst.passed = worst.passed && certificates[k].passed;
        for (size_t i = 0; i < FLOW_MEASURES; i++) {
            const double value = measure_value(&measures[i], &certificates[k]);
            if (isnan(value) || value > measure_value(&measures[i], &worst))
                G_STRUCT_MEMBER(double, &worst, measures[i].offset) = value;
        }
    }
    return worst;
}
