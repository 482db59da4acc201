"""What a result was given, by the names of the keywords."""

from typing import Any

import numpy as np

from ._arrays import Array
from ._problem import Problem
from ._solution import Solution
from ._tables import INPUTS, VARIABLES, label_of
from ._typelib import Eqc

RATIOS = {"of": "O/F", "phi": "Equivalence ratio"}
PREFIX = "given_"  # of a name that a result has too, as in the command's CSV
_KEYWORDS = {name: keyword for keyword, name in INPUTS.items()}
_BY_REACTANT = {"moles": "moles", "masses": "mass", "reactant_temperatures": "reactant_T"}


def _columns(problem: Problem, name: str, values: Array) -> dict[str, Array]:
    if name == "mixture_ratio":
        return {"phi" if problem.feed and problem.feed.by_equivalence else "of": values[..., 0]}
    if name in _BY_REACTANT:
        if values.ndim == 1:
            return {}
        mixture = problem.mixture
        reactants = problem.feed.names(mixture.database) if problem.feed else mixture.species
        columns = {f"{_BY_REACTANT[name]}_{one}": values[..., k] for k, one in enumerate(reactants)}
        return {key: column for key, column in columns.items() if _varies(column)}
    if gas := problem.other_gases.get(keyword := name.removesuffix("_amounts")):
        names = gas.names(problem.mixture.database)
        return {f"{keyword}_{one}": values[..., k] for k, one in enumerate(names)}
    if name.startswith("guess") or name == "constraint_totals":
        return {}
    return {_KEYWORDS[name]: values[..., 0]}


def _varies(values: Array) -> bool:
    return bool(values.size and (values != values.flat[0]).any())


def given_of(problem: Problem) -> dict[str, Any]:
    """Numbers, or read-only arrays of the problem's shape."""
    given: dict[str, Any] = {}
    for name, values in problem.inputs.items():
        for key, column in _columns(problem, name, values).items():
            given[key] = np.broadcast_to(column, problem.shape) if problem.shape else float(column)
    return given


def ratio_of(solution: Solution, name: str) -> Any:
    problem = solution.problem
    if not problem.feed or problem.feed.oxidiser is None:
        raise AttributeError(f"only a blend of a fuel and an oxidiser has {name}")
    ratios = given_of(problem).get(name)
    ratios = solution.mixture_ratios(name) if ratios is None else ratios
    return np.broadcast_to(ratios, problem.shape) if problem.shape else float(ratios)


def inputs_of(solution: Solution, *, only_swept: bool = False) -> dict[str, Any]:
    """By their names in a table. A ratio that was sought counts as swept."""
    problem = solution.problem
    is_echoed = not problem.is_flow and not problem.kind.startswith("hold")
    inputs = {
        PREFIX + name if name in VARIABLES and not is_echoed else name: values
        for name, values in given_of(problem).items()
        if not only_swept or _varies(np.asarray(values))
    }
    if problem.feed and problem.feed.oxidiser is not None:
        sought = ["of"] if problem.feed.seeks_best else []
        inputs |= {name: ratio_of(solution, name) for name in (sought if only_swept else RATIOS)}
    return inputs


def title_of(name: str) -> str:
    """Of a variable or an input, for an axis."""
    if name in VARIABLES:
        return label_of(name)
    if name in RATIOS:
        return RATIOS[name]
    keyword = name.removeprefix(PREFIX)
    if keyword in INPUTS:
        unit = Eqc.input_get_unit(getattr(Eqc.Input, INPUTS[keyword].upper()))
    else:
        unit = "K" if name.startswith("reactant_T") else ""
    text = f"Given {keyword}" if name != keyword and keyword != "area_ratio" else keyword
    return f"{text} ({unit})" if unit else text
