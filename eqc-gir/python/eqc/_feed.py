"""The keywords that describe a feed, and what they come to."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal, TypeAlias, TypedDict

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Array, as_numbers, as_rows, common_shape
from ._database import Database, as_name
from ._errors import Error, translating
from ._hints import keywords_of
from ._mixture import Mixture
from ._typelib import Eqc

Amounts: TypeAlias = str | Mapping[str, ArrayLike] | ArrayLike
Named: TypeAlias = str | dict[str, float]
Gas: TypeAlias = str | Mapping[str, ArrayLike]

# The keywords of a tube's other feeds, and the batch's methods that take them.
OTHER_GASES = {"driver": "set_driver", "acceleration": "set_acceleration_gas"}


class FeedKeywords(TypedDict, total=False):
    X: Amounts | None
    Y: Amounts | None
    fuel: str | Mapping[str, ArrayLike] | None
    oxidiser: str | Mapping[str, ArrayLike] | None
    oxidizer: str | Mapping[str, ArrayLike] | None
    basis: Literal["mole", "mass"] | None
    of: ArrayLike | Literal["best"] | None
    phi: ArrayLike | None
    reactant_T: Mapping[str, ArrayLike] | None
    totals: ArrayLike | None


def all_keywords(method: Callable[..., object]) -> dict[str, None]:
    """Those of a method that takes a feed, as an ordered set."""
    return dict.fromkeys([*keywords_of(method), *FeedKeywords.__annotations__])


@dataclass(frozen=True)
class Feed:
    """Reactants by name, as plain data."""

    reactants: Named
    by_mass: bool
    temperatures: dict[str, float] = field(default_factory=dict)
    oxidiser: Named | None = None
    by_equivalence: bool = False
    seeks_best: bool = False

    def native(self, database: Database) -> Any:
        feed = _native_part(self.reactants, self.by_mass, database)
        if self.oxidiser is not None:
            kind = Eqc.Blend.EQUIVALENCE if self.by_equivalence else Eqc.Blend.OXIDISER_TO_FUEL
            oxidiser = _native_part(self.oxidiser, self.by_mass, database)
            # An input replaces the ratio.
            feed = feed.blend(oxidiser, Eqc.Blend.BEST if self.seeks_best else kind, 1)
        for name, temperature in self.temperatures.items():
            feed = feed.with_temperature(name, temperature)
        return feed

    def names(self, database: Database) -> list[str]:
        """In the order of the inputs that have one value a reactant."""
        with translating():
            return list(self.native(database).get_names())


def _native_part(named: Named, by_mass: bool, database: Database) -> Any:
    basis = Eqc.Basis.MASSES if by_mass else Eqc.Basis.MOLES
    if isinstance(named, str):
        return Eqc.Reactants.parse(named, basis, database._native)
    return Eqc.Reactants.new(list(named), list(named.values()), basis)


def _by_name(keyword: str, value: Any) -> dict[str, Array]:
    if not hasattr(value, "keys"):
        raise Error(f"{keyword} must be a dict of numbers by name, not {value!r}")
    names = value.keys()
    return {as_name(name): as_numbers(f"{keyword}[{name!r}]", value[name]) for name in names}


def _side_by_side(columns: list[tuple[str, Array]]) -> Array:
    """Each has a label, for a message."""
    common_shape({label: one.shape for label, one in columns})
    return np.stack(np.broadcast_arrays(*(one for _, one in columns)), axis=-1)


def _read_part(
    keyword: str, value: object, database: Database
) -> tuple[Named, list[tuple[str, Array]]]:
    """A fuel or an oxidiser, and the amount of each of its names."""
    if isinstance(value, str):
        with translating():
            native = _native_part(as_name(value), False, database)
        pairs = zip(native.get_names(), native.get_amounts(), strict=True)
        return value, [(name, np.asarray(amount)) for name, amount in pairs]
    amounts = _by_name(keyword, value)
    named = {name: 1.0 if one.ndim else float(one) for name, one in amounts.items()}
    return named, [(f"{keyword}[{name!r}]", one) for name, one in amounts.items()]


def _read_blend(given: dict[str, Any], database: Database) -> tuple[Feed, dict[str, Array]]:
    oxidisers, ratios = given.keys() & {"oxidiser", "oxidizer"}, given.keys() & {"of", "phi"}
    if "fuel" not in given or len(oxidisers) != 1 or len(ratios) != 1:
        raise Error("a blend needs fuel, oxidiser, and either of or phi")
    if str(given.get("basis", "mole")) not in {"mole", "mass"}:
        raise Error(f"basis must be 'mole' or 'mass', not {given['basis']!r}")
    (fuel, of_fuel), (oxidiser, of_oxidiser) = (
        _read_part(key, given[key], database) for key in ("fuel", *oxidisers)
    )
    (ratio,) = ratios
    seeks_best = ratio == "of" and isinstance(given[ratio], str) and given[ratio].lower() == "best"
    inputs = {}
    if not seeks_best:
        inputs["mixture_ratio"] = as_numbers(ratio, given[ratio])[..., np.newaxis]
    by_mass = given.get("basis") == "mass"
    if any(one.ndim for _, one in of_fuel + of_oxidiser):
        inputs["masses" if by_mass else "moles"] = _side_by_side(of_fuel + of_oxidiser)
    return Feed(fuel, by_mass, {}, oxidiser, ratio == "phi", seeks_best), inputs


def read_other_gas(keyword: str, gas: object, database: Database) -> tuple[Feed, dict[str, Array]]:
    """A driver or an acceleration gas, and the input of its amounts if they are swept."""
    named, amounts = _read_part(keyword, gas, database)
    is_swept = any(one.ndim for _, one in amounts)
    return Feed(named, False), {f"{keyword}_amounts": _side_by_side(amounts)} if is_swept else {}


def _with_temperatures(
    feed: Feed, temperatures: dict[str, Array], database: Database
) -> tuple[Feed, dict[str, Array]]:
    """The feed holds those that are one number, and an input the rest."""
    feed = replace(
        feed, temperatures={name: float(T) for name, T in temperatures.items() if not T.ndim}
    )
    swept = {name: T for name, T in temperatures.items() if T.ndim}
    if not swept:
        return feed, {}
    names = feed.names(database)
    if strangers := swept.keys() - names:
        raise Error(f"{min(strangers)} has a temperature, but is not in the feed")
    # To the library 0 means none, so a user's 0 K is made as wrong as it is.
    swept = {name: np.where(T == 0, np.nan, T) for name, T in swept.items()}
    columns = [(f"reactant_T[{name!r}]", swept.get(name, np.zeros(()))) for name in names]
    return feed, {"reactant_temperatures": _side_by_side(columns)}


def check_moles(text: str) -> None:
    if "%" in text:
        raise Error(
            "percentages are by mass: give them as Y, or drop the % signs for moles", "bad-feed"
        )


def _read_amounts(
    mixture: Mixture, keyword: str, amounts: object, needs_names: bool
) -> tuple[Feed | None, dict[str, Array]]:
    by_mass = keyword == "Y"
    if isinstance(amounts, str):
        if not by_mass:
            check_moles(amounts)
        return Feed(as_name(amounts), by_mass), {}
    if hasattr(amounts, "keys") and all(isinstance(key, str) for key in amounts.keys()):  # noqa: SIM118 (pandas)
        by_name: Any = amounts
        # In the mixture's order, so that sums round as they do for an array of amounts.
        names = sorted(
            map(as_name, by_name.keys()), key=lambda n: mixture._places.get(n, len(mixture))
        )
        if not names:
            raise Error("the feed is empty", "empty-feed")
        columns = _by_name(keyword, by_name)
        rows = _side_by_side([(f"{keyword}[{name!r}]", columns[name]) for name in names])
    else:
        names, rows = [], as_rows(keyword, amounts, len(mixture), "species")
    if needs_names and not names:
        names = mixture.species
    feed = Feed(dict.fromkeys(names, 1.0), by_mass) if names else None
    return feed, {"masses" if by_mass else "moles": rows}


def read_feed(
    mixture: Mixture, keywords: Mapping[str, Any]
) -> tuple[Feed | None, dict[str, Array]]:
    """The reactants, unless they are the mixture's species, and the inputs that go with them."""
    given = {key: value for key, value in keywords.items() if value is not None}
    temperatures = _by_name("reactant_T", given.pop("reactant_T", {}))
    totals = given.pop("totals", None)

    feed: Feed | None
    if given.keys() in ({"X"}, {"Y"}):
        feed, inputs = _read_amounts(mixture, *given.popitem(), bool(temperatures))
    elif given and not given.keys() & {"X", "Y"}:
        feed, inputs = _read_blend(given, mixture.database)
    else:
        found = f"not {' and '.join(given)}" if given else "there is none"
        raise Error(f"give one feed: X, Y, or fuel and oxidiser; {found}")
    if feed and temperatures:
        feed, own = _with_temperatures(feed, temperatures, mixture.database)
        inputs |= own
    if totals is not None:
        inputs["constraint_totals"] = as_rows(
            "totals", totals, len(mixture._constraints), "constraints"
        )
    return feed, inputs
