import json

import jsonschema
import pytest
import yaml

from eigenbook.commands.new import STARTERS
from eigenbook.models import KINDS
from support.commands import BAD, OSCILLATOR, SHAKEN, call, ground, write


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize("kind", KINDS)
def test_new_writes_a_commented_case_that_passes(home, kind):
    assert call("new", kind).returncode == 0
    text = (home / f"{kind}.yaml").read_text()
    assert text.startswith("#") and yaml.safe_load(text)["model"]["kind"] == kind
    assert call("check", f"{kind}.yaml", "--strict").returncode == 0
    assert "model.mass" in call("show", f"{kind}.yaml").stdout


def test_new_takes_a_name_and_never_overwrites(home):
    assert call("new", "Shear-Building", "week 3/frame").returncode == 0
    assert call("new", "chain", "week 3/frame.yaml").returncode == 2
    assert "kind: shear_building" in (home / "week 3/frame.yaml").read_text()


def test_new_suggests_a_kind():
    done = call("new", "chian")
    assert done.returncode == 2 and "'chain'" in done.stderr


def test_init_leaves_an_edited_example_alone(home):
    write(home, {"course/cases/sdof.yaml": "mine"})
    assert "left 1 as" in call("init", "course").stdout
    assert {file.stem for file in home.glob("course/cases/*")} == set(KINDS)
    assert (home / "course/cases/sdof.yaml").read_text() == "mine"


def test_show_gives_symbolic_factors_and_names_that_a_reference_accepts(home):
    lines = call("show", STARTERS["matrices"]).stdout.splitlines()
    assert "  modes.omega = [1, 1.73205]  times √(k/m)" in lines
    assert lines[lines.index("  modes.shape") + 2].split() == ["[2]", "1", "-1"]


def test_show_cuts_a_long_result_short_unless_asked(home):
    write(home, {"shaken.yaml": SHAKEN, "ground.txt": ground(1)})
    assert "…" in call("show", "shaken.yaml").stdout
    assert "…" not in call("show", "shaken.yaml", "--full").stdout


def test_show_helps_with_a_reference_that_names_no_quantity(home):
    write(home, {"typo.yaml": OSCILLATOR.replace("modes.omega", "modes.pulsation")})
    done = call("show", "typo.yaml")
    assert done.returncode == 2 and done.stderr.startswith("typo.yaml:6: ")
    assert "modes.omega = [20]  rad/s" in done.stdout


def test_show_locates_bad_input(home):
    write(home, {"bad.yaml": BAD})
    done = call("show", "bad.yaml")
    assert (done.returncode, done.stdout) == (2, "") and done.stderr.startswith("bad.yaml:4: ")


def test_the_schema_accepts_every_starter_and_refuses_an_unknown_key():
    validator = jsonschema.Draft202012Validator(json.loads(call("schema").stdout))
    for starter in STARTERS.values():
        validator.validate(yaml.safe_load(starter.read_text()))
    assert not validator.is_valid(yaml.safe_load(OSCILLATOR + "titel: A slip\n"))
