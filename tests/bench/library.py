"""The C core and the loops of loops.h, through ctypes, so that no binding is in the timing."""

import ctypes as c
from collections.abc import Callable, Sequence
from enum import IntEnum
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

GAS_CONSTANT = 8.31446261815324
REPORT = np.dtype([("status", np.uint16), ("flags", np.uint16), ("iterations", np.uint32)])
SAFEGUARDED = 1
MASSES = 1

Pair = IntEnum("Pair", "TP T_RHO HP U_RHO SP S_RHO HOLD_HP", start=0)
Process = IntEnum(
    "Process",
    "SHOCK REFLECTED_SHOCK OBLIQUE_SHOCK STAGNATION PITOT NOZZLE SHOCK_TUNNEL DETONATION ROCKET",
    start=0,
)
Isa = IntEnum("Isa", "BEST PORTABLE AVX2 AVX512", start=0)
QUANTITIES = {"T": 0, "p": 1, "rho": 2, "X": 3, "potentials": 5, "h": 8, "u": 9, "s": 10, "v": 25}
QUANTITIES |= {"sound_speed": 14, "viscosity": 35, "conductivity": 36}
DEFAULT_TRANSPORT = 1
CONDENSED, ION = 1, 4


def _fields(kind: Any, names: str) -> list[tuple[str, Any]]:
    return [(name, kind) for name in names.split()]


class Column(c.Structure):
    _fields_ = (("data", c.c_void_p), *_fields(c.c_ssize_t, "stride item_stride"))


class Output(c.Structure):
    _fields_ = (("quantity", c.c_int), ("column", Column))


class Feed(c.Structure):
    _fields_ = (
        ("size", c.c_size_t),
        ("amounts", Column),
        ("unit", c.c_int),
        ("species", c.POINTER(c.c_void_p)),
        ("count", c.c_size_t),
        ("temperatures", c.c_void_p),
    )


class Problem(c.Structure):
    _fields_ = (
        *_fields(c.c_size_t, "size count"),
        *_fields(c.c_int, "pair frozen"),
        *_fields(Column, "first second"),
        ("feed", c.POINTER(Feed)),
        *_fields(Column, "constraint_totals guess_temperature guess_density guess_potentials"),
    )


class Conditions(c.Structure):
    _fields_ = (
        *_fields(c.c_size_t, "size count"),
        *_fields(c.c_int, "process kinetics"),
        ("feed", c.POINTER(Feed)),
        *_fields(Column, "temperature pressure velocity wave_angle deflection supply_pressure"),
        *_fields(Column, "area_ratio exit_pressure pressure_ratio constraint_totals"),
        *_fields(c.c_int, "strong subsonic"),
    )


class Fit(c.Structure):
    _fields_ = (*_fields(c.c_double, "t_min t_max"), ("a", c.c_double * 9))


class Atoms(c.Structure):
    _fields_ = (("element", c.c_char * 8), ("count", c.c_double))


RETURN_TYPES = {
    "eqc_catalog_count": c.c_size_t,
    "eqc_station_count": c.c_size_t,
    "eqc_system_element_count": c.c_size_t,
    "eqc_species_name": c.c_char_p,
    "eqc_status_name": c.c_char_p,
    "eqc_species_molar_mass": c.c_double,
    "eqc_species_fit_at": Fit,
    "eqc_species_formula": c.POINTER(Atoms),
    "bench_multiply_add": c.c_double,
    "bench_trace": c.c_size_t,
}


def address(array: NDArray[Any]) -> c.c_void_p:
    return c.c_void_p(array.ctypes.data)


def column(array: Array) -> Column:
    """A view of the array's rows. The caller keeps the array alive."""
    return Column(array.ctypes.data, array.strides[0], 0)


def output_list(arrays: dict[str, Array]) -> c.Array[Output]:
    outputs = [Output(QUANTITIES[name], column(array)) for name, array in arrays.items()]
    return (Output * len(outputs))(*outputs)


def strings(names: Sequence[str]) -> c.Array[c.c_char_p]:
    return (c.c_char_p * len(names))(*(name.encode() for name in names))


class Library(c.CDLL):
    """The functions of the loops' module and of the libeqc that it links."""

    def __init__(self, build: Path) -> None:
        super().__init__(str(build / "tests/bench/bench-loops.so"))
        self.build = build
        for name, kind in RETURN_TYPES.items():
            getattr(self, name).restype = kind

    def check(self, status: int) -> None:
        if status:
            raise RuntimeError(f"eqc failed: {self.eqc_status_name(status).decode()}")

    def species(self, name: str) -> c.c_void_p:
        found = c.c_void_p()
        self.check(self.eqc_catalog_find(None, name.encode(), c.byref(found), None))
        return found

    def products_of(
        self, elements: Sequence[str], *, phases: bool = False, ions: bool = False
    ) -> list[str]:
        found, count = (c.c_void_p * self.eqc_catalog_count(None))(), c.c_size_t()
        symbols = strings(elements), c.c_size_t(len(elements))
        self.check(
            self.eqc_catalog_select(
                None, *symbols, CONDENSED * phases | ION * ions, found, c.byref(count), None
            )
        )
        return [self.eqc_species_name(c.c_void_p(s)).decode() for s in found[: count.value]]

    def formula(self, name: str) -> dict[str, float]:
        count = c.c_size_t()
        terms = self.eqc_species_formula(self.species(name), c.byref(count))
        return {term.element.decode(): term.count for term in terms[: count.value]}

    def molar_masses(self, names: Sequence[str]) -> Array:
        return np.array([self.eqc_species_molar_mass(self.species(name)) for name in names])

    def fits(self, name: str) -> Array:
        """The nine coefficients below 1000 K, from there to 6000 K, and above."""
        fits = [self.eqc_species_fit_at(self.species(name), c.c_double(t)) for t in (5e2, 3e3, 1e4)]
        return np.array([list(fit.a) for fit in fits])


class Workspace:
    """A system of the named species, of which one may be held fixed, with a workspace."""

    def __init__(self, library: Library, names: Sequence[str], fixed: str | None = None) -> None:
        self.library = library
        self.system, self.handle = c.c_void_p(), c.c_void_p()
        listed = strings(names), c.c_size_t(len(names))
        library.check(library.eqc_system_create(None, *listed, c.byref(self.system), None))
        if fixed:
            free, row = c.c_void_p(self.system.value), np.array([float(n == fixed) for n in names])
            library.check(
                library.eqc_system_constrain(free, address(row), c.byref(self.system), None)
            )
            library.eqc_system_free(free)
        library.check(library.eqc_workspace_create(self.system, c.byref(self.handle)))
        self._widths = {
            "X": len(names),
            "potentials": library.eqc_system_element_count(self.system),
        }

    def __del__(self) -> None:
        self.library.eqc_workspace_free(self.handle)
        self.library.eqc_system_free(self.system)

    @property
    def isa(self) -> Isa:
        return Isa(self.library.eqc_workspace_isa(self.handle))

    def use(self, isa: Isa) -> bool:
        return not self.library.eqc_workspace_set_isa(self.handle, int(isa))

    def run_on(self, isa: Isa, job: Callable[[], object]) -> None:
        self.use(isa)
        job()
        self.use(Isa.BEST)

    def arrays(self, count: int, names: Sequence[str]) -> dict[str, Array]:
        """Room for these outputs, already written to, so that no page fault is timed."""
        widths = self._widths
        return {n: np.full((count, widths[n]) if n in widths else count, np.nan) for n in names}


class Call:
    """A call of eqc_solve(), ready to be made again and again."""

    def __init__(
        self,
        workspace: Workspace,
        pair: Pair,
        given: tuple[Array, Array],
        feeds: Array,
        wanted: Sequence[str] = ("T", "p", "X"),
        guess: Sequence[Array] = (),
        *,
        unit: int = 0,
        frozen: bool = False,
    ) -> None:
        self.count = len(feeds)
        self.workspace = workspace
        self.answers = workspace.arrays(self.count, wanted)
        self.reports = np.ones(self.count, REPORT)
        self._inputs = given, feeds, guess
        feed = c.pointer(Feed(c.sizeof(Feed), column(feeds), unit))
        columns = [*map(column, given), feed, Column(), *map(column, guess)]
        problem = Problem(c.sizeof(Problem), self.count, pair, frozen, *columns)
        outputs = output_list(self.answers), c.c_size_t(len(wanted))
        self._arguments = workspace.handle, c.byref(problem), *outputs

    def batch(self) -> dict[str, Array]:
        library = self.workspace.library
        library.check(library.eqc_solve(*self._arguments, address(self.reports)))
        return self.answers

    def singly(self) -> None:
        library = self.workspace.library
        library.check(library.bench_solve_singly(*self._arguments, address(self.reports)))

    def trace(self) -> NDArray[np.int64]:
        """Each instruction that the batch runs, as an offset from eqc_solve()."""
        offsets = np.empty(10**7, np.int64)
        room = address(offsets), c.c_size_t(len(offsets))
        return offsets[: self.workspace.library.bench_trace(*self._arguments, *room)]
