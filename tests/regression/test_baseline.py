import json
import shutil

import pytest

from eigenbook.regression.drift import drift
from eigenbook.regression.snapshot import Numbers, Snapshot
from support.commands import BAD, OSCILLATOR, SHAKEN, UNVERIFIED, call, ground, write

LONG = SHAKEN.replace("kind: history,", "kind: history, duration: 20, step: 0.02,")


@pytest.fixture
def home(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(tmp_path / "cases", {"one.yaml": OSCILLATOR, "deep/two.yaml": LONG, "deep/ground.txt": ground(1)})
    assert call("baseline").returncode == 0
    return tmp_path


def check(*paths):
    return call("check", *paths, "--baseline", "baseline.json")


def test_the_file_is_stable_has_a_result_to_a_line_and_says_what_it_is(home):
    text = (home / "baseline.json").read_text()
    call("baseline", home / "cases/one.yaml", "cases/deep")
    assert (home / "baseline.json").read_text() == text
    assert '    "modes.omega": {"shape": [1], "values": [20.0]},' in text.splitlines()
    assert "not published" in json.loads(text)["note"] and str(home) not in text


def test_nothing_changed_passes_and_makes_no_case_verified(home):
    done = check()
    assert done.returncode == 0 and "2 cases: 1 pass, 1 unverified" in done.stdout


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (OSCILLATOR.replace("800 N", "800.016 N"), "modes.omega[1] drifted from 20 to 20.0002 (+0.001 %)"),
        (UNVERIFIED, "the reference modes.omega[1] has vanished"),
        (OSCILLATOR.replace("rad/s}", "rad/s, tolerance: 2%, reason: Why}"), "grown from 0.1 % to 2 %"),
        (OSCILLATOR.replace("rad/s}", "rad/s, tolerance: 0.5, reason: Why}"), "from 0.1 % to 0.5"),
        (OSCILLATOR.replace("20.00", "20.0"), "was printed as 20.00, and is now 20.0"),
        (OSCILLATOR.replace("modes", "other"), "modes.omega is no longer computed"),
    ],
)
def test_a_change_that_passes_the_references_fails_the_baseline(home, text, words):
    write(home, {"cases/one.yaml": text})
    assert call("check", "cases/one.yaml").returncode == 0
    done = check("cases/one.yaml")
    assert done.returncode == 1 and words in done.stdout


def test_a_tighter_tolerance_or_a_new_case_is_no_drift(home):
    tighter = OSCILLATOR.replace("rad/s}", "rad/s, tolerance: 0.01%}")
    write(home / "cases", {"one.yaml": tighter, "new.yaml": OSCILLATOR})
    done = check()
    assert done.returncode == 0 and "new.yaml: note: it is not in the baseline" in done.stderr


def test_a_long_result_is_kept_in_brief_and_still_shows_drift(home):
    assert (home / "baseline.json").stat().st_size < 20_000
    write(home, {"cases/deep/ground.txt": ground(1.0001)})
    assert "motion.displacement (the " in check().stdout


def test_a_vanished_case_fails_in_every_form_of_output(home):
    (home / "cases/one.yaml").unlink()
    done = check("--json", "--junit", "junit.xml", "--summary", "summary.md")
    assert done.returncode == 1 and json.loads(done.stdout)["cases"][-1]["status"] == "fail"
    for text in (done.stderr, (home / "junit.xml").read_text(), (home / "summary.md").read_text()):
        assert "the case has vanished" in text


def test_a_part_of_the_cases_or_a_copy_of_them_can_be_checked(home):
    assert check("cases/deep").returncode == 0
    shutil.copytree(home / "cases", home / "copy")
    assert check("copy").returncode == 0
    (home / "copy/one.yaml").unlink()
    assert "the case has vanished" in check("copy").stdout


def test_bad_input_leaves_the_former_baseline(home):
    before = (home / "baseline.json").read_text()
    write(home, {"cases/one.yaml": BAD})
    assert call("baseline").returncode == 2 and (home / "baseline.json").read_text() == before


@pytest.mark.parametrize(
    "spoil",
    [
        lambda text: text[:200],
        lambda text: "[]",
        lambda text: text.replace('"values": [20.0]', '"values": "twenty"'),
    ],
)
def test_a_damaged_baseline_is_bad_input(home, spoil):
    (home / "baseline.json").write_text(spoil((home / "baseline.json").read_text()))
    done = check()
    assert done.returncode == 2 and done.stderr.startswith("baseline.json:")


@pytest.mark.parametrize(
    ("before", "now", "moved"),
    [
        ([1.0, 0.0], [1.0 + 1e-9, 1e-12], False),
        ([1.0, None], [1.0, None], False),
        ([1.0, 1e-4], [1.0, 1.001e-4], True),
        ([1.0, 2.0], [1.0, None], True),
        ([1.0, None], [1.0, 2.0], True),
        ([0.0], [1e-6], True),
        ([1.0], [1.0, 2.0], True),
    ],
)
def test_rounding_error_is_no_drift_but_a_lost_number_is(before, now, moved):
    snapshots = [Snapshot({"x": Numbers([len(values)], values)}, {}) for values in (before, now)]
    assert bool(list(drift(*snapshots))) == moved
