"""eqc rocket's options for designers, and --plot."""

import shutil
from xml.etree import ElementTree

import pytest
from command import AIR, refusal, run

ENGINE = "rocket --fuel LCH4 --oxidiser lox --p 85bar"
SVG = "{http://www.w3.org/2000/svg}"


def test_finite_chamber_at_an_ambient_pressure():
    posed = f"{ENGINE} --of 3.3 --area-ratio 55 --contraction-ratio 2.2 --ambient-p 1atm"
    engine = run(f"{posed} --frozen-at 3 --json --verify").json
    assert engine["separated"] is True
    assert engine["chamber"] == engine["injector"]
    assert engine["chamber_end"]["area_ratio"] == pytest.approx(2.2)
    assert engine["isp_ambient"] == engine["exit"]["isp_ambient"] < engine["isp_vacuum"]
    table = run(posed).out
    assert "matched expansion" in table
    assert "WOULD SEPARATE, by Schmucker's criterion" in table


def test_best_ratio():
    posed = f"{ENGINE} --of best --area-ratio '10 40'"
    best = [one["of"] for one in run(f"{posed} --json").json]
    assert run(f"{posed} --csv").numbers("of")[2::3] == best
    near = run(
        f"{ENGINE} --of '{best[1] - 0.01} {best[1]} {best[1] + 0.01}' --area-ratio 40 --json"
    )
    below, at, above = (one["isp_vacuum"] for one in near.json)
    assert below < at > above


def test_closed_bomb():
    bomb = run("solve --Y 'AP:80% HTPB:20%' --loading-density 0.05g/cm3 --json --verify").json
    same = run("solve --Y 'AP:4 HTPB:1' --rho 50 --hold uv --json").json
    assert (bomb["rho"], bomb["p"]) == pytest.approx((50, same["p"]))


def test_species_explains_a_name():
    assert run("species LOX --csv").column("name")[0] == "O2(L)"
    assert run("species --propellants").line("A-50") == ["C2H8N2(L),UDMH:50%", "N2H4(L):50%"]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (f"{ENGINE} --of 3 --contraction-ratio 0.5", "the contraction ratio is 0.5"),
        (f"{ENGINE} --of 3 --chamber-mass-flux 1e5", "choke"),
        (f"{ENGINE} --of 3 --contraction-ratio 2 --chamber-mass-flux 1", "not both"),
        (f"{ENGINE} --of 3 --frozen --frozen-at 2", "not both"),
        (f"{ENGINE} --of 3 --contraction-ratio 2 --pressure-ratio 1.05", "chamber's end"),
        (f"{ENGINE} --of 3 --plot one.svg", "needs a sweep"),
        (f"{ENGINE} --of 2:3:3 --plot isp.txt", "must end in .svg"),
        (f"{ENGINE} --of 2:3:3 -o isp.png", "--plot"),
        ("solve --fuel H2 --oxidiser O2 --of best --p 1bar --hold hp", "only a rocket"),
        ("rocket --X 'AP:80% HTPB:20%' --p 1e6", "--Y"),
        ("rocket --X kerosen --p 1e6", "kerosene. `eqc species` lists them all, "),
        (
            "rocket --X kerosen --p 1e6",
            "Define a --reactant",
        ),
    ],
)
def test_refusals(arguments, words, tmp_path):
    assert words in refusal(arguments, cwd=tmp_path)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("arguments", "table", "labels"),
    [
        (
            f"{ENGINE} --of 2:4:9 --area-ratio 9",
            "",
            {"O/F", "Vacuum Isp", "Temperature, chamber (K)"},
        ),
        (f"{ENGINE} --of best --area-ratio 5:50:4", "", {"Best O/F", "area_ratio"}),
        (f"solve {AIR} --T 2e3:6e3:9 --p '1 1e5' --columns cp", "", {"T (K)", "p = 1 Pa"}),
        ("shock --altitude 30km --mach 5:15:6", "", {"mach", "NO"}),
        (f"batch {AIR}", "T,p\n3000,1\n4000,1\n5000,1\n", {"T (K)", "Mole fraction"}),
        (f"batch {AIR}", "T,p\n3000,1\n4000,2\n5000,3\n", {"row"}),
        ("network --start 'A:1 B:0:2:9'", "A + B <=> A&B ; 10", {"Starting B (mol/L)", "A&B"}),
    ],
)
def test_plots(arguments, table, labels, tmp_path):
    assert run(f"{arguments} --plot it.svg", table, cwd=tmp_path).out == run(arguments, table).out
    assert labels <= {
        text.text for text in ElementTree.parse(tmp_path / "it.svg").iter(SVG + "text")
    }


def test_a_curve_is_the_data(tmp_path):
    sweep = run(f"solve {AIR} --T 2e3:6e3:7 --p 1bar --columns h --csv --plot h.svg", cwd=tmp_path)
    marks = ElementTree.parse(tmp_path / "h.svg").iter(SVG + "circle")
    heights, h = [float(mark.get("cy")) for mark in marks], sweep.numbers("h")
    shares = [(one - h[0]) / (h[-1] - h[0]) for one in h]
    assert heights[-1] < heights[0]
    assert heights == pytest.approx(
        [heights[0] + share * (heights[-1] - heights[0]) for share in shares], abs=0.02
    )


def test_png(tmp_path):
    posed = f"solve {AIR} --T 2e3:6e3:7 --p 1bar --plot it.png"
    assert "rsvg-convert" in refusal(posed, cwd=tmp_path, env={"PATH": str(tmp_path)})
    if not shutil.which("rsvg-convert"):
        pytest.skip("rsvg-convert is not installed")
    run(posed, cwd=tmp_path)
    assert (tmp_path / "it.png").read_bytes().startswith(b"\x89PNG")
