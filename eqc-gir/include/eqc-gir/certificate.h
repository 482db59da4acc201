#ifndef EQC_GIR_CERTIFICATE_H
#define EQC_GIR_CERTIFICATE_H

#include <eqc-gir/version.h>

G_BEGIN_DECLS

#define EQC_TYPE_CERTIFICATE (eqc_certificate_get_type())

/**
 * EqcCertificate:
 * @passed: whether every measure is below 1e-8
 * @element_balance: the largest relative error in an element's or a constraint's total
 * @charge_balance: the same for the charge
 * @trace_balance: the same with the major species eliminated, so that the traces decide it
 * @potential_spread: the largest gap between a species' chemical potential and its elements', over
 * RT
 * @phase_affinity: how much a mole of an absent phase could lower the free energy, over RT
 * @first_miss: the relative miss on the first given variable
 * @second_miss: the same for the second
 * @mass_balance: in the certificate of a flow, the relative error in the mass flux between
 * stations; otherwise 0. Since: 1.1
 * @momentum_balance: the same for the momentum
 * @energy_balance: the same for the total enthalpy
 * @entropy_balance: the same for the entropy, where the flow keeps it
 * @condition_miss: the miss on what was asked of a station, such as its area ratio
 *
 * How far an answer is from equilibrium, computed apart from the solver.
 *
 * Only the library makes these, and later releases may add fields.
 */
typedef struct {
    gboolean passed;
    double element_balance;
    double charge_balance;
    double trace_balance;
    double potential_spread;
    double phase_affinity;
    double first_miss;
    double second_miss;
    double mass_balance;
    double momentum_balance;
    double energy_balance;
    double entropy_balance;
    double condition_miss;
} EqcCertificate;

EQC_PUBLIC GType eqc_certificate_get_type(void);
EQC_PUBLIC EqcCertificate *eqc_certificate_copy(const EqcCertificate *self);
EQC_PUBLIC void eqc_certificate_free(EqcCertificate *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(EqcCertificate, eqc_certificate_free)

G_END_DECLS

#endif
