"""Many states, as a figure."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Array, as_number, as_numbers
from ._errors import Error
from ._given import PREFIX, title_of
from ._tables import WIDE
from ._variables import Variables, split_names

COMPOSITIONS = ("X", "Y", "number_densities")
COLOURS = 10  # in Matplotlib's cycle
LINE_STYLES = ("-", "--", "-.", ":")
LEGEND_ROWS = 18


class _Swept(str):
    """The default x. It is "T" only where nothing else was swept."""

    __slots__ = ()


SWEPT = _Swept("T")


def _new_axes() -> Any:
    try:
        from matplotlib import pyplot
    except ImportError as error:
        raise ImportError("plot() needs Matplotlib: pip install matplotlib") from error
    return pyplot.subplots(layout="constrained")[1]


def _numbers(states: Variables[Array], axis: str, name: str) -> Array:
    if name in WIDE or name in {"status", "notes"}:
        raise Error(f"{axis} must be one number a state, and {name} is not")
    return as_numbers(axis, states.to_dict([name])[name])


def _swept_inputs(states: Variables[Array]) -> dict[str, Array]:
    """Those that were given, and not found."""
    given = states.given
    inputs = states._inputs(only_swept=True)
    return {name: values for name, values in inputs.items() if name.removeprefix(PREFIX) in given}


def _choose_x(states: Variables[Array], x: str | ArrayLike) -> str | ArrayLike:
    if x is not SWEPT:
        return x
    counts = {name: len(np.unique(values)) for name, values in _swept_inputs(states).items()}
    return max(counts, key=lambda name: (counts[name], name == "T"), default="T")


def _abscissa(states: Variables[Array], x: str | ArrayLike, *, may_be_grid: bool = False) -> Array:
    values = _numbers(states, "x", x) if isinstance(x, str) else as_numbers("x", x)
    if (states.T.ndim != 1 and not may_be_grid) or values.shape != states.T.shape:
        raise Error(
            "a plot needs one line of states and an x for each, "
            f"not the shapes {states.T.shape} and {values.shape}"
        )
    return values


def _label_x(ax: Any, x: str | ArrayLike, values: Array) -> None:
    if isinstance(x, str):
        low, high = np.nanmin(values), np.nanmax(values)
        is_ratio = x.removeprefix(PREFIX) in {"p", "rho", "area_ratio"}
        spans_decades = high > 100 * low > 0 and (is_ratio or np.nanmedian(values) < high / 5)
        ax.set(xlabel=_title(x), xscale="log" if spans_decades else "linear")
    ax.grid(alpha=0.3)


def _title(name: str) -> str:
    return "Isp, matched expansion (m/s)" if name == "isp" else title_of(name)


def _legend(ax: Any, count: int) -> None:
    ax.legend(
        loc="upper left", bbox_to_anchor=(1, 1), frameon=False, ncols=1 + count // LEGEND_ROWS
    )


def _lines(states: Variables[Array], abscissa: Array) -> list[tuple[str, Any]]:
    """Each curve's label and flat places. It runs along the axis on which x changes most."""
    changes = [np.nanmean(np.nan_to_num(np.ptp(abscissa, axis=k))) for k in range(abscissa.ndim)]
    along = int(np.argmax(changes))
    places = np.moveaxis(np.arange(abscissa.size).reshape(abscissa.shape), along, -1)
    fixed = {
        name: values.ravel()
        for name, values in _swept_inputs(states).items()
        if not np.ptp(values, axis=along).any()
    }
    lines = []
    for line in places.reshape(-1, abscissa.shape[along]):
        label = ", ".join(
            f"{name.removeprefix(PREFIX)} = {one[line[0]]:g}" for name, one in fixed.items()
        )
        lines.append((label, line[np.argsort(abscissa.ravel()[line])]))
    return lines


def _plot_numbers(states: Variables[Array], x: str | ArrayLike, names: list[str], ax: Any) -> Any:
    abscissa = _abscissa(states, x, may_be_grid=True)
    ordinates = {name: _numbers(states, "y", name) for name in names}
    if not np.isfinite(states.T).any():
        raise Error("there is nothing to plot: no state has a solution")
    ax, lines = ax or _new_axes(), _lines(states, abscissa)
    for k, (name, values) in enumerate(ordinates.items()):
        for rank, (label, line) in enumerate(lines):
            title = _title(name).partition(" (")[0] if len(names) > 1 else ""
            style = {"color": f"C{rank % COLOURS}", "linestyle": LINE_STYLES[k % len(LINE_STYLES)]}
            ax.plot(
                abscissa.ravel()[line],
                values.ravel()[line],
                label=", ".join(filter(None, (title, label))),
                **(style if len(lines) > 1 else {}),
            )
    are_impulses = len(names) > 1 and all(name.startswith("isp") for name in names)
    ax.set(
        ylabel="Specific impulse (m/s)" if are_impulses else ", ".join(map(_title, names)),
        xmargin=0,
    )
    _label_x(ax, x, abscissa)
    if len(lines) * len(names) > 1 and (len(names) > 1 or lines[0][0]):
        _legend(ax, len(lines) * len(names))
    return ax


def _plot_composition(
    states: Variables[Array],
    x: str | ArrayLike,
    y: str,
    species: Iterable[str] | None,
    floor: float,
    ax: Any,
) -> Any:
    abscissa = _abscissa(states, x)
    order = np.argsort(abscissa)
    amounts = getattr(states, y)[order]
    solved = amounts[amounts.sum(axis=1) > 0]
    if not len(solved):
        raise Error("there is nothing to plot: no state has a solution")
    totals = solved.sum(axis=1, keepdims=True)
    peaks, shares = solved.max(axis=0), (solved / totals).max(axis=0)
    mixture = states.mixture
    if species is None:
        chosen = [s for s in np.argsort(-shares) if shares[s] > floor]
    else:
        chosen = [mixture.index(name) for name in mixture.database._names(species)]

    ax = ax or _new_axes()
    for rank, s in enumerate(chosen):
        style = LINE_STYLES[rank // COLOURS % len(LINE_STYLES)]
        ax.plot(
            abscissa[order],
            amounts[:, s],
            style,
            color=f"C{rank % COLOURS}",
            label=mixture.species[s],
        )
    # A species that was asked for is in view, however scarce it is.
    bottom = min(
        [floor * totals.min(), *(peaks[s] / 10 for s in chosen if species and peaks[s] > 0)]
    )
    ax.set(yscale="log", ylim=(bottom, 1.5 * totals.max()), ylabel=_title(y), xmargin=0)
    _label_x(ax, x, abscissa)
    _legend(ax, len(chosen))
    return ax


def plot_states(
    states: Variables[Array],
    x: str | ArrayLike,
    y: str | Iterable[str],
    species: Iterable[str] | None,
    floor: float,
    ax: Any,
) -> Any:
    if not 0 < as_number("floor", floor) < 1:
        raise Error(f"floor must be between 0 and 1, not {floor}")
    names = split_names(y)
    if not names:
        raise Error("y must name a variable")
    if len(names) == 1 and names[0] in COMPOSITIONS:
        return _plot_composition(states, _choose_x(states, x), names[0], species, floor, ax)
    return _plot_numbers(states, _choose_x(states, x), names, ax)
