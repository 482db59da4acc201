import os
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def published():
    """The folder of other people's species files."""
    folder = os.environ.get("EQC_SHARED_DATA")
    if not folder or not Path(folder).is_dir():
        pytest.skip("EQC_SHARED_DATA names no folder")
    return Path(folder)
