"""Results as tables, for Jupyter."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from html import escape
from typing import TYPE_CHECKING, Any

import numpy as np

from ._given import title_of
from ._notes import Note
from ._tables import VARIABLES, label_of

if TYPE_CHECKING:
    from ._flows import Flow
    from ._network_result import NetworkResult
    from ._state import State
    from ._states import States

_BASIC = ("T", "p", "rho")  # which every solve has; another would repeat a batch's solve
_SHOWN = (*_BASIC, "h", "s", "molar_mass", "cp", "gamma", "sound_speed")
_LEAST_FRACTION = 1e-6
_MOST_SPECIES, _MOST_SPECIES_COLUMNS, _END_ROWS = 20, 6, 5


def _text(value: Any) -> str:
    if isinstance(value, float):
        return "" if math.isnan(value) else f"{value:.6g}"
    return escape(str(value))


def _table(headings: Iterable[str], rows: Iterable[Sequence[Any]]) -> str:
    """Each row starts with its own heading."""
    head = "".join(f"<th>{escape(heading)}</th>" for heading in headings)
    body = "".join(
        f"<tr><th>{_text(name)}</th>{''.join(f'<td>{_text(one)}</td>' for one in cells)}</tr>"
        for name, *cells in rows
    )
    unbroken = 'style="white-space: nowrap"'  # or a number may break at its exponent
    return f"<table><thead><tr>{head}</tr></thead><tbody {unbroken}>{body}</tbody></table>"


def _page(title: str, tables: Iterable[str], notes: Iterable[Note]) -> str:
    layout = "display: flex; flex-wrap: wrap; gap: 0 2em; align-items: start; overflow-x: auto"
    boxes = "".join(f"<div>{table}</div>" for table in tables)
    remarks = "".join(f"<p><b>{escape(one.kind)}</b>: {escape(one.text)}</p>" for one in notes)
    return f'<div><p><b>{escape(title)}</b></p><div style="{layout}">{boxes}</div>{remarks}</div>'


def _major_species(fractions: Any, most: int) -> list[int]:
    """The places of those with the greatest share in any row, the greatest first."""
    peaks = np.fmax.reduce(fractions, axis=tuple(range(fractions.ndim - 1)), initial=0)
    return [int(s) for s in np.argsort(-peaks, kind="stable")[:most] if peaks[s] >= _LEAST_FRACTION]


def _side_by_side(states: Mapping[str, State], variables: Iterable[str]) -> list[str]:
    species = next(iter(states.values())).mixture.species
    fractions = np.array([state.X for state in states.values()])
    shown = _major_species(fractions, _MOST_SPECIES)
    composition = [(species[s], *fractions[:, s]) for s in shown]
    if hidden := len(species) - len(shown):
        composition.append((f"{hidden} more", *np.delete(fractions, shown, 1).sum(1)))
    values = ((label_of(name), *(getattr(x, name) for x in states.values())) for name in variables)
    return [_table(["", *states], values), _table(["Mole fraction", *states], composition)]


def _ends(columns: Mapping[str, Any], shape: tuple[int, ...]) -> str:
    """The first and the last rows of arrays of that shape."""

    def row(flat: int) -> list[Any]:
        place = np.unravel_index(flat, shape)
        return [", ".join(map(str, place)), *(one[place] for one in columns.values())]

    count = math.prod(shape)
    if count <= 2 * _END_ROWS + 1:
        return _table(["", *columns], map(row, range(count)))
    first, last = range(_END_ROWS), range(count - _END_ROWS, count)
    return _table(["", *columns], [*map(row, first), ["…"] * (1 + len(columns)), *map(row, last)])


def _sweep(states: States, figures: Mapping[str, Any]) -> str:
    swept = {title_of(name): one for name, one in states._inputs(only_swept=True).items()}
    columns = swept | {label_of(name): getattr(states, name) for name in _BASIC} | dict(figures)
    X, species = states.X, states.mixture.species
    columns |= {f"X {species[s]}": X[..., s] for s in _major_species(X, _MOST_SPECIES_COLUMNS)}
    if not states.ok.all():
        columns["Status"] = states.status
    return _ends(columns, states.shape)


def _failures(ok: Any) -> str:
    return "" if ok.all() else f", {ok.size - ok.sum()} with no solution"


def state_html(state: State) -> str:
    variables = (*_SHOWN, *(("velocity", "mach") if state._is_station else ()))
    return _page("eqc.State", _side_by_side({"": state}, variables), state.notes)


def states_html(states: States) -> str:
    title = f"eqc.States {states.shape} of {len(states.mixture)} species{_failures(states.ok)}"
    return _page(title, [_sweep(states, {})], states.notes)


def flow_html(flow: Flow, main_station: str) -> str:
    title = f"eqc.{type(flow).__name__}"
    labels = {"isp": "Isp (m/s)", "speed": "Speed (m/s)", "of": "O/F"}
    labels |= {"secondary_speed": "Secondary speed (m/s)", "driver_p": "Driver pressure (Pa)"}
    figures = {
        label_of(name) if name in VARIABLES else labels.get(name, name): getattr(flow, name)
        for name in flow._figures
    }
    if shape := flow._solution.problem.shape:
        title += f" {shape}, {main_station} station{_failures(flow.ok)}"
        return _page(title, [_sweep(flow.stations[main_station], figures)], flow.notes)
    tables = _side_by_side(flow.stations, (*_SHOWN, "velocity", "mach"))
    known = [(label, value) for label, value in figures.items() if not math.isnan(value)]
    return _page(title, [_table(["", ""], known), *tables] if known else tables, flow.notes)


def network_html(result: NetworkResult) -> str:
    title = f"eqc.NetworkResult, {result.unit}"
    if not result.shape:
        rows = zip(result.species, result.start, result.concentrations, strict=True)
        return _page(title, [_table(["", "Start", "Equilibrium"], rows)], result.notes)
    index = result.network.index
    columns = {f"{name} at the start": result.start[..., index(name)] for name in result._varied()}
    columns |= {name: result[name] for name in result.species[:_MOST_SPECIES]}
    title += f", {result.shape} of {len(result.species)} species{_failures(result.ok)}"
    return _page(title, [_ends(columns, result.shape)], result.notes)
