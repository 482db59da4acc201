"""The enumerations and attributes that are written out agree with the core's tables."""

import ctypes
import itertools
import os
from pathlib import Path

import eqc
import pytest
from eqc._tables import VARIABLES, WIDE, stations_of
from eqc._typelib import Eqc

CORE = ctypes.CDLL(str(Path(os.environ["EQC_BUILD"]) / "libeqc/libeqc.so"))
REPORTED = {"status", "iterations", "safeguarded", "extrapolated"}
OF_THE_FEED = {"heating_value", "higher_heating_value"}


def column(table, member):
    """One of the strings that each row of a table starts with."""
    describe = getattr(CORE, f"eqc_describe_{table}")
    describe.restype = ctypes.POINTER(ctypes.c_char_p)
    return [row[member].decode() for row in itertools.takewhile(bool, map(describe, range(999)))]


def values(enumeration):
    names = filter(str.isupper, dir(enumeration))
    return {name.lower(): getattr(enumeration, name) for name in names}


@pytest.mark.parametrize(
    ("enumeration", "table", "member", "own"),
    [
        (Eqc.Variable, "quantity", 1, REPORTED | OF_THE_FEED),
        (Eqc.Input, "input", 1, set()),
        (Eqc.Mode, "pair", 0, set()),
        (Eqc.FlowKind, "process", 0, set()),
    ],
)
def test_each_row_has_its_value(enumeration, table, member, own):
    assert set(values(enumeration)) == set(column(table, member)) | own
    assert sorted(map(int, values(enumeration).values())) == list(range(len(values(enumeration))))


def test_each_value_finds_its_own_row():
    for enumeration, table, name_of in [
        (Eqc.Variable, "quantity", Eqc.variable_get_name),
        (Eqc.Input, "input", Eqc.input_get_name),
    ]:
        found = [name_of(values(enumeration)[name]) for name in column(table, 1)]
        assert found == column(table, 0)


def test_every_variable_of_a_state_is_an_attribute():
    state = eqc.Solver(eqc.Mixture("air5")).solve(T=3000, p=1e5, X="air")
    for name, variable in VARIABLES.items():
        if not Eqc.variable_needs_station(variable):
            assert (getattr(getattr(state, name), "ndim", 0) == 1) == (name in WIDE)


@pytest.mark.parametrize(
    ("flow", "kind"),
    [
        (eqc.Shock, "shock"),
        (eqc.ReflectedShock, "reflected_shock"),
        (eqc.Detonation, "detonation"),
        (eqc.Nozzle, "nozzle"),
        (eqc.Rocket, "rocket"),
        (eqc.ShockTunnel, "shock_tunnel"),
    ],
)
def test_every_station_is_typed(flow, kind):
    typed = {name for base in flow.__mro__ for name in getattr(base, "__annotations__", {})}
    typed |= {"chamber"} & vars(flow).keys()  # a property, since a finite chamber has it too
    assert {name for name in typed if name[0] != "_"} == set(stations_of(kind))
