"""The dashboard of all cases, and the page that gathers their errata."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from markupsafe import escape

from eigenbook.files import write_atomically
from eigenbook.language import Language
from eigenbook.report.environment import render_document
from eigenbook.report.options import Options
from eigenbook.report.summary import Summary, read_summary

INDEX, ERRATA = FILES = ("index.html", "errata.html")


@dataclass(frozen=True)
class Entry:
    """A case of the build."""

    folder: str
    """Of its report, relative to the index."""
    case: str
    """Its file. The name of the file's folder is its topic, unless it states one."""
    problems: list[str] = field(default_factory=list)
    """Why it has no report. Empty if it has one."""
    has_pdf: bool = False


@dataclass(frozen=True)
class Card:
    entry: Entry
    summary: Summary


def write_index(entries: Iterable[Entry], out: Path, options: Options) -> None:
    cards = [Card(entry, _summary(entry, out)) for entry in entries]
    topics: dict[str, list[Card]] = {}
    for card in sorted(cards, key=partial(_order, options.language.keys_under("topics"))):
        topics.setdefault(_topic(card, options.language), []).append(card)
    context = {
        "topics": topics,
        "statuses": Counter(card.summary.status for card in cards),
        "counts": sum((Counter(card.summary.counts) for card in cards), Counter[str]()),
    }
    write_atomically(out / ERRATA, render_document("errata.html.j2", options, **context))
    write_atomically(out / INDEX, render_document("index.html.j2", options, **context))


def _summary(entry: Entry, out: Path) -> Summary:
    if entry.problems:
        return Summary(escape(Path(entry.case).stem), "error")
    return read_summary(out / entry.folder)


def _topic_key(card: Card) -> str:
    return card.summary.topic or Path(card.entry.case).parent.name


def _topic(card: Card, language: Language) -> str:
    """The language's name for the topic, if it has one; otherwise the topic as it is, made readable."""
    key = _topic_key(card)
    if language.has(f"topics.{key}"):
        return language.say(f"topics.{key}")
    words = card.summary.topic or key.replace("-", " ").replace("_", " ")
    return words[:1].upper() + words[1:] if words.strip(". ") else language.say("index.cases")


def _order(known: list[str], card: Card) -> tuple[int, str, str]:
    """Topics in the order of the language file, which is that of a course; any others after them."""
    key = _topic_key(card)
    return known.index(key) if key in known else len(known), key.casefold(), card.entry.case.casefold()
