"""The package's exception and its warning."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ._typelib import Eqc, GLib

PICKLE_FORMAT = 1


class Error(ValueError):
    """Bad input, or a state or flow with no solution.

    `status` is a stable word for the cause, such as "too-cold". For a flow, `stations` holds the
    states that exist before the failure, by name.
    """

    def __init__(self, message: str, status: str = "bad-argument") -> None:
        super().__init__(message)
        self.status = status
        self.stations: dict[str, Any] = {}


class SolveWarning(RuntimeWarning):
    """Some rows of a batch have no solution."""


def translate(error: Any) -> Error:
    return Error(error.message, Eqc.get_status_name(error.code))


@contextmanager
def translating() -> Iterator[None]:
    """Turns a `GLib.Error` into an `Error`."""
    try:
        yield
    except GLib.Error as error:
        raise translate(error) from None


def check_format(saved: dict[str, Any]) -> None:
    if saved["format"] != PICKLE_FORMAT:
        raise Error("this pickle comes from a later release of eqc", "bad-data")
