"""Output files, signals, pipes, terminals and locales."""

import contextlib
import os
import pty
import resource
import shutil
import signal
import subprocess
import time
from pathlib import Path

import pytest
from command import AIR, PATIENCE, argv, refusal, run

BATCH = f"batch {AIR}"
SMALL = "T,p\n2500.5,1e5\n"
LARGE = "T,p\n" + "2500.5,1e5\n" * 20000


@pytest.fixture
def old():
    path = Path("out.csv")
    path.write_text("old")
    return path


def is_untouched(old):
    return old.read_text() == "old" and list(Path().iterdir()) == [old]


def test_output_replaces_a_file_through_its_link_and_keeps_its_mode(old):
    old.chmod(0o640)
    Path("link").symlink_to(old)
    assert run(BATCH + " --output link", SMALL).out == ""
    assert old.read_text() == run(BATCH, SMALL).out
    assert old.stat().st_mode & 0o777 == 0o640
    assert Path("link").is_symlink()


def test_output_may_be_the_input(old):
    old.write_text(LARGE)
    run(BATCH + " out.csv -o out.csv")
    assert old.read_text() == run(BATCH, LARGE).out


@pytest.mark.parametrize(
    "arguments", [BATCH, f"solve {AIR} --T -1 --p 1", f"solve {AIR} --T -2:-1:2 --p 1 --csv"]
)
def test_bad_input_spares_the_output(old, arguments):
    run(arguments + " -o out.csv", "no table", status=2)
    assert is_untouched(old)


def test_an_output_that_cannot_be_opened():
    assert "cannot write none/out.csv" in refusal(BATCH + " -o none/out.csv", SMALL)
    assert "directory" in refusal(BATCH + " -o .", SMALL)


def test_running_out_of_room_spares_the_output(old):
    def shrink_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))

    message = refusal(BATCH + " -o out.csv", LARGE, preexec_fn=shrink_disk)
    assert "cannot write out.csv" in message
    assert "left as it was" in message
    assert is_untouched(old)


@pytest.mark.parametrize("arguments", [BATCH, f"solve {AIR} --T 300 --p 1", "species", "--help"])
def test_a_full_standard_output_is_an_error(arguments):
    with Path("/dev/full").open("wb") as full:
        assert "No space left" in refusal(arguments, SMALL, stdout=full)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupt_spares_the_output(old, number):
    with subprocess.Popen(
        argv(BATCH + " --threads 2 -o out.csv"),
        stdin=subprocess.PIPE,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(number, signal.SIG_DFL),
    ) as process:
        process.stdin.write(LARGE.encode() + b"300,1e5\n" * 300_000)
        process.stdin.flush()
        deadline = time.monotonic() + PATIENCE
        while not any(draft.stat().st_size for draft in Path().glob(".eqc-*")):
            assert time.monotonic() < deadline
            time.sleep(0.01)
        process.send_signal(number)
        assert process.wait(PATIENCE) == -number
        assert process.stderr.read() == b"eqc: interrupted; out.csv is left as it was\n"
    assert is_untouched(old)


def test_a_closed_pipe_ends_it_quietly():
    endless = argv(f"solve {AIR} --T 300:400:1e9 --p 1 --csv")
    with subprocess.Popen(endless, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.readline().startswith(b"T,p,")
        process.stdout.close()
        assert process.wait(PATIENCE) == -signal.SIGPIPE
        assert process.stderr.read() == b""


def on_terminal(arguments):
    """What a terminal receives."""
    ours, theirs = pty.openpty()
    received = b""
    with subprocess.Popen(argv(arguments), stdin=theirs, stdout=theirs, stderr=theirs):
        os.close(theirs)
        with contextlib.suppress(OSError):  # how Linux says that the other end has closed
            while data := os.read(ours, 65536):
                received += data
    os.close(ours)
    return received.decode()


def test_the_progress_bar_is_for_terminals_and_is_erased():
    Path("in.csv").write_text(LARGE)
    shown = on_terminal(BATCH + " in.csv -o out.csv")
    assert shown.startswith("\r[#")
    assert "% " in shown
    assert shown.endswith("\r\033[K")
    assert run(BATCH + " in.csv -o out.csv").err == ""


def test_no_bar_runs_through_results_on_the_terminal():
    Path("in.csv").write_text(SMALL)
    assert on_terminal(BATCH + " in.csv").replace("\r\n", "\n") == run(BATCH, SMALL).out


def test_batch_does_not_wait_on_a_terminal():
    assert "needs a table" in on_terminal(BATCH)


def test_a_german_locale_changes_nothing(tmp_path):
    if not shutil.which("localedef") or not Path("/usr/share/i18n/locales/de_DE").exists():
        pytest.skip("needs the locales package")
    subprocess.run(["localedef", "-i", "de_DE", "-f", "UTF-8", "./de_DE.UTF-8"], check=True)
    german = os.environ | {"LOCPATH": str(tmp_path), "LC_ALL": "de_DE.UTF-8"}
    assert subprocess.check_output(["locale", "decimal_point"], env=german) == b",\n"
    solve = "solve --species air5 --X 'N2:0.7 O2:0.3' --T 2226.85°C --p 1.5bar"
    for arguments in solve, solve + " --json", solve + " --csv", BATCH, "species RP-1":
        assert run(arguments, SMALL, env=german).out == run(arguments, SMALL).out
