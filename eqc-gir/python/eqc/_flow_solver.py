"""The solver's methods for flows."""

from collections.abc import Callable, Hashable, Mapping
from functools import wraps
from typing import Any, TypeVar

from numpy.typing import ArrayLike

from ._arrays import as_flag
from ._errors import Error
from ._feed import FeedKeywords, Gas, all_keywords
from ._flows import Detonation, Flow, Nozzle, ReflectedShock, Rocket, Shock
from ._hints import check_keywords
from ._keywords import FlowMethod, Frozen
from ._mixture import Mixture
from ._runner import make_problem, run
from ._solution import Solution
from ._state import State
from ._states import States
from ._tubes import ExpansionTube, ShockTube, ShockTunnel
from ._typing import Unpack

One = TypeVar("One")
Many = TypeVar("Many")

_FROZEN_OPTIONS = {
    False: [],
    True: ["frozen"],
    "chamber": ["frozen"],
    "throat": ["frozen_at_throat"],
}


def _checked(method: Callable[..., Any]) -> Any:
    """Refuses `P=` with a hint, where Python would say only that `p` is missing."""
    known = all_keywords(method)
    method.__module__, method.__qualname__ = "eqc", f"Solver.{method.__name__}"

    @wraps(method)
    def checked(*arguments: Any, **given: Any) -> Any:
        check_keywords(given, method.__name__, known)
        return method(*arguments, **given)

    return checked


def _gives(_one: type[One], _many: type[Many]) -> Callable[[Any], FlowMethod[One, Many]]:
    """Makes a flow's method, with these types of result for one condition and for many."""
    return _checked


def _drive(driver: object, T: object, p: object, velocity: object, speed: object) -> dict[str, Any]:
    """What makes a tube's incident shock."""
    if velocity is not None and speed is not None:
        raise Error("velocity and speed are the same: give one")
    if driver is None and (T is not None or p is not None):
        raise Error('driver_T and driver_p need a driver gas, such as driver="He"')
    velocity = speed if velocity is None else velocity
    return {"driver": driver, "driver_T": T, "driver_p": p, "velocity": velocity}


class FlowSolver:
    """Each number may be an array, and `rho` may replace `p`. The feed is as for `solve()`."""

    _mixture: Mixture
    _native: Any
    _may_grow = False  # its list of species, in a call that names none

    def _flow(
        self,
        kind: str,
        numbers: Mapping[str, Any],
        feed: FeedKeywords,
        frozen: Frozen = False,
        **flags: bool,
    ) -> Solution:
        if not isinstance(frozen, Hashable) or frozen not in _FROZEN_OPTIONS:
            raise Error(f"frozen must be False, True, 'chamber' or 'throat', not {frozen!r}")
        options = _FROZEN_OPTIONS[frozen] + [
            name for name, chosen in flags.items() if as_flag(name, chosen)
        ]
        problem = make_problem(self._mixture, kind, numbers, feed, options)
        return run(self._native, problem, may_grow=self._may_grow)

    @_gives(Shock[State], Shock[States])
    def shock(
        self,
        *,
        T: ArrayLike,
        p: ArrayLike | None = None,
        rho: ArrayLike | None = None,
        velocity: ArrayLike,
        wave_angle: ArrayLike | None = None,
        deflection: ArrayLike | None = None,
        strong: bool = False,
        frozen: bool = False,
        **feed: Unpack[FeedKeywords],
    ) -> Shock:
        """A shock in the unreacted feed at T and p, which flows in at `velocity`.

        It is normal unless the wave angle or the deflection is given, in radians. A deflection has
        a weak shock and a `strong` one.
        """
        kind = "shock" if wave_angle is None and deflection is None else "oblique_shock"
        numbers = {
            "T": T,
            "p": p,
            "rho": rho,
            "velocity": velocity,
            "wave_angle": wave_angle,
            "deflection": deflection,
        }
        return Shock._of(self._flow(kind, numbers, feed, frozen, strong=strong))

    @_gives(ReflectedShock[State], ReflectedShock[States])
    def reflected_shock(
        self,
        *,
        T: ArrayLike,
        p: ArrayLike | None = None,
        rho: ArrayLike | None = None,
        velocity: ArrayLike,
        frozen: bool = False,
        **feed: Unpack[FeedKeywords],
    ) -> ReflectedShock:
        """A shock that runs at `velocity` into the feed at T and p, and reflects from a wall."""
        return ReflectedShock._of(
            self._flow(
                "reflected_shock", {"T": T, "p": p, "rho": rho, "velocity": velocity}, feed, frozen
            )
        )

    @_gives(State, States)
    def stagnation(
        self,
        *,
        T: ArrayLike,
        p: ArrayLike | None = None,
        rho: ArrayLike | None = None,
        velocity: ArrayLike,
        frozen: bool = False,
        **feed: Unpack[FeedKeywords],
    ) -> Any:
        """The state or states of a flow at T and p, brought to rest isentropically."""
        return Flow._of(
            self._flow(
                "stagnation", {"T": T, "p": p, "rho": rho, "velocity": velocity}, feed, frozen
            )
        ).stations["stagnation"]

    @_gives(State, States)
    def pitot(
        self,
        *,
        T: ArrayLike,
        p: ArrayLike | None = None,
        rho: ArrayLike | None = None,
        velocity: ArrayLike,
        nose_radius: ArrayLike | None = None,
        wall_T: ArrayLike | None = None,
        frozen: bool = False,
        **feed: Unpack[FeedKeywords],
    ) -> Any:
        """The state or states at a pitot probe in the unreacted feed, behind any bow shock.

        With `nose_radius`, it has the `heat_flux` to such a sphere, whose wall is at `wall_T` or
        else at 300 K.
        """
        numbers = {"T": T, "p": p, "rho": rho, "velocity": velocity}
        numbers |= {"nose_radius": nose_radius, "wall_T": wall_T}
        return Flow._of(self._flow("pitot", numbers, feed, frozen)).stations["pitot"]

    @_gives(Nozzle[State], Nozzle[States])
    def nozzle(
        self,
        *,
        T: ArrayLike,
        p: ArrayLike | None = None,
        rho: ArrayLike | None = None,
        area_ratio: ArrayLike | None = None,
        exit_p: ArrayLike | None = None,
        pressure_ratio: ArrayLike | None = None,
        subsonic: bool = False,
        frozen: Frozen = False,
        frozen_at: ArrayLike | None = None,
        ambient_p: ArrayLike | None = None,
        **feed: Unpack[FeedKeywords],
    ) -> Nozzle:
        """Isentropic flow from a reservoir in equilibrium at T and p.

        The exit is at an area ratio, which may be `subsonic`; at a pressure; at a ratio of the
        reservoir's pressure to its own; or else at the throat. `frozen` keeps the composition of
        the reservoir if it is True, or of the throat if it is "throat"; or `frozen_at` keeps that
        at a supersonic area ratio. `ambient_p` gives `isp_ambient` and `separated`.
        """
        numbers = {
            "T": T,
            "p": p,
            "rho": rho,
            "area_ratio": area_ratio,
            "exit_p": exit_p,
            "pressure_ratio": pressure_ratio,
            "frozen_at": frozen_at,
            "ambient_p": ambient_p,
        }
        return Nozzle._of(self._flow("nozzle", numbers, feed, frozen, subsonic=subsonic))

    @_gives(ShockTube[State], ShockTube[States])
    def shock_tube(
        self,
        *,
        T: ArrayLike,
        p: ArrayLike | None = None,
        rho: ArrayLike | None = None,
        driver: Gas,
        driver_T: ArrayLike,
        driver_p: ArrayLike | None = None,
        velocity: ArrayLike | None = None,
        speed: ArrayLike | None = None,
        frozen: bool = False,
        **feed: Unpack[FeedKeywords],
    ) -> ShockTube:
        """A shock tube filled to T and p, whose `driver` is at `driver_T` and `driver_p`.

        Given the shock's `velocity`, or `speed`, in place of `driver_p`, it finds that pressure.
        With both, the speed is a measured one. The driver is in moles, as text or a dict. It is at
        equilibrium if the mixture lists all of its species, and otherwise does not react.
        """
        numbers = {"T": T, "p": p, "rho": rho} | _drive(driver, driver_T, driver_p, velocity, speed)
        return ShockTube._of(self._flow("shock_tube", numbers, feed, frozen))

    @_gives(ShockTunnel[State], ShockTunnel[States])
    def shock_tunnel(
        self,
        *,
        T: ArrayLike,
        p: ArrayLike | None = None,
        rho: ArrayLike | None = None,
        driver: Gas | None = None,
        driver_T: ArrayLike | None = None,
        driver_p: ArrayLike | None = None,
        velocity: ArrayLike | None = None,
        speed: ArrayLike | None = None,
        supply_p: ArrayLike | None = None,
        area_ratio: ArrayLike | None = None,
        exit_p: ArrayLike | None = None,
        pressure_ratio: ArrayLike | None = None,
        nose_radius: ArrayLike | None = None,
        wall_T: ArrayLike | None = None,
        frozen: Frozen = False,
        frozen_at: ArrayLike | None = None,
        **feed: Unpack[FeedKeywords],
    ) -> ShockTunnel:
        """A reflected shock tunnel filled to T and p, whose incident shock runs at `velocity`.

        Or it has a driver, as in `shock_tube()`. The reflected state relaxes isentropically to
        `supply_p`, and feeds a `nozzle()`. The nose is as for `pitot()`.
        """
        numbers = {"T": T, "p": p, "rho": rho, "supply_p": supply_p, "frozen_at": frozen_at}
        numbers |= _drive(driver, driver_T, driver_p, velocity, speed)
        exits = {"area_ratio": area_ratio, "exit_p": exit_p, "pressure_ratio": pressure_ratio}
        numbers |= {"nose_radius": nose_radius, "wall_T": wall_T}
        kind = "shock_tunnel" if driver is None else "driven_shock_tunnel"
        return ShockTunnel._of(self._flow(kind, numbers | exits, feed, frozen))

    @_gives(ExpansionTube[State], ExpansionTube[States])
    def expansion_tube(
        self,
        *,
        T: ArrayLike,
        p: ArrayLike | None = None,
        rho: ArrayLike | None = None,
        driver: Gas | None = None,
        driver_T: ArrayLike | None = None,
        driver_p: ArrayLike | None = None,
        velocity: ArrayLike | None = None,
        speed: ArrayLike | None = None,
        acceleration: Gas,
        acceleration_T: ArrayLike,
        acceleration_p: ArrayLike,
        secondary_speed: ArrayLike | None = None,
        area_ratio: ArrayLike | None = None,
        exit_p: ArrayLike | None = None,
        pressure_ratio: ArrayLike | None = None,
        nose_radius: ArrayLike | None = None,
        wall_T: ArrayLike | None = None,
        frozen: bool = False,
        frozen_at: ArrayLike | None = None,
        **feed: Unpack[FeedKeywords],
    ) -> ExpansionTube:
        """A `shock_tube()` whose shocked test gas expands unsteadily into the `acceleration` gas.

        A measured `speed` or `secondary_speed` replaces the computed one, and the first makes the
        driver optional. `frozen` keeps the composition behind the incident shock. An exit is that
        of a nozzle which widens from the tube, and `frozen_at` an area ratio in it. The nose is
        as for `pitot()`.
        """
        numbers = {
            "T": T,
            "p": p,
            "rho": rho,
            "acceleration": acceleration,
            "acceleration_T": acceleration_T,
            "acceleration_p": acceleration_p,
            "secondary_speed": secondary_speed,
            "area_ratio": area_ratio,
            "exit_p": exit_p,
            "pressure_ratio": pressure_ratio,
            "frozen_at": frozen_at,
            "nose_radius": nose_radius,
            "wall_T": wall_T,
        } | _drive(driver, driver_T, driver_p, velocity, speed)
        kind = "expansion_tube" if driver is None else "driven_expansion_tube"
        return ExpansionTube._of(self._flow(kind, numbers, feed, frozen))

    @_gives(Detonation[State], Detonation[States])
    def detonation(
        self,
        *,
        T: ArrayLike,
        p: ArrayLike | None = None,
        rho: ArrayLike | None = None,
        **feed: Unpack[FeedKeywords],
    ) -> Detonation:
        """The Chapman–Jouguet detonation of the feed at T and p."""
        return Detonation._of(self._flow("detonation", {"T": T, "p": p, "rho": rho}, feed))

    @_gives(Rocket[State], Rocket[States])
    def rocket(
        self,
        *,
        p: ArrayLike,
        T: ArrayLike = 298.15,
        area_ratio: ArrayLike | None = None,
        exit_p: ArrayLike | None = None,
        pressure_ratio: ArrayLike | None = None,
        subsonic: bool = False,
        frozen: Frozen = False,
        frozen_at: ArrayLike | None = None,
        ambient_p: ArrayLike | None = None,
        contraction_ratio: ArrayLike | None = None,
        chamber_mass_flux: ArrayLike | None = None,
        chamber_T: ArrayLike | None = None,
        **feed: Unpack[FeedKeywords],
    ) -> Rocket:
        """Burns the feed in a chamber at p, and expands it as `nozzle()` does.

        T is that of the propellants that have no temperature or assigned enthalpy of their own.
        `chamber_T` replaces their enthalpy. With `contraction_ratio` or `chamber_mass_flux` the
        chamber has a finite area, and p is the injector's. `of` may be "best": the O/F of greatest
        `isp_ambient` or, with no `ambient_p`, of greatest `isp_vacuum`.
        """
        numbers = {
            "T": T,
            "p": p,
            "area_ratio": area_ratio,
            "exit_p": exit_p,
            "pressure_ratio": pressure_ratio,
            "frozen_at": frozen_at,
            "ambient_p": ambient_p,
            "contraction_ratio": contraction_ratio,
            "chamber_mass_flux": chamber_mass_flux,
            "chamber_T": chamber_T,
        }
        kind = (
            "rocket" if contraction_ratio is None and chamber_mass_flux is None else "finite_rocket"
        )
        return Rocket._of(self._flow(kind, numbers, feed, frozen, subsonic=subsonic))
