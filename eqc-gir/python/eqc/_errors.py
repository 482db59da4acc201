"""The package's exception and its warnings."""

import inspect
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ._typelib import Eqc, GLib

PICKLE_FORMAT = 2  # in which an automatic list says how it was chosen

_OUR_WORDS = {
    "Eqc.Products.CONDENSED": "condensed=True",
    "Eqc.Products.NO_CONDENSED": "condensed=False",
    "Eqc.Products.IONS": "ions=True",
    "Eqc.Products.NO_IONS": "ions=False",
    "Eqc.Options.FROZEN": "frozen=True",
    " or among the everyday names": "",
    "Look it up in the database": "list(eqc.Database()) has all the names",
    "Define a reactant to add another": "Database.add_reactant() adds another",
}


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


class ModelWarning(RuntimeWarning):
    """An answer is exact for the species and data at hand, but is probably wrong. See `notes`."""


def warn(message: str, category: type[Warning]) -> None:
    """Skips this package's frames, so that the warning points at the user's line."""
    frame, depth = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, depth = frame.f_back, depth + 1
    warnings.warn(message, category, stacklevel=depth)


def in_our_words(text: str) -> str:
    """The library's text, with our arguments in place of its flags."""
    for theirs, ours in _OUR_WORDS.items():
        text = text.replace(theirs, ours)
    return text


def translate(error: Any) -> Error:
    return Error(in_our_words(error.message), Eqc.get_status_name(error.code))


@contextmanager
def translating() -> Iterator[None]:
    """Turns a `GLib.Error` into an `Error`."""
    try:
        yield
    except GLib.Error as error:
        raise translate(error) from None


def check_format(saved: dict[str, Any]) -> None:
    if saved["format"] not in range(1, PICKLE_FORMAT + 1):
        raise Error("this pickle comes from a later release of eqc", "bad-data")
