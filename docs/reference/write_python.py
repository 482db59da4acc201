"""Writes docs/python-reference.md from the docstrings of the Python package."""

import dataclasses
import inspect
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import eqc

PAGE = Path(__file__).resolve().parents[1] / "python-reference.md"
INTRODUCTION = """# Python reference

Every public name of `eqc`, from its docstrings. [Python](python.md) is the guide. To write this
page again, run `./dev python docs/reference/write_python.py`.
"""
# These have the variables of `State`, or the members of `Flow`, which are listed once.
LISTED_IN: dict[type, type] = {eqc.States: eqc.State} | {
    one: eqc.Flow
    for one in vars(eqc).values()
    if inspect.isclass(one) and issubclass(one, eqc.Flow) and one is not eqc.Flow
}


def as_markdown(thing: Any) -> str:
    """Its docstring, in which indented `name: text` lines become a list."""
    text = inspect.cleandoc(thing.__doc__ or "")
    text = re.sub(r"^ {4}([\w, ]+): ", r"- `\1`: ", text, flags=re.MULTILINE)
    return re.sub(r":\n- ", ":\n\n- ", re.sub(r"^ {8}", "  ", text, flags=re.MULTILINE))


def call_of(name: str, function: Any) -> str:
    signature = inspect.signature(function)
    plain = [
        one.replace(annotation=one.empty)
        for one in signature.parameters.values()
        if one.name != "self"
    ]
    return f"`{name}{signature.replace(parameters=plain, return_annotation=signature.empty)}`"


def members_of(cls: type) -> dict[str, Any]:
    bases = [base for base in reversed(cls.__mro__) if base.__module__.startswith("eqc")]
    return {name: one for base in bases for name, one in vars(base).items() if name[0] != "_"}


def fields_of(cls: type) -> list[str]:
    if dataclasses.is_dataclass(cls):
        return [field.name for field in dataclasses.fields(cls)]
    return list(getattr(cls, "_fields", ()))


def describe_class(cls: type) -> Iterator[str]:
    name, fields, members = cls.__name__, fields_of(cls), members_of(cls)
    yield f"### {name}"
    if "__init__" in vars(cls) and not fields and cls is not eqc.Species:
        yield call_of(name, vars(cls)["__init__"])
    yield as_markdown(cls)
    if fields:
        yield "Fields: " + ", ".join(f"`{field}`" for field in fields) + "."
    if other := LISTED_IN.get(cls):
        yield f"See also [`{other.__name__}`](#{other.__name__.lower()})."
        shared = members_of(other)
        members = {key: one for key, one in members.items() if shared.get(key) is not one}
    methods = {key for key in members if key not in fields and callable(getattr(cls, key))}
    rows = [
        f"| `{key}` | {' '.join(as_markdown(one).split())} |"
        for key, one in members.items()
        if key not in methods and key not in fields
    ]
    if rows:
        yield "\n".join(["| Attribute | Meaning |", "|---|---|", *rows])
    for key in filter(methods.__contains__, members):
        method = getattr(cls, key)
        yield from (f"#### {name}.{key}", call_of(key, method), as_markdown(method))


def paragraphs() -> Iterator[str]:
    exported = {name: getattr(eqc, name) for name in eqc.__all__}
    yield INTRODUCTION.strip()
    yield ", ".join(
        f"[`{name}`](#{'' if inspect.isclass(one) else 'eqc'}{name.lower()})"
        for name, one in exported.items()
    )
    yield "## Functions"
    for name, one in exported.items():
        if not inspect.isclass(one):
            yield from (f"### eqc.{name}", call_of(name, one), as_markdown(one))
    yield "## Classes"
    for one in filter(inspect.isclass, exported.values()):
        yield from describe_class(one)


def page() -> str:
    return "\n\n".join(filter(None, paragraphs())) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
