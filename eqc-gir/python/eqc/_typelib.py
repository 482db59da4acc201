"""Loads `gi.repository.Eqc`."""

import json
import warnings
from pathlib import Path

import gi


def _find_installed_library() -> None:
    """An installed package says where its library is. In a checkout, the environment does."""
    location = Path(__file__).with_name("_location.json")
    if not location.exists():
        return
    gi.require_version("GIRepository", "2.0")
    from gi.repository import GIRepository

    folders = json.loads(location.read_text(encoding="utf-8"))
    GIRepository.Repository.prepend_search_path(str(location.parent / folders["typelib"]))
    GIRepository.Repository.prepend_library_path(str(location.parent / folders["library"]))


# Python warns of PyGObject 3.42's importer, which is nothing that our users can mend.
with warnings.catch_warnings(action="ignore", category=ImportWarning):
    _find_installed_library()
    gi.require_version("Eqc", "1.0")
    from gi.repository import Eqc, Gio, GLib

__all__ = ["Eqc", "GLib", "Gio"]
