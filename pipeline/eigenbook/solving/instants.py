"""The times at which references read each analysis."""

from collections import defaultdict

from eigenbook.case.values import Value
from eigenbook.loading import Case


def asked_instants(case: Case) -> tuple[dict[str, list[Value]], list[dict[str, slice]]]:
    """The times asked of each analysis, and for each reference, where its own lie among them."""
    times: dict[str, list[Value]] = defaultdict(list)
    positions = []
    for reference in case.references:
        position = {}
        used = [*reference.expressions, *case.definitions_in(reference.expressions).values()]
        named = {name for expression in used for name in expression.tree.names}
        for name in named & case.analyses.keys() if reference.at else ():
            position[name] = slice(len(times[name]), len(times[name]) + len(reference.at or []))
            times[name] += reference.at or []
        positions.append(position)
    return times, positions
