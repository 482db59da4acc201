"""A million methane flames over a Dask cluster: temperature and NO by preheat, pressure and ratio.

Run: python3 dask_sweep.py [SCHEDULER]

With no scheduler's address it starts two workers on this machine. It writes flames.npz.
"""

import sys

import eqc
import numpy as np
from distributed import Client
from numpy.typing import NDArray

PREHEATS = np.linspace(300, 900, 25)  # K
PRESSURES = np.geomspace(1e4, 1e7, 200)  # Pa
RATIOS = np.linspace(0.4, 2, 200)  # equivalence ratios
PRODUCTS = "CH4 O2 N2 CO2 H2O CO H2 OH H O NO N HO2 N2O NH3 HCN"


def burn(preheat: float, solver: eqc.Solver) -> NDArray[np.float64]:
    """One task: a batch of every pressure and ratio. It returns only what is wanted of it."""
    flames = solver.solve(
        T=preheat, p=PRESSURES[:, None], fuel="CH4", oxidiser="air", phi=RATIOS, hold="hp"
    )
    return np.stack([flames.T, flames["NO"]])


def sweep(client: Client) -> NDArray[np.float64]:
    """The temperatures and the NO fractions, each indexed [preheat, pressure, ratio]."""
    # A solver pickles, with its species data. Dask gives out the cores, so it takes one thread.
    solver = eqc.Solver(eqc.Mixture(PRODUCTS), threads=1)
    return np.stack(client.gather(client.map(burn, PREHEATS, solver=solver)), axis=1)


def local_client() -> Client:
    """Two worker processes, which listen to this machine alone."""
    return Client(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address="127.0.0.1:0",
        worker_dashboard_address="127.0.0.1:0",
    )


def main() -> None:
    with Client(sys.argv[1]) if len(sys.argv) > 1 else local_client() as client:
        T, NO = sweep(client)
        print(f"{T.size} flames on {len(client.nthreads())} workers")
    print(f"From {T.min():.1f} to {T.max():.1f} K, with NO up to {NO.max():.4g}")
    np.savez("flames.npz", preheat=PREHEATS, p=PRESSURES, phi=RATIOS, T=T, NO=NO)


if __name__ == "__main__":
    main()
