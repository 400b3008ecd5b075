"""An array with its dimensions: what models and analyses yield, and what references compute with."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from eigenbook.dimensions import NUMBER, Dim
from eigenbook.results.data import Cycle, Labels, Notice, SelfCheck, ShapeBasis

AT = "_at."
"""The prefix under which a result's values at the references' `at` times are stored."""
TOO_LONG = "too_long"
"""A key among the formulas which says that some were left out for their length. The reader is told."""


@dataclass
class Quantity:
    values: Any
    """A real array, in SI units. A number or a list is made one."""
    dim: Dim = NUMBER
    cycle: Cycle | None = None
    """Set on a frequency or a power of one, so that Hz is never taken for rad/s."""
    basis: ShapeBasis | None = None
    labels: Labels = field(default_factory=list)

    def __post_init__(self) -> None:
        self.values = np.asarray(self.values, dtype=float)


@dataclass
class Outcome:
    """What a model or an analysis yields at one point. See `Section` for the meaning of each part."""

    results: dict[str, Quantity] = field(default_factory=dict)
    facts: dict[str, Any] = field(default_factory=dict)
    formulas: dict[str, Any] = field(default_factory=dict)
    checks: list[SelfCheck] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)

    def add_series(self, name: str, series: Quantity, at_instants: np.ndarray) -> None:
        """A result whose last axis is time, with its values at `Context.instants` for references to read."""
        self.results[name] = series
        self.results[AT + name] = Quantity(at_instants, series.dim, labels=series.labels)
