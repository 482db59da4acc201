"""The test flows that an expansion tube can reach with one driver, over its two fill pressures."""

import eqc
import matplotlib.pyplot as plt
import numpy as np
from numpy.typing import ArrayLike

SHOCK_TUBE_FILLS = np.geomspace(300, 30e3, 41)  # Pa
ACCELERATION_FILLS = np.geomspace(1, 100, 41)

solver = eqc.Solver(eqc.Mixture("air11"))


def fire(fill: ArrayLike, acceleration_fill: ArrayLike) -> eqc.ExpansionTube:
    return solver.expansion_tube(
        driver="He:0.8 Ar:0.2",
        driver_T=3000,
        driver_p=30e6,
        X="air",
        T=296,
        p=fill,
        acceleration="air",
        acceleration_T=296,
        acceleration_p=acceleration_fill,
    )


shot = fire(3e3, 15)
print(f"Secondary shock {shot.secondary_speed:.1f} m/s; test gas at {shot.test.velocity:.1f} m/s")

shots = fire(SHOCK_TUBE_FILLS, ACCELERATION_FILLS[:, np.newaxis])
maps = {
    "Velocity (km/s)": (shots.test.velocity / 1e3, np.arange(5, 9, 0.5)),
    "Temperature (K)": (shots.test.T, np.arange(500, 5000, 500)),
    "Pitot pressure (kPa)": (shots.pitot.p / 1e3, [100, 200, 300, 500, 700, 1000, 1500, 2000]),
}

figure, panels = plt.subplots(1, 3, figsize=(10, 3.8), sharey=True, layout="constrained")
for axes, (title, (values, levels)) in zip(panels, maps.items(), strict=True):
    axes.set(title=title, xlabel="Shock tube fill (Pa)", xscale="log", yscale="log")
    axes.pcolormesh(SHOCK_TUBE_FILLS, ACCELERATION_FILLS, values, cmap="YlOrRd", alpha=0.6)
    lines = axes.contour(
        SHOCK_TUBE_FILLS, ACCELERATION_FILLS, values, levels, colors="k", linewidths=0.8
    )
    axes.clabel(lines, fmt="%g")
panels[0].set_ylabel("Acceleration tube fill (Pa)")
figure.suptitle("The test flow of air, driven by He 0.8, Ar 0.2 at 3000 K and 30 MPa")
figure.savefig("facility_envelope.png")
print("Wrote facility_envelope.png")
