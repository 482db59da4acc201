"""Heats of combustion."""

from collections.abc import Mapping
from typing import Literal

from ._arrays import as_flag, as_number
from ._database import DatabaseLike, as_database, as_name
from ._errors import Error, translating
from ._feed import Feed


def heating_value(
    fuel: str | Mapping[str, float],
    *,
    higher: bool = False,
    basis: Literal["mole", "mass"] = "mole",
    database: DatabaseLike = None,
) -> float:
    """The heat, in J/kg, of a feed's complete combustion in oxygen at 298.15 K.

    Its water stays a vapour, unless the `higher` value is asked for. The feed is given as a blend's
    `fuel` is. A result's `heating_value` is that of its whole feed, oxidiser and all.
    """
    if str(basis) not in {"mole", "mass"}:
        raise Error(f"basis must be 'mole' or 'mass', not {basis!r}")
    if not isinstance(fuel, str | Mapping):
        raise Error(f"fuel must be text, or a dict of numbers by name, not {fuel!r}")
    named = (
        as_name(fuel)
        if isinstance(fuel, str)
        else {as_name(name): as_number(f"fuel[{name!r}]", one) for name, one in fuel.items()}
    )
    source = as_database(database)
    with translating():
        _, lower, upper = (
            Feed(named, basis == "mass").native(source).get_heating_values(source._native)
        )
    return float(upper if as_flag("higher", higher) else lower)
