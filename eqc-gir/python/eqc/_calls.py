"""Each method of `Solver` as one call, which chooses the species too."""

import inspect
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import lru_cache
from typing import Any

from ._database import Database, DatabaseLike, as_database, as_name
from ._errors import Error, translating
from ._feed import OTHER_GASES, all_keywords
from ._flows import Detonation, Nozzle, ReflectedShock, Rocket, Shock
from ._hints import check_keywords, keywords_of
from ._keywords import FlowCall, SolveCall, Transport
from ._mixture import Mixture, Names, as_products
from ._runner import MissingProductsError
from ._solver import Solver, check_transport
from ._state import State
from ._states import States
from ._tubes import ExpansionTube, ShockTube, ShockTunnel
from ._typelib import Eqc

FEED_KEYWORDS = ("X", "Y", "fuel", "oxidiser", "oxidizer")
CHOICE_HELP = """

    `Solver.{name}()` explains its arguments, except for these:
        species: the products, as for `Mixture`. By default they are all the gases of the feed's
            elements, with their ions or condensed phases if one reaches X = 1e-5 in any state.
        ions, condensed: True adds them in any case, and False leaves them out on purpose.
        omit: species to leave out.
        database: as for `Mixture`.
        transport: as for `Solver`.
    """


def _reactant_names(arguments: Mapping[str, Any], database: Database) -> Iterator[str]:
    feeds = {key: arguments[key] for key in FEED_KEYWORDS if arguments.get(key) is not None}
    if not feeds:
        raise Error("give one feed: X, Y, or fuel and oxidiser; there is none")
    feeds |= {key: arguments[key] for key in OTHER_GASES if arguments.get(key) is not None}
    for keyword, feed in feeds.items():
        if isinstance(feed, str):
            with translating():
                yield from Eqc.Reactants.parse(
                    as_name(feed), Eqc.Basis.MOLES, database._native
                ).get_names()
        elif hasattr(feed, "keys"):
            yield from map(as_name, feed.keys())
        elif keyword not in OTHER_GASES:
            raise Error(f"{keyword} has no names: give a dict or text, or list the species")


def _automatic_solver(
    reactants: Iterable[str],
    omit: Iterable[str],
    database: Database | None,
    ions: bool | None,
    condensed: bool | None,
    transport: Transport,
) -> Solver:
    solver = Solver(
        Mixture.from_reactants(reactants, ions, condensed, database=database, omit=omit),
        transport=transport,
    )
    solver._may_grow = True
    return solver


# Making a mixture takes far longer than a solve, and these calls are often made in a loop.
_built_in_solver = lru_cache(maxsize=16, typed=True)(_automatic_solver)


def _listed_solver(
    species: Names, omit: Names, database: Database, products: Any, transport: Transport
) -> Solver:
    mixture = Mixture(species, database)
    if products:
        with translating():
            mixture = Mixture._wrap(mixture._native.with_products(products))
    return Solver(mixture.omit(omit), transport=transport)


def _attempt(method: Callable[..., Any], solver: Solver, arguments: dict[str, Any]) -> Any:
    if method is Solver.solve:
        guess: Any = arguments.get("guess")
        if hasattr(guess, "mixture") and guess.mixture.elements != solver.mixture.elements:
            guess = None  # it only saves time
        # With `require`, one state too takes the path that can stop to let the list grow.
        arguments = {**arguments, "guess": guess, "require": arguments.get("require") or ()}
    return method(solver, **arguments)


def _signature_of(method: Callable[..., Any], call: Callable[..., Any]) -> inspect.Signature:
    """The method's arguments, with the call's own before the feed's, for help() and notebooks."""
    _, *named, feed = inspect.signature(method).parameters.values()
    *own, _ = inspect.signature(call).parameters.values()
    return inspect.Signature([one.replace(annotation=one.empty) for one in (*named, *own, feed)])


def _one_call(method: Callable[..., Any]) -> Any:
    def call(
        *,
        species: Names | None = None,
        ions: bool | None = None,
        condensed: bool | None = None,
        omit: Names = (),
        database: DatabaseLike = None,
        transport: Transport = "default",
        **arguments: Any,
    ) -> Any:
        check_keywords(arguments, method.__name__, known)
        check_transport(transport)
        source, products = as_database(database), as_products(ions, condensed)
        if species is not None:
            return _attempt(
                method, _listed_solver(species, omit, source, products, transport), arguments
            )
        reactants, omitted = tuple(_reactant_names(arguments, source)), tuple(source._names(omit))
        kinds = {"ions": ions, "condensed": condensed}
        while True:
            if database is None:
                solver = _built_in_solver(reactants, omitted, None, **kinds, transport=transport)
            else:
                solver = _automatic_solver(reactants, omitted, source, **kinds, transport=transport)
            try:
                return _attempt(method, solver, arguments)
            except MissingProductsError as missing:
                kinds |= dict.fromkeys(missing.args, True)

    known = all_keywords(method) | dict.fromkeys(keywords_of(call))
    vars(call)["__signature__"] = _signature_of(method, call)
    call.__name__ = call.__qualname__ = method.__name__
    call.__doc__ = (method.__doc__ or "").partition("\n")[0] + CHOICE_HELP.format(
        name=method.__name__
    )
    return call


solve: SolveCall = _one_call(Solver.solve)
shock: FlowCall[Shock[State], Shock[States]] = _one_call(Solver.shock)
reflected_shock: FlowCall[ReflectedShock[State], ReflectedShock[States]] = _one_call(
    Solver.reflected_shock
)
stagnation: FlowCall[State, States] = _one_call(Solver.stagnation)
pitot: FlowCall[State, States] = _one_call(Solver.pitot)
nozzle: FlowCall[Nozzle[State], Nozzle[States]] = _one_call(Solver.nozzle)
shock_tube: FlowCall[ShockTube[State], ShockTube[States]] = _one_call(Solver.shock_tube)
expansion_tube: FlowCall[ExpansionTube[State], ExpansionTube[States]] = _one_call(
    Solver.expansion_tube
)
shock_tunnel: FlowCall[ShockTunnel[State], ShockTunnel[States]] = _one_call(Solver.shock_tunnel)
detonation: FlowCall[Detonation[State], Detonation[States]] = _one_call(Solver.detonation)
rocket: FlowCall[Rocket[State], Rocket[States]] = _one_call(Solver.rocket)
