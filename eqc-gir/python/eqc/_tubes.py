"""The results of shock tubes, shock tunnels and expansion tubes."""

from ._flows import Flow, ReflectedShock, Station, _figure, _station


class _Tube(Flow[Station]):
    """Velocities are in the tube's frame."""

    driver = _station("driver", "The driver gas as the diaphragm bursts.")
    expanded_driver = _station("expanded_driver", "The driver gas behind the interface.")
    speed = _figure("incident", "wave_speed", "The speed of the incident shock, m/s.")
    driver_p = _figure("driver", "p", "The driver's pressure, given or found, Pa.")


class _Reflecting(_Tube[Station], ReflectedShock[Station]):
    tailoring = _figure(
        "reflected",
        "tailoring",
        "The pressure behind a shock that stops the driver gas, over the reflected state's. It is "
        "1 if the interface is tailored, and more if a shock comes back from it.",
    )

    @property
    def _figures(self) -> tuple[str, ...]:
        return ("speed", "driver_p", "tailoring") if "driver" in self._names else ()


class ShockTube(_Reflecting[Station]):
    """A shock tube, from its fills to the reflected shock."""


class ShockTunnel(_Reflecting[Station], kind="shock_tunnel"):
    """A reflected shock tunnel, from the fill or the driver to the pitot probe."""

    supply: Station
    throat: Station
    exit: Station
    pitot: Station


class ExpansionTube(_Tube[Station], kind="expansion_tube"):
    """An expansion tube, from its fills to the pitot probe."""

    _FIGURES = ("speed", "secondary_speed")
    upstream: Station
    incident: Station
    acceleration: Station
    secondary: Station
    test: Station
    exit: Station
    pitot: Station
    secondary_speed = _figure(
        "secondary", "wave_speed", "The speed of the shock in the acceleration gas, m/s."
    )
