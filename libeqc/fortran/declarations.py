"""Reads the constants, structs and functions of the public headers, through the preprocessor."""

import re
import subprocess
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Variable:
    """A member, a parameter, or a function's name and result."""

    name: str
    type: str  # without const or stars
    stars: int
    constant: bool  # what it points to is const
    length: str | None  # of an array


@dataclass
class Declarations:
    constants: dict[str, int | float] = field(default_factory=dict)
    aliases: dict[str, str] = field(default_factory=dict)  # an enum is an int
    callbacks: set[str] = field(default_factory=set)
    structs: dict[str, list[Variable]] = field(default_factory=dict)
    functions: dict[Variable, list[Variable]] = field(default_factory=dict)


def variables(text: str) -> list[Variable]:
    """Those of one declaration, such as "const double *x, *y"."""
    start = re.fullmatch(r"(?:const )?(\w+)\b(.*)", text.strip())
    if not start:
        raise ValueError(f"cannot read the declaration '{text}'")
    found = []
    for declarator in start[2].split(","):
        parts = re.fullmatch(r"((?:[ *]|const\b)*)(\w+)(?:\[(\w+)\])?", declarator.strip())
        if not parts:
            raise ValueError(f"cannot read the declaration '{text}'")
        stars = parts[1].count("*")
        constant = "const" in (parts[1] if stars > 1 else text.split())
        found.append(Variable(parts[2], start[1], stars, constant, parts[3]))
    return found


def enumerators(body: str, known: dict[str, int | float]) -> dict[str, int]:
    values: dict[str, int] = {}
    value = -1
    for item in filter(str.strip, body.split(",")):
        name, _, given = map(str.strip, item.partition("="))
        value = eval(given, {}, known | values) if given else value + 1  # as in "1 << 3"
        values[name] = value
    return values


def own_lines(preprocessed: str) -> list[str]:
    """Without those of the C library's headers."""
    lines, ours = [], False
    for line in preprocessed.splitlines():
        if marker := re.match(r'# \d+ "(.*)"', line):
            ours = bool(re.search(r"\beqc[/\\]+\w+\.h$", marker[1]))
        elif ours:
            lines.append(line)
    return lines


def add_statement(found: Declarations, text: str) -> None:
    if match := re.fullmatch(r"(?:typedef )?enum \{(.*)\} ?(\w*)", text):
        found.constants |= enumerators(match[1], found.constants)
        found.aliases[match[2]] = "int"
    elif match := re.fullmatch(r"typedef struct (?:\w+ )?\{(.*); \} (\w+)", text):
        found.structs[match[2]] = [one for line in match[1].split(";") for one in variables(line)]
    elif match := re.fullmatch(r"typedef [^(]*?(\w+)\(.*\)", text):
        found.callbacks.add(match[1])
    elif match := re.fullmatch(r"typedef (\w+) (\w+)", text):
        found.aliases[match[2]] = match[1]
    elif match := re.fullmatch(r"([^(]*)\((.*)\)", text):
        parameters = [] if match[2] == "void" else match[2].split(",")
        found.functions[variables(match[1])[0]] = [variables(one)[0] for one in parameters]
    elif not re.fullmatch(r"typedef struct \w+ \w+", text):
        raise ValueError(f"cannot read the declaration '{text}'")


def read(compiler: list[str]) -> Declarations:
    """`compiler` is a command that can find <eqc/eqc.h>."""
    no_linkage = ["-DEQC_MACROS_H", "-DEQC_API=", "-DEQC_BEGIN_DECLS=", "-DEQC_END_DECLS="]
    command = [*compiler, *no_linkage, "-E", "-dD", "-x", "c", "-"]
    lines = own_lines(subprocess.check_output(command, input="#include <eqc/eqc.h>", text=True))
    found = Declarations()
    for line in lines:
        if number := re.fullmatch(r"#define (EQC_\w+) (\d[\d.e+-]*) *", line):
            found.constants[number[1]] = int(number[2]) if number[2].isdigit() else float(number[2])
    code = " ".join(word for line in lines if not line.startswith("#") for word in line.split())
    for statement in re.findall(r"((?:\{[^}]*\}|[^;{])+);", code):
        add_statement(found, statement.strip())
    return found
