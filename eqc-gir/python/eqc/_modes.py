"""The keywords of a solve, and which pairs of them fix a state."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from ._errors import Error
from ._tables import INPUTS, PAIRS, Pair
from ._typelib import Eqc

# In the order in which `Solver.solve()` tests them.
STATE_KEYWORDS = ("T", "h", "u", "s", "p", "rho")
HOLDS = tuple(dict.fromkeys(pair.hold for pair in PAIRS.values() if pair.hold))


class Mode(NamedTuple):
    """The library's names for a mode and its two inputs."""

    name: str
    first: str
    second: str
    native: Any
    holds: bool


def _key(pair: Pair) -> tuple[bool | str | None, ...]:
    return (*(keyword not in {pair.first, pair.second} for keyword in STATE_KEYWORDS), pair.hold)


# By which keywords are None, and by `hold`.
MODES = {
    _key(pair): Mode(
        name,
        INPUTS[pair.first],
        INPUTS[pair.second],
        getattr(Eqc.Mode, name.upper()),
        bool(pair.hold),
    )
    for name, pair in PAIRS.items()
}


def refuse_pair(absent: Iterable[object], hold: object) -> Error:
    given = " and ".join(
        name for name, gone in zip(STATE_KEYWORDS, absent, strict=False) if not gone
    )
    if hold is not None and str(hold) not in HOLDS:
        return Error(f"hold must be {' or '.join(map(repr, HOLDS))}, not {hold!r}")
    if hold:
        return Error(
            f"hold needs T and p of the unreacted feed or, for 'uv', T and rho, "
            f"not {given or 'nothing'}"
        )
    *pairs, last = (f"{pair.first} {pair.second}" for pair in PAIRS.values() if not pair.hold)
    return Error(
        f"the state must be one of the pairs {', '.join(pairs)} and {last}, "
        f"not {given or 'nothing'}"
    )
