"""meson-python, but a wheel built on an old GLib asks for a PyGObject that can be built there.

PyGObject 3.52 needs GLib 2.80 and comes only as source, and pip does not try an older version when
a build fails. No marker in pyproject.toml can tell GLib's version, so it is settled here.
"""

import base64
import hashlib
import shutil
import subprocess
import sysconfig
import zipfile
from importlib import metadata
from pathlib import Path
from typing import Any

import mesonpy

build_sdist = mesonpy.build_sdist
get_requires_for_build_sdist = mesonpy.get_requires_for_build_sdist
get_requires_for_build_wheel = mesonpy.get_requires_for_build_wheel
get_requires_for_build_editable = mesonpy.get_requires_for_build_editable

ANY_PYGOBJECT = b"Requires-Dist: PyGObject>="
OLD_PYGOBJECT = b"Requires-Dist: PyGObject<3.52,>="


def allows_current_pygobject() -> bool:
    """Whether this Python has one already, as conda's may, or pip could build one."""
    # An isolated build has the environment's packages off sys.path.
    installed = metadata.distributions(name="PyGObject", path=[sysconfig.get_path("platlib")])
    if any(tuple(map(int, one.version.split(".")[:2])) >= (3, 52) for one in installed):
        return True
    pkg_config = shutil.which("pkg-config") or "pkgconf"
    return subprocess.call([pkg_config, "--atleast-version=2.80", "glib-2.0"]) == 0


def record_of(content: bytes) -> bytes:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=")
    return b"sha256=%b,%d" % (digest, len(content))


def ask_for_old_pygobject(wheel: Path) -> None:
    with zipfile.ZipFile(wheel) as archive:
        members = {member: archive.read(member) for member in archive.infolist()}
    described, record = (
        next(member for member in members if member.filename.endswith(f".dist-info/{name}"))
        for name in ("METADATA", "RECORD")
    )
    before = members[described]
    members[described] = before.replace(ANY_PYGOBJECT, OLD_PYGOBJECT)
    members[record] = members[record].replace(record_of(before), record_of(members[described]))
    with zipfile.ZipFile(wheel, "w") as archive:
        for member, content in members.items():
            archive.writestr(member, content)


def fitted(folder: str, name: str) -> str:
    if not allows_current_pygobject():
        ask_for_old_pygobject(Path(folder, name))
    return name


def build_wheel(wheel_directory: str, *args: Any, **options: Any) -> str:
    return fitted(wheel_directory, mesonpy.build_wheel(wheel_directory, *args, **options))


def build_editable(wheel_directory: str, *args: Any, **options: Any) -> str:
    return fitted(wheel_directory, mesonpy.build_editable(wheel_directory, *args, **options))
