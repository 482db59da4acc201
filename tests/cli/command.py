"""Runs the built command as a user would."""

import csv
import io
import json
import os
import resource
import shlex
import subprocess
from dataclasses import dataclass

COMMAND = os.environ["EQC_COMMAND"]
SANITIZED = "EQC_SANITIZED" in os.environ
AIR = "--species air5 --X air"
PATIENCE = 60  # seconds


@dataclass
class Outcome:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def rows(self):
        return list(csv.DictReader(io.StringIO(self.out, newline="")))

    def column(self, name):
        return [row[name] for row in self.rows]

    def numbers(self, name):
        return [float(cell) for cell in self.column(name)]

    def line(self, label):
        """The words after `label`, in the last line of a table that starts with it."""
        lines = [line for line in self.out.splitlines() if line.startswith(label + "  ")]
        return lines[-1].removeprefix(label).split()


def argv(arguments):
    return [COMMAND, *shlex.split(arguments)]


def run(arguments, table=b"", status=0, **options):
    """Runs `eqc ARGUMENTS` with `table` on standard input, and checks its exit status."""
    data = table.encode() if isinstance(table, str) else table
    options = {"stdout": subprocess.PIPE, "timeout": PATIENCE} | options
    if "stdin" not in options:
        options["input"] = data
    done = subprocess.run(argv(arguments), stderr=subprocess.PIPE, check=False, **options)
    outcome = Outcome(done.returncode, (done.stdout or b"").decode(), done.stderr.decode())
    assert outcome.status == status, outcome.err
    assert "Sanitizer" not in outcome.err  # which also exits with 1
    return outcome


def refusal(arguments, table=b"", **options):
    """The one line with which bad input is refused."""
    outcome = run(arguments, table, status=2, **options)
    assert outcome.out == ""
    assert outcome.err.startswith("eqc: ")
    assert outcome.err.count("\n") == 1
    return outcome.err


def capped():
    """For preexec_fn. A sanitizer reserves terabytes, so there only the time is capped."""
    resource.setrlimit(resource.RLIMIT_CPU, (40, 40) if SANITIZED else (10, 10))
    if not SANITIZED:
        resource.setrlimit(resource.RLIMIT_DATA, (96 << 20, 96 << 20))
