"""Shot 11310 of the T4 shock tunnel, against the pitot pressures that Chan et al. (2018) measured.

The conditions are those of Gibbons (arXiv 2412.07166).
"""

import eqc
import matplotlib.pyplot as plt
import numpy as np

THROAT_RADIUS = 10.5  # mm
EXIT_RADIUS = 136.583  # mm
BOUNDARY_LAYER = 6  # mm of displacement
MEASURED = (0.01041, 0.01090)  # pitot over supply pressure, within 100 mm of the axis

solver = eqc.Solver(eqc.Mixture("N2 O2 N O NO"))


def fire(exit_radius: float) -> eqc.ShockTunnel:
    return solver.shock_tunnel(
        T=300,
        p=200e3,
        Y={"N2": 0.767, "O2": 0.233},
        velocity=1669,
        supply_p=19.53e6,
        area_ratio=(exit_radius / THROAT_RADIUS) ** 2,
    )


def pitot_ratio(shot: eqc.ShockTunnel) -> float:
    return float(shot.pitot.p / shot.supply.p)


inviscid, viscous = fire(EXIT_RADIUS), fire(EXIT_RADIUS - BOUNDARY_LAYER)
print(f"{'Station':10}{'T (K)':>10}{'p (Pa)':>12}{'v (m/s)':>10}")
for name, state in inviscid.stations.items():
    print(f"{name:10}{state.T:10.2f}{state.p:12.6g}{state.velocity:10.1f}")
print(f"Pitot / supply: {pitot_ratio(inviscid):.6f}")
print(f"With the boundary layer: {pitot_ratio(viscous):.6f}")
print(f"Measured: {MEASURED[0]:.5f} to {MEASURED[1]:.5f}")

thicknesses = np.linspace(0, 8, 17)
figure, axes = plt.subplots(figsize=(6.4, 4), layout="constrained")
axes.axhspan(*MEASURED, color="C1", alpha=0.25, label="measured in the core flow")
axes.plot(thicknesses, [pitot_ratio(fire(EXIT_RADIUS - one)) for one in thicknesses], label="eqc")
axes.plot(0, pitot_ratio(inviscid), "C0o", label="the nozzle's own area")
axes.plot(BOUNDARY_LAYER, pitot_ratio(viscous), "C0s", label="the estimated boundary layer")
axes.set(xlabel="Displacement thickness at the exit (mm)", ylabel="Pitot / supply pressure")
axes.set_title("T4 shot 11310")
axes.legend()
figure.savefig("shock_tunnel.png")
print("Wrote shock_tunnel.png")
