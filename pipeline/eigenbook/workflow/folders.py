"""A case's folder of output, and the ledger of what was written there.

The ledger lies in `DIR/.eigenbook/cases/<name>/`. Only files that it lists are ever removed.
"""

import json
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from eigenbook.files import read_json, write_atomically
from eigenbook.workflow.fingerprints import digest, file_digest

STATE = ".eigenbook"

OUTPUTS = {
    "solve": "results.json",
    "compare": "checks.csv",
    "figures": "figures.json",
    "html": "report.html",
    "pdf": "report.pdf",
}
"""The file by which Snakemake knows each stage. It is put in place last, so it vouches for the others."""

UP_TO_HTML = tuple(stage for stage in OUTPUTS if stage != "pdf")

_READERS = {
    "solve": ("compare", "figures", "html", "pdf"),
    "compare": ("html", "pdf"),
    "figures": ("html", "pdf"),
    "html": ("pdf",),
    "pdf": (),
}


@dataclass(frozen=True)
class Source:
    """What a folder was solved from."""

    case: Path
    digests: dict[str, str]
    """Of the case file, and of the records and image that it names, by path."""
    revision: str

    def digests_now(self) -> dict[str, str]:
        return {file: file_digest(Path(file)) for file in (str(self.case), *self.digests)}

    @property
    def is_current(self) -> bool:
        return self.digests_now() == self.digests

    @property
    def revision_now(self) -> str:
        """A token that changes when any of the files does, but not when solving first reveals a record."""
        now = self.digests_now()
        return self.revision if now == self.digests else digest(self.revision, now)


@dataclass(frozen=True)
class CaseFolder:
    """`DIR/<name>/`."""

    path: Path

    @property
    def name(self) -> str:
        return self.path.name

    @property
    def ledger(self) -> Path:
        return self.path.parent / STATE / "cases" / self.name

    @classmethod
    def all_in(cls, out: Path) -> list["CaseFolder"]:
        return [cls(out / ledger.name) for ledger in sorted((out / STATE / "cases").glob("*/"))]

    def read_source(self) -> Source | None:
        data = self._read("source")
        return Source(Path(data["case"]), data["digests"], data["revision"]) if data else None

    def write_source(self, source: Source) -> None:
        self._write("source", vars(source))

    def claim(self, case: Path) -> None:
        """Enter the folder in the ledger as this case's, yet to be solved, unless it is that already."""
        source = self.read_source()
        if source is None or source.case != case:
            self.write_source(Source(case, {}, ""))

    def log(self, stage: str) -> Path:
        """Where the stage's job says why it failed."""
        return self.ledger / f"{stage}.log"

    def has(self, stage: str) -> bool:
        return (self.path / OUTPUTS[stage]).is_file()

    def files(self, stage: str) -> dict[Path, int]:
        """What the stage wrote, with the size of each file."""
        listed = {Path(name): size for name, size in self._read(stage).items()}
        return {self.path / p: size for p, size in listed.items() if not (p.anchor or ".." in p.parts)}

    @contextmanager
    def writing(self, stage: str) -> Iterator[Path]:
        """An empty folder for the stage to write in, whose files move into place if it succeeds.

        Its former output, and all that was made from that, goes first: a failure leaves nothing stale.
        """
        self.withdraw(stage)
        scratch = self.ledger / f"{stage}.new"
        shutil.rmtree(scratch, ignore_errors=True)
        scratch.mkdir(parents=True)
        try:
            yield scratch
            self._publish(stage, scratch)
        finally:
            shutil.rmtree(scratch, ignore_errors=True)

    def _publish(self, stage: str, scratch: Path) -> None:
        sizes = {str(f.relative_to(scratch)): f.stat().st_size for f in scratch.rglob("*") if f.is_file()}
        self._write(stage, sizes)
        for name in sorted(sizes, key=lambda name: name == OUTPUTS[stage]):
            (self.path / name).parent.mkdir(parents=True, exist_ok=True)
            (scratch / name).replace(self.path / name)

    def withdraw(self, stage: str) -> None:
        """Remove the output of a stage, and of those that read it."""
        for reader in reversed(_READERS[stage]):
            self._remove_files(reader)
            self.log(reader).unlink(missing_ok=True)
        self._remove_files(stage)

    def _remove_files(self, stage: str) -> None:
        files = self.files(stage)
        for file in sorted(files, key=lambda file: file.name != OUTPUTS[stage]):
            file.unlink(missing_ok=True)
        _remove_empty({file.parent for file in files} - {self.path})
        (self.ledger / f"{stage}.json").unlink(missing_ok=True)

    def is_damaged(self, stage: str) -> bool:
        """Whether it has lost a file, or part of one."""
        return not all(
            file.is_file() and file.stat().st_size == size for file, size in self.files(stage).items()
        )

    def withdraw_damaged(self) -> None:
        for stage in filter(self.is_damaged, OUTPUTS):
            self.withdraw(stage)

    def remove(self) -> None:
        """Remove what was written here, and the folder too unless it holds something else."""
        self.withdraw("solve")
        _remove_empty([self.path])
        shutil.rmtree(self.ledger, ignore_errors=True)

    def _read(self, entry: str) -> dict[str, Any]:
        try:
            return read_json(self.ledger / f"{entry}.json")
        except (OSError, ValueError):
            return {}

    def _write(self, entry: str, data: dict[str, Any]) -> None:
        """In ASCII, because the name of a file need not be valid Unicode."""
        write_atomically(self.ledger / f"{entry}.json", json.dumps(data, default=str))


def _remove_empty(folders: Iterable[Path]) -> None:
    for folder in sorted(folders, reverse=True):
        with suppress(OSError):
            folder.rmdir()
