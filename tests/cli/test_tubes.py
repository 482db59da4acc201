"""Tubes, heating and densities at the command line."""

import pytest
from command import refusal, run
from pytest import approx

DRIVER = "--driver He --driver-T 300"
FILL = "--species air11 --X air --T 300 --p 1kPa"
BEYOND = "--acceleration air --acceleration-T 296 --acceleration-p 15"
FACILITY = f"""expansion-tube --driver 'He:0.8 Ar:0.2' --driver-T 3000 --driver-p 30MPa
    --X air --T 296 --p 3kPa {BEYOND}"""


def test_tube_and_its_inverse():
    tube = run(f"tube {DRIVER} --driver-p 10MPa {FILL} --json --verify").json
    assert (tube["speed"], tube["incident"]["T"]) == approx((2330.335, 2444.546), rel=4e-7)
    assert tube["tailoring"] == tube["reflected"]["tailoring"] > 1
    assert tube["certificate"]["passed"]
    found = run(f"tube {DRIVER} --speed {tube['speed']} {FILL} --json").json
    assert found["driver_p"] == found["driver"]["p"] == approx(1e7, rel=1e-9)


def test_a_sweep_shows_what_was_not_given():
    titles, _, first, _ = run(f"tube {DRIVER} --driver-p '10MPa 20MPa' {FILL}").out.splitlines()
    assert titles.split()[:3] == ["driver_p", "speed", "tailoring"]
    assert first.split()[1] == "2330.34"
    assert run(f"tube {DRIVER} --mach '3 4' {FILL}").out.split()[:2] == ["mach", "driver_p"]


def test_tunnel_takes_a_driver():
    tunnel = run(f"tunnel {DRIVER} --driver-p 10MPa {FILL} --area-ratio 50 --json").json
    plain = run(f"tunnel --velocity {tunnel['speed']} {FILL} --area-ratio 50 --json").json
    assert tunnel["pitot"]["p"] == approx(plain["pitot"]["p"], rel=1e-9)


def test_expansion_tube():
    shot = run(f"{FACILITY} --species air11 --json --verify").json
    found = shot["secondary_speed"], shot["test"]["velocity"], shot["test"]["T"]
    assert found == approx((7294.869, 6863.645, 2523.100), rel=4e-7)
    assert run(f"{FACILITY} --json").json["driver"]["X"]["Ar"] == approx(0.2)


def test_heat_flux_in_each_form():
    flight = "shock --X air --T 250 --rho 3e-4 --mach 22 --nose-radius 0.5 --wall-T 1500"
    shock = run(f"{flight} --json").json
    assert (shock["upstream"]["rho"], shock["upstream"]["mach"]) == approx((3e-4, 22))
    flux = shock["pitot"]["heat_flux"]
    assert flux == approx(1.7415e-4 * 6e-4**0.5 * shock["upstream"]["velocity"] ** 3, rel=0.2)
    assert run(f"{flight} --csv").rows[1]["heat_flux"] == repr(flux)
    assert float(run(flight).line("Heat flux")[-1]) == approx(flux)
    assert "nan" not in run(f"{FACILITY} --nose-radius '0.01 0.02'").out.lower()


def test_a_probe_is_measured_in_small_units():
    probes = run(f"{FACILITY} --nose-radius '0.01 1cm 10mm' --json").json
    assert [one["given"]["nose_radius"] for one in probes] == approx([0.01] * 3)


def test_failures_say_why():
    assert "too weak" in run(f"tube {DRIVER} --driver-p 1kPa {FILL}", status=1).err
    assert "vacuum" in run(f"tube {DRIVER} --velocity 5km/s {FILL}", status=1).err


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (f"tube {FILL} --velocity 2000", "needs --driver"),
        (f"tube {FILL} {DRIVER}", "or a --driver-p"),
        (f"tunnel {FILL} --driver He --driver-p 1e7", "needs --driver-T"),
        (f"tube {FILL} --driver Hx --driver-T 300 --driver-p 1e7", "Hx"),
        (f"expansion-tube {FILL} --velocity 3000", "needs --acceleration"),
        (f"shock {FILL} --rho 1 --velocity 3000", "--p or --rho"),
        (f"shock {FILL} --velocity 3000 --wall-T 300", "needs --nose-radius"),
        (f"shock {FILL} --velocity 3000 --nose-radius 1 --reflected", "nose radius"),
    ],
)
def test_refusals(arguments, words):
    assert words in refusal(arguments)
