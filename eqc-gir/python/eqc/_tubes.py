"""The results of shock tubes, shock tunnels and expansion tubes."""

from typing import Any

from ._flows import Flow, ReflectedShock, _figure, _station


class _Tube(Flow):
    """Velocities are in the tube's frame."""

    driver = _station("driver", "The driver gas as the diaphragm bursts.")
    expanded_driver = _station("expanded_driver", "The driver gas behind the interface.")
    speed = _figure("incident", "wave_speed", "Of the incident shock, m/s.")
    driver_p = _figure("driver", "p", "The driver's pressure, given or found, Pa.")


class _Reflecting(_Tube, ReflectedShock):
    tailoring = _figure(
        "reflected",
        "tailoring",
        "The pressure behind a shock that stops the driver gas, over the reflected state's. It is "
        "1 if the interface is tailored, and more if a shock comes back from it.",
    )

    @property
    def _figures(self) -> tuple[str, ...]:
        return ("speed", "driver_p", "tailoring") if "driver" in self._names else ()


class ShockTube(_Reflecting):
    """A shock tube, from its fills to the reflected shock."""


class ShockTunnel(_Reflecting, kind="shock_tunnel"):
    """A reflected shock tunnel, from the fill or the driver to the pitot probe."""

    supply: Any
    throat: Any
    exit: Any
    pitot: Any


class ExpansionTube(_Tube, kind="expansion_tube"):
    """An expansion tube, from its fills to the pitot probe."""

    _FIGURES = ("speed", "secondary_speed")
    upstream: Any
    incident: Any
    acceleration: Any
    secondary: Any
    test: Any
    exit: Any
    pitot: Any
    secondary_speed = _figure("secondary", "wave_speed", "Of the acceleration gas's shock, m/s.")
