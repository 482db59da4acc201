"""Chemical equilibrium: given a mixture and two state variables, its composition and its state.

    >>> solver = Solver(Mixture("air5"))
    >>> round(solver.solve(T=2500, p=10135, X={"N2": 0.767, "O2": 0.233})["NO"], 5)
    0.02235

`solve()`, `shock()`, `rocket()` and the like do the same in one call, and choose the species too.
Units are SI.
"""

from ._atmosphere import atmosphere
from ._calculator import EqCalculator
from ._calls import (
    detonation,
    expansion_tube,
    nozzle,
    pitot,
    reflected_shock,
    rocket,
    shock,
    shock_tube,
    shock_tunnel,
    solve,
    stagnation,
)
from ._certificate import Certificate
from ._database import Database, Species
from ._errors import Error, ModelWarning, SolveWarning
from ._flows import Detonation, Flow, Nozzle, ReflectedShock, Rocket, Shock
from ._heating import heating_value
from ._mixture import Mixture
from ._network import Network
from ._network_result import NetworkResult
from ._notes import Note
from ._solver import Iteration, Solver
from ._state import State
from ._states import States
from ._tubes import ExpansionTube, ShockTube, ShockTunnel
from ._typelib import Eqc as _Eqc

__version__: str = _Eqc.get_version()

__all__ = [
    "Certificate",
    "Database",
    "Detonation",
    "EqCalculator",
    "Error",
    "ExpansionTube",
    "Flow",
    "Iteration",
    "Mixture",
    "ModelWarning",
    "Network",
    "NetworkResult",
    "Note",
    "Nozzle",
    "ReflectedShock",
    "Rocket",
    "Shock",
    "ShockTube",
    "ShockTunnel",
    "SolveWarning",
    "Solver",
    "Species",
    "State",
    "States",
    "atmosphere",
    "detonation",
    "expansion_tube",
    "heating_value",
    "nozzle",
    "pitot",
    "reflected_shock",
    "rocket",
    "shock",
    "shock_tube",
    "shock_tunnel",
    "solve",
    "stagnation",
]

# Pickles and tracebacks name these classes, and must not depend on how the package is laid out.
for _name in __all__:
    globals()[_name].__module__ = __name__
