"""What to type instead, for the slips that users of other codes make."""

import os
from collections.abc import Iterable
from pathlib import PurePath

from ._errors import Error
from ._tables import INPUTS

_SPELLINGS = (
    {name: keyword for keyword, name in INPUTS.items()}
    | {keyword.lower(): keyword for keyword in (*INPUTS, "fuel", "oxidiser", "of", "phi", "hold")}
    | dict.fromkeys(("x", "moles", "mole_fractions"), "X")
    | dict.fromkeys(("y", "masses", "mass_fractions"), "Y")
    | {"d": "rho", "temp": "T", "equivalence_ratio": "phi", "mixture_ratio": "of"}
)
_FILE_SUFFIXES = {".yaml", ".yml", ".cti", ".ck", ".inp", ".dat", ".txt", ".therm", ".thermo"}


def check_spelling(keywords: Iterable[str]) -> None:
    """Refuses a keyword that is one of ours in another case or by another name."""
    for keyword in keywords:
        if (ours := _SPELLINGS.get(keyword.lower(), keyword)) != keyword:
            raise Error(f"unknown argument {keyword}: type {ours}= in its place")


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
