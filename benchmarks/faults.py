"""Plants the faults of faults.yaml in the mechanics, one at a time, and sees that the shipped cases catch each.

A fault is caught if a reference or a self-check fails, or if a sound case is refused, as when no load can buckle it
any more. One that only crashes the program proves nothing about the cases, and counts as missed. No file is
changed: a module is altered as it is imported. Name modules as arguments to plant only their faults.
"""

import multiprocessing
import sys
import warnings
from collections import Counter
from collections.abc import Iterator
from importlib.machinery import SourceFileLoader
from pathlib import Path
from typing import Any, NamedTuple

import yaml

import eigenbook
from eigenbook import resources
from eigenbook.errors import Problems
from eigenbook.workflow.discovery import find_cases


class Fault(NamedTuple):
    module: str
    kind: str
    right: str
    wrong: str

    @property
    def path(self) -> Path:
        return resources.PACKAGE / self.module


def faults() -> Iterator[Fault]:
    table = yaml.safe_load(Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8"))
    return (Fault(module, *row) for module, rows in table.items() for row in rows)


def plant(fault: Fault) -> None:
    source, compile_soundly = fault.path.read_text(encoding="utf-8"), SourceFileLoader.get_code

    def get_code(loader: SourceFileLoader, name: str) -> Any:
        if Path(loader.path) != fault.path:
            return compile_soundly(loader, name)
        return compile(source.replace(fault.right, fault.wrong, 1), loader.path, "exec")

    SourceFileLoader.get_code = get_code


def caught_by(fault: Fault | None) -> tuple[str, str]:
    """What fails, and in which case. A reference counts before a self-check."""
    if fault:
        plant(fault)
    warnings.simplefilter("ignore")
    found = ("nothing", "")
    for path in find_cases([resources.CASES], Problems()):
        try:
            case = eigenbook.load(path)
            verification = eigenbook.verify(case, eigenbook.solve(case))
        except eigenbook.CaseError:
            found = found if found[1] else ("a refusal", case.name)
            continue
        except Exception:
            continue
        if verification.counts["fail"]:
            return "a reference", case.name
        if verification.failed_self_checks:
            found = ("a self-check", case.name)
    return found


def main() -> int:
    import scipy.linalg  # noqa: F401  Imported here, so that each forked process need not.
    import sympy  # noqa: F401

    planted = [fault for fault in faults() if not sys.argv[1:] or fault.module in sys.argv[1:]]
    for fault in planted:
        if fault.right not in fault.path.read_text(encoding="utf-8"):
            raise SystemExit(f"{fault.module} no longer has: {fault.right}")
    counts = Counter[str]()
    with multiprocessing.get_context("fork").Pool(maxtasksperchild=1) as pool:
        if (sound := pool.apply(caught_by, (None,)))[0] != "nothing":
            raise SystemExit(f"{sound[1]} fails with no fault planted")
        for fault, (catcher, case) in zip(planted, pool.imap(caught_by, planted), strict=True):
            counts[catcher] += 1
            print(f"{fault.module:<36}{fault.kind:<15}{catcher:<14}{case or fault.right}", flush=True)
    print(f"\n{len(planted)} faults; caught by " + ", ".join(f"{name}: {n}" for name, n in counts.items()))
    return int(counts["nothing"] > 0)


if __name__ == "__main__":
    sys.exit(main())
