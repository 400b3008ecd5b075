"""Builds that are interrupted, starved or run at once, and those after them."""

import resource
import signal

import pytest
from pypdf import PdfReader

from eigenbook.workflow.failures import explain
from support.commands import OSCILLATOR, run, start, times, wait_until, write


@pytest.fixture
def home(tmp_path):
    return write(tmp_path, {"cases/one.yaml": OSCILLATOR})


def assert_whole(out):
    """Whatever is there under the name of a report is one."""
    for page in out.glob("*/report.html"):
        assert page.read_text().rstrip().endswith("</html>")
    for document in out.glob("*/report.pdf"):
        assert len(PdfReader(document, strict=True).pages) > 0
    assert not [file for file in times(out) if "partial" in file]


def assert_built(home, *names):
    for name in ("one", *names):
        assert (home / "reports" / name / "report.pdf").is_file()
        assert f"{name}/report.pdf" in (home / "reports/index.html").read_text()
    assert_whole(home / "reports")


def test_a_build_recovers_from_an_interrupt_and_then_a_kill(home):
    for stage, how, status in (("figures", signal.SIGINT, 130), ("pdf", signal.SIGKILL, -signal.SIGKILL)):
        build = start("build", cwd=home)
        wait_until((home / f"reports/.eigenbook/cases/one/{stage}.log").exists)
        build.send_signal(how)
        assert "Traceback" not in build.communicate()[1] and build.returncode == status
        assert_whole(home / "reports")
    assert run("build", cwd=home).returncode == 0
    assert_built(home)


def test_a_build_recovers_from_running_out_of_room(home):
    """A bound on the size of files stands for a full disk: the report cannot be written to its end."""

    def starve():
        resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))

    starved = run("build", cwd=home, preexec_fn=starve, env={"PYTHONDONTWRITEBYTECODE": "1"})
    assert starved.returncode == 2 and "too large" in starved.stderr and "Traceback" not in starved.stderr
    assert not (home / "reports/one/report.html").exists()
    assert run("build", cwd=home).returncode == 0
    assert_built(home)


def test_a_full_disk_is_named():
    assert "disk is full" in explain(OSError(28, "No space left on device", "report.pdf"))


def test_two_builds_into_one_folder_take_turns(home):
    write(home, {"more/two.yaml": OSCILLATOR})
    builds = [start("build", path, cwd=home) for path in ("cases", "more")]
    messages = [build.communicate()[1] for build in builds]
    assert [build.returncode for build in builds] == [0, 0]
    assert sum("Waiting for another build" in message for message in messages) == 1
    assert_built(home, "two")


def test_without_pango_the_html_is_built_and_the_package_is_named(home):
    write(home, {"broken/weasyprint.py": "raise OSError(\"cannot load library 'libpango-1.0-0'\")"})
    write(home, {"cases/two.yaml": OSCILLATOR})
    done = run("build", cwd=home, env={"PYTHONPATH": str(home / "broken")})
    assert done.returncode == 2 and done.stderr.count("apt install libpango-1.0-0") == 1
    assert "2 cases: 2 pass" in done.stdout
    index = (home / "reports/index.html").read_text()
    assert "one/report.html" in index and "report.pdf" not in index
    assert (home / "reports/one/report.html").is_file()
