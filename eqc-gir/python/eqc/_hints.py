"""What to type instead, for the slips that users of other codes make."""

import inspect
import os
from collections.abc import Callable, Collection, Iterable
from difflib import get_close_matches
from pathlib import PurePath

from ._errors import Error
from ._tables import INPUTS

_SPELLINGS = (
    {name: keyword for keyword, name in INPUTS.items()}
    | {keyword.lower(): keyword for keyword in (*INPUTS, "fuel", "oxidiser", "of", "phi", "hold")}
    | dict.fromkeys(("x", "moles", "mole_fractions"), "X")
    | dict.fromkeys(("y", "masses", "mass_fractions"), "Y")
    | {"d": "rho", "temp": "T", "equivalence_ratio": "phi", "mixture_ratio": "of"}
    | dict.fromkeys(("v", "speed"), "velocity")
)
_FILE_SUFFIXES = {".yaml", ".yml", ".cti", ".ck", ".inp", ".dat", ".txt", ".therm", ".thermo"}


def keywords_of(method: Callable[..., object]) -> list[str]:
    """Those that it names, without the feed's."""
    parameters = inspect.signature(method).parameters.values()
    return [one.name for one in parameters if one.kind is one.KEYWORD_ONLY]


def check_keywords(given: Iterable[str], call: str, known: Collection[str]) -> None:
    """Refuses an unknown keyword, and says which of the `known` ones to type."""
    for keyword in given:
        if keyword in known:
            continue
        if (ours := _SPELLINGS.get(keyword.lower())) in known:
            raise Error(f"unknown argument {keyword}: type {ours}= in its place")
        nearest = "".join(
            f" (the nearest is {one})" for one in get_close_matches(keyword, known, 1)
        )
        raise Error(f"unknown argument {keyword}{nearest}: {call}() takes {', '.join(known)}")


def _is_file_name(name: object) -> bool:
    return isinstance(name, os.PathLike) or (
        isinstance(name, str)
        and (PurePath(name).suffix.lower() in _FILE_SUFFIXES or os.path.isfile(name))  # noqa: PTH113
    )


def check_not_a_file(species: object, error: Error) -> None:
    """Replaces the error of a list of species that is really the name of a file."""
    for name in species if isinstance(species, list | tuple) else [species]:
        if _is_file_name(name):
            path = str(name)
            raise Error(
                f"{path} names a file, not species: type Mixture.from_file({path!r}) for all of "
                f"its species, or list some and add database={path!r}",
                error.status,
            ) from None
