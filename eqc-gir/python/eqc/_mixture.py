"""The species that may form."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Array, as_flag, as_number, as_rows
from ._database import Database, DatabaseLike, Path, Species, as_database, as_name, read_mechanism
from ._errors import PICKLE_FORMAT, Error, check_format, translating
from ._hints import check_not_a_file
from ._typelib import Eqc

Names = str | Iterable[str]


def as_products(ions: bool | None, condensed: bool | None) -> Any:
    """None neither takes them nor leaves them out on purpose."""
    flags = Eqc.Products
    products = flags.GASES
    if ions is not None:
        products |= flags.IONS if as_flag("ions", ions) else flags.NO_IONS
    if condensed is not None:
        products |= flags.CONDENSED if as_flag("condensed", condensed) else flags.NO_CONDENSED
    return products


class Mixture:
    """The species that may form, their data, and any constraints on them. It never changes.

    `species` is a list of names, or text such as "N2 O2 NO"; "air5", "air7", "air11" are sets.
    `database` is a file of species data, several files or a `Database`.
    """

    _choice: dict[str, Any] | None = None  # of an automatic list: the arguments of from_elements()

    def __init__(self, species: Names, database: DatabaseLike = None) -> None:
        source = as_database(database)
        try:
            with translating():
                self._adopt(Eqc.Mixture.new_from_database(source._names(species), source._native))
        except Error as error:
            check_not_a_file(species, error)
            raise

    def _adopt(self, native: Any, constraints: Iterable[dict[str, float]] = ()) -> None:
        self._native = native
        self._places: dict[str, int] = {name: s for s, name in enumerate(native.get_species())}
        self._constraints = list(constraints)

    @classmethod
    def _wrap(cls, native: Any, constraints: Iterable[dict[str, float]] = ()) -> Mixture:
        mixture = cls.__new__(cls)
        mixture._adopt(native, constraints)
        return mixture

    @classmethod
    def _wrap_automatic(cls, native: Any, ions: bool | None, condensed: bool | None) -> Mixture:
        mixture = cls._wrap(native)
        mixture._choice = {
            "elements": mixture.elements,
            "ions": ions,
            "condensed": condensed,
            "omit": [],
        }
        return mixture

    @classmethod
    def from_elements(
        cls,
        elements: Names,
        ions: bool | None = None,
        condensed: bool | None = None,
        *,
        database: DatabaseLike = None,
        omit: Names = (),
    ) -> Mixture:
        """All the gases made of these elements; also the ions and condensed phases, if asked.

        Unless `ions` or `condensed` is given, each answer is tested for them, and has a note if
        they would form. False leaves them out on purpose.
        """
        source = as_database(database)
        with translating():
            native = Eqc.Mixture.new_from_elements(
                source._names(elements), as_products(ions, condensed), source._native
            )
        return cls._wrap_automatic(native, ions, condensed).omit(omit)

    @classmethod
    def from_reactants(
        cls,
        reactants: Names,
        ions: bool | None = None,
        condensed: bool | None = None,
        *,
        database: DatabaseLike = None,
        omit: Names = (),
    ) -> Mixture:
        """As `from_elements()`, for the elements of some reactants: names, or a whole feed."""
        source = as_database(database)
        with translating():
            if isinstance(reactants, str):
                feed = Eqc.Reactants.parse(as_name(reactants), Eqc.Basis.MOLES, source._native)
            else:
                names = source._names(reactants)
                feed = Eqc.Reactants.new(names, [1] * len(names), Eqc.Basis.MOLES)
            native = Eqc.Mixture.new_from_reactants(
                feed, as_products(ions, condensed), source._native
            )
        return cls._wrap_automatic(native, ions, condensed).omit(omit)

    @classmethod
    def from_file(
        cls, path: Path | Iterable[Path], *, omit: Names = (), phase: str | None = None
    ) -> Mixture:
        """The species that a mechanism lists, or else all the products of a file.

        `path` may be a mechanism and its thermo file. `phase` is one of a YAML file's phases.
        """
        database = read_mechanism(path, phase)
        species = database.mechanism
        if not species:
            raise Error(f"{path} has only reactants, and no species that may form", "bad-data")
        return cls(species, database).omit(omit)

    def omit(self, species: Names) -> Mixture:
        """A mixture without these species."""
        names = self.database._names(species)
        with translating():
            mixture = self._wrap(self._native.omit(names))
        mixture._choice = self._choice and {**self._choice, "omit": self._choice["omit"] + names}
        return mixture

    def constrain(self, coefficients: Mapping[str, float]) -> Mixture:
        """A mixture that also holds the sum of each coefficient times its species' moles.

        The sum keeps its value in the feed, unless a solve gives `totals`.
        """
        if not isinstance(coefficients, Mapping):
            raise Error("a constraint is a dict of coefficients by species")
        row = {as_name(name): as_number(name, value) for name, value in coefficients.items()}
        with translating():
            native = self._native.constrain(list(row), list(row.values()))
        mixture = self._wrap(native, [*self._constraints, row])
        mixture._choice = self._choice
        return mixture

    def fix(self, species: Names) -> Mixture:
        """A mixture that holds each of these species at its amount in the feed."""
        mixture = self
        for name in self.database._names(species):
            mixture = mixture.constrain({name: 1})
        return mixture

    @property
    def species(self) -> list[str]:
        """The names, in the order of X and Y."""
        return list(self._places)

    @property
    def elements(self) -> list[str]:
        """The symbols, in the order of the potentials. The electron, "E", is last."""
        return list(self._native.get_elements())

    @property
    def molar_masses(self) -> Array:
        """The molar mass of each species, kg/mol."""
        return np.array([self[name].molar_mass for name in self])

    @property
    def constraints(self) -> list[dict[str, float]]:
        """The coefficients of each constraint, in the order of `totals`."""
        return [dict(row) for row in self._constraints]

    @property
    def database(self) -> Database:
        """A copy of the database, as it was when the mixture was made."""
        return Database._wrap(self._native.dup_database())

    @property
    def _potential_count(self) -> int:
        return len(self.elements) + len(self._constraints)

    @cached_property
    def _is_plain_gas(self) -> bool:
        """Whether it has no phases and no constraints, so that every row is quick."""
        lookup = self._native.dup_database().lookup
        return not self._constraints and not any(lookup(name).is_condensed() for name in self)

    @property
    def _may_warn(self) -> bool:
        """Whether its species alone could give an answer a note that is worth a warning."""
        return bool(self._choice) or not self._is_plain_gas

    def index(self, name: str) -> int:
        """The place of a species in X and Y."""
        with translating():
            return int(self._native.find(as_name(name)))

    def _convert(self, method: Any, name: str, amounts: ArrayLike) -> Array:
        rows = as_rows(name, amounts, len(self), "species")
        with translating():
            return np.reshape(method(rows.ravel().tolist()) if rows.size else [], rows.shape)

    def to_mass_fractions(self, X: ArrayLike) -> Array:
        """Converts moles to mass fractions, for one composition or for one in each row."""
        return self._convert(self._native.to_mass_fractions, "X", X)

    def to_mole_fractions(self, Y: ArrayLike) -> Array:
        """Converts masses to mole fractions, for one composition or for one in each row."""
        return self._convert(self._native.to_mole_fractions, "Y", Y)

    def __getitem__(self, name: str) -> Species:
        self.index(name)
        return self.database[name]

    def __contains__(self, name: str) -> bool:
        try:
            self.index(name)
        except Error:
            return False
        return True

    def __iter__(self) -> Iterator[str]:
        return iter(self._places)

    def __len__(self) -> int:
        return len(self._places)

    def __repr__(self) -> str:
        names = " ".join(self.species[:12]) + (" ..." if len(self) > 12 else "")
        held = f"; constraints: {len(self._constraints)}" if self._constraints else ""
        return f"<eqc.Mixture of {len(self)} species: {names}{held}>"

    def __getstate__(self) -> dict[str, Any]:
        return {
            "format": PICKLE_FORMAT,
            "species": self.species,
            "database": self.database,
            "constraints": self._constraints,
            "choice": self._choice,
        }

    def __setstate__(self, saved: dict[str, Any]) -> None:
        check_format(saved)
        choice = saved.get("choice")
        mixture = Mixture.from_elements(**choice, database=saved["database"]) if choice else None
        if mixture is None or mixture.species != saved["species"]:  # which the columns follow
            mixture = Mixture(saved["species"], saved["database"])
        for row in saved["constraints"]:
            mixture = mixture.constrain(row)
        self._adopt(mixture._native, mixture._constraints)
        self._choice = mixture._choice
