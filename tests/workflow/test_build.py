"""Real builds. They are slow, so each fixture makes one and several tests look at it."""

import json
import sys
from types import SimpleNamespace
from urllib.parse import quote

import pytest

from support.commands import BAD, FAILING, OSCILLATOR, SHAKEN, call, copy_checkout, ground, run, times, write

ODD = "d'Alembert è"
WILD = '"a" $(touch run) {b}'
CRASH = """

def solve(case, _solve=solve):
    return 1 / 0 if case.name == "crash" else _solve(case)
"""


def edit(file, addition):
    file.write_text(file.read_text(encoding="utf-8") + addition, encoding="utf-8")


@pytest.fixture(scope="module")
def mixed(tmp_path_factory):
    """Good, failing, bad and crashing cases under awkward names; then built again with some gone or spoilt."""
    home = copy_checkout(tmp_path_factory.mktemp("mixed"))
    edit(home / "pipeline/eigenbook/solving/solve.py", CRASH)
    cases = write(
        home / "my cases",
        {
            "a/same.yaml": OSCILLATOR,
            "b/same.yml": FAILING,
            f"{ODD}.yaml": OSCILLATOR,
            f"{WILD}.yaml": OSCILLATOR,
            "bad.yaml": BAD,
            "crash.yaml": OSCILLATOR,
            "tex.yaml": OSCILLATOR + "problem: $\\frac{1$\n",
        },
    )
    out = home / "l'uscita {x} $HOME"

    def build():
        done = run(
            "build", cases.name, "--out", out.name, cwd=home, env={"PYTHONPATH": str(home / "pipeline")}
        )
        return SimpleNamespace(**vars(done), files=times(out), index=(out / "index.html").read_text())

    first = build()
    write(out, {"notes.txt": "mine", "a-same/notes.txt": "mine"})
    write(cases, {f"{ODD}.yaml": BAD})
    for name in ("a/same.yaml", "b/same.yml", "crash.yaml"):
        (cases / name).unlink()
    return SimpleNamespace(home=home, out=out, first=first, second=build())


def statuses(stdout):
    rows = (line.rsplit(maxsplit=5) for line in stdout.splitlines())
    return {row[0]: row[1] for row in rows if row[1:2] and row[1] in ("pass", "fail", "unverified", "error")}


def test_no_case_stops_the_others(mixed):
    wild = WILD.replace("{b}", "(b)")
    assert statuses(mixed.first.stdout) == {
        **dict.fromkeys(["a-same", ODD, wild], "pass"),
        **dict.fromkeys(["bad", "crash", "tex"], "error"),
        "b-same": "fail",
    }
    for name in ("a-same", "b-same", ODD, wild):
        for file in ("results.json", "checks.csv", "report.html", "report.pdf"):
            assert f"{name}/{file}" in mixed.first.files
    assert mixed.first.returncode == 2


def test_bad_input_is_located_and_nothing_has_a_traceback(mixed):
    assert "\nmy cases/bad.yaml:4: unknown kind" in mixed.first.stderr
    assert "\nmy cases/tex.yaml:7: " in mixed.first.stderr
    assert "\nmy cases/crash.yaml: a fault in eigenbook" in mixed.first.stderr
    assert "my cases/b/same.yml:6: modes.omega[1]: printed 21.00, computed 20" in mixed.first.stdout
    assert "Traceback" not in mixed.first.stderr


def test_a_build_shows_progress_and_ends_with_the_page_to_open(mixed):
    assert "jobs done" in mixed.first.stderr
    assert mixed.first.stdout.endswith(f"Open {mixed.out.name}/index.html\n")


def test_the_index_shows_bad_cases_and_no_path_of_this_machine(mixed):
    assert "bad.yaml:4" in mixed.first.index and f"{quote(ODD)}/report.pdf" in mixed.first.index
    assert str(mixed.home) not in mixed.first.index


def test_a_name_is_never_run(mixed):
    assert not list(mixed.home.rglob("run"))


def test_a_case_gone_bad_leaves_no_report(mixed):
    assert statuses(mixed.second.stdout)[ODD] == "error"
    assert not [file for file in mixed.second.files if file.startswith(ODD)]
    assert f"{quote(ODD)}/report" not in mixed.second.index


def test_a_deleted_case_leaves_the_index_and_the_users_files_stay(mixed):
    assert "-same" in mixed.first.index and "-same" not in mixed.second.index
    assert [file for file in mixed.second.files if "same" in file] == ["a-same/notes.txt"]
    assert "notes.txt" in mixed.second.files


@pytest.fixture(scope="module")
def checkout(tmp_path_factory):
    """Built by plain Snakemake. `rebuild` gives the main files that a further build wrote."""
    home = copy_checkout(tmp_path_factory.mktemp("checkout"))
    write(home / "cases", {"one.yaml": OSCILLATOR, "two.yaml": SHAKEN, "ground.txt": ground(1)})
    env = {"PYTHONPATH": str(home / "pipeline")}

    def snakemake(*arguments):
        return run("--cores", 2, *arguments, cwd=home, command=[sys.executable, "-m", "snakemake"], env=env)

    def rebuild():
        before, done = times(home / "reports"), run("build", cwd=home, env=env)
        assert done.returncode == 0, done.stderr
        main = ("results.json", "checks.csv", "figures.json", ".html", ".pdf")
        return {
            f for f, time in times(home / "reports").items() if time != before.get(f) and f.endswith(main)
        }

    done = snakemake()
    assert done.returncode == 0, done.stderr
    return SimpleNamespace(home=home, snakemake=snakemake, rebuild=rebuild)


INDEX = {"index.html", "errata.html"}
REPORT = ("report.html", "report.pdf")
ALL = ("results.json", "checks.csv", "figures.json", *REPORT)


def files(names, outputs):
    return {f"{name}/{output}" for name in names.split() for output in outputs} | INDEX


def test_after_plain_snakemake_there_is_nothing_to_do_and_then_snakemake_is_not_even_started(checkout):
    assert files("one two", ALL) <= times(checkout.home / "reports").keys()
    assert checkout.rebuild() == set()
    assert checkout.rebuild() == set()
    assert (checkout.home / "reports/.eigenbook/build.log").read_text() == ""


def test_editing_a_case_rebuilds_that_case_and_the_index(checkout):
    write(checkout.home / "cases", {"one.yaml": OSCILLATOR.replace("An oscillator", "Retitled")})
    assert checkout.rebuild() == files("one", ALL)
    assert "Retitled" in (checkout.home / "reports/index.html").read_text()


def test_editing_a_record_rebuilds_the_case_that_names_it(checkout):
    write(checkout.home / "cases", {"ground.txt": ground(2)})
    assert checkout.rebuild() == files("two", ALL)


def test_editing_a_template_solves_nothing(checkout):
    edit(checkout.home / "templates/report.html.j2", "{# edited #}")
    assert checkout.rebuild() == files("one two", REPORT)


def test_editing_a_solver_solves_every_case(checkout):
    edit(checkout.home / "pipeline/eigenbook/solvers/__init__.py", "# edited\n")
    assert checkout.rebuild() == files("one two", ALL)


def test_a_report_cut_short_is_made_again(checkout):
    (checkout.home / "reports/one/report.pdf").write_bytes(b"%PDF")
    assert checkout.rebuild() == files("one", ["report.pdf"])


def test_plain_snakemake_indexes_a_bad_case_and_forgets_it_again(checkout):
    write(checkout.home / "cases", {"bad.yaml": BAD})
    done = checkout.snakemake()
    assert done.returncode != 0 and "bad.yaml:4: unknown kind" in done.stderr
    assert "bad.yaml:4" in (checkout.home / "reports/index.html").read_text()
    (checkout.home / "cases/bad.yaml").unlink()
    assert checkout.rebuild() == INDEX
    assert "bad.yaml" not in (checkout.home / "reports/index.html").read_text()


def test_options_reach_the_reports_and_arguments_reach_snakemake(tmp_path):
    write(tmp_path, {"cases/one.yaml": OSCILLATOR, "mine/style.css": "h1 { color: #123456 }"})
    options = ["--lang", "it", "--paper", "Letter", "--templates", "mine", "--no-pdf"]
    looked = run("build", *options, "--", "--dry-run", cwd=tmp_path)
    assert looked.returncode == 0 and "rule solve" in looked.stdout + looked.stderr
    assert times(tmp_path / "reports") == {}
    assert run("build", *options, cwd=tmp_path).returncode == 0
    page = (tmp_path / "reports/one/report.html").read_text()
    assert 'lang="it"' in page and "#123456" in page and "letter" in page.lower()
    assert not (tmp_path / "reports/one/report.pdf").exists()
    assert json.loads((tmp_path / "reports/one/verification.json").read_text())["status"] == "pass"


@pytest.mark.parametrize(
    ("arguments", "words"),
    [(["--lang", "ita"], "'it'"), (["--paper", "a5"], "a4"), (["nowhere"], "no such file")],
)
def test_a_bad_option_is_refused_before_anything_is_written(tmp_path, monkeypatch, arguments, words):
    monkeypatch.chdir(write(tmp_path, {"cases/one.yaml": OSCILLATOR}))
    done = call("build", *arguments)
    assert done.returncode == 2 and words in done.stderr
    assert not (tmp_path / "reports").exists()


def test_the_index_of_another_site_is_not_replaced(tmp_path):
    write(tmp_path, {"one.yaml": OSCILLATOR, "site/index.html": "my home page"})
    done = call("build", tmp_path / "one.yaml", "--out", tmp_path / "site")
    assert done.returncode == 2 and "--out" in done.stderr
    assert (tmp_path / "site/index.html").read_text() == "my home page"
