"""Keeping the HTML up to date as files are saved."""

from collections.abc import Iterable, Iterator
from contextlib import redirect_stderr, suppress
from dataclasses import dataclass, replace
from pathlib import Path

from eigenbook.errors import Problems
from eigenbook.files import write_atomically
from eigenbook.workflow import jobs
from eigenbook.workflow.build import build_reports
from eigenbook.workflow.discovery import find_cases
from eigenbook.workflow.fingerprints import digest, files_under
from eigenbook.workflow.folders import CaseFolder
from eigenbook.workflow.outcomes import Built, read_built
from eigenbook.workflow.plan import INDEX_LOG, INDEXED, SOLVED, Plan
from eigenbook.workflow.runner import Snakemake
from eigenbook.workflow.session import open_session
from eigenbook.workflow.style import Style


@dataclass
class Watcher:
    """Snakemake makes the first build, and any after the templates change, when every case is due.

    An edited case is built in this process instead, whose libraries stay loaded.
    """

    paths: list[Path]
    out: Path
    style: Style
    snakemake: Snakemake
    _templates: str | None = None
    _sources: str | None = None

    def rebuild(self) -> Built | None:
        """How the cases that were due came out. None if no file has changed since the last call."""
        files = find_cases(self.paths, Problems())
        folder = self.style.template_folder
        before = (self._templates, self._sources)
        self._templates = _stamp(files_under(folder) if folder else ())
        self._sources = _stamp(self._near(files))
        if self._templates != before[0]:
            return build_reports(files, self.out, self.style, self.snakemake, pdf=False)
        return self._build_edited(files) if self._sources != before[1] else None

    def _near(self, files: list[Path]) -> Iterator[Path]:
        """The cases, the files that they name, and those beside them, which a faulty case may yet name."""
        yield from files
        for source in (folder.read_source() for folder in CaseFolder.all_in(self.out)):
            yield from map(Path, source.digests if source else ())
        for folder in {file.parent.resolve() for file in files} - {self.out.resolve()}:
            yield from (path for path in folder.glob("[!.]*") if path.is_file())

    def _build_edited(self, files: list[Path]) -> Built | None:
        with open_session(self.out.resolve()) as session, redirect_stderr(session.log):
            plan = Plan.make(files, self.out, self.style, pdf=False)
            due = {name: case for name, case in plan.cases.items() if _is_due(plan.folder(name))}
            if not due and {folder.name for folder in CaseFolder.all_in(plan.out)} == {
                *plan.cases,
                *plan.kept,
            }:
                return None
            plan.tidy()
            jobs.use_cache(plan.out)
            (plan.out / INDEXED).unlink(missing_ok=True)
            for name, case in due.items():
                (plan.out / SOLVED.format(case=name)).unlink(missing_ok=True)
                self._build_case(plan.folder(name), case)
            _run("index", plan.out / INDEX_LOG, f"out={plan.out}", *self.style.arguments())
            return read_built(replace(plan, cases=due))

    def _build_case(self, folder: CaseFolder, case: Path) -> None:
        stages = {
            "solve": [f"case={case}", "revision="],
            "compare": [f"case={case}"],
            "figures": self.style.arguments("lang", "templates"),
            "html": [f"case={case}", *self.style.arguments()],
        }
        for stage, arguments in stages.items():
            if not _run(stage, folder.log(stage), f"folder={folder.path}", *arguments):
                return


def _is_due(folder: CaseFolder) -> bool:
    source = folder.read_source()
    return not (source and source.is_current and folder.has("html"))


def _run(stage: str, log: Path, *arguments: str) -> bool:
    status, message = jobs.run([f"workflow.stages.{stage}", *arguments])
    write_atomically(log, message)
    return status == 0


def _stamp(files: Iterable[Path]) -> str:
    found = set()
    for file in files:
        with suppress(OSError):
            status = file.stat()
            found.add((str(file.resolve()), status.st_mtime_ns, status.st_size))
    return digest(sorted(found))
