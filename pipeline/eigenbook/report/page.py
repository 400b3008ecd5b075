"""One case as it is set: its parts, and the numbers of its sections, equations, figures and tables."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from markupsafe import Markup

from eigenbook.errors import Place, Problems, quote, suggest
from eigenbook.figures.data import Figure
from eigenbook.report.author import Author
from eigenbook.report.environment import environment, located_template_errors, vocabulary
from eigenbook.report.options import Options
from eigenbook.report.prose import FormulaError, Writer
from eigenbook.results.data import Note, Results, Section
from eigenbook.results.store import csv_name
from eigenbook.verification.data import Verification


@dataclass(frozen=True)
class Headline:
    """A main result, for the first page."""

    section: str
    label: Markup
    value: Markup


@dataclass(frozen=True)
class Heading:
    """A numbered section, for a table of contents."""

    name: str
    anchor: str
    number: str
    title: Markup


class CasePage:
    """Sets the parts of a case, each from `templates/parts/<name>.html.j2`. Numbers run in the order set.

    Several cases may share a document: `prefix` starts each id, `label` each number (`"3."` gives
    equation 3.1), and `level` is that of the sections' headings. `data_links` is for a page that lies
    beside the case's `data/` folder.
    """

    def __init__(
        self,
        results: Results,
        verification: Verification | None,
        figures: Sequence[Figure],
        options: Options,
        case_path: Path,
        *,
        prefix: str = "",
        label: str = "",
        level: int = 2,
        data_links: bool = False,
    ) -> None:
        self.results, self.verification, self.options = results, verification, options
        self.prefix, self.label, self.level, self.data_links = prefix, label, level, data_links
        self.author = Author(results.about, case_path, Writer(options.language))
        self.headlines: list[Headline] = []
        self.headings: list[Heading] = []
        self._figures = {(figure.section, figure.name): figure for figure in figures}
        self._notes = list(results.about.notes)
        self._steps: list[str] = []
        self._counts: Counter[str] = Counter()
        self._references: dict[str, str] = {}

    def part(self, name: str, **context: Any) -> Markup:
        """`summary` shows the headlines that `working` gathers, so set it after that, wherever it goes."""
        return self._render([f"parts/{name}.html.j2"], self.results.model, "report", context)

    def working(self, section: Section) -> Markup:
        """A model or an analysis, by the template of its kind."""
        family = "models" if section is self.results.model else "analyses"
        templates = [f"{family}/{section.kind}.html.j2", "parts/any_kind.html.j2"]
        return self._render(templates, section, f"{family}.{section.kind}", {})

    def check_notes(self) -> None:
        """Raise CaseError for each note that was to follow a step that the page does not have."""
        problems = Problems()
        for note in self._notes:
            steps = list(dict.fromkeys(self._steps))
            nearest = suggest(note.after, steps)
            mend = (f"{nearest} " if nearest.endswith("?") else "") + f"The steps are: {', '.join(steps)}"
            problems.add(
                Place(str(self.author.path), note.line), f"there is no step {quote(note.after)}", mend
            )
        problems.raise_any()

    def next_number(self, counter: str, reference: str | None = None) -> str:
        self._counts[counter] += 1
        number = f"{self.label}{self._counts[counter]}"
        if reference:
            self._references[reference] = number
        return number

    def first_time(self, remark: str) -> bool:
        """Whether this remark is yet to be made."""
        self._counts[remark] += 1
        return self._counts[remark] == 1

    def number_of(self, reference: str) -> str | None:
        return self._references.get(reference)

    def start_section(self, name: str, title: Markup) -> Heading:
        self._counts["step"] = 0
        self.headings.append(Heading(name, f"{self.prefix}{name}", self.next_number("section"), title))
        return self.headings[-1]

    def section_number(self, name: str) -> str:
        return next((heading.number for heading in reversed(self.headings) if heading.name == name), name)

    def start_step(self) -> str:
        self._counts["step"] += 1
        return f"{self.label}{self._counts['section']}.{self._counts['step']}"

    def take_notes(self, step: str) -> list[Note]:
        """The notes that follow this step. A note may leave out the section: `roots` for `modes.roots`."""
        self._steps.append(step)
        short = step.rpartition(".")[2]
        names = {step.lower()} | ({short} if short not in self.results.sections else set())
        taken = [note for note in self._notes if note.after.strip().lower() in names]
        self._notes = [note for note in self._notes if note not in taken]
        return taken

    def has_figure(self, section: str, name: str) -> bool:
        return (section, name) in self._figures

    def take_figures(self, section: str, name: str | None = None) -> list[Figure]:
        """One figure or all of a section's, as far as they have not been placed yet."""
        keys = [key for key in self._figures if key[0] == section and name in (None, key[1])]
        return [self._figures.pop(key) for key in keys]

    def data_files(self, section: Section, names: Sequence[str]) -> list[str]:
        """The CSV files of those of the named results that have one."""
        files = (csv_name(section, name) for name in names if self.data_links and name in section)
        return [file for file in files if file]

    def add_headline(self, section: str, label: Markup, value: Markup) -> str:
        self.headlines.append(Headline(section, label, value))
        return ""

    def _render(self, templates: list[str], section: Section, scope: str, extra: dict[str, Any]) -> Markup:
        """Keys that start with a dot are looked for under `scope` in the language files."""
        common = vocabulary(self.options)

        def full(key: str) -> str:
            return scope + key if key.startswith(".") else key

        context = common | {
            "page": self,
            "author": self.author,
            "about": self.results.about,
            "results": self.results,
            "verification": self.verification,
            "model": self.results.model,
            "section": section,
            "facts": section.facts,
            "formulas": section.formulas,
            "say": lambda key, /, **details: common["say"](full(key), **details),
            "has": lambda key: common["has"](full(key)),
        }
        jinja = environment(self.options.templates)
        try:
            with located_template_errors(self.options):
                macros = vars(jinja.get_template("macros.html.j2").make_module(context))
                return Markup(jinja.select_template(templates).render(context | macros | extra))
        except FormulaError as error:
            # The working is written in the author's symbols and names, which may not suit a formula.
            raise self.author.fault(
                error, "model" if section is self.results.model else "analyses"
            ) from error
