"""YAML to a located tree, from the parser's events: no tag is ever acted on, and no scalar converted."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import yaml

from eigenbook import limits
from eigenbook.case.pasted import tidy_file
from eigenbook.case.tree import Entries, Items, Text, Tree
from eigenbook.errors import CaseError, Place, Problems, quote

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = ("~", "null", "Null", "NULL")
_TOO_DEEP = f"lists and mappings are nested deeper than the limit of {limits.NESTING}"


def parse_yaml(text: str, file: str, problems: Problems) -> Entries:
    """The mapping in a file. Faults that leave the rest readable go to `problems`; others are raised."""
    text = tidy_file(text)
    if control := yaml.reader.Reader.NON_PRINTABLE.search(text):
        place = Place(file, text.count("\n", 0, control.start()) + 1)
        raise place.error(f"the file holds the control character {control[0]!r}", "Delete it")
    try:
        tree = _Composer(yaml.parse(text, Loader=_LOADER), file, problems).document()
    except yaml.MarkedYAMLError as error:
        raise _explain(error, text.split("\n"), file) from None
    if not isinstance(tree, Entries):
        raise Place(file).error(
            "the file is not a set of `key: value` lines" if tree else "the file is empty"
        )
    return tree


def _explain(error: yaml.MarkedYAMLError, lines: list[str], file: str) -> CaseError:
    mark = error.problem_mark or error.context_mark
    number = min(mark.line if mark else 0, len(lines) - 1)
    if "\t" in re.split(r"[^\s-]", lines[number], maxsplit=1)[0]:
        return Place(file, number + 1).error("a tab is used for indentation", "Indent with spaces")
    context, problem = error.context or "", error.problem or ""
    if error.context_mark and any(word in context for word in ("flow", "quoted", "simple key")):
        number = min(error.context_mark.line, len(lines) - 1)
    line = lines[number]
    if "nesting" in problem:
        return Place(file, number + 1).error(_TOO_DEEP)
    if "escape" in problem:
        mend = "Put text that has backslashes in single quotes"
    elif "flow" in context and re.search(r"\w\[", line):
        mend = 'Inside {...} or [...], put a value that has brackets in quotes: "modes.omega[1]"'
    elif "flow" in context or "quoted" in context:
        mend = "Close the bracket or quote that opens on this line"
    elif "mapping values" in problem:
        mend = "Check the indentation, and put text that contains ': ' in quotes"
    else:
        mend = "Check the indentation, and that each key is followed by ': '"
    return Place(file, number + 1).error(f"invalid YAML: {problem}", mend)


class _Composer:
    def __init__(self, events: Iterator[Any], file: str, problems: Problems) -> None:
        self.events, self.file, self.problems = events, file, problems
        self.anchors: dict[str, tuple[Tree, int]] = {}
        self.nodes = self.aliases = 0

    def document(self) -> Tree | None:
        tree = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                node = self.node(event, 0)
                if tree and node:
                    raise node.place.error("a second document starts here", "Keep one case to a file")
                tree = tree or node
        return tree

    def node(self, event: Any, depth: int) -> Tree:
        place = Place(self.file, event.start_mark.line + 1)
        if depth > limits.NESTING:
            raise place.error(_TOO_DEEP)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(str(event.anchor), place)
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            self.problems.add(place, f"the YAML tag {quote(event.tag)} has no meaning here", "Remove it")
        before = self.count(1, place)
        tree: Tree
        if isinstance(event, yaml.ScalarEvent):
            block = event.style in ("|", ">")
            empty = not event.style and event.value in _NULLS
            tree = Text("" if empty else event.value, Place(self.file, place.line + block))
        elif isinstance(event, yaml.SequenceStartEvent):
            tree = Items(self.children(event, depth), place)
        else:
            tree = self.mapping(self.children(event, depth), place)
        if event.anchor:
            self.anchors[event.anchor] = (tree, self.nodes - before)
        return tree

    def count(self, nodes: int, place: Place) -> int:
        self.nodes += nodes
        if self.nodes > limits.NODES:
            raise place.error(
                f"with its aliases written out, the file passes the limit of {limits.NODES} values"
            )
        return self.nodes - nodes

    def alias(self, name: str, place: Place) -> Tree:
        self.aliases += 1
        if self.aliases > limits.ALIASES:
            raise place.error(f"the file passes the limit of {limits.ALIASES} aliases")
        if name not in self.anchors:
            raise place.error(
                f"the alias {quote('*' + name)} has no anchor before it", "If it is text, quote it"
            )
        tree, size = self.anchors[name]
        self.count(size, place)
        if _depth(tree) > limits.NESTING:
            raise place.error(_TOO_DEEP)
        return tree

    def children(self, start: Any, depth: int) -> list[Tree]:
        events, nodes = [], []
        for event in self.events:
            if isinstance(event, yaml.CollectionEndEvent):
                break
            events.append(event)
            nodes.append(self.node(event, depth + 1))
        if start.flow_style:
            self.refuse_decimal_commas(events, in_mapping=isinstance(start, yaml.MappingStartEvent))
        return nodes

    def refuse_decimal_commas(self, events: list[Any], in_mapping: bool) -> None:
        """`[1,2,3]` is three numbers, but in `[0,92, 5,55]` YAML would cut two numbers into four."""
        plain: list[Any] = [
            event for event in events if isinstance(event, yaml.ScalarEvent) and not event.style
        ]
        neighbours = [(left, right) for left, right in pairwise(plain) if left.value]
        tight = [(a, b) for a, b in neighbours if b.start_mark.index == a.end_mark.index + 1]
        cuts = [(a, b) for a, b in tight if re.search(r"(?<![\w.])\d+$", a.value) and _is_decimals(b.value)]
        spaced = any(b.start_mark.index > a.end_mark.index + 1 for a, b in neighbours)
        for left, right in cuts:
            if in_mapping:
                doubtful = events[events.index(right) + 1].end_mark.index <= right.end_mark.index + 1
            else:
                doubtful = spaced or re.match(r"0\d|\d+ *;", right.value) is not None
            if doubtful:
                number = f"{left.value},{right.value}"
                raise Place(self.file, left.start_mark.line + 1).error(
                    f"inside brackets, the comma in {quote(number)} separates two values",
                    f'If it is a decimal comma, write a point or use quotes: "{number[:30]}". '
                    "If not, put a space after it",
                )

    def mapping(self, nodes: list[Tree], place: Place) -> Entries:
        entries, merged = Entries({}, place), list[Tree]()
        seen: dict[str, Place] = {}
        for key, value in zip(nodes[::2], nodes[1::2], strict=True):
            if not isinstance(key, Text):
                self.problems.add(key.place, "a key must be plain text", "Quote text that starts with { or [")
            elif key == "<<":
                merged += value if isinstance(value, Items) else [value]
            elif key in seen:
                cause = f"the key {quote(key)} is repeated (first on line {seen[key].line})"
                self.problems.add(key.place, cause, "Keep one of the two")
            else:
                entries[key], seen[key] = value, key.place
        for other in merged:
            if not isinstance(other, Entries):
                raise other.place.error("only a mapping can be merged with <<")
            entries.update({key: value for key, value in other.items() if key not in entries})
        return entries


def _is_decimals(text: str) -> bool:
    return re.match(r"\d+(?![\d.])", text) is not None


def _depth(tree: Tree) -> int:
    if isinstance(tree, Text):
        return 0
    return 1 + max(map(_depth, tree.values() if isinstance(tree, Entries) else tree), default=0)
