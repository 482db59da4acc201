"""Species data: the built-in table, users' files and users' reactants."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping
from io import IOBase
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import as_flag, as_number, as_numbers
from ._errors import PICKLE_FORMAT, Error, check_format, translating
from ._notes import Note, notes_of
from ._typelib import Eqc, GLib

Path: TypeAlias = str | os.PathLike[str]

_WITHOUT_BREAKS = str.maketrans("", "", "\t\r\n")


def as_name(name: object) -> str:
    if not isinstance(name, str) or not name.translate(_WITHOUT_BREAKS).isprintable():
        raise Error(f"a name must be printable text, not {name!r}")
    return name


def as_path(path: Path) -> str:
    if not isinstance(path, str | os.PathLike) or "\0" in os.fsdecode(path):
        raise Error(f"a database must be a path or an eqc.Database, not {path!r}")
    return os.fspath(path)


class Database:
    """Species to choose from: NASA Glenn's, and those of the files given, which replace them.

    A file is NASA Glenn's `thermo.inp`, a CHEMKIN mechanism or thermo file, or Cantera YAML.
    """

    def __init__(self, *paths: Path) -> None:
        self._native = Eqc.Database.new()
        for path in paths:
            self.add_file(path)

    @classmethod
    def _wrap(cls, native: Any) -> Database:
        database = cls.__new__(cls)
        database._native = native
        return database

    def add_file(self, path: Path, *, phase: str | None = None) -> None:
        """Adds a file's species; if that fails, none is added. `phase` names a YAML phase."""
        chosen = as_path(path) if phase is None else f"{as_path(path)}/{as_name(phase)}"
        with translating():
            self._native.add_file(chosen)

    @property
    def mechanism(self) -> list[str]:
        """The species that the files list; or, of a file with no list, all that may form."""
        with translating():
            return list(self._native.list_mechanism())

    @property
    def notes(self) -> list[Note]:
        """Each record of the files that was skipped, and each phase that was guessed."""
        return notes_of(self._native.get_notes())

    def add_reactant(
        self,
        name: str,
        formula: str | Mapping[str, float],
        enthalpy: float,
        *,
        condensed: bool = False,
        per_mass: bool = False,
    ) -> None:
        """Defines a reactant by a formula, such as "CH1.95", and an enthalpy of formation in J/mol.

        With `per_mass` the enthalpy is in J/kg. A condensed reactant takes no volume, which matters
        only where the feed's u and v are held.
        """
        if isinstance(formula, Mapping):
            formula = " ".join(
                f"{as_name(element).capitalize()} {as_number(element, count)!r}"
                for element, count in formula.items()
            )
        with translating():
            is_per_mass = as_flag("per_mass", per_mass)
            scale = Eqc.formula_molar_mass(as_name(formula)) if is_per_mass else 1
            self._native.add_reactant(
                as_name(name),
                as_name(formula),
                as_number("enthalpy", enthalpy) * scale,
                as_flag("condensed", condensed),
            )

    def _names(self, names: str | Iterable[str]) -> list[str]:
        """A list of names, from one or from text."""
        if isinstance(names, str):
            return list(self._native.split_names(as_name(names)))
        if not isinstance(names, Iterable):
            raise Error(f"expected a list of names, not {names!r}")
        return [as_name(name) for name in names]

    def __getitem__(self, name: str) -> Species:
        return Species(name, self)

    def __contains__(self, name: str) -> bool:
        try:
            with translating():
                self._native.lookup(as_name(name))
        except Error:
            return False
        return True

    def __iter__(self) -> Iterator[str]:
        yield from self._native.list()

    def __len__(self) -> int:
        return len(self._native.list())

    def __repr__(self) -> str:
        return f"<eqc.Database of {len(self)} species>"

    def __getstate__(self) -> dict[str, Any]:
        return {"format": PICKLE_FORMAT, "added": self._native.serialize().get_data()}

    def __setstate__(self, saved: dict[str, Any]) -> None:
        check_format(saved)
        with translating():
            self._native = Eqc.Database.deserialize(GLib.Bytes.new(saved["added"]))


DatabaseLike: TypeAlias = Database | Path | Iterable[Path] | None


def as_database(source: DatabaseLike) -> Database:
    if isinstance(source, Database):
        return source
    if isinstance(source, Iterable) and not isinstance(source, str | bytes | IOBase):
        return Database(*source)
    return Database() if source is None else Database(source)


def read_mechanism(paths: Path | Iterable[Path], phase: str | None) -> Database:
    """The database of one mechanism's files."""
    if phase is None:
        return as_database(paths)
    if not isinstance(paths, str | os.PathLike):
        raise Error("phase= needs one file; with several, write 'FILE/PHASE'")
    database = Database()
    database.add_file(paths, phase=phase)
    return database


class Species:
    """The data of one species, by its own name or an everyday one such as "LOX"."""

    def __init__(self, name: str, database: DatabaseLike = None) -> None:
        self._database = as_database(database)
        known = self._database._native
        with translating():
            if name not in self._database:
                feed = Eqc.Reactants.new([as_name(name)], [1], Eqc.Basis.MOLES).spell_out(known)
                name, *others = feed.get_names()
                if others:
                    raise Error(
                        f"a blend is no species: ask for {' or '.join(feed.get_names())}",
                        "unknown-species",
                    )
            self._native = known.lookup(name)

    @property
    def name(self) -> str:
        """Its name, as the data spell it."""
        return str(self._native.get_name())

    @property
    def formula(self) -> dict[str, float]:
        """Atoms by element. The electron is "E", so a cation has -1 of it."""
        return {element: self._native.get_atoms(element) for element in self._native.get_elements()}

    @property
    def molar_mass(self) -> float:
        """Its molar mass, kg/mol."""
        return float(self._native.get_molar_mass())

    @property
    def condensed(self) -> bool:
        """Whether it is a solid or a liquid."""
        return bool(self._native.is_condensed())

    @property
    def product(self) -> bool:
        """Whether an automatic list of species may take it."""
        return bool(self._native.is_product())

    @property
    def twin(self) -> str | None:
        """The built-in species, the same substance, that it replaces in an automatic list."""
        name: str | None = self._native.get_twin()
        return name

    @property
    def standard_pressure(self) -> float:
        """The pressure at which its entropy is given, Pa."""
        return float(self._native.get_standard_pressure())

    @property
    def breakpoints(self) -> list[float]:
        """The ends of its fitted ranges, K. A reactant with one assigned enthalpy has none."""
        return list(self._native.get_breakpoints())

    def _evaluate(self, T: ArrayLike, place: int) -> Any:
        temperatures = as_numbers("T", T)
        with translating():
            values = [self._native.evaluate(one)[place] for one in temperatures.ravel().tolist()]
        return np.reshape(values, temperatures.shape) if temperatures.ndim else values[0]

    def molar_cp(self, T: ArrayLike) -> Any:
        """Its heat capacity at T, J/(mol K)."""
        return self._evaluate(T, 1)

    def molar_h(self, T: ArrayLike) -> Any:
        """Its enthalpy at T, J/mol, with the enthalpy of formation."""
        return self._evaluate(T, 2)

    def molar_s(self, T: ArrayLike) -> Any:
        """Its entropy at T, J/(mol K), at the standard pressure."""
        return self._evaluate(T, 3)

    def __repr__(self) -> str:
        phase = "condensed" if self.condensed else "gas"
        return f"<eqc.Species {self.name}: {phase}, {self.molar_mass:.6g} kg/mol>"

    def __reduce__(self) -> tuple[Any, ...]:
        return Species, (self.name, self._database)
