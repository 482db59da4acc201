"""Five-species air, against the values of NASA CEA that Gibbons quotes (arXiv 2412.07166)."""

import eqc
import matplotlib.pyplot as plt
import numpy as np

AIR = {"N2": 0.767, "O2": 0.233}
CEA = {"N2": 0.74785, "O2": 0.20900, "N": 7.9320e-7, "O": 0.020799, "NO": 0.022349}

solver = eqc.Solver(eqc.Mixture(list(CEA)))
paper = solver.solve(T=2500, p=10135, X=AIR)
like_cea = solver.solve(T=2500, p=10132.5, X=AIR)  # CEA was given 0.1 atm

print(f"{'2500 K':8}{'10135 Pa':>14}{'0.1 atm':>14}{'CEA':>14}")
for name, fraction in CEA.items():
    print(f"{name:8}{paper[name]:14.7g}{like_cea[name]:14.7g}{fraction:14.5g}")

figure, axes = plt.subplots(figsize=(6.4, 4), layout="constrained")
axes.plot([2500] * len(CEA), list(CEA.values()), "k.", label="CEA", zorder=3)
solver.solve(T=np.linspace(1500, 6000, 181), p=10132.5, X=AIR).plot(floor=1e-8, ax=axes)
axes.set_title("Air at 0.1 atm")
figure.savefig("five_species_air.png")
print("Wrote five_species_air.png")
