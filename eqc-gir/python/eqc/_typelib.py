"""Loads `gi.repository.Eqc`."""

import json
from pathlib import Path

import gi

# An installed package says where its library is. In a checkout, the environment does.
_location = Path(__file__).with_name("_location.json")
if _location.exists():
    gi.require_version("GIRepository", "2.0")
    from gi.repository import GIRepository

    _folders = json.loads(_location.read_text(encoding="utf-8"))
    GIRepository.Repository.prepend_search_path(str(_location.parent / _folders["typelib"]))
    GIRepository.Repository.prepend_library_path(str(_location.parent / _folders["library"]))

gi.require_version("Eqc", "1.0")
from gi.repository import Eqc, Gio, GLib  # noqa: E402

__all__ = ["Eqc", "GLib", "Gio"]
