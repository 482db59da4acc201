"""Equilibria in an ideal dilute solution, from reactions and their constants."""

from __future__ import annotations

import os
import re
import reprlib
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Array, as_numbers, as_rows, common_shape
from ._database import as_name, as_path
from ._errors import PICKLE_FORMAT, Error, SolveWarning, check_format, translate, translating, warn
from ._network_result import NetworkResult
from ._typelib import Eqc, GLib


def _from_text(reactions: object) -> dict[str, Any]:
    if isinstance(reactions, os.PathLike):
        return {"path": as_path(reactions)}
    if not isinstance(reactions, str) or re.search("[\0\ud800-\udfff]", reactions):
        raise Error(f"reactions must be text or a Path, not {reprlib.repr(reactions)}")
    return {"text": reactions}


def _from_matrix(given: dict[str, Any], species: str | Iterable[str] | None) -> dict[str, Any]:
    letter = "N" if "N" in given else "A"
    matrix = given.pop(letter)
    ((keyword, values),) = given.items()
    rows, values = np.atleast_2d(as_numbers(letter, matrix)), as_numbers(keyword, values).ravel()
    if letter == "A" and not rows.size:
        rows = rows.reshape(0, len(values))
    if rows.ndim != 2:
        raise Error(f"{letter} must be a matrix, with one column a species")
    if species is None:
        species = map(str, getattr(matrix, "columns", range(rows.shape[1])))
    names = [as_name(name) for name in (species.split() if isinstance(species, str) else species)]
    if len(names) != rows.shape[1]:
        raise Error(f"{letter} has {rows.shape[1]} columns for {len(names)} species")
    if keyword == "K":
        with np.errstate(divide="ignore", invalid="ignore"):  # the library names the reaction
            values = np.log(values)
    return {"species": names, letter: rows.ravel().tolist(), "values": values.tolist()}


class Network:
    """Reactions in an ideal dilute solution, with no activity coefficients.

    >>> network = Network("A + B <=> AB ; 1e3")
    >>> round(network.solve({"A": 2, "B": 2}, unit="mM")["AB"], 6)
    1.0

    Give one of these, with constants and free energies for concentrations in mol/L:

    - `reactions`: text with one reaction a line, or the `Path` of a file of them;
    - a stoichiometric matrix `N`, with each reaction's `K` or its natural logarithm `logK`;
    - a conservation matrix `A`, with each species' free energy over RT, `G`.

    `species` names a matrix's columns. They are otherwise "0", "1" and so on, or a DataFrame's.
    """

    def __init__(
        self,
        reactions: str | os.PathLike[str] | None = None,
        *,
        N: ArrayLike | None = None,
        K: ArrayLike | None = None,
        logK: ArrayLike | None = None,
        A: ArrayLike | None = None,
        G: ArrayLike | None = None,
        species: str | Iterable[str] | None = None,
    ) -> None:
        arrays = {"N": N, "K": K, "logK": logK, "A": A, "G": G}
        given = {keyword: value for keyword, value in arrays.items() if value is not None}
        if reactions is not None and not given and species is None:
            self._build(_from_text(reactions))
        elif reactions is None and given.keys() in ({"N", "K"}, {"N", "logK"}, {"A", "G"}):
            self._build(_from_matrix(given, species))
        else:
            raise Error("give reactions alone, or N with either K or logK, or A with G")

    def _build(self, source: dict[str, Any]) -> None:
        with translating():
            if "path" in source:
                self._native = Eqc.Network.new_from_file(source["path"])
                source = {"text": self._native.get_text()}
            elif "text" in source:
                self._native = Eqc.Network.new(source["text"])
            elif "N" in source:
                self._native = Eqc.Network.new_from_reactions(
                    source["species"], source["N"], source["values"]
                )
            else:
                self._native = Eqc.Network.new_from_sums(
                    source["species"], source["A"], source["values"]
                )
        self._source = source  # what a pickle holds
        self._places = {name: s for s, name in enumerate(self._native.get_species())}

    @property
    def species(self) -> list[str]:
        """The names, in the order of every last axis. A text's are in order of appearance."""
        return list(self._places)

    @property
    def A(self) -> Array:
        """Independent conserved sums in whole numbers, as [sum, species]."""
        return np.array(self._native.get_sums(), float).reshape(-1, len(self._places))

    @property
    def G(self) -> Array:
        """The free energies over RT. Reactions fix them only up to multiples of the sums."""
        return np.array(self._native.get_energies())

    def index(self, name: str) -> int:
        """The place of a species in the concentrations."""
        if isinstance(name, str) and name in self._places:
            return self._places[name]
        raise Error(
            f"{name!r} is not in the network, which has {self._listed()}", "unknown-species"
        )

    def _listed(self) -> str:
        return " ".join(self.species[:12]) + (" ..." if self.species[12:] else "")

    def _as_rows(self, keyword: str, given: Any) -> Array:
        if isinstance(given, str):
            raise Error(f"{keyword} must be a dict, such as {{'A': 1e-3}}, or an array, not text")
        if not hasattr(given, "keys"):
            return as_rows(keyword, given, len(self._places), "species").copy()
        columns = {name: as_numbers(f"{keyword}[{name!r}]", one) for name, one in given.items()}
        shapes = {name: one.shape for name, one in columns.items() if one.ndim}
        shape = common_shape(shapes) if len(shapes) > 1 else next(iter(shapes.values()), ())
        rows = np.zeros((*shape, len(self._places)))
        for name, values in columns.items():
            rows[..., self.index(name)] = values
        return rows

    def solve(
        self, start: Mapping[str, ArrayLike] | ArrayLike | None = None, *, unit: str | None = None
    ) -> NetworkResult:
        """The equilibrium from starting concentrations.

        `start` is a dict or a DataFrame of numbers or arrays, which broadcast, with 0 for a species
        that is left out; or an array [..., species]. `unit`, such as "mM", is that of the start and
        of the result, and is mol/L unless given. It does not change the meaning of the constants.

        In an array, a row that fails is NaN, with a `SolveWarning`. A single one raises `Error`.
        """
        rows = self._as_rows("start", {} if start is None else start)
        unit = None if unit is None else as_name(unit)
        try:
            solved = self._native.solve_bytes(GLib.Bytes.new(rows.tobytes()), unit)
        except GLib.Error as error:
            raise translate(error) from None
        concentrations = np.frombuffer(solved.get_data() or b"").reshape(rows.shape)
        result = NetworkResult(self, rows, concentrations, unit or "mol/L")
        if not result.ok.all():
            self._report_failures(result)
        return result

    def _report_failures(self, result: NetworkResult) -> None:
        failed = np.argwhere(~result.ok)
        try:
            self._native.solve(result.start[tuple(failed[0])].tolist(), result.unit)
        except GLib.Error as error:
            if not result.shape:
                raise translate(error) from None
            message = (
                f"{len(failed)} of {result.ok.size} rows have no solution; "
                f"the first, {failed[0].tolist()}: {error.message}"
            )
            warn(message, SolveWarning)

    def __repr__(self) -> str:
        return f"<eqc.Network of {len(self._places)} species: {self._listed()}>"

    def __getstate__(self) -> dict[str, Any]:
        return {"format": PICKLE_FORMAT, "source": self._source}

    def __setstate__(self, saved: dict[str, Any]) -> None:
        check_format(saved)
        self._build(saved["source"])
