"""The baseline file: a snapshot of each case, one result or reference to a line."""

import json
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, fields
from pathlib import Path

from pydantic import TypeAdapter, ValidationError

from eigenbook import limits
from eigenbook.case.decoding import decode, read_bytes
from eigenbook.errors import Place
from eigenbook.files import write_atomically
from eigenbook.regression.snapshot import Numbers, Reference, Snapshot
from eigenbook.workflow.discovery import absolute

FORMAT = 1
NOTE = (
    "Earlier output of eigenbook, in SI units, kept to notice change. The results are not published values."
)
_MEND = "Record it again with 'eigenbook baseline'"


@dataclass(frozen=True)
class Baseline:
    """Snapshots by the absolute path of each case. The file has them relative to its own folder."""

    cases: dict[Path, Snapshot]

    @classmethod
    def read(cls, file: Path) -> "Baseline":
        try:
            data = json.loads(decode(read_bytes(file, limits.RECORD_BYTES), str(file)))
        except (ValueError, RecursionError) as error:
            raise Place(str(file), getattr(error, "lineno", 1)).error(
                "this is not valid JSON", _MEND
            ) from None
        if not isinstance(data, dict) or data.get("baseline") != FORMAT:
            raise Place(str(file)).error(f"this is not a baseline of format {FORMAT}", _MEND)
        try:
            cases = TypeAdapter(dict[str, Snapshot]).validate_python(data.get("cases"))
        except ValidationError as error:
            where = " / ".join(map(str, error.errors()[0]["loc"])) or "cases"
            raise Place(str(file)).error(f"the baseline is damaged at {where}", _MEND) from None
        folder = file.parent.resolve()
        return cls({Path(os.path.normpath(folder / name)): case for name, case in cases.items()})

    def write(self, file: Path) -> None:
        named = {
            Path(os.path.relpath(path, file.parent.resolve())).as_posix(): s for path, s in self.cases.items()
        }
        cases = {
            name: _block({part: _block(_lines(items), 3) for part, items in vars(snapshot).items()}, 2)
            for name, snapshot in sorted(named.items())
        }
        top = {"baseline": str(FORMAT), "note": json.dumps(NOTE), "cases": _block(cases, 1)}
        write_atomically(file, _block(top, 0) + "\n")

    def match(self, files: Iterable[Path]) -> dict[Path, Path]:
        """For each file that it knows, the path that it has: the same, or else the only one of that name."""
        here = {file: absolute(file) for file in files}
        matched = {file: path for file, path in here.items() if path in self.cases}
        spare = self.cases.keys() - matched.values()
        for file in (file for file in here if file not in matched):
            if len(namesakes := [path for path in spare if path.stem == file.stem]) == 1:
                matched[file] = namesakes[0]
                spare.remove(namesakes[0])
        return matched

    def vanished(self, matched: Mapping[Path, Path], asked: Iterable[Path]) -> list[Path]:
        """Its cases that should have been met and were not.

        Checking a part of them where they were recorded misses only those that are gone. Checking a
        folder that lies elsewhere, such as a copy, misses all that it lacks.
        """
        folders = [path.resolve() for path in asked if path.is_dir()]
        elsewhere = folders and all(absolute(file) != path for file, path in matched.items())
        unmet = sorted(self.cases.keys() - matched.values())
        return [p for p in unmet if elsewhere or not p.exists() or any(map(p.is_relative_to, folders))]


def _lines(items: Mapping[str, Numbers | Reference]) -> dict[str, str]:
    """Each as JSON on one line, without the fields that are at their default."""
    return {
        name: json.dumps(
            {f.name: getattr(item, f.name) for f in fields(item) if getattr(item, f.name) != f.default}
        )
        for name, item in items.items()
    }


def _block(members: Mapping[str, str], depth: int) -> str:
    """A JSON object whose members, given as JSON, each start a line."""
    lines = [f"\n{' ' * (depth + 1)}{json.dumps(name)}: {text}" for name, text in members.items()]
    return "{" + ",".join(lines) + f"\n{' ' * depth}}}"
