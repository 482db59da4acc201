"""The specific impulse of liquid hydrogen and oxygen against O/F, in RP-1311's example 8."""

import eqc
import matplotlib.pyplot as plt
import numpy as np

GRAVITY = 9.80665  # m/s²

solver = eqc.Solver(eqc.Mixture.from_elements("H O"))
ratios = np.linspace(2.5, 9, 66)


def burn(*, frozen: bool) -> eqc.Rocket:
    return solver.rocket(
        p=53.3172e5, fuel="H2(L)", oxidiser="O2(L)", of=ratios, area_ratio=25, frozen=frozen
    )


engines = {"equilibrium": burn(frozen=False), "frozen in the chamber": burn(frozen=True)}

figure, axes = plt.subplots(figsize=(6.4, 4), layout="constrained")
for name, engine in engines.items():
    seconds = engine.isp_vacuum / GRAVITY
    print(f"{name}: at most {seconds.max():.1f} s, at O/F = {ratios[seconds.argmax()]:.1f}")
    axes.plot(ratios, seconds, label=name)
axes.set(xlabel="Oxidiser / fuel, by mass", ylabel="Specific impulse in a vacuum (s)")
axes.set_title("Liquid hydrogen and oxygen, 53.3 bar, area ratio 25")
axes.legend()
figure.savefig("rocket_isp.png")
print("Wrote rocket_isp.png")
