"""What the speed benchmarks share: timing, peak memory, and a table of ratios against their targets."""

import time
import tracemalloc
from collections.abc import Callable
from typing import TypeVar

T = TypeVar("T")


def fastest(work: Callable[[], T], repeats: int = 5) -> tuple[float, T]:
    """The least wall time of several runs, in seconds, and the result."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
    return min(times), result


def peak_bytes(work: Callable[[], object]) -> int:
    """The most memory that Python and numpy hold at once during a run."""
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def meets(label: str, value: float, at_least: float | None = None, at_most: float | None = None) -> bool:
    """Print a figure beside its target, and say whether it meets it."""
    met = (at_least is None or value >= at_least) and (at_most is None or value <= at_most)
    target = f"at least {at_least:g}" if at_least is not None else f"at most {at_most:g}"
    print(f"{label:<58}{value:>10.3g}   {target:<16}{'met' if met else 'MISSED'}")
    return met
