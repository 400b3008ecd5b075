"""Outcomes as Markdown, for a CI job's summary or a comment on a merge request."""

import re
from collections.abc import Iterable, Sequence

from eigenbook.regression.outcome import Outcome, tally
from eigenbook.verification.data import VERDICTS

_MARKUP = re.compile(r"[\\`*_\[\]<>|~$&#!@]")
_MOST_LINES = 200


def markdown_summary(outcomes: Sequence[Outcome], strict: bool = False) -> str:
    lines = [f"## eigenbook: {tally(outcomes)}", ""]
    lines += [_row(["Case", "Status", *map(str.capitalize, VERDICTS)]), _row(["---"] * 2 + ["--:"] * 4)]
    for outcome in outcomes:
        status = outcome.status if outcome.status in ("pass", "unverified") else f"**{outcome.status}**"
        lines.append(_row([_text(outcome.name), status, *map(str, outcome.counts.values())]))
    unverified = [str(outcome.path) for outcome in outcomes if strict and outcome.status == "unverified"]
    lines += _section("Bad input", [line for outcome in outcomes for line in outcome.problems])
    lines += _section("Failed checks", [line for outcome in outcomes for line in outcome.failures])
    lines += _section("Without references, which fails a strict check", unverified)
    lines += _section(
        "Changes from the baseline, which is earlier output and no published value",
        [f"{outcome.name}: {line}" for outcome in outcomes for line in outcome.drift],
    )
    return "\n".join(lines) + "\n"


def _section(heading: str, items: list[str]) -> list[str]:
    if not items:
        return []
    rest = [f"- and {len(items) - _MOST_LINES} more"] if len(items) > _MOST_LINES else []
    return ["", f"### {heading}", "", *(f"- {_text(item)}" for item in items[:_MOST_LINES]), *rest]


def _row(cells: Iterable[str]) -> str:
    return f"| {' | '.join(cells)} |"


def _text(text: str) -> str:
    """On one line, and with no character left that Markdown would act on."""
    return _MARKUP.sub(r"\\\g<0>", "".join(char if char.isprintable() else " " for char in text))
