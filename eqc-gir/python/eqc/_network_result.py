"""The concentrations that a network comes to."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arrays import Array, Shape, as_numbers
from ._certificate import Certificate
from ._errors import Error, translating
from ._html import network_html
from ._notes import Note
from ._plot import COLOURS, LEGEND_ROWS, LINE_STYLES, _new_axes
from ._variables import import_pandas

if TYPE_CHECKING:
    from ._network import Network


@dataclass(frozen=True, eq=False, repr=False)
class NetworkResult:
    """One equilibrium of a `Network`, or an array of them. `result["AB"]` is a concentration."""

    network: Network
    start: Array  # [..., species]
    concentrations: Array  # [..., species]; NaN in a row that failed
    unit: str  # of both

    @property
    def notes(self) -> list[Note]:
        """Reasons to doubt the answer. No kind of note applies to a network yet."""
        return []

    @property
    def species(self) -> list[str]:
        """The names, in the order of the concentrations."""
        return self.network.species

    @property
    def shape(self) -> Shape:
        """The shape of the starting concentrations, broadcast together."""
        return self.concentrations.shape[:-1]

    @property
    def ok(self) -> NDArray[np.bool_]:
        """Whether each row has a solution."""
        return np.asarray(np.isfinite(self.concentrations[..., 0]))

    def __getitem__(self, name: str) -> Any:
        values = self.concentrations[..., self.network.index(name)]
        return values if self.shape else float(values)

    def verify(
        self, concentrations: Mapping[str, ArrayLike] | ArrayLike | None = None
    ) -> Certificate:
        """Checks every row, or another program's `concentrations` for the same start."""
        answer = self.concentrations
        if concentrations is not None:
            answer = self.network._as_rows("concentrations", concentrations)
        if answer.shape != self.start.shape:
            raise Error(f"the answer has the shape {answer.shape}, not {self.start.shape}")
        ok = self.ok
        rows = zip(self.start[ok].tolist(), answer[ok].tolist(), strict=True)
        with translating():
            natives = [self.network._native.verify(*row, self.unit) for row in rows]
        worst = Certificate._worst_of(natives)
        return worst if ok.all() else replace(worst, passed=False)

    def _varied(self) -> list[str]:
        rows = self.start[self.ok]
        return [name for s, name in enumerate(self.species) if (rows[:, s] != rows[:1, s]).any()]

    def to_pandas(self) -> Any:
        """A DataFrame with `start_NAME` for each start that varies, and then the concentrations."""
        starts = {
            f"start_{one}": self.start[..., self.network.index(one)] for one in self._varied()
        }
        columns = starts | {name: self[name] for name in self.species}
        return import_pandas().DataFrame({name: np.ravel(one) for name, one in columns.items()})

    def _abscissa(self, x: str | ArrayLike | None) -> tuple[Array, str]:
        if x is None:
            if len(varied := self._varied()) != 1:
                raise Error("a plot needs x, unless the start of exactly one species varies")
            x = varied[0]
        if isinstance(x, str):
            return self.start[..., self.network.index(x)], f"{x} at the start ({self.unit})"
        return as_numbers("x", x), ""

    def plot(
        self,
        x: str | ArrayLike | None = None,
        *,
        species: str | Iterable[str] | None = None,
        ax: Any = None,
    ) -> Any:
        """Draws the concentrations with Matplotlib, and returns the axes.

        `x` is one value a row, or a species whose start to use: by default, the one that varies.
        """
        abscissa, label = self._abscissa(x)
        if len(self.shape) != 1 or abscissa.shape != self.shape:
            raise Error(
                "a plot needs one line of results and an x for each, "
                f"not the shapes {self.shape} and {abscissa.shape}"
            )
        if species is None:
            species = [name for name in self.species if (self[name] > 0).any()]
        lines = {
            one: self[one] for one in (species.split() if isinstance(species, str) else species)
        }
        if not any((values > 0).any() for values in lines.values()):
            raise Error("there is nothing to plot: no concentration is above zero")
        order = np.argsort(abscissa)
        ax = ax or _new_axes()
        for rank, (name, values) in enumerate(lines.items()):
            style = LINE_STYLES[rank // COLOURS % len(LINE_STYLES)]
            ax.plot(abscissa[order], values[order], style, color=f"C{rank % COLOURS}", label=name)
        ax.set_yscale("log", nonpositive="mask")
        # Evenly spaced values have their median half way up.
        crowded = np.nanmin(abscissa) > 0 and np.nanmedian(abscissa) < np.nanmax(abscissa) / 5
        ax.set(xscale="log" if crowded else "linear", xlabel=label, xmargin=0)
        ax.set_ylabel(f"Concentration ({self.unit})")
        ax.grid(alpha=0.3)
        columns = 1 + len(lines) // LEGEND_ROWS
        ax.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False, ncols=columns)
        return ax

    def _repr_html_(self) -> str:
        return network_html(self)

    def __repr__(self) -> str:
        if self.shape:
            return f"<eqc.NetworkResult {self.shape} of {len(self.species)} species, {self.unit}>"
        values = ", ".join(f"{name}={self[name]:.6g}" for name in self.species[:12])
        return f"<eqc.NetworkResult {values}{' ...' if self.species[12:] else ''} {self.unit}>"
