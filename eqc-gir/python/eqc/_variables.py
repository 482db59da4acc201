"""The variables of a state, under their Python names."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import Any, Generic, TypeVar, overload

from ._arrays import Array
from ._errors import Error
from ._given import RATIOS
from ._mixture import Mixture
from ._notes import Note
from ._tables import BY_SPECIES, VARIABLES, WIDE, help_of
from ._typing import Self

Number = TypeVar("Number", float, Array)

_USUAL = (
    "T",
    "p",
    "rho",
    "h",
    "u",
    "s",
    "molar_mass",
    "cp",
    "cv",
    "gamma",
    "sound_speed",
    "frozen_cp",
    "frozen_cv",
    "frozen_gamma",
    "frozen_sound_speed",
)


class _Variable:
    """The variable of the library's table that has the attribute's name."""

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name
        self.__doc__ = help_of(name)

    def __set__(self, holder: object, value: object) -> None:
        raise AttributeError(f"a result never changes: solve again to get another {self._name}")


class _Number(_Variable):
    @overload
    def __get__(self, holder: None, owner: type) -> Self: ...
    @overload
    def __get__(self, holder: Variables[Number], owner: type) -> Number: ...
    def __get__(self, holder: Any, owner: type) -> Any:
        return self if holder is None else holder._number(self._name)


class _Row(_Variable):
    @overload
    def __get__(self, holder: None, owner: type) -> Self: ...
    @overload
    def __get__(self, holder: object, owner: type) -> Array: ...
    def __get__(self, holder: Any, owner: type) -> Any:
        return self if holder is None else holder._row(self._name)


def split_names(names: str | Iterable[str]) -> list[str]:
    if not isinstance(names, Iterable):
        raise Error(f"expected the names of variables, not {names!r}")
    return names.replace(",", " ").split() if isinstance(names, str) else list(names)


def check_names(names: str | Iterable[str], also: Iterable[str] = ()) -> list[str]:
    chosen = split_names(names)
    known = [*(one for one in VARIABLES if hasattr(Variables, one)), *also] if chosen else []
    for name in chosen:
        if not (isinstance(name, str) and name in known):
            raise Error(f"there is no variable {name!r}; choose from {', '.join(known)}")
    return chosen


def import_pandas() -> Any:
    try:
        import pandas
    except ImportError as error:
        raise ImportError("to_pandas() needs pandas: pip install pandas") from error
    return pandas


class Variables(ABC, Generic[Number]):
    """What one state has as numbers, and many states have as arrays."""

    # Each is written out for type checkers and editors.
    T = _Number()
    p = _Number()
    rho = _Number()
    h = _Number()
    u = _Number()
    s = _Number()
    molar_mass = _Number()
    cp = _Number()
    cv = _Number()
    gamma = _Number()
    sound_speed = _Number()
    frozen_cp = _Number()
    frozen_cv = _Number()
    frozen_gamma = _Number()
    frozen_sound_speed = _Number()
    dp_drho = _Number()
    dp_du = _Number()
    dT_drho = _Number()
    dT_du = _Number()
    g = _Number()
    gas_molar_mass = _Number()
    condensed_fraction = _Number()
    heating_value = _Number()
    higher_heating_value = _Number()

    # Of the gas, without any condensed phases.
    viscosity = _Number()
    conductivity = _Number()
    prandtl = _Number()
    frozen_conductivity = _Number()
    frozen_prandtl = _Number()
    electrical_conductivity = _Number()

    X = _Row()
    Y = _Row()
    number_densities = _Row()
    dX_dT = _Row()
    dX_dp = _Row()
    potentials = _Row()

    # Of a station of a flow. Elsewhere they are NaN.
    velocity = _Number()
    mach = _Number()
    mass_flux = _Number()
    wave_speed = _Number()
    area_ratio = _Number()
    unit_reynolds = _Number()
    c_star = _Number()
    thrust_coefficient = _Number()
    isp_vacuum = _Number()
    isp_ambient = _Number()
    thrust_coefficient_ambient = _Number()
    tailoring = _Number()
    heat_flux = _Number()

    @property
    @abstractmethod
    def mixture(self) -> Mixture:
        """The species of the composition."""

    @property
    @abstractmethod
    def status(self) -> Any:
        """A word for why there is no solution, such as "too-cold", or else "ok"."""

    @property
    @abstractmethod
    def notes(self) -> list[Note]:
        """Reasons to doubt the answer. A station has the notes of its whole flow."""

    @property
    @abstractmethod
    def given(self) -> dict[str, Any]:
        """The numbers that it was given, by keyword; swept amounts are "moles_H2" and the like."""

    @property
    def of(self) -> Number:
        """A blend's mass of oxidiser over that of fuel: as given, or the best that was found."""
        return self._ratio("of")

    @property
    def phi(self) -> Number:
        """A blend's equivalence ratio."""
        return self._ratio("phi")

    @property
    def isp(self) -> Number:
        """In a nozzle, the specific impulse at an ambient pressure equal to this one, m/s."""
        return self.velocity + 0 * self.c_star

    @property
    def separated(self) -> Any:
        """Whether the flow would separate at `ambient_p` in a nozzle that ends here."""
        return self._number("separated") == 1

    @property
    def iterations(self) -> Any:
        """How many Newton iterations the solve took."""
        return self._report("iterations", int)

    @property
    def safeguarded(self) -> Any:
        """Whether the solve left the vector path."""
        return self._report("safeguarded", bool)

    @property
    def extrapolated(self) -> Any:
        """Whether a species with X > 1e-6 is outside its fitted range of temperature."""
        return self._report("extrapolated", bool)

    @property
    @abstractmethod
    def _is_station(self) -> bool: ...

    @abstractmethod
    def _ratio(self, name: str) -> Number: ...

    @abstractmethod
    def _inputs(self, *, only_swept: bool = False) -> dict[str, Any]:
        """What was given, by its names in a table."""

    @abstractmethod
    def _number(self, name: str) -> Number: ...

    @abstractmethod
    def _row(self, name: str) -> Array: ...

    @abstractmethod
    def _report(self, name: str, kind: type) -> Any: ...

    @abstractmethod
    def _items(self, name: str) -> Any:
        """A wide variable, with its species or potentials along the first axis."""

    @abstractmethod
    def _note_kinds(self) -> Any:
        """For each state, the kinds of its notes, with spaces between."""

    def __contains__(self, species: str) -> bool:
        return species in self.mixture

    def mole_fraction(self, species: str) -> Number:
        """The mole fraction of one species. `state["NO"]` is the same."""
        fraction: Number = self._items("X")[self.mixture.index(species)]
        return fraction

    def mass_fraction(self, species: str) -> Number:
        """The mass fraction of one species."""
        fraction: Number = self._items("Y")[self.mixture.index(species)]
        return fraction

    def to_dict(self, variables: str | Iterable[str] | None = None) -> dict[str, Any]:
        """The usual variables, or those named. X, Y and the like are dicts by species.

        "notes" gives the kinds of each state's notes. What was given has names too, such as "phi"
        and "given_T".
        """
        if variables is None:
            variables = self._usual_names()
        return self._values(variables)

    def _usual_names(self) -> tuple[str, ...]:
        motion: tuple[str, ...] = ("velocity", "mach") if self._is_station else ()
        heating: tuple[str, ...] = ("heat_flux",) if motion and "nose_radius" in self.given else ()
        return (*_USUAL, *motion, *heating, "X", "Y", "status")

    def _usual_columns(self, *more: str) -> list[str]:
        swept: list[str] = [name for name in self._inputs(only_swept=True) if name not in VARIABLES]
        usual: tuple[str, ...] = self._usual_names()
        place: int = usual.index("X")
        return [*swept, *usual[:place], *more, *usual[place:]]

    def _values(self, variables: str | Iterable[str]) -> dict[str, Any]:
        names = split_names(variables)
        plain = all(hasattr(Variables, str(name)) and name not in RATIOS for name in names)
        inputs: dict[str, Any] = {} if plain else self._inputs()
        check_names(names, ["isp", "notes", *inputs])
        return {
            name: inputs[name] if name in inputs and name not in VARIABLES else self._plain(name)
            for name in names
        }

    def _plain(self, name: str) -> Any:
        if name not in WIDE:
            return self._note_kinds() if name == "notes" else getattr(self, name)
        mixture = self.mixture
        constraints = [f"constraint{k + 1}" for k in range(len(mixture.constraints))]
        items = mixture if name in BY_SPECIES else mixture.elements + constraints
        return dict(zip(items, self._items(name), strict=True))

    def _to_columns(self, variables: str | Iterable[str] | None) -> dict[str, Any]:
        columns = {}
        for name, value in self.to_dict(variables).items():
            columns.update(
                {f"{name}_{item}": one for item, one in value.items()}
                if name in WIDE
                else {name: value}
            )
        return columns
