"""How far an answer is from equilibrium."""

from dataclasses import dataclass, fields
from typing import Any

from ._typing import Self


@dataclass(frozen=True)
class Certificate:
    """A check of an answer that is independent of the solver. It is true if the answer passed.

    Balances and misses are relative, and potentials are over RT. For many states each is the worst
    of those that have a solution, and it passes only if they all have one.
    """

    passed: bool  # every measure is below 1e-8
    element_balance: float  # and constraints
    charge_balance: float
    trace_balance: float  # the balances with the major species eliminated, which traces decide
    potential_spread: float  # between a species' chemical potential and its elements'
    phase_affinity: float  # how much a mole of an absent phase could lower the free energy
    first_miss: float  # on the first given variable
    second_miss: float
    # Of a flow: between its stations, and on what was asked of them.
    mass_balance: float = 0.0
    momentum_balance: float = 0.0
    energy_balance: float = 0.0
    entropy_balance: float = 0.0
    condition_miss: float = 0.0

    @classmethod
    def _worst_of(cls, natives: list[Any]) -> Self:
        measures = (
            max((getattr(one, field.name) for one in natives), default=0.0)
            for field in fields(cls)[1:]
        )
        return cls(all(one.passed for one in natives), *measures)

    def __bool__(self) -> bool:
        return self.passed
