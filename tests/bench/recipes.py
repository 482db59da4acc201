"""The problems beyond plain gases that are timed."""

from library import Pair, Process
from problems import ROOM, Recipe
from works import AIR, AIR5, FLAME20, Range

# 12 + log10 of each element's atoms over hydrogen's in the Sun (Asplund, Amarsi and Grevesse,
# A&A 653, A141, 2021), the commonest first.
SUN = {
    **{"H": 12.0, "He": 10.914, "O": 8.69, "C": 8.46, "Ne": 8.06, "N": 7.83, "Mg": 7.55},
    **{"Si": 7.51, "Fe": 7.46, "S": 7.12, "Al": 6.43, "Ar": 6.38, "Ca": 6.30, "Na": 6.22},
    **{"Ni": 6.20, "Cr": 5.62, "Mn": 5.42, "P": 5.41, "Cl": 5.31, "K": 5.07, "Ti": 4.97},
    **{"Co": 4.94, "Zn": 4.56, "F": 4.40, "Cu": 4.18, "V": 3.90, "Ge": 3.62},
}


def solar(elements: int, extras: str, temperature: Range, *, varies: bool = False) -> Recipe:
    """With `varies`, carbon goes from 0.7 to 1.3 times the Sun's."""
    symbols = list(SUN)[:elements]
    feed: dict[str, float | Range] = {one: 10 ** (SUN[one] - 12) for one in symbols}
    if varies:
        feed["C"] = (0.7 * 10 ** (SUN["C"] - 12), 1.3 * 10 ** (SUN["C"] - 12))
    return Recipe(Pair.TP, f": {' '.join(symbols)} {extras}", feed, temperature, (1e3, 1e6))


def rocket(products: str, masses: dict[str, float | Range], area_ratio: float) -> Recipe:
    columns = {"area_ratio": area_ratio}
    return Recipe(Process.ROCKET, products, masses, ROOM, (2e6, 2e7), True, columns)


SOLID_PRODUCTS = ": N H Cl O Al C +phases"
SOLID_MASSES: dict[str, float | Range] = {
    "NH4CLO4(I)": (66, 74),
    "AL(cr)": (14, 20),
    "Paraffin": 12,
}

ACETYLENE = Recipe(
    Pair.HOLD_HP,
    FLAME20 + " C2H2,acetylene C(gr)",
    {"C2H2,acetylene": 1, "O2": (0.5, 0.9), "N2": 2.6},
    (300, 300),
    (1e4, 1e7),
)
SOLID = Recipe(Pair.HOLD_HP, SOLID_PRODUCTS, SOLID_MASSES, ROOM, (1e6, 2e7), by_mass=True)
HYDROGEN_ROCKET = rocket(": H O", {"H2(L)": 1, "O2(L)": (4, 7)}, 20)
KEROSENE_ROCKET = rocket(": C H O +phases", {"RP-1": 1, "O2(L)": (2, 3)}, 20)
SOLID_ROCKET = rocket(SOLID_PRODUCTS, SOLID_MASSES, 10)
SHOCK = Recipe(
    Process.SHOCK, AIR5, AIR.feed, (300, 300), (1e2, 1e5), False, {"velocity": (2e3, 7e3)}
)
DETONATION = Recipe(
    Process.DETONATION, ": H O N", {"H2": (1, 4), "O2": 1, "N2": 3.76}, (300, 300), (1e4, 1e6)
)
LEAN_FLAME = Recipe(
    Pair.HOLD_HP, ": C H O N", {"CH4": (0.5, 0.95), "O2": 2, "N2": 7.52}, (300, 600), (1e4, 1e7)
)
SOLAR_20 = solar(20, "", (2200, 4000), varies=True)
SOLAR_27 = solar(27, "+ions", (2200, 4000))
SOLAR_CLOUDS = solar(27, "+ions +phases", (500, 2000))
