"""The GTK application, used with a pointer and a keyboard. Its curves are read off the screen."""

import eqc
import numpy as np
import pytest
from desktop import open_desktop, process
from programs import built

WIDTH, HEIGHT = 900, 640
SLIDER_Y = HEIGHT - 27
PANEL, BLUE, ORANGE, GREEN, DECADES = 0xF7F9FC, 0x1C71D8, 0xFF7800, 0x26A269, 6


def panel_of(pixels):
    rows, columns = (np.flatnonzero((pixels == PANEL).sum(axis) > 100) for axis in (1, 0))
    if not (rows.size and columns.size):  # the window is not yet drawn, or only in part
        return None
    return pixels[rows[0] : rows[-1] + 2, columns[0] : columns[-1] + 2]


def shows(gas, pressure, ions=False):
    """Whether the first three curves are those of the three species that rise highest at 1 bar."""
    solver = eqc.Solver(eqc.Mixture.from_reactants(gas, ions=ions))
    hottest = 20000 if ions else 6000
    peaks = solver.solve(T=np.linspace(300, hottest, 400), p=1e5, X=gas).X.max(axis=0)

    def lies_on_its_curve(panel, colour, species):
        y, x = np.nonzero(panel == colour)
        if x.size < 100:
            return False
        T = np.maximum((x + 0.5) / panel.shape[1] * hottest, 300)
        with np.errstate(divide="ignore"):
            decades = -np.log10(solver.solve(T=T, p=pressure, X=gas).X[:, species])
        return np.percentile(abs(y + 0.5 - decades / DECADES * panel.shape[0]), 75) < 4  # pixels

    def condition(pixels):
        panel = panel_of(pixels)
        curves = zip((BLUE, ORANGE, GREEN), np.argsort(-peaks, kind="stable"), strict=False)
        return panel is not None and all(lies_on_its_curve(panel, *curve) for curve in curves)

    return condition


def has_red_note(pixels):
    above_chart = pixels[90:130].astype(int)
    return np.count_nonzero((above_chart >> 16) - (above_chart >> 8 & 255) > 120) > 100


@pytest.fixture
def window(tmp_path):
    program = built("composition")
    with (
        open_desktop(tmp_path, WIDTH, HEIGHT) as desktop,
        process([program], env=desktop.environment) as application,
    ):
        desktop.wait_until(shows("air", 1e5))
        desktop.do("search", "--onlyvisible", "--name", "Composition", "windowfocus", "--sync")
        yield desktop
        assert application.poll() is None


def type_gas(window, text):
    window.do("key", "alt+g", "ctrl+a", "BackSpace", "type", text)


def test_typing_a_gas_redraws(window):
    burnt = shows("CO2:1 H2O:2", 1e5)
    assert not burnt(window.pixels())
    type_gas(window, "CO2:1 H2O:2")
    window.wait_until(burnt)
    window.do("key", "alt+i")
    window.wait_until(shows("CO2:1 H2O:2", 1e5, ions=True))


def test_dragging_the_pressure_redraws_before_the_button_is_released(window):
    window.do("mousemove", WIDTH // 2, SLIDER_Y, "mousedown", 1)
    for x, pressure in (WIDTH - 1, 1e7), (0, 100):
        assert not shows("air", pressure)(window.pixels())
        window.do("mousemove", x, SLIDER_Y)
        window.wait_until(shows("air", pressure))


def test_bad_text_gets_a_message_and_keeps_the_chart(window):
    assert not has_red_note(window.pixels())
    window.do("key", "alt+g", "End", "type", "x")
    window.wait_until(has_red_note)
    window.wait_until(shows("air", 1e5))
    window.do("key", "BackSpace")
    window.wait_until(lambda pixels: not has_red_note(pixels))
