"""The list of what a handout wrote outside its work folder. No other file is ever removed or replaced."""

import json
import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from eigenbook.files import PARTIAL_SUFFIX, read_json, write_atomically
from eigenbook.handout.plan import RECORDS, Handout
from eigenbook.workflow.discovery import near
from eigenbook.workflow.failures import BuildError
from eigenbook.workflow.folders import STATE

_LEDGER = f"{STATE}/handed-out.json"


def claim(handout: Handout, work: Path) -> None:
    """Remove what is no longer asked for, such as the sheet of a student who has left, and list what is."""
    ours = set(read_json(work / _LEDGER)) if (work / _LEDGER).is_file() else set()
    for target in handout.targets:
        if target not in ours and os.path.lexists(work / target):
            cause = f"{near(_path(target, work))} was not written by this command, and would be replaced"
            raise BuildError(f"{cause}. Choose another --out")
    if stale := ours - {*handout.targets}:
        withdraw([*stale, *handout.gathered], work)
    if not (work / ".snakemake" / "metadata").is_dir():
        withdraw(handout.targets, work)
    write_atomically(work / _LEDGER, json.dumps(handout.targets))
    for record in {*(work / RECORDS).glob("*")} - {work / record for record in handout.records}:
        record.unlink()
    for folder in {(work / target).parent for target in handout.targets}:
        for partial in folder.glob(f".*{PARTIAL_SUFFIX}"):
            partial.unlink()


def withdraw(targets: Iterable[str], work: Path) -> None:
    """Remove them, and any folder that this leaves empty."""
    out = work.parent
    paths = [path for target in targets if out in (path := _path(target, work)).parents]
    for path in paths:
        path.unlink(missing_ok=True)
    folders = {above for path in paths for above in path.parents if out in above.parents}
    for folder in sorted(folders, reverse=True):
        with suppress(OSError):
            folder.rmdir()


def _path(target: str, work: Path) -> Path:
    return Path(os.path.normpath(work / target))
