"""The composition of many states, as a figure."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Array, as_number, as_numbers
from ._errors import Error
from ._tables import WIDE, label_of
from ._variables import Variables, check_names

COMPOSITIONS = ("X", "Y", "number_densities")
COLOURS = 10  # in Matplotlib's cycle
LINE_STYLES = ("-", "--", "-.", ":")
LEGEND_ROWS = 18


def _new_axes() -> Any:
    try:
        from matplotlib import pyplot
    except ImportError as error:
        raise ImportError("plot() needs Matplotlib: pip install matplotlib") from error
    return pyplot.subplots(layout="constrained")[1]


def _abscissa(states: Variables[Array], x: str | ArrayLike) -> Array:
    if isinstance(x, str) and (check_names([x])[0] in WIDE or x == "status"):
        raise Error(f"x must be one number a state, and {x} is not")
    values = as_numbers("x", getattr(states, x) if isinstance(x, str) else x)
    if states.T.ndim != 1 or values.shape != states.T.shape:
        raise Error(
            "a plot needs one line of states and an x for each, "
            f"not the shapes {states.T.shape} and {values.shape}"
        )
    return values


def plot_composition(
    states: Variables[Array],
    x: str | ArrayLike,
    y: str,
    species: Iterable[str] | None,
    floor: float,
    ax: Any,
) -> Any:
    if not 0 < as_number("floor", floor) < 1:
        raise Error(f"floor must be between 0 and 1, not {floor}")
    if str(y) not in COMPOSITIONS:
        raise Error(f"y must be one of {', '.join(COMPOSITIONS)}, not {y!r}")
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
    ax.set(yscale="log", ylim=(bottom, 1.5 * totals.max()), ylabel=label_of(y), xmargin=0)
    if isinstance(x, str):
        spans_decades = x in {"p", "rho", "area_ratio"} and np.nanmax(abscissa) > 100 * np.nanmin(
            abscissa
        )
        ax.set(xlabel=label_of(x), xscale="log" if spans_decades else "linear")
    ax.grid(alpha=0.3)
    ax.legend(
        loc="upper left", bbox_to_anchor=(1, 1), frameon=False, ncols=1 + len(chosen) // LEGEND_ROWS
    )
    return ax
