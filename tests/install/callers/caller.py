from pathlib import Path

import eqc
import pyeq

solver = eqc.Solver(eqc.Mixture("air5"))
states = solver.solve(T=[2500] * 100_000, p=10135, X={"N2": 0.767, "O2": 0.233})
assert pyeq.EqCalculator is eqc.EqCalculator
assert Path(eqc.__file__).with_name("py.typed").exists()
print(states["NO"][-1])
