"""Reads a listing by line and column, as the programs round CEA2 do."""

import re
from typing import NamedTuple

TITLE = re.compile(
    r" +(THEORETICAL ROCKET|THERMODYNAMIC EQUILIBRIUM|DETONATION PROPERTIES|SHOCK WAVE)"
)
LABEL_WIDTH = 16
CELL_WIDTH = 9
CELL = re.compile(r" *(-?\d*\.(\d*))( ?[ -]\d+)? *")
NUMBER = re.compile(r" *-?\d+\.\d+(?:E[-+]\d+)?")


class Figure(NamedTuple):
    value: float
    unit: float  # of its last digit


def figure(cell):
    """Also in CEA2's notation, where `1.2345-3` is 1.2345e-3."""
    found = CELL.fullmatch(re.sub(r"E\+?(-?\d+)", r" \1", cell))
    scale = 10.0 ** int(found[3] or 0)
    if found[3] and float(found[1]) == 0:
        return Figure(0, 0)
    return Figure(float(f"{found[1]}e{int(found[3] or 0)}"), 10.0 ** -len(found[2]) * scale)


def cells(line):
    """The cells of a row that are not blank; none if the line is no row."""
    pieces = [line[at : at + CELL_WIDTH] for at in range(LABEL_WIDTH, len(line), CELL_WIDTH)]
    filled = [piece for piece in pieces if piece.strip()]
    return filled if all(CELL.fullmatch(piece) for piece in filled) else []


def split_line(line):
    """What a line has apart from its figures, and those."""
    if row := cells(line):
        return f"{line[:LABEL_WIDTH]}to column {len(line)}", [figure(cell) for cell in row]
    masked = NUMBER.sub(lambda found: "#" * len(found[0]), line)
    return masked, [figure(number) for number in NUMBER.findall(line)]


class Table(list):
    """The lines from a title on."""

    @property
    def title(self):
        return " ".join(" ".join(self[:3]).split())

    def rows(self, label):
        found = [line for line in self if line[:LABEL_WIDTH].strip() == label and cells(line)]
        return [[figure(cell).value for cell in cells(line)] for line in found]

    def row(self, label):
        return self.rows(label)[0]

    def after(self, label):
        """The number that follows `label`, such as `O/F=`."""
        return float(re.search(re.escape(label) + r" *([-\d.]+)", "\n".join(self))[1])


def tables(text):
    found, is_open = [], False
    for line in map(str.rstrip, text.splitlines()):
        if TITLE.match(line):
            found.append(Table())
            is_open = True
        elif is_open and (line.startswith(" O/F = ") or [line, *found[-1][-2:]] == [""] * 3):
            is_open = False
        if is_open:
            found[-1].append(line)
    for table in found:
        while not table[-1]:
            table.pop()
    return found


def plot_rows(text):
    return [[float(cell) for cell in line.split()] for line in text.splitlines() if line[0] != "#"]
