"""Running commands as a user would, who has none of the build tree's variables."""

import os
import subprocess

BUILD_TREE = ("EQC_", "GI_TYPELIB_PATH", "LD_LIBRARY_PATH", "PYTHONPATH", "MALLOC_PERTURB_")
PAPER = "--species air5 --X 'N2:0.767 O2:0.233' --T 2500 --p 10135"
NITRIC_OXIDE = "0.022349"  # the paper's mole fraction, which every caller prints


def run(command, cwd, **variables):
    environment = {
        key: value for key, value in os.environ.items() if not key.startswith(BUILD_TREE)
    }
    result = subprocess.run(
        command, shell=True, cwd=cwd, env=environment | variables, capture_output=True, text=True
    )
    assert result.returncode == 0, f"{command}\n{result.stdout[-4000:]}\n{result.stderr[-4000:]}"
    return result.stdout
