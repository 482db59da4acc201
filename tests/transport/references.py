"""Other codes' figures. Run this file to draw the manual's plot of air beside them."""

import csv
from pathlib import Path

import eqc
import numpy as np

HERE = Path(__file__).parent
NEUTRAL = ("viscosity", "conductivity", "prandtl", "frozen_conductivity", "frozen_prandtl")
ATM = 101325


def read_rows(name):
    lines = [line for line in (HERE / name).read_text().splitlines() if not line.startswith("#")]
    return list(csv.DictReader(lines, delimiter="\t"))


_AIR_ROWS = read_rows("air.tsv")
AIR = {name: np.array([float(row[name]) for row in _AIR_ROWS]) for name in _AIR_ROWS[0]}


def air_at(T, p=ATM, transport="default"):
    return eqc.Solver(eqc.Mixture("air11"), transport=transport).solve(T=T, p=p, X="air")


def draw(path):
    import matplotlib.pyplot as plt

    T = np.linspace(500, 15000, 300)
    figure, panels = plt.subplots(1, 2, figsize=(9, 3.8), layout="constrained")
    plots = (("viscosity", 1e6, "Viscosity (µPa s)"), ("conductivity", 1, "Conductivity (W/(m K))"))
    codes = (("mpp", "ko", "Mutation++"), ("rp1260", "k^", "NASA RP-1260"), ("cea2", "C1x", "CEA2"))
    for axes, (name, scale, label) in zip(panels, plots, strict=True):
        axes.plot(T, scale * getattr(air_at(T), name), label="eqc")
        axes.plot(T, scale * getattr(air_at(T, transport="cea"), name), "--", label='eqc, "cea"')
        for code, style, title in codes:
            axes.plot(AIR["T"], scale * AIR[f"{code}_{name}"], style, ms=4, mfc="none", label=title)
        axes.set(xlabel="Temperature (K)", ylabel=label, ylim=0)
    panels[1].legend()
    figure.suptitle("Equilibrium air at 1 atm")
    figure.savefig(path)


if __name__ == "__main__":
    draw(HERE.parents[1] / "docs/figures/air_transport.png")
