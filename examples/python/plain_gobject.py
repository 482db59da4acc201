"""The GObject classes from Python, with neither the eqc package nor NumPy.

Run: python3 plain_gobject.py
"""

from array import array

import gi

gi.require_version("Eqc", "1.0")
from gi.repository import Eqc, GLib  # noqa: E402

mixture = Eqc.Mixture.new(["N2", "O2", "N", "O", "NO"])
solver = Eqc.Solver.new(mixture)
air = Eqc.Reactants.parse("N2:0.767 O2:0.233", Eqc.Basis.MOLES, None)

state = solver.solve_reactants(Eqc.Mode.TP, 2500, 10135, air)
for name in mixture.props.species:
    print(f"X({name}) at 2500 K: {state.get_mole_fraction(name):.8g}")

# A batch's columns travel as bytes, which costs far less than a list does.
temperatures = array("d", range(2000, 6001, 10))
batch = Eqc.Batch.new(mixture, Eqc.Mode.TP, len(temperatures))
batch.set_reactants(air)
batch.set_value(Eqc.Input.PRESSURE, 10135)
batch.set_bytes(Eqc.Input.TEMPERATURE, GLib.Bytes.new(temperatures.tobytes()))
solver.solve_batch(batch, None)
fractions = array("d", batch.get_bytes(Eqc.Variable.MOLE_FRACTIONS).get_data())
nitric_oxide = fractions[mixture.find("NO") :: len(mixture.props.species)]
peak, temperature = max(zip(nitric_oxide, temperatures, strict=True))
print(f"Most NO: {peak:.8g} at {temperature:g} K")

try:
    solver.shock(300, 10135, air, 200, Eqc.Options.NONE)
except GLib.Error as error:
    if not error.matches(Eqc.error_quark(), Eqc.Error.SUBSONIC):
        raise
    print(f"No shock: {error.message}")
