"""The US Standard Atmosphere."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import as_numbers
from ._errors import translating
from ._typelib import Eqc


def atmosphere(altitude: ArrayLike) -> tuple[Any, Any]:
    """T and p of the 1976 US Standard Atmosphere, at geometric altitudes from -5000 to 86000 m."""
    altitudes = as_numbers("altitude", altitude)
    with translating():
        pairs = [Eqc.standard_atmosphere(one)[1:] for one in altitudes.ravel().tolist()]
    if altitudes.ndim == 0:
        return pairs[0][0], pairs[0][1]
    table = np.reshape(pairs, (*altitudes.shape, 2))
    return table[..., 0], table[..., 1]
