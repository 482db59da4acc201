"""Run clang-tidy on the project's own sources in a build folder, each in one configuration."""

import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path


def configurations(build: Path) -> list[dict[str, str]]:
    """One command for each source; for the kernel, one for each instruction set."""
    chosen = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        source = (build / entry["file"]).resolve()
        if source.suffix in {".c", ".cpp"} and not source.is_relative_to(build):
            vector_flags = tuple(word for word in entry["command"].split() if "-mavx" in word)
            chosen[source, vector_flags] = entry
    return list(chosen.values())


def web_configurations(build: Path) -> list[dict[str, str]]:
    """The web module's sources, which Meson does not build. They are checked as native code."""
    includes = " ".join(f"-I../../{layer}/include" for layer in ("libeqc", "thermo"))
    command = f"cc -std=c11 -Wall -Wextra -Wno-unknown-attributes {includes} -c"
    return [
        {"directory": str(build), "file": str(source), "command": f"{command} {source}"}
        for source in sorted(Path("examples/web/module").resolve().glob("*.c"))
    ]


def check(folder: Path, entry: dict[str, str]) -> bool:
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "compile_commands.json").write_text(json.dumps([entry]))
    source = Path(entry["directory"], entry["file"]).resolve()
    command = ["clang-tidy", "--quiet", "-p", str(folder), str(source)]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    if result.returncode:
        print(result.stdout, result.stderr, flush=True)
    return result.returncode == 0


def main(build: Path) -> int:
    entries = configurations(build) + web_configurations(build)
    folders = [build / "tidy" / str(number) for number in range(len(entries))]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        passed = list(pool.map(check, folders, entries))
    print(f"clang-tidy: {sum(passed)} of {len(passed)} sources are clean")
    return 0 if passed and all(passed) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve()))
