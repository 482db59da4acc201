"""What a variation of a problem costs, beside the plain problem."""

from dataclasses import replace

from library import Library, Process
from problems import Problems, Recipe
from recipes import HYDROGEN_ROCKET, KEROSENE_ROCKET, LEAN_FLAME, SHOCK
from timing import Effort, figure, print_table, race
from works import FLAME20

IDLE = 1.5  # the most that phases and ions may cost where they do not form
SMALL_FLAME = replace(LEAN_FLAME, products=FLAME20, feed={**LEAN_FLAME.feed, "NO": 1e-3})
GAS_ROCKET = replace(KEROSENE_ROCKET, products=": C H O")


def listing_all(recipe: Recipe) -> Recipe:
    return replace(recipe, products=recipe.products + " +phases +ions")


def wave(process: Process, **columns: float) -> Recipe:
    return replace(SHOCK, kind=process, columns={**SHOCK.columns, **columns})


VARIATIONS = (
    ("Lean flame, 158 gases: with all phases and ions", LEAN_FLAME, listing_all(LEAN_FLAME), IDLE),
    ("RP-1 rocket: with all phases and ions", GAS_ROCKET, listing_all(GAS_ROCKET), IDLE),
    ("H2 rocket: with all phases and ions", HYDROGEN_ROCKET, listing_all(HYDROGEN_ROCKET), IDLE),
    ("Lean flame, 20 gases: with NO held", SMALL_FLAME, replace(SMALL_FLAME, fixed="NO"), None),
    ("H2 rocket: frozen", HYDROGEN_ROCKET, replace(HYDROGEN_ROCKET, frozen=True), None),
    ("Normal shock: reflected too", SHOCK, wave(Process.REFLECTED_SHOCK), None),
    (
        "Normal shock: oblique, by deflection",
        SHOCK,
        wave(Process.OBLIQUE_SHOCK, deflection=0.4),
        None,
    ),
    ("Normal shock: a whole tunnel", SHOCK, wave(Process.SHOCK_TUNNEL, area_ratio=100), None),
)


def report(library: Library, effort: Effort) -> None:
    rows = []
    for title, *recipes, ceiling in VARIATIONS:
        plain, varied = (Problems(library, one, max(64, effort.batch // 100)) for one in recipes)
        times = race({one: (one.solve, one.count) for one in (plain, varied)}, effort.rounds)
        ratio = times[varied] / times[plain]
        note = "" if not ceiling else f" ({ceiling})" if ratio <= ceiling else f" (over {ceiling})"
        cells = figure(times[plain] / 1e3), figure(times[varied] / 1e3), figure(ratio, "×") + note
        rows.append([title, *cells, f"{100 * varied.safeguarded:.2f} %"])
    header = "Problem: variation|Plain|Varied|Ratio (ceiling)|Off the vector path"
    print_table("Variations, µs per problem", header.split("|"), rows)
