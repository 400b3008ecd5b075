"""What one build is to make: which cases, under which names, in which style."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Protocol

from eigenbook.errors import Problems
from eigenbook.files import PARTIAL_SUFFIX
from eigenbook.workflow.discovery import absolute, find_cases, name_cases
from eigenbook.workflow.fingerprints import USES, digest, fingerprint
from eigenbook.workflow.folders import OUTPUTS, STATE, UP_TO_HTML, CaseFolder, Source
from eigenbook.workflow.style import Style

INDEX = "index.html"
ERRATA = "errata.html"
INDEX_LOG = f"{STATE}/index.log"
INDEXED = f"{STATE}/indexed"
"""Exists while the index is the one that its rule made, and not one written after a failure."""
SOLVED = f"{STATE}/cases/{{case}}/solved"
"""Likewise, while a case's results are those that its rule made, and not those of `eigenbook watch`."""


class Wildcards(Protocol):
    """A job's, as Snakemake passes them."""

    case: str


@dataclass(frozen=True)
class Plan:
    """All its paths are absolute, because jobs run in `out`."""

    out: Path
    cases: dict[str, Path]
    """By the name of each one's folder."""
    kept: list[str]
    """The folders of other cases, built here earlier and unchanged since. They stay in the index."""
    style: Style
    pdf: bool = True

    @classmethod
    def make(cls, files: Iterable[Path], out: Path, style: Style, pdf: bool = True) -> "Plan":
        out, asked = out.resolve(), [absolute(file) for file in files]
        ours = CaseFolder.all_in(out)
        kept = [folder.name for folder in ours if _still_stands(folder, asked)]
        foreign = [path.name for path in {*out.glob("*")} - {f.path for f in ours} if _is_foreign(path)]
        return cls(out, name_cases(asked, [*kept, *foreign]), kept, style, pdf)

    @classmethod
    def from_config(cls, config: Mapping[str, Any]) -> "Plan":
        """From the config that `to_config` gave, or else from what a user gave to `snakemake --config`."""
        out, pdf = Path(str(config.get("out", "reports"))), bool(config.get("pdf", True))
        templates = config.get("templates") and Path(str(config["templates"])).resolve()
        style = Style(config.get("lang", Style.lang), config.get("paper", Style.paper), str(templates or ""))
        if "folders" in config:
            cases = {name: Path(case) for name, case in config["folders"].items()}
            return cls(out, cases, config["kept"], style, pdf)
        paths, problems = config.get("cases", "cases"), Problems()
        files = find_cases([Path(str(p)) for p in (paths if isinstance(paths, list) else [paths])], problems)
        problems.raise_any()
        return cls.make(files, out, style, pdf)

    def to_config(self) -> dict[str, Any]:
        folders = {name: str(case) for name, case in self.cases.items()}
        return {
            "out": str(self.out),
            "folders": folders,
            "kept": self.kept,
            "pdf": self.pdf,
            **vars(self.style),
        }

    @property
    def stages(self) -> list[str]:
        return list(OUTPUTS if self.pdf else UP_TO_HTML)

    @property
    def outputs(self) -> list[str]:
        """Of all the cases, relative to `out`."""
        return [f"{name}/{OUTPUTS[stage]}" for name in self.cases for stage in self.stages]

    @property
    def listed(self) -> str:
        """A digest of which cases the index shows."""
        return digest(sorted([*self.cases, *self.kept]))

    def folder(self, name: str) -> CaseFolder:
        return CaseFolder(self.out / name)

    def fingerprint(self, stage: str) -> str:
        return fingerprint(USES[stage], self.style.template_folder)

    def revision(self, name: str) -> str:
        source = self.folder(name).read_source() or Source(self.cases[name], {}, "")
        return source.revision_now

    def case_file(self, wildcards: Wildcards) -> str:
        return str(self.cases[wildcards.case])

    def case_inputs(self, wildcards: Wildcards) -> list[str]:
        """The case file, unless Snakemake would stop the whole build over it. `revision` tracks it anyway."""
        file = self.case_file(wildcards)
        return [file] if Path(file).is_file() and file.isprintable() and not {*"{}"} & {*file} else []

    def tidy(self) -> None:
        """Remove the reports of cases that are gone or out of date, and enter the new cases in the ledger."""
        for folder in CaseFolder.all_in(self.out):
            if folder.name not in self.cases and folder.name not in self.kept:
                folder.remove()
        for name, case in self.cases.items():
            self.folder(name).claim(case)
        for partial in self.out.glob(f".*{PARTIAL_SUFFIX}"):
            partial.unlink(missing_ok=True)


def _still_stands(folder: CaseFolder, asked: Collection[Path]) -> bool:
    """Whether it holds the whole report of a case that was not asked for, and that has not changed since."""
    source = folder.read_source()
    if source is None or source.case in asked:
        return False
    return source.is_current and folder.has("html") and not any(map(folder.is_damaged, OUTPUTS))


def _is_foreign(path: Path) -> bool:
    """Whether building a case at `path` would overwrite something that another program wrote."""
    present = [stage for stage in OUTPUTS if CaseFolder(path).has(stage)]
    return path.is_file() or (bool(present) and not {"solve", "compare"} <= {*present})
