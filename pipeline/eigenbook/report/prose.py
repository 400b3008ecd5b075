"""Words as HTML: the language's phrases, and an author's Markdown. Whatever they hold stays text."""

import re
from dataclasses import dataclass
from functools import cache
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markupsafe import Markup, escape

from eigenbook.language import PLACEHOLDER, Language
from eigenbook.report.tex import formula
from eigenbook.report.tex.mathml import TexError

_MATH = re.compile(
    r"\$\$(?P<display>[^$]+)\$\$|\$(?P<inline>(?!\s)(?:\\.|[^$\\])++(?<!\s))\$(?!\d)", re.DOTALL
)
"""As in Pandoc: no space just inside the dollars, and no digit just after them."""
_SCRIPTS = {"sup": "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "sub": "₀₁₂₃₄₅₆₇₈₉₊₋"}
_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\u202a-\u202e\u2066-\u2069\ufffe\uffff]")


class FormulaError(Exception):
    """A formula within a text cannot be typeset."""

    def __init__(self, tex: str, cause: str) -> None:
        super().__init__(f"the formula {tex!r} cannot be typeset: {cause}")
        self.tex, self.cause = tex, cause


@dataclass(frozen=True)
class Writer:
    """Sets words and formulas in one language."""

    language: Language

    def math(self, tex: str, display: bool = False) -> Markup:
        try:
            return (formula.display if display else formula.inline)(tex.strip(), self.language.decimal_mark)
        except TexError as error:
            raise FormulaError(tex, str(error)) from error

    def text(self, text: str) -> Markup:
        """Plain text with `$TeX$`, such as a caption. What is already HTML is left as it is."""
        if isinstance(text, Markup):
            return text
        parts = _MATH.split(text)
        return Markup().join(
            raise_scripts(part) if i % 3 == 0 else self.math(part) for i, part in enumerate(parts) if part
        )

    def say(self, key: str, /, **details: Any) -> Markup:
        """A phrase of the language. Within dollars a detail is TeX; outside them it is text, or HTML."""

        def words(text: str) -> Markup:
            parts = PLACEHOLDER.split(text)
            return Markup().join(
                spelt(part) if i % 2 else raise_scripts(part) for i, part in enumerate(parts)
            )

        def spelt(name: str) -> Markup:
            detail = details.get(name, f"{{{name}}}")
            if isinstance(detail, list) and any(isinstance(item, Markup) for item in detail):
                return Markup(self.language.enumerate([escape(item) for item in detail]))
            return detail if isinstance(detail, Markup) else raise_scripts(self.language.spell(detail))

        parts = self.language.phrase(key, details.get("count")).split("$")
        return Markup().join(
            self.math(self.language.fill(part, details, in_tex=True)) if i % 2 else words(part)
            for i, part in enumerate(parts)
        )

    def markdown(self, text: str, inline: bool = False) -> Markup:
        """An author's text. With `inline` it is one line, with no paragraphs or lists."""
        render = _parser().renderInline if inline else _parser().render
        return Markup(render(_CONTROLS.sub("", text), {"writer": self, "inline": inline}))

    def plain(self, text: str) -> str:
        """An author's line with no markup, for a running head, a bookmark or a window's title."""
        (line,) = _parser().parseInline(_CONTROLS.sub("", text))
        words = (
            formula.text_alternative(token.content, self.language.decimal_mark) if token.type == "math"
            else token.content or " " * token.type.endswith("break")
            for token in line.children or []
        )  # fmt: skip
        return "".join(words)


def formula_length(text: str) -> int:
    """The characters that lie within formulas, or all of them in a text that is mostly dollars."""
    return len(text) if text.count("$") > 5000 else sum(len(found[0]) for found in _MATH.finditer(text))


def raise_scripts(text: str) -> Markup:
    """Escaped text, in which Unicode's raised and lowered digits, which the fonts lack, are markup."""
    if isinstance(text, Markup):
        return text
    html = str(escape(_CONTROLS.sub("", text)))
    for tag, characters in () if html.isascii() else _SCRIPTS.items():
        for run in sorted(set(re.findall(f"[{characters}]+", html)), key=len, reverse=True):
            html = html.replace(
                run, f"<{tag}>{run.translate(str.maketrans(characters, '0123456789+−'))}</{tag}>"
            )
    return Markup(html)


@cache
def _parser() -> MarkdownIt:
    """CommonMark with tables and formulas, and without raw HTML or images."""
    parser = MarkdownIt("commonmark", {"html": False, "typographer": True}).enable(["table", "smartquotes"])
    parser.disable(["image", "lheading", "code"])
    parser.validateLink = lambda url: url.lower().startswith(("http://", "https://", "mailto:"))  # type: ignore[method-assign]
    parser.inline.ruler.before("escape", "math", _read_math)
    parser.add_render_rule("math", _write_math)
    parser.add_render_rule("text", lambda _, tokens, i, *rest: str(raise_scripts(tokens[i].content)))
    parser.add_render_rule("heading_open", lambda *_: '<p class="subhead">')
    parser.add_render_rule("heading_close", lambda *_: "</p>")
    return parser


def _read_math(state: StateInline, silent: bool) -> bool:
    found = _MATH.match(state.src, state.pos, state.posMax)
    if not found:
        return False
    if not silent:
        token = state.push("math", "", 0)
        token.content, token.info = found[found.lastgroup or 0], found.lastgroup or ""
    state.pos = found.end()
    return True


def _write_math(_: Any, tokens: Any, i: int, options: Any, env: dict[str, Any]) -> str:
    if tokens[i].info == "display" and not env["inline"]:
        return (
            f'<span class="equation unnumbered">{env["writer"].math(tokens[i].content, display=True)}</span>'
        )
    return str(env["writer"].math(tokens[i].content))
