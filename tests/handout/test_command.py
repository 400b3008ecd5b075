"""`eigenbook handout`, through the Snakefile."""

import shutil

import pytest

from support.commands import call, run, times, write
from support.handouts import VARIED, with_exercise
from support.reports import overflowing_pages, pdf_texts

FILES = {
    "spring.yaml": with_exercise(VARIED),
    "a.course.yaml": "title: Dynamics\nlanguage: it\nchapters: [{title: One, theory: none, cases: spring.yaml}]",
    "class.csv": "Matricola;Cognome;Nome\n007;D'Angelo;Zoë\nN4/2;../../Rossi;$(Ugo)\n",
    "l'aula {1}/mine.txt": "kept",
}
OUT = "l'aula {1}"


def hand_out(home, *more):
    return run(
        "handout", "a.course.yaml", "--out", OUT, "--students", "class.csv", "--cores", 1, *more, cwd=home
    )


def key_rows(home):
    return (home / OUT / "assignment/answer-key.csv").read_text(encoding="utf-8").splitlines()[1:]


@pytest.fixture(scope="module")
def first(tmp_path_factory):
    home = write(tmp_path_factory.mktemp("course"), FILES)
    done = hand_out(home)
    assert done.returncode == 0, done.stderr
    shutil.copytree(home, home.with_name("as-built"))
    return home, done


@pytest.fixture
def home(first):
    """As the first run left it, in the same place."""
    home = first[0]
    shutil.rmtree(home)
    return shutil.copytree(home.with_name("as-built"), home)


def test_one_command_writes_everything(first, home):
    out = home / OUT
    documents = {
        f"{name}.{kind}" for name in ("course-pack", "exercises", "solutions") for kind in ("html", "pdf")
    }
    gathered = {f"assignment/{name}" for name in ("all-sheets.pdf", "answer-key.csv", "moodle.xml")}
    own = set(times(out)) - documents - gathered - {"mine.txt"}
    assert documents | gathered <= set(times(out))
    assert len(own) == 8 and "assignment/sheets/007.pdf" in own and not any("Rossi" in name for name in own)
    assert "jobs done" in first[1].stderr and "all-sheets.pdf" in first[1].stdout

    omega = f"{float(key_rows(home)[0].split(';')[5].replace(',', '.')):.2f}".replace(".", ",")
    sheets, solution = (
        (out / f"assignment/{name}.pdf").read_bytes() for name in ("all-sheets", "solutions/007")
    )
    one, other = pdf_texts(sheets)
    assert "Zoë D'Angelo" in one and "Matricola" in one and "$(Ugo) ../../Rossi" in other
    assert omega in pdf_texts(solution)[0] and omega not in one
    assert not overflowing_pages(sheets) and not overflowing_pages(solution)


def test_a_change_of_class_touches_nobody_else(home):
    before, rows = times(home / OUT), key_rows(home)
    write(home, {"class.csv": "Matricola;Cognome;Nome\n99;Late;Lea\n007;D'Angelo;Zoë\n"})
    assert hand_out(home).returncode == 0
    after = times(home / OUT)
    assert all(after[name] == before[name] for name in ("course-pack.pdf", "assignment/sheets/007.pdf"))
    assert not any("N4" in name for name in after)
    assert key_rows(home)[1:] == rows[:1]
    printed = "".join(pdf_texts((home / OUT / "assignment/all-sheets.pdf").read_bytes()))
    assert "Lea Late" in printed and "Rossi" not in printed
    assert ", N4-2" not in (home / OUT / "assignment/moodle.xml").read_text(encoding="utf-8")


def test_another_seed_gives_other_numbers(home):
    rows = key_rows(home)
    assert hand_out(home, "--seed", 5, "--no-pdf").returncode == 0
    assert not set(rows) & set(key_rows(home))
    assert not list((home / OUT).rglob("*.pdf"))


def test_another_language_gives_other_words_and_the_same_numbers(home):
    numbers = [row.replace(",", ".").split(";")[3:] for row in key_rows(home)]
    assert hand_out(home, "--lang", "en", "--no-pdf").returncode == 0
    assert [row.split(",")[3:] for row in key_rows(home)] == numbers
    assert all(
        '<html lang="en">' in page.read_text(encoding="utf-8") for page in (home / OUT).rglob("*.html")
    )


def test_without_pango_an_assignment_alone_still_gets_its_html_and_a_warning_of_sameness(tmp_path):
    files = {
        "spring.yaml": with_exercise("vary: {m: [3]}"),
        "a.course.yaml": "title: T\nassignment: {cases: spring.yaml}",
        "missing/weasyprint.py": "raise OSError('no Pango')",
    }
    missing = {"PYTHONPATH": str(write(tmp_path, files) / "missing")}
    done = run("handout", "a.course.yaml", "--variants", 2, "--cores", 1, cwd=tmp_path, env=missing)
    assert done.returncode == 2 and done.stderr.count("libpango-1.0-0") == 1
    assert "too few distinct variants" in done.stderr
    assert {name.rpartition(".")[2] for name in times(tmp_path / "handouts")} == {"html", "csv", "xml"}


def test_a_failing_case_stops_the_handout_by_name_and_leaves_nothing_stale(home):
    write(home, {"spring.yaml": FILES["spring.yaml"].replace("sqrt(k/m)", "sqrt(2*k/m)")})
    done = hand_out(home)
    assert done.returncode == 1
    assert "nothing is handed out: spring" in done.stderr
    assert list(times(home / OUT)) == ["mine.txt"]


def test_a_fault_in_an_exercise_is_reported_once_with_its_line(home):
    write(home, {"spring.yaml": FILES["spring.yaml"].replace("A mass on", "A mass of 2 kg on")})
    done = hand_out(home)
    assert done.returncode == 2
    assert done.stderr.count("spring.yaml:2: this text says '2 kg'") == 1 and "Traceback" not in done.stderr
    assert list(times(home / OUT)) == ["mine.txt"]


@pytest.mark.parametrize(
    ("files", "arguments", "message"),
    [
        ({"class.csv": "ID\n1\n1\n"}, ["--students", "class.csv"], "class.csv:3: the id '1' is repeated"),
        ({}, ["--students", "class.csv", "--variants", 2], "not both"),
        ({}, ["--lang", "xx"], "'xx' is unknown"),
        ({"spring.yaml": with_exercise("ask: [modes.omega]")}, ["--variants", 2], "no `assignment`"),
        ({"handouts/solutions.pdf": "mine"}, [], "solutions.pdf was not written by this command"),
    ],
)
def test_bad_input_is_refused_before_any_job(tmp_path, monkeypatch, files, arguments, message):
    monkeypatch.chdir(write(tmp_path, FILES | files))
    done = call("handout", "a.course.yaml", *arguments)
    assert done.returncode == 2
    assert message in " ".join(done.stderr.replace("│", "").split())
