"""What eqc knows about an answer that may not be the one that was meant."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Note:
    """`kind` is a stable word, such as "omitted-phase". `text` says what and where."""

    kind: str
    text: str

    def __str__(self) -> str:
        return self.text


def notes_of(natives: Iterable[Any]) -> list[Note]:
    return [Note(one.get_kind(), one.get_text()) for one in natives]
