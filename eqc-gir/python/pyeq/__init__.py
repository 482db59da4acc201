"""The name under which the listings of Gibbons (2024) import `EqCalculator`."""

from eqc import EqCalculator

__all__ = ["EqCalculator"]
