"""The outcome of comparing a solved case with its references, as plain data."""

from collections import Counter
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any, Literal

from eigenbook.files import read_json, write_json
from eigenbook.words import Prose

Verdict = Literal["match", "close", "erratum", "fail"]
Status = Literal["pass", "fail", "unverified", "error"]
VERDICTS: tuple[Verdict, ...] = ("match", "close", "erratum", "fail")

FORMAT = 1
FILE = "verification.json"


@dataclass(frozen=True)
class Check:
    """One printed number or closed form, and its verdict."""

    quantity: str
    """Such as `modes.omega[2]`."""
    index: list[int]
    """Its position within its reference, from 1."""
    printed: str
    """As the case has it."""
    computed: float | None
    """In the reference's own unit or factor. None if it is not a finite number."""
    verdict: Verdict
    expected: float | None = None
    """`printed` as a number."""
    difference: float | None = None
    """`computed - expected`."""
    relative: float | None = None
    """`difference / |expected|`."""
    decimals: int | None = None
    """Digits printed after the decimal mark. None for an exact number or a formula."""
    corrected: str | None = None
    printed_tex: str = ""
    corrected_tex: str = ""
    """These two are set for a formula only."""
    at: float | None = None
    """The time at which it was read, in seconds."""
    hint: str | None = None
    """What would explain a failure, in English."""
    hint_name: str | None = None
    """The same, as `hints.<name>` in the language files, to be filled in with `hint_details`."""
    hint_details: dict[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Comparison:
    """One reference of the case, with a check for each of its numbers."""

    quantity: str
    line: int
    checks: list[Check]
    label: Prose = field(default_factory=dict)
    """The author's name for it, in inline Markdown. Where there is none, show `quantity`."""
    where: Prose = field(default_factory=dict)
    unit: str = ""
    times: str = ""
    """TeX of the symbolic factor."""
    is_formula: bool = False
    tolerance: float = 1e-3
    """A fraction of the printed value, or with `absolute` an amount in the reference's unit."""
    absolute: bool = False
    widened: bool = False
    reason: Prose = field(default_factory=dict)
    erratum_reason: Prose = field(default_factory=dict)


@dataclass(frozen=True)
class Verification:
    """All the verdicts on one case."""

    case: str
    comparisons: list[Comparison]
    failed_self_checks: list[str]
    """Each as `<analysis>.<check>`."""
    definitions: list[str] = field(default_factory=list)
    """TeX of `name = expression`, for each name that the formulas and factors above use."""

    @property
    def checks(self) -> list[Check]:
        return [check for comparison in self.comparisons for check in comparison.checks]

    @property
    def counts(self) -> dict[Verdict, int]:
        counted = Counter(check.verdict for check in self.checks)
        return {verdict: counted[verdict] for verdict in VERDICTS}

    @property
    def status(self) -> Status:
        if self.failed_self_checks or self.counts["fail"]:
            return "fail"
        return "pass" if self.checks else "unverified"

    def table(self) -> Any:
        """The checks as a pandas DataFrame."""
        from eigenbook.verification.table import checks_table

        return checks_table(self)

    def write(self, folder: Path) -> None:
        write_json(folder / FILE, {"format": FORMAT, "status": self.status, **asdict(self)})

    @classmethod
    def read(cls, folder: Path) -> "Verification":
        data = read_json(folder / FILE)
        comparisons = [
            Comparison(**{**entry, "checks": [Check(**check) for check in entry["checks"]]})
            for entry in data["comparisons"]
        ]
        return cls(data["case"], comparisons, data["failed_self_checks"], data["definitions"])
