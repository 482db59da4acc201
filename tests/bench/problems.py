"""Seeded batches of problems whose feeds are given by name, and eqc's calls that solve them."""

import ctypes as c
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np
from library import (
    MASSES,
    REPORT,
    SAFEGUARDED,
    Array,
    Column,
    Conditions,
    Feed,
    Library,
    Pair,
    Problem,
    Process,
    Workspace,
    address,
    column,
    output_list,
)
from works import Range

ROOM = (298.15, 298.15)


@dataclass(frozen=True)
class Recipe:
    """Ranges are uniform, but for that of p, which is log-uniform."""

    kind: Pair | Process
    products: str  # names, or after a colon elements; then +phases and +ions
    feed: Mapping[str, float | Range]
    temperature: Range
    pressure: Range
    by_mass: bool = False
    columns: Mapping[str, float | Range] = field(default_factory=dict)  # of a flow's conditions
    frozen: bool = False
    fixed: str | None = None  # a species that is held at its amount in the feed


def product_names(library: Library, products: str) -> list[str]:
    words = products.split()
    if words[0] != ":":
        return words
    elements = [word for word in words[1:] if word[0] != "+"]
    return library.products_of(elements, phases="+phases" in words, ions="+ions" in words)


class Problems:
    """The outputs are T, p, every mole fraction and, for a flow, the velocity."""

    def __init__(self, library: Library, recipe: Recipe, count: int) -> None:
        self.library, self.recipe, self.count = library, recipe, count
        self._random = np.random.default_rng(1)
        self.names = product_names(library, recipe.products)
        self.workspace = Workspace(library, self.names, recipe.fixed)
        self.reactants = list(recipe.feed)
        self.amounts = np.stack([self._draw(one) for one in recipe.feed.values()], axis=1)
        self.temperature = self._draw(recipe.temperature)
        self.pressure = np.exp(self._random.uniform(*np.log(recipe.pressure), count))
        self.columns = {name: self._draw(one) for name, one in recipe.columns.items()}

        is_flow = isinstance(recipe.kind, Process)
        self.stations = library.eqc_station_count(int(recipe.kind)) if is_flow else 1
        wanted = ("T", "p", "X", "v") if is_flow else ("T", "p", "X")
        self.answers = self.workspace.arrays(self.stations * count, wanted)
        self._reports = np.ones(self.stations * count, REPORT)
        self._solve = library.eqc_solve_flow if is_flow else library.eqc_solve
        self._posed = self._conditions() if is_flow else self._problem()
        self._outputs = output_list(self.answers), c.c_size_t(len(wanted))

    def _draw(self, values: float | Range) -> Array:
        low, high = values if isinstance(values, tuple) else (values, values)
        return self._random.uniform(low, high, self.count)

    def _feed(self) -> "c._Pointer[Feed]":
        count = len(self.reactants)
        species = (c.c_void_p * count)(*map(self.library.species, self.reactants))
        unit = MASSES if self.recipe.by_mass else 0
        return c.pointer(Feed(c.sizeof(Feed), column(self.amounts), unit, species, count))

    def _problem(self) -> Problem:
        given = column(self.temperature), column(self.pressure)
        return Problem(c.sizeof(Problem), self.count, self.recipe.kind, 0, *given, self._feed())

    def _conditions(self) -> Conditions:
        arrays = {"temperature": self.temperature, "pressure": self.pressure, **self.columns}
        columns: dict[str, Column] = {name: column(array) for name, array in arrays.items()}
        process = self.recipe.kind, self.recipe.frozen
        return Conditions(c.sizeof(Conditions), self.count, *process, self._feed(), **columns)

    def solve(self) -> None:
        arguments = self.workspace.handle, c.byref(self._posed), *self._outputs
        self.library.check(self._solve(*arguments, address(self._reports)))

    def last(self, name: str) -> Array:
        """At each problem's last station."""
        return self.answers[name][self.stations - 1 :: self.stations]

    def mass_fractions(self) -> Array:
        """Of the reactants."""
        masses = self.amounts * (
            1 if self.recipe.by_mass else self.library.molar_masses(self.reactants)
        )
        fractions: Array = masses / masses.sum(axis=1, keepdims=True)
        return fractions

    @property
    def safeguarded(self) -> float:
        return float(np.bitwise_and(self._reports["flags"], SAFEGUARDED).mean())
