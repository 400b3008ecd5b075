import pytest

from eigenbook.workflow.fingerprints import file_digest
from eigenbook.workflow.folders import OUTPUTS, CaseFolder, Source
from eigenbook.workflow.plan import Plan
from eigenbook.workflow.style import Style
from support.commands import write


def fill(folder, case):
    """As if every stage had run."""
    folder.write_source(Source(case, {str(case): file_digest(case)}, "first"))
    for stage, output in OUTPUTS.items():
        with folder.writing(stage) as scratch:
            write(scratch, {output: stage, f"extra/{stage}.txt": stage})
    return folder


@pytest.fixture
def case(tmp_path):
    return write(tmp_path, {"a/x.yaml": "one", "b/x.yaml": "two"}) / "a/x.yaml"


@pytest.fixture
def folder(tmp_path, case):
    return fill(CaseFolder(tmp_path / "out" / "x"), case)


def present(folder):
    return [stage for stage in OUTPUTS if folder.has(stage)]


def test_a_stage_that_fails_leaves_neither_its_own_output_nor_any_made_from_it(folder):
    with pytest.raises(ZeroDivisionError), folder.writing("figures") as scratch:
        write(scratch, {OUTPUTS["figures"]: "half"})
        raise ZeroDivisionError
    assert present(folder) == ["solve", "compare"]
    assert sorted(path.name for path in folder.path.glob("extra/*")) == ["compare.txt", "solve.txt"]


def test_only_our_own_files_are_removed(folder):
    write(folder.path, {"notes.txt": "mine", "extra/mine.txt": "mine"})
    folder.remove()
    assert sorted(path.name for path in folder.path.rglob("*")) == ["extra", "mine.txt", "notes.txt"]


def test_a_folder_with_nothing_else_in_it_goes_too(folder):
    folder.remove()
    assert not folder.path.exists() and CaseFolder.all_in(folder.path.parent) == []


def test_a_ledger_cannot_have_a_file_outside_the_folder_removed(folder, case):
    (folder.ledger / "pdf.json").write_text(f'{{"{case}": 3, "../../a/x.yaml": 3}}')
    folder.remove()
    assert case.exists()


def test_a_stage_with_a_cut_file_is_withdrawn(folder):
    folder.withdraw_damaged()
    assert present(folder) == list(OUTPUTS)
    (folder.path / "extra/html.txt").write_text("")
    folder.withdraw_damaged()
    assert present(folder) == ["solve", "compare", "figures"]


def test_the_revision_follows_a_record_but_not_its_discovery(case):
    record = write(case.parent, {"record.txt": "1"}) / "record.txt"
    source = Source(case, {str(file): file_digest(file) for file in (case, record)}, "first")
    assert source.revision_now == "first"
    record.write_text("2")
    assert source.revision_now != "first"


def test_building_one_case_keeps_the_reports_of_others_under_their_names(tmp_path, folder):
    plan = Plan.make([tmp_path / "b/x.yaml"], tmp_path / "out", Style())
    plan.tidy()
    assert (list(plan.cases), plan.kept, present(folder)) == (["b-x"], ["x"], list(OUTPUTS))


@pytest.mark.parametrize("change", [lambda case: case.unlink(), lambda case: case.write_text("edited")])
def test_but_not_once_their_files_are_gone_or_changed(tmp_path, case, folder, change):
    change(case)
    Plan.make([], tmp_path / "out", Style()).tidy()
    assert not folder.path.exists()


@pytest.mark.parametrize("mine", ["x/report.pdf", "x"])
def test_a_case_is_not_built_over_a_file_of_the_users(tmp_path, case, mine):
    out = write(tmp_path / "out", {mine: "mine"})
    assert list(Plan.make([case], out, Style()).cases) == ["a-x"]
