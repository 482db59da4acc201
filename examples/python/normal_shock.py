"""A 6 km/s shock against NASA CEA, and the electrons behind shocks in flight.

CEA's values are those that Gibbons quotes (arXiv 2412.07166).
"""

import eqc
import matplotlib.pyplot as plt
import numpy as np

AIR = {"N2": 0.767, "O2": 0.233}
CEA = {"velocity": 474.8, "T": 6568.5, "p": 234470}
CEA_FRACTIONS = {
    "N2": 4.261e-1,
    "O": 3.249e-1,
    "N": 2.394e-1,
    "NO": 8.590e-3,
    "e-": 3.576e-4,
    "NO+": 3.299e-4,
    "O2": 2.610e-4,
    "O+": 1.439e-5,
    "N+": 1.017e-5,
    "N2+": 4.020e-6,
    "O-": 1.016e-6,
}

solver = eqc.Solver(eqc.Mixture(list(CEA_FRACTIONS)))
paper = solver.shock(T=300, p=600, X=AIR, velocity=6000).state
like_cea = solver.shock(T=300, p=607.95, X=AIR, velocity=6000).state  # CEA was given 0.006 atm

print(f"{'6 km/s':9}{'600 Pa':>12}{'0.006 atm':>12}{'CEA':>12}")
for name, value in CEA.items():
    print(f"{name:9}{getattr(paper, name):12.7g}{getattr(like_cea, name):12.7g}{value:12.6g}")
for name, value in CEA_FRACTIONS.items():
    print(f"X {name:7}{paper[name]:12.4e}{like_cea[name]:12.4e}{value:12.3e}")

velocities = np.linspace(2e3, 8e3, 49)
altitudes = np.linspace(10e3, 60e3, 26)
T, p = eqc.atmosphere(altitudes[:, np.newaxis])
behind = solver.shock(T=T, p=p, X=AIR, velocity=velocities).state
electrons = behind.number_densities[..., solver.mixture.index("e-")]

figure, axes = plt.subplots(figsize=(6.4, 4), layout="constrained")
bands = axes.contourf(velocities / 1e3, altitudes / 1e3, np.log10(electrons), levels=range(10, 26))
figure.colorbar(bands, label="log₁₀ of electrons per m³")
axes.set(xlabel="Velocity (km/s)", ylabel="Altitude (km)", title="Behind a normal shock in air")
figure.savefig("normal_shock.png")
print("Wrote normal_shock.png")
