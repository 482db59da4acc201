"""Loads `gi.repository.Eqc`."""

import json
import warnings
from pathlib import Path
from typing import Any

import gi


def _repository() -> Any:
    """What holds PyGObject's search paths. From 3.52 it uses GLib's own libgirepository."""
    if hasattr(gi.Repository, "prepend_library_path"):
        return gi.Repository.get_default()
    gi.require_version("GIRepository", "2.0")
    from gi.repository import GIRepository

    return GIRepository.Repository


def _find_installed_library() -> None:
    """An installed package says where its library is. In a checkout, the environment does."""
    location = Path(__file__).with_name("_location.json")
    if not location.exists():
        return
    folders = json.loads(location.read_text(encoding="utf-8"))
    repository = _repository()
    repository.prepend_search_path(str(location.parent / folders["typelib"]))
    repository.prepend_library_path(str(location.parent / folders["library"]))


# PyGObject 3.42's importer and 3.56's own overrides cause warnings that our users cannot mend.
with warnings.catch_warnings():
    warnings.simplefilter("ignore", ImportWarning)
    warnings.simplefilter("ignore", gi.PyGIDeprecationWarning)
    _find_installed_library()
    gi.require_version("Eqc", "1.0")
    from gi.repository import Eqc, Gio, GLib

__all__ = ["Eqc", "GLib", "Gio"]
