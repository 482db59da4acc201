"""The adiabatic flame temperature of three fuels in air, against the equivalence ratio."""

import eqc
import matplotlib.pyplot as plt
import numpy as np

FUELS = {"hydrogen": "H2", "propane": "C3H8", "methane": "CH4"}

solver = eqc.Solver(eqc.Mixture.from_elements("C H O N", condensed=True))
phi = np.linspace(0.4, 2, 81)
flames = {
    name: solver.solve(T=298.15, p=101325, fuel=formula, oxidiser="air", phi=phi, hold="hp")
    for name, formula in FUELS.items()
}

figure, axes = plt.subplots(figsize=(6.4, 4), layout="constrained")
for name, flame in flames.items():
    print(f"{name:9} peaks at {flame.T.max():.1f} K, at a ratio of {phi[flame.T.argmax()]:.2f}")
    axes.plot(phi, flame.T, label=name)
axes.set(xlabel="Equivalence ratio", ylabel="Flame temperature (K)")
axes.set_title("Flames in air, from 298.15 K at 1 atm")
axes.legend()
figure.savefig("flame_temperature.png")
print("Wrote flame_temperature.png")
