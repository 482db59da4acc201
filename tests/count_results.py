"""Print `N passed, N failed, N skipped` for the last `meson test` in a build folder.

Meson counts programs. This counts the cases inside them, from pytest's reports and from TAP.
"""

import json
import re
import sys
from collections import Counter
from pathlib import Path
from xml.etree import ElementTree


def pytest_cases(report):
    for case in ElementTree.parse(report).iter("testcase"):
        marks = {child.tag for child in case}
        yield (
            "failed"
            if marks & {"failure", "error"}
            else "skipped"
            if "skipped" in marks
            else "passed"
        )


def tap_cases(output):
    for line in re.findall(r"^(?:not )?ok \d.*", output, re.MULTILINE):
        yield "failed" if line.startswith("not") else "skipped" if "# SKIP" in line else "passed"


def count(program):
    reports = [Path(a.split("=", 1)[1]) for a in program["command"] if a.startswith("--junitxml=")]
    if reports and reports[0].exists():
        cases = Counter(pytest_cases(reports[0]))
    else:
        cases = Counter(tap_cases(program.get("stdout", "")))
    outcome = {"OK": "passed", "SKIP": "skipped"}.get(program["result"], "failed")
    if not cases or (outcome == "failed" and not cases["failed"]):
        cases[outcome] += 1
    return cases


def main(build):
    lines = (build / "meson-logs/testlog.json").read_text().splitlines()
    total = sum((count(json.loads(line)) for line in lines), Counter())
    print(f"{total['passed']} passed, {total['failed']} failed, {total['skipped']} skipped")
    return 1 if total["failed"] or not total["passed"] else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
