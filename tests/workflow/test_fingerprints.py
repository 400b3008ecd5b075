import ast
from pathlib import Path

import pytest

from eigenbook.resources import PACKAGE
from eigenbook.workflow.fingerprints import USES, files_under, fingerprint
from support.commands import write

UPSTREAM = {
    "solve": [],
    "compare": ["solve"],
    "figures": ["solve"],
    "html": ["solve", "compare", "figures"],
}


def code_of(*stages):
    return {f for stage in stages for part in USES[stage].code for f in files_under(PACKAGE / part)}


def imports_of(file):
    """The package's modules that it imports when run, at the top or within a function."""
    tree = ast.parse(file.read_text(encoding="utf-8"))
    tree.body = [
        n for n in tree.body if not (isinstance(n, ast.If) and "TYPE_CHECKING" in ast.unparse(n.test))
    ]
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("eigenbook"):
            for name in (node.module, *(f"{node.module}.{alias.name}" for alias in node.names)):
                yield PACKAGE.parent / Path(*name.split(".")).with_suffix(".py")


@pytest.mark.parametrize("stage", UPSTREAM)
def test_a_stage_imports_no_code_that_the_fingerprints_miss(stage):
    covered = code_of(stage, *UPSTREAM[stage])
    own = [file for file in code_of(stage) if file.suffix == ".py" and file.parent.name != "workflow"]
    missed = {
        (file, used) for file in own for used in imports_of(file) if used.exists() and used not in covered
    }
    assert not missed


def test_solving_does_not_depend_on_how_reports_look():
    folders = {file.relative_to(PACKAGE).parts[0] for file in code_of("solve")}
    assert {"case", "models", "solvers", "analyses"} <= folders
    assert not {"report", "figures", "handout", "commands"} & folders


@pytest.mark.parametrize(
    ("file", "stages"),
    [
        ("style.css", {"html", "index"}),
        ("languages/fr.yaml", {"compare", "figures", "html", "index"}),
        (".style.css.swp", set()),
        ("reports/index.html", set()),
    ],
)
def test_a_users_template_reruns_only_the_stages_that_read_it(tmp_path, file, stages):
    (tmp_path / "reports/.eigenbook").mkdir(parents=True)
    before = {stage: fingerprint(uses, tmp_path) for stage, uses in USES.items()}
    write(tmp_path, {file: "new"})
    assert {stage for stage, uses in USES.items() if fingerprint(uses, tmp_path) != before[stage]} == stages
