"""The work that is timed, and its seeded states."""

from dataclasses import dataclass

import numpy as np
from library import Array, Call, Library, Pair, Workspace
from numpy.typing import NDArray

AIR5 = "N2 O2 N O NO"
AIR11 = AIR5 + " N2+ O2+ N+ O+ NO+ e-"
MARS19 = "CO2 N2 Ar CO O2 NO O N C C2 CN C+ O+ N+ Ar+ CO+ NO+ O2+ e-"
FLAME20 = "CH4 O2 N2 CO2 H2O CO H2 OH H O NO N HO2 H2O2 NO2 N2O NH3 HCN HCO HNO"

GIVEN = {Pair.TP: ("T", "p"), Pair.HP: ("h", "p"), Pair.U_RHO: ("u", "rho"), Pair.SP: ("s", "p")}
WARM_DISTANCE = 1e-3

Range = tuple[float, float]


@dataclass(frozen=True)
class Region:
    """T and any range of moles are uniform, and p is log-uniform."""

    feed: dict[str, float | Range]
    temperature: Range
    pressure: Range


AIR = Region({"N2": 0.79, "O2": 0.21}, (300, 10000), (1e2, 1e7))
HOT_AIR = Region(AIR.feed, (300, 20000), AIR.pressure)
MARS = Region({"CO2": 0.96, "N2": 0.02, "Ar": 0.02}, (300, 20000), AIR.pressure)
FLAME = Region({"CH4": (0.5, 2), "O2": 2, "N2": 7.52}, (1000, 3500), (1e4, 1e7))
EXACT_FLAME = Region({**FLAME.feed, "CH4": 1}, (300, 3000), FLAME.pressure)
RICH_FLAME = Region({**FLAME.feed, "CH4": (4.5, 6)}, (1000, 2000), FLAME.pressure)


@dataclass(frozen=True)
class Work:
    key: str
    title: str
    species: str  # empty for all gases of C, H, O and N
    pair: Pair
    region: Region
    floors: tuple[int, int] | None = None  # the least ratios wanted: a batch, and a single state
    avx2_aim: int | None = None  # for a batch
    warm: bool = False
    condensed: bool = False


WORKS = (
    Work("air5", "air5, T p", AIR5, Pair.TP, AIR, (50, 4), 50),
    Work("air11", "air11, ρ u", AIR11, Pair.U_RHO, HOT_AIR, (75, 5), 100),
    Work("warm", "air11, ρ u, warm", AIR11, Pair.U_RHO, HOT_AIR, (150, 12), warm=True),
    Work("flame20", "flame20, ρ u", FLAME20, Pair.U_RHO, FLAME, (30, 5), 80),
    Work("gases", "158 gases, T p", "", Pair.TP, FLAME, (20, 6)),
    Work("hp", "air11, h p", AIR11, Pair.HP, HOT_AIR),
    Work("sp", "air11, s p", AIR11, Pair.SP, HOT_AIR),
    Work("mars", "Mars, ρ u", MARS19, Pair.U_RHO, MARS),
    Work("exact", "stoichiometric, ρ u", FLAME20, Pair.U_RHO, EXACT_FLAME, avx2_aim=50),
    Work("soot", "sooting flame, h p", FLAME20 + " C(gr)", Pair.HP, RICH_FLAME, condensed=True),
)


class States:
    """Random states of a work, with their equilibrium at the T and p drawn."""

    def __init__(self, library: Library, work: Work, count: int) -> None:
        self.library, self.work, self.count = library, work, count
        self.names = work.species.split() or library.products_of("CHON")
        self.workspace = Workspace(library, self.names)
        random = np.random.default_rng(1)
        self.feeds = self._draw_feeds(random)
        temperature = random.uniform(*work.region.temperature, count)
        low, high = np.log(work.region.pressure)
        pressure = np.exp(random.uniform(low, high, count))
        wanted = ("T", "p", "rho", "h", "u", "s", "X")
        self.known = Call(
            self.workspace, Pair.TP, (temperature, pressure), self.feeds, wanted
        ).batch()
        self.first, self.second = (self.known[name] for name in GIVEN[work.pair])
        self.nearby = self._nudge(self.first, random), self._nudge(self.second, random)
        self.guess: list[Array] = []
        if work.warm:
            wanted_guess = ("T", "rho", "potentials")
            guess = Call(self.workspace, work.pair, self.nearby, self.feeds, wanted_guess).batch()
            self.guess = list(guess.values())

    def _draw_feeds(self, random: np.random.Generator) -> Array:
        """One row of mole fractions per state. Equal rows share their memory."""
        feed = self.work.region.feed
        varies = any(isinstance(moles, tuple) for moles in feed.values())
        rows = np.zeros((self.count if varies else 1, len(self.names)))
        for name, moles in feed.items():
            drawn = random.uniform(*moles, self.count) if isinstance(moles, tuple) else moles
            rows[:, self.names.index(name)] = drawn
        rows /= rows.sum(axis=1, keepdims=True)
        return np.broadcast_to(rows, (self.count, len(self.names)))

    def _nudge(self, values: Array, random: np.random.Generator) -> Array:
        signs: Array = random.choice([-1.0, 1.0], self.count)
        return values * (1 + WARM_DISTANCE * signs)

    def call(self, count: int | None = None) -> Call:
        """Solves the first `count` states for T, p and the composition."""
        given = self.first[:count], self.second[:count]
        guess = [array[:count] for array in self.guess]
        return Call(self.workspace, self.work.pair, given, self.feeds[:count], guess=guess)

    def agree(self, temperature: Array, fractions: Array, tolerance: float) -> NDArray[np.bool_]:
        """Whether each of the first states has this T, relatively, and these mole fractions."""
        count = len(temperature)
        misses: Array = np.maximum(
            abs(temperature / self.known["T"][:count] - 1),
            abs(fractions - self.known["X"][:count]).max(axis=1),
        )
        return misses < tolerance
