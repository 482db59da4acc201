"""The solver's methods for flows."""

from collections.abc import Hashable, Mapping
from typing import Any, Literal, TypeAlias

from numpy.typing import ArrayLike

from ._arrays import as_flag
from ._errors import Error
from ._feed import FeedKeywords
from ._flows import Detonation, Flow, Nozzle, ReflectedShock, Rocket, Shock, ShockTunnel
from ._mixture import Mixture
from ._runner import make_problem, run
from ._solution import Solution
from ._typing import Unpack

Frozen: TypeAlias = bool | Literal["chamber", "throat"]
_FROZEN_OPTIONS = {
    False: [],
    True: ["frozen"],
    "chamber": ["frozen"],
    "throat": ["frozen_at_throat"],
}


class FlowSolver:
    """Each number may be an array. The feed is given as for `solve()`."""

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

    def shock(
        self,
        *,
        T: ArrayLike,
        p: ArrayLike,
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
            "velocity": velocity,
            "wave_angle": wave_angle,
            "deflection": deflection,
        }
        return Shock._of(self._flow(kind, numbers, feed, frozen, strong=strong))

    def reflected_shock(
        self,
        *,
        T: ArrayLike,
        p: ArrayLike,
        velocity: ArrayLike,
        frozen: bool = False,
        **feed: Unpack[FeedKeywords],
    ) -> ReflectedShock:
        """A shock that runs at `velocity` into the feed at T and p, and reflects from a wall."""
        return ReflectedShock._of(
            self._flow("reflected_shock", {"T": T, "p": p, "velocity": velocity}, feed, frozen)
        )

    def stagnation(
        self,
        *,
        T: ArrayLike,
        p: ArrayLike,
        velocity: ArrayLike,
        frozen: bool = False,
        **feed: Unpack[FeedKeywords],
    ) -> Any:
        """The state or states of a flow at T and p, brought to rest isentropically."""
        return Flow._of(
            self._flow("stagnation", {"T": T, "p": p, "velocity": velocity}, feed, frozen)
        ).stations["stagnation"]

    def pitot(
        self,
        *,
        T: ArrayLike,
        p: ArrayLike,
        velocity: ArrayLike,
        frozen: bool = False,
        **feed: Unpack[FeedKeywords],
    ) -> Any:
        """The state or states at a pitot probe in the unreacted feed, behind any bow shock."""
        return Flow._of(
            self._flow("pitot", {"T": T, "p": p, "velocity": velocity}, feed, frozen)
        ).stations["pitot"]

    def nozzle(
        self,
        *,
        T: ArrayLike,
        p: ArrayLike,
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
            "area_ratio": area_ratio,
            "exit_p": exit_p,
            "pressure_ratio": pressure_ratio,
            "frozen_at": frozen_at,
            "ambient_p": ambient_p,
        }
        return Nozzle._of(self._flow("nozzle", numbers, feed, frozen, subsonic=subsonic))

    def shock_tunnel(
        self,
        *,
        T: ArrayLike,
        p: ArrayLike,
        velocity: ArrayLike,
        supply_p: ArrayLike | None = None,
        area_ratio: ArrayLike | None = None,
        exit_p: ArrayLike | None = None,
        pressure_ratio: ArrayLike | None = None,
        frozen: Frozen = False,
        frozen_at: ArrayLike | None = None,
        **feed: Unpack[FeedKeywords],
    ) -> ShockTunnel:
        """A reflected shock tunnel filled to T and p, whose incident shock runs at `velocity`.

        The reflected state relaxes isentropically to `supply_p`, and feeds a `nozzle()`.
        """
        numbers = {
            "T": T,
            "p": p,
            "velocity": velocity,
            "supply_p": supply_p,
            "frozen_at": frozen_at,
        }
        exits = {"area_ratio": area_ratio, "exit_p": exit_p, "pressure_ratio": pressure_ratio}
        return ShockTunnel._of(self._flow("shock_tunnel", numbers | exits, feed, frozen))

    def detonation(self, *, T: ArrayLike, p: ArrayLike, **feed: Unpack[FeedKeywords]) -> Detonation:
        """The Chapman–Jouguet detonation of the feed at T and p."""
        return Detonation._of(self._flow("detonation", {"T": T, "p": p}, feed))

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
