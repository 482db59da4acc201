"""The dissociation of carbon dioxide, against its analytic solution (Gibbons, arXiv 2412.07166)."""

import eqc
import matplotlib.pyplot as plt
import numpy as np

GAS_CONSTANT = 8.31446261815324  # J/(mol K)
ATM = 101325  # Pa
mixture = eqc.Mixture(["CO2", "CO", "O2"])


def analytic(T: float, p: float) -> list[float]:
    """The mole fractions, from the cubic in the degree of dissociation of CO2 = CO + O2 / 2."""
    co2, co, o2 = (mixture[name].molar_h(T) - T * mixture[name].molar_s(T) for name in mixture)
    Kp = np.exp((co2 - co - o2 / 2) / (GAS_CONSTANT * T))
    roots = np.roots([1 - p / mixture["CO2"].standard_pressure / Kp**2, 0, -3, 2])
    (alpha,) = (root.real for root in roots if root.imag == 0 and 0 < root.real < 1)
    return [moles / (1 + alpha / 2) for moles in (1 - alpha, alpha, alpha / 2)]


temperatures = np.linspace(1500, 3000, 61)
pressures = ATM * np.array([0.1, 1, 10, 100])
states = eqc.Solver(mixture).solve(T=temperatures, p=pressures[:, np.newaxis], X={"CO2": 1})
exact = np.array([[analytic(T, p) for T in temperatures] for p in pressures])
print(f"Largest relative difference from the cubic: {np.abs(states.X / exact - 1).max():.1e}")

figure, axes = plt.subplots(figsize=(6.4, 4), layout="constrained")
for p, monoxide in zip(pressures, states["CO"], strict=True):
    axes.semilogy(temperatures, monoxide, label=f"eqc, {p / ATM:g} atm")
dots = axes.plot(temperatures[::6], exact[:, ::6, 1].T, "k.")
dots[0].set_label("analytic")
axes.set(xlabel="Temperature (K)", ylabel="Mole fraction of CO", title="Dissociation of pure CO₂")
axes.legend()
figure.savefig("co2_dissociation.png")
print("Wrote co2_dissociation.png")
