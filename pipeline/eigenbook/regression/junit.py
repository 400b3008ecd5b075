"""Outcomes as JUnit XML: a suite for each case, and a test for each printed number."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from eigenbook.regression.outcome import Outcome, describe, label

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_TOTALS = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}


@dataclass(frozen=True)
class _Test:
    name: str
    tag: str
    """`failure`, `error` or `skipped`; for a test that passed, `system-out`."""
    text: str
    line: int = 1


def junit_xml(outcomes: Sequence[Outcome], strict: bool = False) -> str:
    root = Element("testsuites", name="eigenbook")
    for outcome in outcomes:
        suite = SubElement(root, "testsuite", name=outcome.name, time=f"{outcome.seconds:.3f}")
        for test in _tests(outcome, strict):
            where = {"classname": outcome.name, "file": str(outcome.path), "line": str(test.line)}
            detail = SubElement(SubElement(suite, "testcase", where, name=test.name), test.tag)
            detail.text = test.text
            if test.tag != "system-out":
                detail.set("message", test.text.partition("\n")[0])
    for element in (root, *root):
        element.attrib |= {total: str(len(element.findall(f".//{tag}"))) for total, tag in _TOTALS.items()}
    indent(root)
    return _NOT_XML.sub("\ufffd", f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, "unicode")}\n')


def _tests(outcome: Outcome, strict: bool) -> Iterator[_Test]:
    if outcome.problems:
        yield _Test("input", "error", "\n".join(outcome.problems))
    if outcome.drift:
        yield _Test("baseline", "failure", "\n".join(outcome.drift))
    if (verification := outcome.verification) is None:
        return
    for comparison in verification.comparisons:
        for check in comparison.checks:
            tag = "failure" if check.verdict == "fail" else "system-out"
            yield _Test(label(check), tag, f"{check.verdict}: {describe(comparison, check)}", comparison.line)
    if not verification.checks:
        yield _Test("references", "failure" if strict else "skipped", "unverified: it has no references")
    if failed := verification.failed_self_checks:
        yield _Test("self-checks", "failure", f"failed: {', '.join(failed)}")
    else:
        yield _Test("self-checks", "system-out", "all passed")
