"""Beyond the checkout: on a cluster, from a wheel, and from a git URL."""

import shutil
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

from support.commands import CHECKOUT, OSCILLATOR, copy_checkout, run, write

SUBMIT = """\
#!/bin/sh
# Stands for sbatch: notes the rule, starts the job script, and prints a job id.
echo "$1" >> "$(dirname "$0")/submitted"
sh "$2" >/dev/null 2>&1 &
echo $!
"""


def test_a_build_runs_through_an_executor_plugin(tmp_path):
    write(tmp_path, {"cases/d'Alembert è.yaml": OSCILLATOR, "submit.sh": SUBMIT})
    (tmp_path / "submit.sh").chmod(0o755)
    cluster = ["--executor", "cluster-generic", "--cluster-generic-submit-cmd", "./submit.sh {rule}"]
    done = run("build", "--", *cluster, "--jobs", 2, "--seconds-between-status-checks", 1, cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    assert sorted((tmp_path / "submitted").read_text().split()) == [
        "compare",
        "figures",
        "html",
        "pdf",
        "solve",
    ]
    assert (tmp_path / "reports/d'Alembert è/report.pdf").read_bytes().startswith(b"%PDF")
    assert "1 case: 1 pass" in done.stdout and (tmp_path / "reports/index.html").is_file()


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    folder = copy_checkout(tmp_path_factory.mktemp("source"))
    shutil.copytree(CHECKOUT / "cases", folder / "cases")
    return folder


def succeed(*command, cwd):
    done = run(*command[1:], cwd=cwd, command=command[:1], env={"PYTHONPATH": ""})
    assert done.returncode == 0, done.stderr
    return done.stdout


def install(requirement, folder):
    """Into a new environment, which borrows this one's libraries but not its eigenbook. Needs no network."""
    venv.create(folder, symlinks=True)
    own = Path(sysconfig.get_path("purelib", "venv", {"base": folder}))
    (own / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    options = ["--no-deps", "--no-index", "--no-build-isolation", "--ignore-installed", "--no-compile"]
    succeed(folder / "bin/python", "-m", "pip", "install", *options, requirement, cwd=folder)
    where = succeed(
        folder / "bin/python", "-c", "import eigenbook.resources as r; print(r.SNAKEFILE)", cwd=folder
    )
    assert Path(where.strip()).is_relative_to(own)
    return folder / "bin/eigenbook"


def test_a_wheel_starts_a_folder_and_builds_it(source, tmp_path):
    succeed(sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, cwd=source)
    eigenbook = install(next(tmp_path.glob("*.whl")), tmp_path / "environment")
    succeed(eigenbook, "init", "my course", cwd=tmp_path)
    assert "7 cases: 7 pass" in succeed(eigenbook, "build", cwd=tmp_path / "my course")
    assert len(list(tmp_path.glob("my course/reports/*/report.pdf"))) == 7


def test_so_does_an_install_from_a_git_url(source, tmp_path):
    git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
    for step in (["init"], ["add", "."], ["commit", "-m", "All"]):
        succeed(*git, *step, cwd=source)
    eigenbook = install(f"git+{source.as_uri()}", tmp_path / "environment")
    succeed(eigenbook, "init", "--all", cwd=tmp_path)
    shipped = sorted(path.relative_to(CHECKOUT) for path in CHECKOUT.glob("cases/**/*.yaml"))
    assert sorted(path.relative_to(tmp_path) for path in tmp_path.glob("cases/**/*.yaml")) == shipped
    succeed(eigenbook, "new", "sdof", cwd=tmp_path)
    succeed(eigenbook, "build", "cases/sdof.yaml", cwd=tmp_path)
    assert (tmp_path / "reports/sdof/report.pdf").is_file()
