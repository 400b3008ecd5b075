"""Sparing a process the garbage collector, which otherwise takes a third of a short one's time."""

import atexit
import gc


def collect_lazily() -> None:
    """Imports make many objects and no garbage: look at them seldom, and not at all on the way out."""
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)
