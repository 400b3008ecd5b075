import json
import sys
from xml.etree import ElementTree

import pytest
from markdown_it import MarkdownIt

import eigenbook
from support.commands import BAD, FAILING, OSCILLATOR, UNVERIFIED, call, run, write

CASES = {"good.yaml": OSCILLATOR, "wrong.yaml": FAILING, "bare.yaml": UNVERIFIED, "bad.yaml": BAD}


@pytest.fixture
def home(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return write(tmp_path, {f"cases/{name}": text for name, text in CASES.items()})


@pytest.mark.parametrize(
    ("names", "options", "status"),
    [
        ("good", [], 0),
        ("good bare", [], 0),
        ("good", ["--strict"], 0),
        ("good bare", ["--strict"], 1),
        ("good wrong", [], 1),
        ("wrong bad", [], 2),
        ("good absent", [], 2),
    ],
)
def test_exit_status(home, names, options, status):
    assert call("check", *(f"cases/{name}.yaml" for name in names.split()), *options).returncode == status


def test_json_is_all_that_is_printed_and_has_the_stated_keys(home):
    done = call("check", "cases", "absent.yaml", "--json")
    cases = {case["case"]: case for case in json.loads(done.stdout)["cases"]}
    statuses = {"good": "pass", "wrong": "fail", "bare": "unverified", "bad": "error", "absent": "error"}
    assert {name: case["status"] for name, case in cases.items()} == statuses
    check = {"quantity": "modes.omega[1]", "printed": "20.00", "computed": pytest.approx(20), "hint": None}
    assert cases["good"] == {"case": "good", "status": "pass", "checks": [check | {"verdict": "match"}]}
    assert "cases/bad.yaml:4: unknown kind of analysis: 'modl'. Did you mean 'modal'?" in done.stderr


def test_a_failure_gives_its_line_both_numbers_and_the_hint(home):
    write(home, {"hertz.yaml": OSCILLATOR.replace("20.00", "3.183")})
    line = call("check", "hertz.yaml").stdout.splitlines()[0]
    assert (
        line.startswith("hertz.yaml:6: modes.omega[1]: printed 3.183, computed 20 rad/s. ") and "Hz" in line
    )


def test_an_unexpected_exception_in_one_case_spares_the_others(home, monkeypatch):
    solve = eigenbook.solve
    monkeypatch.setattr(eigenbook, "solve", lambda case: 1 / 0 if case.name == "bare" else solve(case))
    done = call("check", "cases/bare.yaml", "cases/good.yaml")
    assert done.returncode == 2 and "2 cases: 1 pass, 1 error" in done.stdout
    assert done.stderr.startswith("cases/bare.yaml: a fault in eigenbook") and done.stderr.count("\n") == 1


def test_it_writes_no_file_and_loads_nothing_that_only_reports_need(home):
    before = set(home.rglob("*"))
    command = [sys.executable, "-X", "importtime", "-m", "eigenbook"]
    places = dict.fromkeys(("HOME", "TMPDIR", "XDG_CACHE_HOME"), str(home))
    done = run("check", "cases/good.yaml", cwd=home, command=command, env=places)
    assert done.returncode == 0 and set(home.rglob("*")) == before
    loaded = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "sympy" in loaded
    assert not loaded & {"pandas", "matplotlib", "jinja2", "weasyprint", "snakemake", "scipy.signal"}


@pytest.mark.parametrize(("options", "failures", "skipped"), [([], "1", "1"), (["--strict"], "2", "0")])
def test_junit(home, options, failures, skipped):
    write(home, {"cases/<&\x01>.yaml": OSCILLATOR})
    call("check", "--junit", "out/junit.xml", *options)
    root = ElementTree.parse(home / "out/junit.xml").getroot()
    assert [root.get(total) for total in ("failures", "errors", "skipped")] == [failures, "1", skipped]
    assert int(root.get("tests")) == len(root.findall("testsuite/testcase")) == 9
    failed = root.find("testsuite[@name='wrong']/testcase[failure]")
    assert [failed.get(key) for key in ("name", "file", "line")] == [
        "modes.omega[1]",
        "cases/wrong.yaml",
        "6",
    ]
    assert "printed 21.00" in failed.find("failure").get("message")


def test_the_summary_is_markdown_in_which_names_stay_text(home):
    write(home, {"cases/<b>a|*b*.yaml": OSCILLATOR})
    call("check", "--summary", "summary.md")
    page = MarkdownIt().enable("table").render((home / "summary.md").read_text())
    assert "5 cases: 2 pass, 1 unverified, 1 fail, 1 error" in page
    assert "<td>&lt;b&gt;a|*b*</td>" in page
    assert "<li>cases/wrong.yaml:6: modes.omega[1]: printed 21.00" in page and "<li>cases/bad.yaml:4:" in page


def test_a_file_that_cannot_be_written_is_named_without_a_traceback(home):
    done = call("check", "cases/good.yaml", "--junit", "cases/good.yaml/junit.xml")
    assert done.returncode == 2 and done.stderr.startswith("cases/good.yaml")
