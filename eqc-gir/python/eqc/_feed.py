"""The keywords that describe a feed, and what they come to."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, TypeAlias, TypedDict

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Array, as_number, as_numbers, as_rows, common_shape
from ._database import as_name
from ._errors import Error
from ._mixture import Mixture
from ._typelib import Eqc

Amounts: TypeAlias = str | Mapping[str, ArrayLike] | ArrayLike
Named: TypeAlias = str | dict[str, float]


class BlendKeywords(TypedDict, total=False):
    fuel: str | Mapping[str, float] | None
    oxidiser: str | Mapping[str, float] | None
    oxidizer: str | Mapping[str, float] | None
    basis: Literal["mole", "mass"] | None
    of: ArrayLike | None
    phi: ArrayLike | None
    reactant_T: Mapping[str, float] | None
    totals: ArrayLike | None


class FeedKeywords(BlendKeywords, total=False):
    X: Amounts | None
    Y: Amounts | None


@dataclass(frozen=True)
class Feed:
    """Reactants by name, as plain data."""

    reactants: Named
    by_mass: bool
    temperatures: dict[str, float] = field(default_factory=dict)
    oxidiser: Named | None = None
    by_equivalence: bool = False

    def native(self, mixture: Mixture) -> Any:
        feed = self._part(self.reactants, mixture)
        if self.oxidiser is not None:
            kind = Eqc.Blend.EQUIVALENCE if self.by_equivalence else Eqc.Blend.OXIDISER_TO_FUEL
            feed = feed.blend(self._part(self.oxidiser, mixture), kind, 1)  # an input replaces it
        for name, temperature in self.temperatures.items():
            feed = feed.with_temperature(name, temperature)
        return feed

    def _part(self, named: Named, mixture: Mixture) -> Any:
        basis = Eqc.Basis.MASSES if self.by_mass else Eqc.Basis.MOLES
        if isinstance(named, str):
            return Eqc.Reactants.parse(named, basis, mixture._native.dup_database())
        return Eqc.Reactants.new(list(named), list(named.values()), basis)


def _by_name(keyword: str, value: object) -> dict[str, float]:
    if not isinstance(value, Mapping):
        raise Error(f"{keyword} must be a dict of numbers by name, not {value!r}")
    return {as_name(name): as_number(f"{keyword}[{name!r}]", one) for name, one in value.items()}


def _read_blend(
    given: dict[str, Any], temperatures: dict[str, float]
) -> tuple[Feed, dict[str, Array]]:
    oxidisers, ratios = given.keys() & {"oxidiser", "oxidizer"}, given.keys() & {"of", "phi"}
    if "fuel" not in given or len(oxidisers) != 1 or len(ratios) != 1:
        raise Error("a blend needs fuel, oxidiser, and either of or phi")
    if str(given.get("basis", "mole")) not in {"mole", "mass"}:
        raise Error(f"basis must be 'mole' or 'mass', not {given['basis']!r}")
    fuel, oxidiser = (
        as_name(given[key]) if isinstance(given[key], str) else _by_name(key, given[key])
        for key in ("fuel", *oxidisers)
    )
    (ratio,) = ratios
    feed = Feed(fuel, given.get("basis") == "mass", temperatures, oxidiser, ratio == "phi")
    return feed, {"mixture_ratio": as_numbers(ratio, given[ratio])[..., np.newaxis]}


def _read_amounts(
    mixture: Mixture, keyword: str, amounts: object, temperatures: dict[str, float]
) -> tuple[Feed | None, dict[str, Array]]:
    by_mass = keyword == "Y"
    if isinstance(amounts, str):
        return Feed(as_name(amounts), by_mass, temperatures), {}
    if hasattr(amounts, "keys") and all(isinstance(key, str) for key in amounts.keys()):  # noqa: SIM118 (pandas)
        by_name: Any = amounts
        # In the mixture's order, so that sums round as they do for an array of amounts.
        names = sorted(
            map(as_name, by_name.keys()), key=lambda n: mixture._places.get(n, len(mixture))
        )
        if not names:
            raise Error("the feed is empty", "empty-feed")
        columns = {name: as_numbers(f"{keyword}[{name!r}]", by_name[name]) for name in names}
        common_shape({f"{keyword}[{name!r}]": one.shape for name, one in columns.items()})
        rows = np.stack(np.broadcast_arrays(*columns.values()), axis=-1)
    else:
        names, rows = [], as_rows(keyword, amounts, len(mixture), "species")
    if temperatures and not names:
        names = mixture.species
    feed = Feed(dict.fromkeys(names, 1.0), by_mass, temperatures) if names else None
    return feed, {"masses" if by_mass else "moles": rows}


def check_keywords(keywords: Mapping[str, Any]) -> None:
    """Any keyword that a method does not name ends up with those of the feed."""
    known = FeedKeywords.__annotations__.keys()
    if unknown := keywords.keys() - known:
        raise Error(f"unknown argument {min(unknown)}; a feed is given by {', '.join(known)}")


def read_feed(
    mixture: Mixture, keywords: Mapping[str, Any]
) -> tuple[Feed | None, dict[str, Array]]:
    """The reactants, unless they are the mixture's species, and the inputs that go with them."""
    check_keywords(keywords)
    given = {key: value for key, value in keywords.items() if value is not None}
    temperatures = _by_name("reactant_T", given.pop("reactant_T", {}))
    totals = given.pop("totals", None)

    feed: Feed | None
    if given.keys() in ({"X"}, {"Y"}):
        feed, inputs = _read_amounts(mixture, *given.popitem(), temperatures)
    elif given and not given.keys() & {"X", "Y"}:
        feed, inputs = _read_blend(given, temperatures)
    else:
        found = f"not {' and '.join(given)}" if given else "there is none"
        raise Error(f"give one feed: X, Y, or fuel and oxidiser; {found}")
    if totals is not None:
        inputs["constraint_totals"] = as_rows(
            "totals", totals, len(mixture._constraints), "constraints"
        )
    return feed, inputs
