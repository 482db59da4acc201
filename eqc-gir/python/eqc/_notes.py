"""What eqc knows about an answer that may not be the one that was meant."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from ._errors import ModelWarning, in_our_words, warn


@dataclass(frozen=True)
class Note:
    """A reason to doubt an answer.

    `kind` is a stable word, such as "omitted-phase". `text` names the species and the rows.
    """

    kind: str
    text: str

    def __str__(self) -> str:
        return self.text


def notes_of(natives: Iterable[Any]) -> list[Note]:
    return [Note(one.get_kind(), in_our_words(one.get_text())) for one in natives]


def warn_of(natives: Iterable[Any], is_automatic: bool) -> None:
    """Issues one warning, for those notes that make the answer wrong.

    A list that the user wrote out is theirs, and so is its lack of higher ions.
    """
    serious = notes_of(one for one in natives if one.is_serious())
    if serious := [note for note in serious if is_automatic or note.kind != "higher-ions"]:
        warn("\n".join(f"{note.text} [{note.kind}]" for note in serious), ModelWarning)


def summarise(notes: Iterable[Note]) -> str:
    """The end of a repr."""
    kinds = ", ".join(dict.fromkeys(note.kind for note in notes))
    return f"; notes: {kinds}" if kinds else ""
