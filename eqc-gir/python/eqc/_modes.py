"""The keywords of a solve, and which pairs of them fix a state."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from ._errors import Error
from ._typelib import Eqc

# The library's names for inputs, where they differ from the keywords.
INPUTS = {
    "T": "temperature",
    "p": "pressure",
    "rho": "density",
    "h": "enthalpy",
    "u": "energy",
    "s": "entropy",
    "supply_p": "supply_pressure",
    "exit_p": "exit_pressure",
}
STATE_VARIABLES = ("T", "h", "u", "s", "p", "rho")


class Mode(NamedTuple):
    """The library's names for a mode and its two inputs."""

    name: str
    first: str
    second: str
    native: Any


def _entry(name: str, first: str, second: str, hold: str | None = None) -> tuple[Any, Mode]:
    absent = (variable not in {first, second} for variable in STATE_VARIABLES)
    return (*absent, hold), Mode(
        name, INPUTS[first], INPUTS[second], getattr(Eqc.Mode, name.upper())
    )


# By which variables are None, and by `hold`.
MODES = dict(
    [
        _entry("tp", "T", "p"),
        _entry("t_rho", "T", "rho"),
        _entry("hp", "h", "p"),
        _entry("u_rho", "u", "rho"),
        _entry("sp", "s", "p"),
        _entry("s_rho", "s", "rho"),
        _entry("hold_hp", "T", "p", "hp"),
        _entry("hold_uv", "T", "p", "uv"),
    ]
)


def refuse_pair(absent: Iterable[object], hold: object) -> Error:
    given = " and ".join(
        name for name, gone in zip(STATE_VARIABLES, absent, strict=False) if not gone
    )
    if hold is not None and str(hold) not in ("hp", "uv"):
        return Error(f"hold must be 'hp' or 'uv', not {hold!r}")
    if hold:
        return Error(f"hold needs T and p of the unreacted feed, not {given or 'nothing'}")
    return Error(
        "the state must be one of the pairs T p, T rho, h p, u rho, s p and s rho, "
        f"not {given or 'nothing'}"
    )
