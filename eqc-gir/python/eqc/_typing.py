"""The names that `typing` lacks in Python 3.10, and its generic `TypedDict`."""

import sys

if sys.version_info >= (3, 11):
    from typing import Self, TypedDict, Unpack
else:
    from typing_extensions import Self, TypedDict, Unpack

__all__ = ["Self", "TypedDict", "Unpack"]
