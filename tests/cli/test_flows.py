"""The flow commands. The reference values were computed at 50 digits from the same data."""

import math

import pytest
from command import AIR, refusal, run
from pytest import approx

ARGON = "--species Ar --X Ar --T 300 --p 1bar --json"
TUNNEL = """tunnel --species air5 --Y 'N2:0.767 O2:0.233' --T 300 --p 200kPa --velocity 1669
    --supply-p 19.53MPa --area-ratio 169.2056"""
ROCKET = "rocket --fuel 'H2(L)' --oxidiser 'O2(L)' --p 53.3172bar --area-ratio 25"


def test_normal_shock():
    shock = run("shock --species air11 --X air --T 250 --p 20 --velocity 11km/s --json").json
    found = shock["state"]["T"], shock["state"]["p"], shock["velocity"]
    assert found == approx((11114.3143, 31502.2249, 689.823869), rel=1e-7)
    assert shock["upstream"]["X"]["N2"] == 0.79


def test_altitude_implies_air():
    shock = run("shock --altitude 50km --velocity 6km/s --json").json
    ahead = shock["upstream"]
    assert (ahead["T"], ahead["p"]) == approx((270.65, 79.779), rel=1e-5)
    spelled = f"shock --species air11 --X air --T {ahead['T']} --p {ahead['p']} --velocity 6000"
    assert shock["state"] == run(spelled + " --json").json["state"]


def test_mach_numbers_follow_the_swept_gas():
    shocks = run("shock --species Ar --X Ar --T '200 300' --p 1bar --mach '2 3' --json").json
    assert [shock["upstream"]["mach"] for shock in shocks] == approx([2, 3, 2, 3])
    assert [shock["state"]["p"] for shock in shocks[2:]] == approx([4.75e5, 11e5], rel=1e-4)


def test_frozen_shock_keeps_the_feed():
    shock = run(f"shock {AIR} --T 300 --p 600 --velocity 4000 --frozen --json").json
    assert shock["state"]["X"]["O2"] == approx(0.21)


def test_oblique_shocks():
    weak = run(f"shock {ARGON} --mach 3 --deflection 15deg").json
    strong = run(f"shock {ARGON} --mach 3 --deflection 15deg --strong").json
    assert weak["wave_angle"] < math.radians(45) < strong["wave_angle"]
    for shock in weak, strong:
        again = run(f"shock {ARGON} --mach 3 --wave-angle {shock['wave_angle']}").json
        assert again["deflection"] == approx(math.radians(15))


def test_a_swept_angle_is_in_degrees_even_where_it_fails():
    sweep = run("shock --altitude 0 --mach 2 --deflection '10deg 40deg'", status=1)
    assert sweep.out.split()[:2] == ["deflection", "wave_angle"]
    last = sweep.out.splitlines()[3].split()
    assert (float(last[0]), last[-1]) == (40, "detached")


def test_reflected_pitot_and_stagnation_in_a_perfect_gas():
    reflected = run(f"shock {ARGON} --mach 2 --reflected").json
    assert reflected["incident"]["p"] == approx(4.75e5)
    assert reflected["state"]["p"] == approx(4.75e5 * (6 * 4.75 - 1) / (4.75 + 4), rel=1e-4)
    stagnation = run(f"shock {ARGON} --mach 2 --stagnation").json["state"]
    pitot = run(f"shock {ARGON} --mach 2 --pitot").json["state"]
    assert (stagnation["T"], pitot["T"]) == approx((700, 700))
    assert stagnation["p"] == approx(1e5 * (7 / 3) ** 2.5)
    assert pitot["p"] == approx(4.75e5 * (700 / 623.4375) ** 2.5)


def test_nozzle_exits():
    def exit_of(options):
        return run(f"nozzle {ARGON} {options}").json["exit"]

    assert exit_of("")["mach"] == approx(1)
    assert exit_of("--area-ratio 3")["mach"] == approx(3)
    assert exit_of("--area-ratio 3 --subsonic")["mach"] < 0.2
    assert exit_of("--pressure-ratio 32")["T"] == approx(75)
    assert exit_of("--exit-p 3125")["T"] == approx(75)


def test_shock_tunnel():
    tunnel = run(TUNNEL + " --json").json
    temperatures = [tunnel[name]["T"] for name in ("incident", "reflected", "supply", "exit")]
    assert temperatures == approx([1497.650, 2681.101, 2349.961, 249.121], rel=5e-6)
    assert tunnel["pitot"]["p"] / tunnel["supply"]["p"] == approx(0.0100263, rel=1e-5)


def test_a_tunnel_is_one_table_of_stations():
    stations = ["upstream", "incident", "reflected", "supply", "throat", "exit", "pitot"]
    table, rows = run(TUNNEL), run(TUNNEL + " --csv")
    assert table.out.splitlines()[0].split() == rows.column("station") == stations
    assert [float(word) for word in table.line("Pressure")[1:]] == approx(rows.numbers("p"))
    assert rows.numbers("given_velocity") == [1669] * 7


def test_detonation():
    species = "C2H4 O2 CO2 H2O CO H2 OH H O HO2 H2O2 O3 HCO"
    wave = run(f"detonation --species '{species}' --X 'C2H4:1 O2:3.01' --p 1bar --json").json
    found = wave["speed"], wave["state"]["T"], wave["state"]["p"]
    assert found == approx((2371.562, 3930.490, 3336711))


def test_rocket():
    engine = run(ROCKET + " --of 5.55157 --json").json
    found = engine["chamber"]["T"], engine["c_star"], engine["isp"], engine["isp_vacuum"]
    assert found == approx((3383.844, 2332.329, 4124.397, 4348.497))
    assert engine["thrust_coefficient"] == approx(4124.397 / 2332.329)
    unit, *values = run(ROCKET + " --of 5.55157").line("Vacuum Isp")
    assert (unit, float(values[-1])) == ("s", approx(4348.497 / 9.80665))


def test_frozen_rockets():
    early = run(ROCKET + " --of 6 --frozen --json").json
    late = run(ROCKET + " --of 6 --frozen-at-throat --json").json
    assert early["exit"]["X"] == approx(early["chamber"]["X"])
    assert late["exit"]["X"] == approx(late["throat"]["X"])
    assert early["isp"] < late["isp"]


def test_a_sweep_of_rockets_has_a_line_each():
    engines = run(ROCKET + " --of 4:6:3 --json").json
    lines = [line.split() for line in run(ROCKET + " --of 4:6:3").out.splitlines()[2:]]
    for engine, line in zip(engines, lines, strict=True):
        expected = engine["given"]["of"], engine["chamber"]["T"], engine["exit"]["T"]
        assert [float(word) for word in line[:3]] == approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("shock --altitude 0 --velocity 100", "subsonic"),
        ("shock --altitude 0 --mach 2 --deflection 40deg", "detaches"),
        ("detonation --X air --p 1bar", "no heat"),
    ],
)
def test_no_solution(arguments, cause):
    outcome = run(arguments, status=1)
    assert outcome.out == ""
    assert cause in outcome.err


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("shock --altitude 90km --mach 5", "86 km"),
        ("shock --altitude 1km --T 300 --mach 5", "not both"),
        ("shock --altitude 1km", "--velocity or --mach"),
        ("shock --altitude 1km --mach 5 --deflection 20", "write 20deg"),
        ("shock --altitude 1km --mach 5 --strong", "needs --deflection"),
        ("shock --altitude 1km --mach 5 --reflected --wave-angle 1", "not both"),
        ("shock --X air --T 1 --p 1 --mach 5", "temperature must be"),
        ("nozzle --X air --T 300 --p 1bar --area-ratio 0.5", "below 1"),
        ("nozzle --X air --T 300 --p 1bar --exit-p 2bar", "exit pressure"),
        ("rocket --X 'H2:2 O2:1'", "needs --p"),
    ],
)
def test_bad_input_names_its_cause(arguments, cause):
    assert cause in refusal(arguments)


@pytest.mark.parametrize(
    "arguments",
    [
        "shock --altitude 30km --mach 10 --deflection 20deg",
        "shock --altitude 30km --mach 10 --reflected --frozen",
        "detonation --X 'H2:2 O2' --p 1bar",
        "rocket --Y 'Mg(cr):103 C2F4:45' --p 10bar --area-ratio 1.15",
    ],
)
def test_flows_are_verified(arguments):
    flow = run(f"{arguments} --verify --json").json
    stations = [
        one["certificate"]
        for one in flow.values()
        if isinstance(one, dict) and "T" in one and "X" in one
    ]
    assert flow["certificate"]["passed"]
    assert flow["certificate"]["energy_balance"] == max(one["energy_balance"] for one in stations)
    assert set(run(f"{arguments} --verify --csv").column("passed")) == {"1"}
    assert set(run(f"{arguments} --verify").line("Certificate")) == {"passed"}


def test_a_flow_with_no_answer_has_no_certificate():
    flows = run("shock --altitude 0 --velocity '100 2000' --verify --json", status=1).json
    assert [flow["certificate"]["passed"] for flow in flows] == [False, True]
