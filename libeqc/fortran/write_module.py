#!/usr/bin/env python3
"""usage: write_module.py TEMPLATE OUTPUT COMPILER...

Writes the Fortran module: the template, with everything that the public headers declare.
"""

import sys
import textwrap
from collections import Counter
from pathlib import Path
from string import Template

sys.dont_write_bytecode = True

from declarations import Declarations, Variable, read  # noqa: E402

NUMBERS = {
    "char": "character(kind=c_char)",
    "double": "real(c_double)",
    "int": "integer(c_int)",
    "unsigned": "integer(c_int)",
    "size_t": "integer(c_size_t)",
    "ptrdiff_t": "integer(c_ptrdiff_t)",
} | {f"{sign}int{n}_t": f"integer(c_int{n}_t)" for sign in ("", "u") for n in (8, 16, 32, 64)}
POINTER = "type(c_ptr)"

# C does not say which pointers are arrays. Those with plural names are, and these.
SINGULAR_ARRAYS = {"formula", "gradient"}
MAY_BE_NULL = {"error", "reports", "looks_condensed", "eqc_equilibrate.species"}


def is_text(variable: Variable) -> bool:
    return (variable.type, variable.stars, variable.constant) == ("char", 1, True)


def is_names(variable: Variable) -> bool:
    return (variable.type, variable.stars, variable.constant) == ("char", 2, True)


def may_be_null(function: Variable, parameter: Variable) -> bool:
    return not MAY_BE_NULL.isdisjoint([parameter.name, f"{function.name}.{parameter.name}"])


def is_array(parameter: Variable, following: Variable | None) -> bool:
    if parameter.stars > 1:
        lists_species = parameter.type == "eqc_species" and following and following.name == "count"
        return parameter.constant or bool(lists_species)
    if parameter.type == "char" or (parameter.type == "double" and parameter.constant):
        return True
    is_plural = parameter.name.endswith("s") and not parameter.type.endswith(parameter.name)
    return is_plural or parameter.name in SINGULAR_ARRAYS


def indented(lines: list[str]) -> list[str]:
    return ["    " + line for line in lines]


class Module:
    def __init__(self, headers: Declarations) -> None:
        self.headers = headers

    def type_of(self, name: str) -> str | None:
        """None for an opaque one."""
        if name in self.headers.structs:
            return f"type({name})"
        return NUMBERS.get(self.headers.aliases.get(name, name))

    def value_type(self, variable: Variable) -> str:
        if variable.stars:
            return "type(c_funptr)" if variable.type in self.headers.callbacks else POINTER
        if known := self.type_of(variable.type):
            return known
        raise ValueError(f"{variable.name} has the type {variable.type}, which has no Fortran form")

    def constants(self) -> list[str]:
        return [
            f"integer(c_int), parameter :: {name} = {value}"
            if isinstance(value, int)
            else f"real(c_double), parameter :: {name} = {value!r}_c_double"
            for name, value in self.headers.constants.items()
        ]

    def member(self, member: Variable) -> str:
        kind = self.value_type(member)
        zeros = {POINTER: "c_null_ptr", "type(c_funptr)": "c_null_funptr"}
        zeros |= {NUMBERS["char"]: "c_null_char", f"type({member.type})": f"{member.type}()"}
        shape = f"({member.length})" if member.length else ""
        return f"{kind} :: {member.name}{shape} = {zeros.get(kind, 0)}"

    def types(self) -> list[str]:
        lines = []
        for name, members in self.headers.structs.items():
            body = indented([self.member(member) for member in members])
            if members[0].name == "size":
                # A type cannot name its own size, so a twin is measured.
                lines += [f"type, bind(c), private :: like_{name}", *body, "end type"]
                body[0] = body[0].removesuffix("0") + f"storage_size(like_{name}()) / 8"
            lines += [f"type, bind(c) :: {name}", *body, "end type", ""]
        return lines

    def dummy(self, function: Variable, parameter: Variable, following: Variable | None) -> str:
        pointee = POINTER if parameter.stars > 1 else self.type_of(parameter.type)
        if not parameter.stars or not pointee:
            return f"{self.value_type(parameter)}, value :: {parameter.name}"
        intent = "in" if parameter.constant else "inout"
        optional = ", optional" * may_be_null(function, parameter)
        shape = "(*)" * is_array(parameter, following)
        # Otherwise gfortran may assume that nothing is written through the struct's pointers.
        target = ", target" * (parameter.type in self.headers.structs)
        return f"{pointee}, intent({intent}){optional}{target} :: {parameter.name}{shape}"

    def dummies(self, function: Variable) -> list[str]:
        parameters = self.headers.functions[function]
        pairs = zip(parameters, [*parameters[1:], None], strict=False)
        return [self.dummy(function, *pair) for pair in pairs]

    def procedure(self, function: Variable, name: str, suffix: str, body: list[str]) -> list[str]:
        arguments = ", ".join(one.name for one in self.headers.functions[function])
        if self.has_result(function):
            start, end = f"function {name}({arguments}) result(returned)", "end function"
        else:
            start, end = f"subroutine {name}({arguments})", "end subroutine"
        return [start + suffix, *indented(body), end, ""]

    def has_result(self, function: Variable) -> bool:
        return function.type != "void" or function.stars > 0

    def has_text(self, function: Variable) -> bool:
        parameters = self.headers.functions[function]
        return is_text(function) or any(is_text(one) or is_names(one) for one in parameters)

    def interface(self, function: Variable) -> list[str]:
        body = ["import", *self.dummies(function)]
        if self.has_result(function):
            body.append(f"{self.value_type(function)} :: returned")
        name = "c_" * self.has_text(function) + function.name
        return self.procedure(function, name, f" bind(c, name='{function.name}')", body)

    def wrapper(self, function: Variable) -> list[str]:
        """Takes and returns Fortran's strings in place of C's."""
        parameters = self.headers.functions[function]
        dummies, copies, steps, arguments = self.dummies(function), [], [], []
        is_counted = any(one.name == "length" and not one.stars for one in parameters)
        for place, one in enumerate(parameters):
            name, optional = one.name, may_be_null(function, one)
            if is_names(one):
                dummies[place] = f"character(*), intent(in) :: {name}(:)"
                copies.append(f"character(len({name}) + 1), target :: c_{name}(size({name}))")
                arguments.append(f"c_strings({name}, c_{name})")
            elif is_text(one):
                dummies[place] = f"character(*), intent(in){', optional' * optional} :: {name}"
                copies.append(f"character(:, c_char), allocatable :: c_{name}")
                whole = name if is_counted and name == "text" else f"trim({name})"
                steps.append(
                    f"if (present({name})) " * optional + f"c_{name} = {whole}//c_null_char"
                )
                arguments.append(f"c_{name}")
            else:
                arguments.append(name)
        call = f"c_{function.name}({', '.join(arguments)})"
        if is_text(function):
            dummies.append("character(:), allocatable :: returned")
            steps.append(f"returned = eqc_string({call})")
        elif self.has_result(function):
            dummies.append(f"{self.value_type(function)} :: returned")
            steps.append(f"returned = {call}")
        else:
            steps.append(f"call {call}")
        return self.procedure(function, function.name, "", dummies + copies + steps)

    def sections(self) -> dict[str, list[str]]:
        functions = self.headers.functions
        names = [*self.headers.constants, *self.headers.structs, *(one.name for one in functions)]
        for name, count in Counter(map(str.lower, names)).items():
            if count > 1:
                raise ValueError(f"Fortran ignores case, so two things are called {name}")
        wrapped = [one for one in functions if self.has_text(one)]
        return {
            "constants": self.constants(),
            "types": self.types(),
            "interfaces": indented([line for one in functions for line in self.interface(one)]),
            "hidden": [f"private :: c_{one.name}" for one in wrapped],
            "wrappers": [line for one in wrapped for line in self.wrapper(one)],
        }


def folded(line: str) -> str:
    deeper = " " * (len(line) - len(line.lstrip()) + 4)
    return " &\n".join(textwrap.wrap(line, 98, subsequent_indent=deeper, break_long_words=False))


def main(template: str, output: str, *compiler: str) -> None:
    sections = Module(read(list(compiler))).sections()
    texts = {
        key: "\n".join(map(folded, indented(lines))).rstrip() for key, lines in sections.items()
    }
    Path(output).write_text(Template(Path(template).read_text()).substitute(texts))


if __name__ == "__main__":
    main(*sys.argv[1:])
