"""A problem as plain data, which can be pickled, sliced and posed to the library."""

from __future__ import annotations

import math
from dataclasses import asdict, dataclass, field, replace
from typing import Any

import numpy as np

from ._arrays import Array, Shape, view
from ._feed import OTHER_GASES, Feed
from ._mixture import Mixture
from ._typelib import Eqc


def set_input(batch: Any, name: str, values: Array, shape: Shape) -> Array:
    """Copies an input into a batch. Returns it in memory that the caller cannot change."""
    which = getattr(Eqc.Input, name.upper())
    if values.ndim == 1:
        if len(values) == 1:
            batch.set_value(which, values[0])
        else:
            batch.set_values(which, values.tolist())
        return values.copy()
    rows = view(batch, batch.map_input(which), (*shape, values.shape[-1]), writable=True)
    rows[...] = values
    return rows


@dataclass(frozen=True)
class Problem:
    """Names are those of the library's enumerations, in lower case.

    The last axis of an input holds one row's values. With no other axis, all rows share them.
    """

    mixture: Mixture
    kind: str  # a Mode or a FlowKind
    shape: Shape
    inputs: dict[str, Array]
    feed: Feed | None = None
    options: tuple[str, ...] = ()
    other_gases: dict[str, Feed] = field(default_factory=dict)  # a tube's, by keyword

    @property
    def count(self) -> int:
        return math.prod(self.shape)

    @property
    def is_flow(self) -> bool:
        return hasattr(Eqc.FlowKind, self.kind.upper())

    def pose(self) -> tuple[Any, Problem]:
        """A batch that is ready to solve, and this problem with its own copy of the inputs."""
        new, kinds = (
            (Eqc.Batch.new_flows, Eqc.FlowKind) if self.is_flow else (Eqc.Batch.new, Eqc.Mode)
        )
        batch = new(self.mixture._native, getattr(kinds, self.kind.upper()), self.count)
        if self.options:
            batch.set_options(
                Eqc.Options(sum(int(getattr(Eqc.Options, o.upper())) for o in self.options))
            )
        if self.feed:
            batch.set_reactants(self.feed.native(self.mixture.database))
        for keyword, gas in self.other_gases.items():
            getattr(batch, OTHER_GASES[keyword])(gas.native(self.mixture.database))
        inputs = {
            name: set_input(batch, name, values, self.shape) for name, values in self.inputs.items()
        }
        return batch, replace(self, inputs=inputs)

    def take(self, rows: Any) -> Problem:
        """The problem of some rows of one that has been posed, by their flat places."""
        inputs = {
            name: values if values.ndim == 1 else values.reshape(-1, values.shape[-1])[rows].copy()
            for name, values in self.inputs.items()
        }
        return replace(self, shape=np.shape(rows), inputs=inputs)

    def save(self) -> dict[str, Any]:
        others = {keyword: asdict(gas) for keyword, gas in self.other_gases.items()}
        return {**vars(self), "feed": self.feed and asdict(self.feed), "other_gases": others}

    @classmethod
    def load(cls, saved: dict[str, Any]) -> Problem:
        others = {keyword: Feed(**gas) for keyword, gas in saved.get("other_gases", {}).items()}
        feed = saved["feed"] and Feed(**saved["feed"])
        return cls(**{**saved, "feed": feed, "other_gases": others})
