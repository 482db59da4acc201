"""An X server of the test's own, with a real pointer and keyboard, whose pixels it can read."""

import contextlib
import os
import struct
import subprocess
import time

import numpy as np
from programs import installed, run

PATIENCE = 60  # s


@contextlib.contextmanager
def process(command, **options):
    with subprocess.Popen(command, **options) as started:
        try:
            yield started
        finally:
            started.terminate()


class Desktop:
    def __init__(self, display, screen_file):
        self.screen_file = screen_file
        self.environment = os.environ | {
            "DISPLAY": f":{display}",
            "DBUS_SESSION_BUS_ADDRESS": "disabled:",
            "GDK_BACKEND": "x11",
            "GDK_SCALE": "1",
            "GSETTINGS_BACKEND": "memory",
            "GSK_RENDERER": "cairo",
            "GTK_A11Y": "none",
            "GTK_THEME": "Default",
            "XDG_CONFIG_HOME": str(screen_file.parent),
        }

    def do(self, *words):
        return run(installed("xdotool"), *map(str, words), env=self.environment).stdout

    def pixels(self):
        """0xRRGGBB by [y, x]. Xvfb keeps its screen as an XWD file."""
        dump = self.screen_file.read_bytes()
        header = struct.unpack_from(">20I", dump)
        start, width, height = header[0] + 12 * header[19], header[4], header[5]
        return np.frombuffer(dump, np.uint32, width * height, start).reshape(height, -1) & 0xFFFFFF

    def wait_until(self, condition):
        deadline = time.monotonic() + PATIENCE
        while not condition(self.pixels()):
            assert time.monotonic() < deadline, "the window never showed it"
            time.sleep(0.05)


@contextlib.contextmanager
def open_desktop(folder, width, height):
    options = f"-screen 0 {width}x{height}x24 -displayfd 1 -nolisten tcp -noreset -nocursor"
    command = [installed("Xvfb"), *options.split(), "-fbdir", folder]
    with process(command, stdout=subprocess.PIPE) as server:
        yield Desktop(int(server.stdout.readline()), folder / "Xvfb_screen0")
