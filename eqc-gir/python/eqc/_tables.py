"""The library's tables of variables, inputs, modes and stations, by their names."""

from functools import cache
from typing import Any, NamedTuple

from ._typelib import Eqc


def _members(enumeration: Any) -> dict[str, Any]:
    """By their names in lower case, in the order of their values."""
    members = {
        name.lower(): getattr(enumeration, name) for name in dir(enumeration) if name.isupper()
    }
    return dict(sorted(members.items(), key=lambda item: int(item[1])))


VARIABLES: dict[str, Any] = {
    Eqc.variable_get_name(one): one for one in _members(Eqc.Variable).values()
}
_SHAPES = {name: Eqc.variable_get_shape(one) for name, one in VARIABLES.items()}
BY_SPECIES = {name for name, shape in _SHAPES.items() if shape == Eqc.Shape.SPECIES}
WIDE = {name for name, shape in _SHAPES.items() if shape != Eqc.Shape.SCALAR}
TRANSPORT = [name for name, one in VARIABLES.items() if Eqc.variable_is_transport(one)]

# The library's name for each input, by its keyword.
INPUTS: dict[str, str] = {
    Eqc.input_get_name(one): name for name, one in _members(Eqc.Input).items()
}


class Pair(NamedTuple):
    """The keywords of a mode."""

    first: str
    second: str
    hold: str | None


PAIRS = {
    name: Pair(
        Eqc.input_get_name(Eqc.mode_get_inputs(one)[1]),
        Eqc.input_get_name(Eqc.mode_get_inputs(one)[2]),
        Eqc.mode_get_hold(one),
    )
    for name, one in _members(Eqc.Mode).items()
}


def as_sentence(text: str) -> str:
    return f"{text[0].upper() if text.split()[0].rstrip(',:').isalpha() else text[0]}{text[1:]}."


def _unit(name: str) -> str:
    return str(Eqc.variable_get_unit(VARIABLES[name])).replace("m2", "m²").replace("m3", "m³")


def label_of(name: str) -> str:
    """A variable's title for an axis."""
    label, unit = Eqc.variable_get_label(VARIABLES[name]), _unit(name)
    return f"{label} ({unit})" if unit else str(label)


def help_of(name: str) -> str:
    text, unit = Eqc.variable_get_help(VARIABLES[name]), _unit(name)
    return as_sentence(f"{text}, in {unit}" if unit else text)


@cache
def stations_of(kind: str) -> tuple[str, ...]:
    return tuple(Eqc.flow_kind_get_stations(getattr(Eqc.FlowKind, kind.upper())))


def main_station(kind: str) -> str:
    place: int = Eqc.flow_kind_get_main_station(getattr(Eqc.FlowKind, kind.upper()))
    return stations_of(kind)[place]


def station_help(kind: str, station: int) -> str:
    return as_sentence(Eqc.flow_kind_get_station_help(getattr(Eqc.FlowKind, kind.upper()), station))
