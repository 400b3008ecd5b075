"""Which cases Snakemake has already found up to date, with nothing that it looks at changed since.

They are left out of its graph, and when all are settled it is not started. This decides no rerun: any
difference at all hands the case back to Snakemake.
"""

from dataclasses import replace

from eigenbook.files import read_json, write_json
from eigenbook.resources import SNAKEFILE
from eigenbook.workflow.fingerprints import digest, file_digest
from eigenbook.workflow.folders import OUTPUTS, STATE
from eigenbook.workflow.plan import ERRATA, INDEX, INDEXED, Plan


class Settled:
    """Make it before Snakemake runs: code that is edited meanwhile must not pass for built."""

    def __init__(self, plan: Plan) -> None:
        self._plan, self._file = plan, plan.out / STATE / "settled.json"
        fingerprints = [plan.fingerprint(stage) for stage in (*plan.stages, "index")]
        self._rules = digest(file_digest(SNAKEFILE), plan.style, fingerprints)

    def remainder(self) -> Plan | None:
        """The plan with its settled cases only kept in the index. None if the index is settled too."""
        try:
            before = read_json(self._file)
        except (OSError, ValueError):
            before = {}
        stale = {name for name, state in self._states().items() if state is None or state != before.get(name)}
        due = {name: case for name, case in self._plan.cases.items() if name in stale}
        kept = [*self._plan.kept, *(name for name in self._plan.cases if name not in stale)]
        return replace(self._plan, cases=due, kept=kept) if stale else None

    def record(self) -> None:
        """After a run of the remainder in which every job succeeded."""
        write_json(self._file, self._states())

    def _states(self) -> dict[str, str | None]:
        index = digest(self._rules, self._plan.listed, self._times([INDEX, ERRATA, INDEXED]))
        return {INDEX: index, **{name: self._case_state(name) for name in self._plan.cases}}

    def _case_state(self, name: str) -> str | None:
        """None if the case has been edited since it was solved."""
        source = self._plan.folder(name).read_source()
        if source is None or not source.is_current:
            return None
        return digest(self._rules, source, self._times([f"{name}/{OUTPUTS[s]}" for s in self._plan.stages]))

    def _times(self, outputs: list[str]) -> list[int | None]:
        paths = [self._plan.out / output for output in outputs]
        return [path.stat().st_mtime_ns if path.exists() else None for path in paths]
