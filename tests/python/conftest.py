import eqc
import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, max_examples=60, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def air5():
    return eqc.Solver(eqc.Mixture(["N2", "O2", "N", "O", "NO"]))


@pytest.fixture(scope="session")
def air11():
    return eqc.Solver(eqc.Mixture("air11"))


@pytest.fixture(scope="session")
def flame():
    return eqc.Solver(eqc.Mixture("CH4 O2 N2 CO2 H2O CO H2 OH H O NO N"))
