"""Lists what the project exports.

To pin additions: ./dev python tests/api/surfaces.py build/main
"""

import inspect
import re
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import eqc

HERE = Path(__file__).parent
GIR = "{http://www.gtk.org/introspection/core/1.0}"


def output_of(*command, stdin=None):
    return subprocess.run(command, input=stdin, capture_output=True, text=True, check=True).stdout


def symbols(build):
    for library in ("libeqc/libeqc.so", "eqc-gir/libeqc-gir-1.0.so"):
        for line in output_of("nm", "--dynamic", "--defined-only", build / library).splitlines():
            yield f"{Path(library).name} {line.split()[-1]}"


def core_types(_build):
    """Each constant's value and each member's place, on which compiled programs depend."""
    root = HERE.parents[1]
    includes = [f"-I{root / layer / 'include'}" for layer in ("thermo", "libeqc")]
    text = output_of("cc", "-E", "-P", *includes, "-", stdin="#include <eqc/eqc.h>")
    for kind, body, name in re.findall(r"typedef (enum|struct) \{([^}]*)\} (eqc_\w+);", text):
        items = filter(str.strip, body.split("," if kind == "enum" else ";"))
        for place, item in enumerate(items):
            yield f"{name} {place} {' '.join(item.split())}"


def type_of(node):
    array = node.find(GIR + "array")
    return type_of(array) + "[]" if array is not None else node.find(GIR + "type").get("name")


def describe(node):
    if node.tag == GIR + "member":
        return f" = {node.get('value')}"
    result = node.find(GIR + "return-value")
    if result is None:
        return f": {type_of(node)}"
    parameters = (
        f"{'out ' * (one.get('direction') == 'out')}{type_of(one)}"
        for one in node.iter(GIR + "parameter")
    )
    return f"({', '.join(parameters)}) -> {type_of(result)}{' throws' * bool(node.get('throws'))}"


def gir(build):
    members = {"constructor", "method", "function", "property", "signal", "member", "field"}
    for owner in ElementTree.parse(build / "eqc-gir/Eqc-1.0.gir").find(GIR + "namespace"):
        if owner.tag == GIR + "function":
            yield f"function {owner.get('name')}{describe(owner)}"
        for node in owner:
            kind = node.tag.split("}")[1]
            if kind in members and node.get("name") != "parent_class":
                yield f"{owner.get('name')} {kind} {node.get('name')}{describe(node)}"


def parameters(function):
    for place, one in enumerate(inspect.signature(function).parameters.values()):
        if one.name != "self":
            position = "keyword" if one.kind in (one.KEYWORD_ONLY, one.VAR_KEYWORD) else place
            yield f"{position} {one.name}" + (
                "" if one.default is one.empty else f"={one.default!r}"
            )


def python(_build):
    for name in eqc.__all__:
        exported = getattr(eqc, name)
        yield name
        members = {"": exported}
        if inspect.isclass(exported):
            own = {
                key
                for base in exported.__mro__
                if base.__module__.startswith("eqc")
                for key in vars(base)
            }
            members = {
                f".{key}": getattr(exported, key)
                for key in own
                if key[0] != "_" or key == "__init__"
            }
        for key, member in members.items():
            if inspect.isfunction(member) or inspect.ismethod(member):
                yield from (f"{name}{key}({one})" for one in parameters(member))
            yield name + key


def flags(build):
    command = build / "eqc-gir/cli/eqc"
    flows = ("shock", "nozzle", "tube", "tunnel", "expansion-tube", "detonation", "rocket")
    for name in ("solve", "batch", *flows, "network", "cea", "species"):
        for flag in re.findall(
            r"^ +(?:-\w, )?(--[\w-]+)", output_of(command, name, "--help"), re.MULTILINE
        ):
            yield f"{name} {flag}"


SURFACES = {one.__name__: one for one in (symbols, core_types, gir, python, flags)}


def pinned(name):
    return set((HERE / f"{name}.txt").read_text().splitlines())


if __name__ == "__main__":
    for name, surface in SURFACES.items():
        lines = pinned(name) | set(surface(Path(sys.argv[1])))  # it never drops a line
        (HERE / f"{name}.txt").write_text("".join(line + "\n" for line in sorted(lines)))
