"""The examples of NASA RP-1311, posed through eqc. Run this file for the docs' table.

CEA2 has an older gas constant. Fits are in units of R, so its problem is ours with each assigned
enthalpy, density and speed rescaled: `scale` is its R over ours, or 1 to pose them as a user would.
"""

import json
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

import eqc

FIGURES = json.loads(Path(__file__).with_suffix(".json").read_text())
GAS_CONSTANT = 8.31446261815324
CEA_SCALE = 8.31451 / GAS_CONSTANT
ATM = 101325
PSI = ATM / 14.696006  # as CEA2 has it
UNITS = {"atm": ATM, "bar": 1e5, "g/cm3": 1e3, "ft/s": 9.80665 / 32.174, "s": 9.80665}
SPEEDS = {"sound_speed", "speed", "velocity", "wave_speed", "c_star", "isp", "isp_vacuum"}

PROBLEMS = {
    "1": "H2 and air at T and p",
    "2": "The same at T and ρ",
    "3": "A flame of toluene and octane",
    "4": "The same at u and ρ",
    "5": "A solid propellant, with alumina",
    "6": "Detonations of H2 and O2",
    "7": "Shocks in H2, O2 and Ar",
    "7 reflected": "Their reflections",
    "8": "An H2 and O2 rocket",
    "9": "The same, with a contraction ratio",
    "10": "The same, with a mass flux",
    "11": "A Li and F2 rocket, with ions",
    "12": "An MMH and N2O4 rocket",
    "12 frozen": "The same, frozen at the throat",
    "13": "A rocket in which BeO freezes",
    "14": "Water condensing",
}


class Column(NamedTuple):
    """One column of CEA's output: a state, and the flow whose figures are printed under it."""

    state: eqc.State
    flow: eqc.Flow | None = None


def solver_for(reactants, scale, only=None, database=None, **choice):
    database = database or eqc.Database()
    for name in reactants:
        species = database[name]
        if not species.breakpoints:
            database.add_reactant(name, species.formula, species.molar_h(298.15) / scale)
    if only:
        return eqc.Solver(eqc.Mixture(only, database))
    return eqc.Solver(
        eqc.Mixture.from_reactants(reactants, condensed=True, database=database, **choice)
    )


HYDROGEN_AIR = "Ar C CO CO2 H H2 H2O HNO HO2 HNO2 HNO3 N NH NO N2 N2O3 O O2 OH O3"


def hydrogen_in_air(ratio):
    """CEA's ratio r is that of all positive valences to all negative ones, the air's carbon too."""
    air = eqc.Species("Air").formula
    return {"H2": ratio * air["O"] - 2 * air["C"], "Air": 1}


def example_1(scale):
    solver = solver_for([], scale, HYDROGEN_AIR)
    return [
        Column(solver.solve(T=T, p=p * ATM, X=hydrogen_in_air(ratio)))
        for ratio in (1, 1.5)
        for p in (1, 0.1, 0.01)
        for T in (3000, 2000)
    ]


def example_2(scale):
    solver = solver_for([], scale, HYDROGEN_AIR)
    return [
        Column(solver.solve(T=3000, rho=rho * scale, X=hydrogen_in_air(1)))
        for rho in (9.1864e-2, 8.0877e-3, 6.6054e-4)
    ]


FUEL_AND_AIR = {"C7H8(L)": 0.4, "C8H18(L),n-octa": 0.6, "Air": 17}


def example_3(scale):
    solver = solver_for(FUEL_AND_AIR, scale)
    return [
        Column(solver.solve(T=298.15, p=p, Y=FUEL_AND_AIR, reactant_T={"Air": 700}, hold="hp"))
        for p in (100e5, 10e5, 1e5)
    ]


def example_4(scale):
    solver = solver_for(FUEL_AND_AIR, scale)
    return [Column(solver.solve(u=-45134.3 * GAS_CONSTANT, rho=14.428 * scale, Y=FUEL_AND_AIR))]


def example_5(scale):
    database = eqc.Database()
    database.add_reactant("binder", "C H1.86955 O0.031256 S0.008415", -2999.082 * 4.184)
    feed = {"NH4CLO4(I)": 72.06, "binder": 18.58, "AL(cr)": 9, "MgO(cr)": 0.2, "H2O(L)": 0.16}
    # The example also omits hydrocarbons, which are too scarce to show.
    omitted = "COOH HNCO HNO HNO2 HNO3 HCCN HCHO,formaldehy HCOOH NH NH2 NH2OH NCN N2H2 H2O2"
    solver = solver_for(feed, scale, database=database, omit=omitted)
    return [
        Column(solver.solve(T=298.15, p=p * PSI, Y=feed, hold="hp")) for p in (500, 250, 125, 50, 5)
    ]


def example_6(scale):
    feed = {"H2": 2, "O2": 1}
    solver = solver_for(feed, scale)
    waves = [solver.detonation(T=T, p=p, X=feed) for T in (298.15, 500) for p in (1e5, 20e5)]
    return [Column(wave.state, wave) for wave in waves]


def shock_tube(method, scale):
    feed = {"H2": 0.05, "O2": 0.05, "Ar": 0.9}
    solver = solver_for(feed, scale)
    return [
        method(solver, T=300, p=10 * ATM / 760, X=feed, velocity=speed / scale**0.5)
        for speed in (1100, 1200, 1250, 1300, 1350, 1400)
    ]


def example_7(scale):
    return [Column(shock.state) for shock in shock_tube(eqc.Solver.shock, scale)]


def example_7_reflected(scale):
    return [Column(tube.reflected) for tube in shock_tube(eqc.Solver.reflected_shock, scale)]


def rocket(solver, pressure_ratios, subsonic=(), supersonic=(), **engine):
    exits = [
        {},  # the throat
        *({"pressure_ratio": ratio} for ratio in pressure_ratios),
        *({"area_ratio": ratio, "subsonic": True} for ratio in subsonic),
        *({"area_ratio": ratio} for ratio in supersonic),
    ]
    flows = [solver.rocket(**engine, **where) for where in exits]
    return [Column(flows[0].chamber), *(Column(flow.exit, flow) for flow in flows)]


def example_8(scale):
    feed = {"H2(L)": 1, "O2(L)": 5.55157}
    solver = solver_for(feed, scale)
    return rocket(solver, [10, 100, 1000], [1.58], [25, 50, 75], p=53.3172e5, Y=feed)


def finite_rocket(scale, **chamber):
    feed = {"H2(L)": 1, "O2(L)": 5.55157}
    solver = solver_for(feed, scale)
    engine = {"p": 53.3172e5, "Y": feed, **chamber}
    injector, *nozzle = rocket(solver, [10, 100, 1000], [], [25, 50, 75], **engine)
    return [injector, Column(solver.rocket(**engine).chamber_end), *nozzle]


def example_9(scale):
    return finite_rocket(scale, contraction_ratio=1.58)


def example_10(scale):
    return finite_rocket(scale, chamber_mass_flux=1333.9 * scale**0.5)


def example_11(scale):
    feed = {"Li(cr)": 1, "F2(L)": 0.5556}
    solver = solver_for(feed, scale, ions=True)
    return rocket(solver, [68.0457], [10], [10, 20, 100], p=1000 * PSI, X=feed)


def example_12(scale, frozen=False):
    feed = {"CH6N2(L)": 1, "N2O4(L)": 2.5}
    only = "CO CO2 H HNO HO2 H2 H2O H2O2 N NO NO2 N2 N2O O OH O2 HCO NH CH4 NH2 NH3 H2O(L) C(gr)"
    areas = [5, 10, 25, 50, 75, 100, 150, 200]
    solver = solver_for(feed, scale, only)
    return rocket(solver, [68.0457], [], areas, p=1000 * PSI, Y=feed, frozen=frozen)


def example_12_frozen(scale):
    return example_12(scale, "throat")


def example_13(scale):
    feed = {"N2H4(L)": 0.8 * 67, "Be(a)": 0.2 * 67, "H2O2(L)": 33}
    return rocket(solver_for(feed, scale), [3, 10, 30, 300], p=3000 * PSI, Y=feed)


def example_14(scale):
    feed = {"H2(L)": 100, "O2(L)": 60}
    solver = solver_for(feed, scale)
    return [
        Column(solver.solve(T=T, p=0.05 * ATM, X=feed))
        for T in (1000, 500, 350, 305, 304.3, 304.2, 304, 300)
    ]


def our_figure(column, label, scale):
    name, _, unit = label.rstrip("]").partition(" [")
    if name.startswith("X_"):
        return column.state.mole_fraction(name[2:])
    if name.startswith("Y_"):
        return column.state.mass_fraction(name[2:])
    value = getattr(column.state if hasattr(column.state, name) else column.flow, name)
    power = -1 if name == "rho" else 0.5 if name in SPEEDS else 0
    return value * scale**power / UNITS.get(unit, 1)


class Comparison(NamedTuple):
    label: str
    column: int
    printed: str
    ours: float

    @property
    def last_digits(self):
        """The difference, in units of the last printed digit."""
        return (
            abs(self.ours - float(self.printed)) / 10 ** Decimal(self.printed).as_tuple().exponent
        )

    @property
    def agrees(self):
        return self.last_digits <= 0.5


def compare(example, scale=1.0, converged=False):
    """With `converged`, against what CEA2 prints once its tolerances are tight."""
    rows = FIGURES["examples"][example]
    if converged:
        rows = rows | FIGURES["converged"].get(example, {})
    columns = globals()["example_" + example.replace(" ", "_")](scale)
    return [
        Comparison(label, number, printed, our_figure(column, label, scale))
        for label, row in rows.items()
        for number, (column, printed) in enumerate(zip(columns, row.split(), strict=True))
        if printed != "-"
    ]


def table_row(example):
    plain = compare(example)
    counts = (
        sum(not figure.agrees for figure in figures)
        for figures in (plain, compare(example, CEA_SCALE), compare(example, CEA_SCALE, True))
    )
    worst = max(plain, key=lambda figure: figure.last_digits)
    largest = "none" if worst.agrees else f"{worst.label}: {worst.ours:.7g} for {worst.printed}"
    cells = [example, PROBLEMS[example], len(plain), *counts, largest]
    return "| " + " | ".join(map(str, cells)) + " |"


if __name__ == "__main__":
    print(*map(table_row, PROBLEMS), sep="\n")
